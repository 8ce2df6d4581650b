// A rectangle of pixels with one bit each.
#pragma once

#include <vector>

#include "trace/vectors.hpp"

namespace pixelstep::raster {

class Bitmap {
 public:
  Bitmap() = default;
  // From the pixel `first` up to, but not including, `end`.
  Bitmap(ivec2 first, ivec2 end)
      : first_(first),
        end_(end),
        bits_(static_cast<size_t>(size().x) * size().y) {}

  ivec2 first() const { return first_; }
  ivec2 end() const { return end_; }
  ivec2 size() const { return end_ - first_; }

  bool at(int x, int y) const { return bits_[indexOf(x, y)]; }
  void set(int x, int y, bool bit = true) {
    bits_[indexOf(x, y)] = bit;
  }

  // Pixel (x, y) is the square from there to (x + 1, y + 1). A
  // point that rounding has left outside gets the nearest pixel.
  ivec2 pixelUnder(dvec2 point) const {
    return clamp(ivec2(floor(point)), first_, end_ - 1);
  }
  bool under(dvec2 point) const {
    const ivec2 pixel = pixelUnder(point);
    return at(pixel.x, pixel.y);
  }

  // Row by row, from the first.
  std::vector<ivec2> setPixels() const {
    std::vector<ivec2> pixels;
    for (int y = first_.y; y < end_.y; ++y) {
      for (int x = first_.x; x < end_.x; ++x) {
        if (at(x, y)) {
          pixels.emplace_back(x, y);
        }
      }
    }
    return pixels;
  }

 private:
  size_t indexOf(int x, int y) const {
    return static_cast<size_t>(y - first_.y) * size().x + x -
           first_.x;
  }

  ivec2 first_{0};
  ivec2 end_{0};
  std::vector<bool> bits_;
};

}  // namespace pixelstep::raster
