#include "pipeline/fast/simd.hpp"
#include "pipeline/frame_buffer.hpp"

namespace pixelstep::pipeline {
namespace {

using namespace fast;

void addRow(const Rgba* row, size_t width, uint32_t* redBlue, uint32_t* greenAlpha) {
  constexpr int kTwoBytes = 0xff00ff;
  size_t x = 0;
  for (; x + 4 <= width; x += 4) {
    const I4 four = load<I4>(row + x);
    store(redBlue + x, load<I4>(redBlue + x) + (four & kTwoBytes));
    store(greenAlpha + x, load<I4>(greenAlpha + x) + (four >> 8 & kTwoBytes));
  }
  for (; x < width; ++x) {
    redBlue[x] += load<uint32_t>(row + x) & kTwoBytes;
    greenAlpha[x] += load<uint32_t>(row + x) >> 8 & kTwoBytes;
  }
}

// The sums of four runs of this length.
I4 sumsOfRuns(const uint32_t* numbers, int length) {
  I4 sums{};
  for (int i = 0; i < length; ++i) {
    const auto of = [&](int run) { return static_cast<int32_t>(numbers[run * length + i]); };
    sums += I4{of(0), of(1), of(2), of(3)};
  }
  return sums;
}

}  // namespace

std::shared_ptr<Image> downsample(const Image& image, int factor, double opacity) {
  auto small = std::make_shared<Image>(image.size / factor);
  const auto alphaScale = static_cast<float>(opacity / (factor * factor));
  // The sums down each column, two channels to a number. Spare ones let the last four be whole.
  const size_t width = small->size.x * factor;
  std::vector<uint32_t> redBlue(width + 3 * factor);
  std::vector<uint32_t> greenAlpha(redBlue.size());
  for (int y = 0; y < small->size.y; ++y) {
    std::fill(redBlue.begin(), redBlue.end(), 0);
    std::fill(greenAlpha.begin(), greenAlpha.end(), 0);
    for (int row = y * factor; row < (y + 1) * factor; ++row) {
      addRow(&image.pixels[row * image.size.x], width, redBlue.data(), greenAlpha.data());
    }
    for (int x = 0; x < small->size.x; x += 4) {
      const I4 high = sumsOfRuns(&greenAlpha[x * factor], factor);
      if (signs(high != 0) == 0) {
        continue;
      }
      const I4 low = sumsOfRuns(&redBlue[x * factor], factor);
      const F4 alpha = toFloat(high >> 16);
      const F4 scale = 255.0F / max(alpha, splat(255.0F));
      const I4 opaque = packPixels(toFloat(low & 0xffff) * scale, toFloat(high & 0xffff) * scale,
                                   toFloat(low >> 16) * scale);
      const I4 pixels = (opaque & 0xffffff) | roundToInt(alpha * alphaScale) << 24;
      if (x + 4 <= small->size.x) {
        store(&small->at(x, y), pixels);
      } else {
        std::memcpy(static_cast<void*>(&small->at(x, y)), &pixels,
                    (small->size.x - x) * sizeof(Rgba));
      }
    }
  }
  return small;
}

}  // namespace pixelstep::pipeline
