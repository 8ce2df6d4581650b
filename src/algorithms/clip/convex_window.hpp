// A convex window, as the lines that bound it.
#pragma once

#include <optional>
#include <vector>

#include "algorithms/clip/rectangle.hpp"

namespace pixelstep::clip {

using Polygon = std::vector<dvec2>;

// A side of the window. The inside is on its left.
struct Boundary {
  dvec2 from;
  dvec2 to;
  dvec2 inward;  // of length 1
  // Points closer than this differ only by rounding.
  double tolerance;
  int index;

  // How far inside p is: negative outside, exactly 0 on it.
  double depthOf(dvec2 p) const {
    const double depth = dot(p - from, inward);
    return std::abs(depth) <= tolerance ? 0 : depth;
  }
  // For s and p strictly on opposite sides.
  dvec2 crossing(dvec2 s, dvec2 p) const;
};

using Window = std::vector<Boundary>;

struct WindowFault {
  enum class Kind { noArea, concave, crossesItself } kind;
  dvec2 corner{0};  // where it is concave
};

// Why these corners, in either winding, are no convex window.
std::optional<WindowFault> faultOf(const Polygon& corners);

// The sides of a window without a fault, counter-clockwise from
// the first corner. Repeated and straight corners are dropped.
// The tolerance suits the polygon that is to be clipped.
Window windowOf(const Polygon& corners, const Polygon& subject);

// Counter-clockwise from the bottom left.
Polygon cornersOf(Rectangle rectangle);

// Positive when the polygon runs counter-clockwise.
double signedArea(const Polygon& polygon);

// No vertex is within the tolerance of the next, the last and
// the first included.
Polygon withoutRepeats(const Polygon& polygon, double tolerance);

}  // namespace pixelstep::clip
