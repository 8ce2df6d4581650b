// Interpolation over a small triangle's tile.
#pragma once

#include "pipeline/fast/setup.hpp"

namespace pixelstep::pipeline::fast {

// A tile's pixel, in all lanes.
struct TilePixel {
  F4 x, y;
};
inline constexpr auto kTileCoordinates = [] {
  std::array<std::array<float, kTileSide * kTileSide>, 2> coordinates{};
  for (int y = 0; y < kTileSide; ++y) {
    for (int x = 0; x < kTileSide; ++x) {
      coordinates[0][y * kTileSide + x] = static_cast<float>(x);
      coordinates[1][y * kTileSide + x] = static_cast<float>(y);
    }
  }
  return coordinates;
}();

inline TilePixel tilePixel(uint8_t name) {
  return {splat(kTileCoordinates[0][name]), splat(kTileCoordinates[1][name])};
}

// One varying over a tile.
struct Plane {
  F4 origin, x, y;

  Plane() = default;
  [[gnu::always_inline]] Plane(const Survivors& all, int slot, F4 a, F4 b, F4 c)
      : origin(a + ((b - a) * all.second.origin[slot] + (c - a) * all.third.origin[slot])),
        x((b - a) * all.second.x[slot] + (c - a) * all.third.x[slot]),
        y((b - a) * all.second.y[slot] + (c - a) * all.third.y[slot]) {}

  F4 at(TilePixel pixel) const { return origin + x * pixel.x + y * pixel.y; }
};

struct DepthPlane {
  float origin, x, y;

  DepthPlane(const Survivors& all, int slot)
      : origin(all.depth.origin[slot]), x(all.depth.x[slot]), y(all.depth.y[slot]) {}

  float at(TilePixel pixel) const { return origin + (x * pixel.x[0] + y * pixel.y[0]); }
};

}  // namespace pixelstep::pipeline::fast
