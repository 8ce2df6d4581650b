// Culls triangles four at a time, and lists the pixels of those that are small.
#pragma once

#include "pipeline/fast/vertices.hpp"

namespace pixelstep::pipeline::fast {

// A small triangle fits in a tile of this many pixels a side. A byte, y · 16 + x, names a pixel.
inline constexpr int kTileSide = 16;

// A quantity of four triangles: at a tile's first pixel, and its change to the next in x and y.
struct Slopes4 {
  F4 origin, x, y;
};

// Four triangles, each in its own lane.
struct SetUpFour {
  // In place of a count of pixels.
  static constexpr int kLarge = -1;
  static constexpr int kToBeClipped = -2;

  I4 counts;
  I4 front;
  I4 tile;  // its first pixel's place in the frame
  Slopes4 depth;
  Slopes4 second, third;  // the weights of those corners
  const uint32_t* indices;
};

// The triangles that are left to draw, in order.
struct Survivors {
  static constexpr int kMostFours = 16;

  int count = 0;
  // Each is 4 · four + lane.
  std::array<uint8_t, 4 * kMostFours + 4> slots{};
  std::array<SetUpFour, kMostFours> fours{};
  // With room for a whole row to be written past the end.
  std::array<std::array<uint8_t, kTileSide*(kTileSide + 1)>, 4 * kMostFours> pixels{};
};

// Takes twelve indices at a time until they end or the survivors are full. Returns the next.
const uint32_t* setUpTriangles(const Pass& pass, ShadedVertices::Table vertices,
                               const uint32_t* indices, const uint32_t* end, Survivors& survivors);

}  // namespace pixelstep::pipeline::fast
