// Where a triangle's spans start and end: exactly the plain path's pixels, without testing each.
#pragma once

#include "pipeline/plain/triangle.hpp"

namespace pixelstep::pipeline::fast {

using plain::kSubpixelBits, plain::kSubpixels;

// In subpixels: as far out as an EdgeWalker is exact.
inline constexpr int kWalkerReach = 1 << 23;

// The first row whose centre is not below y.
inline int rowFrom(int y) {
  return (y + kSubpixels / 2 - 1) >> kSubpixelBits;
}

// The first pixel of each row whose centre is not left of an edge. A crossing is a multiple of
// 1 / height, and this starts half of that off, so its fixed-point error never changes the answer.
class EdgeWalker {
 public:
  EdgeWalker(ivec2 lower, ivec2 upper, int row) {
    const int64_t width = upper.x - lower.x;
    const int64_t height = upper.y - lower.y;
    const ivec2 offset = plain::centerOf({0, row}) - lower;
    const int64_t crossing =
        (width * offset.y - height * offset.x + kSubpixels - 1) >> kSubpixelBits;
    const double scale = 0x1p40 / static_cast<double>(height);
    x_ = static_cast<int64_t>((static_cast<double>(crossing) - 0.5) * scale) + (int64_t{1} << 40);
    // An edge lower than a pixel meets one row at most, and its slope might not fit.
    step_ = height < kSubpixels ? 0 : static_cast<int64_t>(static_cast<double>(width) * scale);
  }

  int next() {
    const auto pixel = static_cast<int>(x_ >> 40);
    x_ += step_;
    return pixel;
  }

 private:
  int64_t x_;
  int64_t step_;
};

}  // namespace pixelstep::pipeline::fast
