// Bresenham's line algorithm, in its midpoint form.
#pragma once

#include <cstdlib>

#include "trace/vectors.hpp"

namespace pixelstep::raster {

// The move when the line passes exactly through the midpoint.
enum class Tie { diagonal, axial };

// A line seen in the mirror that makes 0 <= dy <= dx.
struct Octant {
  int dx;       // its length along the longer axis
  int dy;       // and along the shorter
  ivec2 east;   // one pixel along the longer axis
  ivec2 north;  // one pixel along the shorter
};

struct LineMove {
  ivec2 pixel;
  int d;  // after the move
};

inline Octant octantOf(ivec2 delta) {
  const ivec2 alongX(delta.x < 0 ? -1 : 1, 0);
  const ivec2 alongY(0, delta.y < 0 ? -1 : 1);
  const ivec2 size = abs(delta);
  if (size.x >= size.y) {
    return {size.x, size.y, alongX, alongY};
  }
  return {size.y, size.x, alongY, alongX};
}

// listing: begin
void bresenham(ivec2 from, ivec2 to, Tie tie, auto plot,
               auto observe) {
  // Mirror the line so that it runs east, and a bit north.
  const auto [dx, dy, east, north] = octantOf(to - from);
  ivec2 pixel = from;
  plot(pixel);
  int d = 2 * dy - dx;
  observe(LineMove{pixel, d});

  for (int k = 0; k < dx; ++k) {
    if (d < 0 || (d == 0 && tie == Tie::axial)) {
      pixel += east;
      d += 2 * dy;
      observe(LineMove{pixel, d});
    } else {
      pixel += east + north;
      d += 2 * dy - 2 * dx;
      observe(LineMove{pixel, d});
    }
    plot(pixel);
  }
}
// listing: end

}  // namespace pixelstep::raster
