// Liang and Barsky's line clipper.
#pragma once

#include <algorithm>

#include "algorithms/clip/rectangle.hpp"

namespace pixelstep::clip {

// The line's point at t is inside the border when p·t <= q.
struct Inequality {
  Border border;
  double p;
  double q;
};

// One end of the part that is still thought visible.
struct Stop {
  double t;
  std::optional<Border> border;  // that moved it, if one has
};

enum class RangeStage { start, border, reject, accept };

struct RangeEvent {
  RangeStage stage;
  Stop enter;
  Stop leave;
  Inequality test{};
  double t = 0;  // where the line meets the border, if it does
};

// q/p, such that rounding cannot change the verdict.
inline double meeting(Inequality test, Segment line,
                      Rectangle window) {
  const auto [border, p, q] = test;
  const int axis = axisOf(border);
  const double level = levelOf(window, border);
  const bool endsOutside = border == kLeft || border == kBottom
                               ? line.to[axis] < level
                               : line.to[axis] > level;
  if (p < 0 && endsOutside) {
    return std::clamp(q / p, 1 + DBL_EPSILON, DBL_MAX);
  }
  // Both borders of a corner must give the very same t.
  const auto known = knownCrossing(line, border, window);
  if (known && axis == 1 && line.delta().x != 0) {
    return (known->x - line.from.x) / line.delta().x;
  }
  // A line that is all but parallel would overflow.
  return std::clamp(q / p, -DBL_MAX, DBL_MAX);
}

// from + t·d, placed exactly on the border that gave t.
inline dvec2 pointAt(Stop stop, Segment line, Rectangle window) {
  if (stop.border) {
    return window.clamp(crossing(line, *stop.border, window));
  }
  return window.clamp(stop.t == 0 ? line.from : line.to);
}

// listing: begin
std::optional<Segment> liangBarsky(Segment line, Rectangle window,
                                   auto observe) {
  const dvec2 from = line.from;
  const dvec2 d = line.to - from;
  // from + t·d is inside a border when p·t <= q.
  const Inequality tests[] = {
      {kLeft, -d.x, from.x - window.min.x},
      {kRight, d.x, window.max.x - from.x},
      {kBottom, -d.y, from.y - window.min.y},
      {kTop, d.y, window.max.y - from.y}};
  Stop enter{.t = 0}, leave{.t = 1};
  observe(RangeEvent{RangeStage::start, enter, leave});

  for (const Inequality test : tests) {
    const auto [border, p, q] = test;
    if (p == 0) {  // parallel to the border
      observe(RangeEvent{RangeStage::border, enter, leave, test});
    } else if (p < 0) {
      const double t = meeting(test, line, window);  // q / p
      enter = t > enter.t ? Stop{t, border} : enter;
      observe(
          RangeEvent{RangeStage::border, enter, leave, test, t});
    } else {
      const double t = meeting(test, line, window);  // q / p
      leave = t < leave.t ? Stop{t, border} : leave;
      observe(
          RangeEvent{RangeStage::border, enter, leave, test, t});
    }
    if ((p == 0 && q < 0) || enter.t > leave.t) {
      observe(RangeEvent{RangeStage::reject, enter, leave, test});
      return std::nullopt;
    }
  }
  const Segment visible{pointAt(enter, line, window),
                        pointAt(leave, line, window)};
  observe(RangeEvent{RangeStage::accept, enter, leave});
  return visible;
}
// listing: end

}  // namespace pixelstep::clip
