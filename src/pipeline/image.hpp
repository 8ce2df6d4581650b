#pragma once

#include <cstdint>
#include <vector>

#include "trace/vectors.hpp"

namespace pixelstep {

// Not premultiplied; the layout that WebGL and PNG use.
struct Rgba {
  uint8_t r = 0;
  uint8_t g = 0;
  uint8_t b = 0;
  uint8_t a = 0;

  bool operator==(const Rgba& other) const = default;
};

// Rows run from the top.
struct Image {
  ivec2 size{0};
  std::vector<Rgba> pixels;

  explicit Image(ivec2 size);
  Rgba& at(int x, int y) { return pixels[static_cast<size_t>(y) * size.x + x]; }
  Rgba at(int x, int y) const { return pixels[static_cast<size_t>(y) * size.x + x]; }
};

}  // namespace pixelstep
