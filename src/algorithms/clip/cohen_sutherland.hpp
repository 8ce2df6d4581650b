// Cohen and Sutherland's line clipper.
#pragma once

#include <bit>

#include "algorithms/clip/rectangle.hpp"

namespace pixelstep::clip {

using Outcode = unsigned;

enum class CodeStage {
  first,
  second,
  choose,
  cut,
  reject,
  accept
};

// The ends as they stand after the step.
struct CodeEvent {
  CodeStage stage;
  dvec2 a;
  dvec2 b;
  Border border = kTop;  // for `choose` and `cut`
};

inline Border firstSetBit(Outcode code) {
  return static_cast<Border>(std::bit_floor(code));
}

// listing: begin
// 0000 for a point inside the window, or on its border.
inline Outcode outcode(dvec2 p, Rectangle window) {
  return (p.y > window.max.y ? kTop : 0U) |
         (p.y < window.min.y ? kBottom : 0U) |
         (p.x > window.max.x ? kRight : 0U) |
         (p.x < window.min.x ? kLeft : 0U);
}

std::optional<Segment> cohenSutherland(Segment line,
                                       Rectangle window,
                                       auto observe) {
  auto [a, b] = line;
  Outcode codeA = outcode(a, window);
  observe(CodeEvent{CodeStage::first, a, b});
  Outcode codeB = outcode(b, window);
  observe(CodeEvent{CodeStage::second, a, b});

  while ((codeA | codeB) != 0) {
    if ((codeA & codeB) != 0) {
      observe(CodeEvent{CodeStage::reject, a, b});
      return std::nullopt;
    }
    dvec2& end = codeA != 0 ? a : b;
    Outcode& code = codeA != 0 ? codeA : codeB;
    const Border border = firstSetBit(code);
    observe(CodeEvent{CodeStage::choose, a, b, border});
    // Held between a and b, the cut cannot be rounded past a
    // border that both are inside: four cuts at the most.
    const dvec2 cut = crossing(line, border, window);
    end = clamp(cut, min(a, b), max(a, b));
    observe(CodeEvent{CodeStage::cut, a, b, border});
    code = outcode(end, window);
  }
  const Segment visible{a, b};
  observe(CodeEvent{CodeStage::accept, a, b});
  return visible;
}
// listing: end

}  // namespace pixelstep::clip
