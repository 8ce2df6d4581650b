// An upright window, and where a line crosses its borders.
#pragma once

#include <cfloat>
#include <cmath>
#include <optional>

#include "trace/vectors.hpp"

namespace pixelstep::clip {

struct Rectangle {
  dvec2 min{0};
  dvec2 max{0};

  // From two opposite corners, in any order.
  static Rectangle between(dvec2 a, dvec2 b) {
    return {glm::min(a, b), glm::max(a, b)};
  }
  dvec2 size() const { return max - min; }
  dvec2 clamp(dvec2 p) const { return glm::clamp(p, min, max); }
};

struct Segment {
  dvec2 from{0};
  dvec2 to{0};

  dvec2 delta() const { return to - from; }
  Rectangle bounds() const {
    return Rectangle::between(from, to);
  }
};

// Each is also a bit of an outcode.
enum Border : unsigned {
  kTop = 0b1000,
  kBottom = 0b0100,
  kRight = 0b0010,
  kLeft = 0b0001
};

// The coordinate that is constant along it: 0 for x, 1 for y.
inline int axisOf(Border border) {
  return border == kTop || border == kBottom ? 1 : 0;
}

inline Segment sideOf(Rectangle window, Border border) {
  const auto [min, max] = window;
  return {{border == kRight ? max.x : min.x,
           border == kTop ? max.y : min.y},
          {border == kLeft ? min.x : max.x,
           border == kBottom ? min.y : max.y}};
}

// The value of that coordinate.
inline double levelOf(Rectangle window, Border border) {
  return sideOf(window, border).from[axisOf(border)];
}

// The border's corner that the segment passes through, if any.
// A double cannot hold 0.1, so a miss that is no larger than the
// rounding of the numbers themselves is a hit.
inline std::optional<dvec2> cornerOn(Segment line, Border border,
                                     Rectangle window) {
  const dvec2 delta = line.delta();
  const dvec2 size = glm::max(abs(line.from), abs(line.to));
  const double noise =
      4 * DBL_EPSILON *
      (size.x * std::abs(delta.y) + size.y * std::abs(delta.x));
  const auto [first, second] = sideOf(window, border);
  for (const dvec2 corner : {first, second}) {
    const dvec2 offset = corner - line.from;
    const double miss = delta.x * offset.y - delta.y * offset.x;
    if (std::abs(miss) <= noise &&
        line.bounds().clamp(corner) == corner) {
      return corner;
    }
  }
  return std::nullopt;
}

// The crossing, if it is a point that needs no arithmetic: an end
// of the line or a corner of the window.
inline std::optional<dvec2> knownCrossing(Segment line,
                                          Border border,
                                          Rectangle window) {
  for (const dvec2 end : {line.from, line.to}) {
    if (end[axisOf(border)] == levelOf(window, border)) {
      return end;
    }
  }
  return cornerOn(line, border, window);
}

// listing: begin
// Where a line that crosses the border meets it.
inline dvec2 crossing(Segment line, Border border,
                      Rectangle window) {
  if (const auto known = knownCrossing(line, border, window)) {
    return *known;
  }
  const dvec2 p = line.from;
  const dvec2 d = line.to - line.from;  // m = d.y / d.x
  if (border == kTop || border == kBottom) {
    const double y = levelOf(window, border);
    return {p.x + (y - p.y) * d.x / d.y, y};
  }
  const double x = levelOf(window, border);
  return {x, p.y + (x - p.x) * d.y / d.x};
}
// listing: end

}  // namespace pixelstep::clip
