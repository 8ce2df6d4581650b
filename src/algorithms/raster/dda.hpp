// A line from its equation, and from the digital differential
// analyser. Real is Fraction for exact results, or float.
#pragma once

#include <cmath>
#include <cstdlib>

#include "trace/fraction.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::raster {

// A line no steeper than 45 degrees.
struct FlatLine {
  int x0, y0, x1, y1;
  int xStep;   // 1 or -1
  bool steep;  // if so, x and y have been swapped
};

inline FlatLine swapIfSteep(ivec2 from, ivec2 to) {
  if (std::abs(to.y - from.y) > std::abs(to.x - from.x)) {
    return {from.y, from.x, to.y, to.x, to.y < from.y ? -1 : 1,
            true};
  }
  return {from.x, from.y, to.x, to.y, to.x < from.x ? -1 : 1,
          false};
}

inline ivec2 swapIf(bool steep, int x, int y) {
  return steep ? ivec2(y, x) : ivec2(x, y);
}

// A line of one pixel has no slope, and needs none.
template <class Real>
Real slope(int rise, int run) {
  return run == 0 ? Real(0) : Real(rise) / Real(run);
}

// floor(y + 1/2)
inline int nearest(Fraction y) {
  return floor(y + Fraction(1, 2));
}
inline int nearest(double y) {
  return static_cast<int>(std::floor(y + 0.5));
}

template <class Real>
struct SlopeFound {
  Real m, b;
};

template <class Real>
struct ColumnDone {
  int x;
  Real y;
};

// listing: begin
// nearest(y) is floor(y + 1/2).
template <class Real>
void directLine(ivec2 from, ivec2 to, auto plot, auto observe) {
  const auto [x0, y0, x1, y1, xStep, steep] =
      swapIfSteep(from, to);
  const Real m = slope<Real>(y1 - y0, x1 - x0);
  const Real b = y0 - m * x0;
  observe(SlopeFound<Real>{m, b});
  for (int x = x0; x != x1 + xStep; x += xStep) {
    const Real y = m * x + b;
    observe(ColumnDone<Real>{x, y});
    plot(swapIf(steep, x, nearest(y)));
  }
}

template <class Real>
void ddaLine(ivec2 from, ivec2 to, auto plot, auto observe) {
  const auto [x0, y0, x1, y1, xStep, steep] =
      swapIfSteep(from, to);
  const Real m = slope<Real>(y1 - y0, x1 - x0);
  const Real yStep = xStep > 0 ? m : -m;
  observe(SlopeFound<Real>{m, 0});
  Real y = y0;
  plot(from);
  observe(ColumnDone<Real>{x0, y});
  for (int x = x0 + xStep; x != x1 + xStep; x += xStep) {
    y += yStep;
    observe(ColumnDone<Real>{x, y});
    plot(swapIf(steep, x, nearest(y)));
  }
}
// listing: end

}  // namespace pixelstep::raster
