#include "pipeline/frame_buffer.hpp"

#include <algorithm>

#include "pipeline/fast/simd.hpp"

namespace pixelstep::pipeline {
namespace {

constexpr int kSpareDepths = 3;

template <class Word>
void fillWords(std::vector<Word>& words, Word value) {
  const fast::I4 four = fast::splat(fast::load<int32_t>(&value));
  Word* next = words.data();
  Word* end = next + words.size();
  for (; end - next >= 16; next += 16) {
    fast::store(next, four);
    fast::store(next + 4, four);
    fast::store(next + 8, four);
    fast::store(next + 12, four);
  }
  std::fill(next, end, value);
}

}  // namespace

FrameBuffer::FrameBuffer(ivec2 size)
    : image_(std::make_shared<Image>(glm::clamp(size, 1, kLargestSide))),
      depths_(image_->pixels.size() + kSpareDepths, 1) {}

FrameBuffer::FrameBuffer(const FrameBuffer& other)
    : image_(std::make_shared<Image>(*other.image_)), depths_(other.depths_) {}

void FrameBuffer::clear(Rgba color, float depth) {
  clearColor(color);
  clearDepth(depth);
}

void FrameBuffer::clearColor(Rgba color) {
  fillWords(image_->pixels, color);
}

void FrameBuffer::clearDepth(float depth) {
  fillWords(depths_, depth);
}

size_t FrameBuffer::covered() const {
  return std::count_if(depths_.begin(), depths_.end() - kSpareDepths, [](float depth) { return depth < 1; });
}

std::shared_ptr<Image> downsample(const Image& image, int factor, double opacity) {
  auto small = std::make_shared<Image>(image.size / factor);
  const auto alphaScale = static_cast<float>(opacity / (factor * factor));
  for (int y = 0; y < small->size.y; ++y) {
    for (int x = 0; x < small->size.x; ++x) {
      glm::ivec4 sum(0);
      for (int i = 0; i < factor * factor; ++i) {
        const Rgba sample = image.at(x * factor + i % factor, y * factor + i / factor);
        sum += glm::ivec4(sample.r, sample.g, sample.b, sample.a);
      }
      if (sum.a > 0) {
        const glm::vec4 scale(glm::vec3(255.0F / sum.a), alphaScale);
        const glm::u8vec4 mean = glm::min(glm::vec4(sum) * scale + 0.5F, 255.0F);
        small->at(x, y) = {mean.r, mean.g, mean.b, mean.a};
      }
    }
  }
  return small;
}

}  // namespace pixelstep::pipeline
