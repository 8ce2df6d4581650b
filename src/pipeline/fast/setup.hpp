// Culls triangles four at a time, and lists the pixels of those that are small.
#pragma once

#include "pipeline/fast/vertices.hpp"

namespace pixelstep::pipeline::fast {

// A small triangle fits in a tile of this many pixels a side. A byte, y · 16 + x, names a pixel.
inline constexpr int kTileSide = 16;

// The triangles that are left to draw. Each has a slot in all of the arrays.
struct Survivors {
  static constexpr int kSlots = 64;
  // In place of a count of pixels.
  static constexpr int kLarge = -1;
  static constexpr int kToBeClipped = -2;

  template <class T>
  using Column = std::array<T, kSlots>;
  // A quantity at the tile's first pixel, and its change to the next in x and in y.
  struct Slopes {
    Column<float> origin, x, y;
  };
  // With room for a whole row to be written past the end.
  using Pixels = std::array<uint8_t, kTileSide*(kTileSide + 1)>;

  alignas(F4) Column<int> counts;
  // The rest is for small triangles.
  Column<int> front;
  Column<int> tile;                     // its first pixel's place in the frame
  std::array<Column<int>, 3> varyings;  // each corner's place in the table
  Slopes depth;
  Slopes second, third;  // the weights of those corners
  Column<Pixels> pixels;

  // The slots in use, in the order of drawing.
  std::span<const uint8_t> inOrder() const { return {order.data(), size}; }
  const uint32_t* indicesOf(int slot) const { return fours[slot / 4] + 3 * (slot % 4); }

  std::array<const uint32_t*, kSlots / 4> fours;
  std::array<uint8_t, kSlots + 4> order;
  size_t size;
};

// Takes twelve indices at a time until they end or the survivors are full. Returns the next.
const uint32_t* setUpTriangles(const Pass& pass, ShadedVertices::Table vertices,
                               const uint32_t* indices, const uint32_t* end, Survivors& survivors);

}  // namespace pixelstep::pipeline::fast
