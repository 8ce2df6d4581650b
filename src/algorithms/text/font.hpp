// The outlines of the font that the course is set in.
#pragma once

#include <optional>
#include <vector>

#include "trace/vectors.hpp"

namespace pixelstep::text {

// A quadratic Bézier curve, or a line that needs no control.
struct Curve {
  dvec2 from, control, to;
  bool straight;

  dvec2 at(double t) const {
    return (1 - t) * (1 - t) * from + 2 * t * (1 - t) * control +
           t * t * to;
  }
};

// With y up and the pen at the origin, on the baseline.
struct Glyph {
  std::vector<std::vector<Curve>> contours;  // each is closed
  double advance;  // how far the pen moves on
};

// The size is the width and height of an em, in pixels. There
// is no glyph for a character that the font lacks.
std::optional<Glyph> glyphOf(char32_t character, dvec2 size);

}  // namespace pixelstep::text
