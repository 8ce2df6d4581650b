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

[[gnu::flatten]] FrameBuffer::FrameBuffer(ivec2 size)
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
  return std::count_if(depths_.begin(), depths_.end() - kSpareDepths,
                       [](float depth) { return depth < 1; });
}

}  // namespace pixelstep::pipeline
