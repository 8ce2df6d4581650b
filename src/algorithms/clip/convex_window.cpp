#include "algorithms/clip/convex_window.hpp"

#include <algorithm>
#include <numbers>

namespace pixelstep::clip {
namespace {

double cross(dvec2 a, dvec2 b) {
  return a.x * b.y - a.y * b.x;
}

double lengthOf(dvec2 v) {
  return std::hypot(v.x, v.y);
}

// A speck of the window, plus the rounding of the largest number.
double toleranceFor(const Polygon& corners,
                    const Polygon& subject) {
  double extent = 0;
  double largest = 0;
  for (const dvec2 corner : corners) {
    extent = std::max(extent, lengthOf(corner - corners[0]));
    largest = std::max(largest, lengthOf(corner));
  }
  for (const dvec2 vertex : subject) {
    largest = std::max(largest, lengthOf(vertex));
  }
  return 1e-10 * extent + 16 * DBL_EPSILON * largest;
}

// The corners at which the outline really turns.
Polygon turningCorners(const Polygon& outline) {
  const double tolerance = toleranceFor(outline, {});
  const Polygon corners = withoutRepeats(outline, tolerance);
  const size_t count = corners.size();
  Polygon turning;
  for (size_t i = 0; i < count; ++i) {
    const dvec2 before =
        turning.empty() ? corners.back() : turning.back();
    const dvec2 in = corners[i] - before;
    const dvec2 out = corners[(i + 1) % count] - corners[i];
    if (dot(in, out) < 0 || std::abs(cross(in, out)) >
                                tolerance * lengthOf(in + out)) {
      turning.push_back(corners[i]);
    }
  }
  return turning;
}

bool isFlat(const Polygon& corners) {
  dvec2 longest(0);
  for (const dvec2 corner : corners) {
    if (lengthOf(corner - corners[0]) > lengthOf(longest)) {
      longest = corner - corners[0];
    }
  }
  const double least =
      toleranceFor(corners, {}) * lengthOf(longest);
  return std::all_of(
      corners.begin(), corners.end(), [&](dvec2 corner) {
        return std::abs(cross(corner - corners[0], longest)) <=
               least;
      });
}

}  // namespace

dvec2 Boundary::crossing(dvec2 s, dvec2 p) const {
  // From the nearer end, and dividing last, for the least error.
  double ds = cross(to - from, s - from);
  double dp = cross(to - from, p - from);
  if (std::abs(dp) < std::abs(ds)) {
    std::swap(s, p);
    std::swap(ds, dp);
  }
  dvec2 cut = ds == dp ? s : s + (p - s) * ds / (ds - dp);
  for (const dvec2 corner : {from, to}) {
    if (lengthOf(cut - corner) <= tolerance) {
      return corner;
    }
  }
  for (int axis = 0; axis < 2; ++axis) {
    if (from[axis] == to[axis]) {
      cut[axis] = from[axis];
    }
  }
  return cut;
}

std::optional<WindowFault> faultOf(const Polygon& corners) {
  using Kind = WindowFault::Kind;
  const Polygon turning = turningCorners(corners);
  const size_t count = turning.size();
  if (count < 3 || isFlat(turning)) {
    return WindowFault{Kind::noArea};
  }
  const double winding = signedArea(turning) < 0 ? -1 : 1;
  double turned = 0;
  std::optional<dvec2> dent;
  for (size_t i = 0; i < count; ++i) {
    const dvec2 in =
        turning[i] - turning[(i + count - 1) % count];
    const dvec2 out = turning[(i + 1) % count] - turning[i];
    const double left = winding * cross(in, out);
    turned += std::atan2(left, dot(in, out));
    if (left <= 0 && !dent) {
      dent = turning[i];
    }
  }
  // An outline that does not cross itself turns round just once.
  if (std::abs(turned - 2 * std::numbers::pi) > 1) {
    return WindowFault{Kind::crossesItself};
  }
  if (dent) {
    return WindowFault{Kind::concave, *dent};
  }
  return std::nullopt;
}

Window windowOf(const Polygon& corners, const Polygon& subject) {
  Polygon turning = turningCorners(corners);
  if (signedArea(turning) < 0) {
    std::reverse(turning.begin() + 1, turning.end());
  }
  const double tolerance = toleranceFor(corners, subject);
  Window window;
  for (size_t i = 0; i < turning.size(); ++i) {
    const dvec2 to = turning[(i + 1) % turning.size()];
    const dvec2 along = to - turning[i];
    window.push_back({turning[i], to,
                      dvec2(-along.y, along.x) / lengthOf(along),
                      tolerance, static_cast<int>(i)});
  }
  return window;
}

Polygon cornersOf(Rectangle rectangle) {
  const auto [min, max] = rectangle;
  return {min, {max.x, min.y}, max, {min.x, max.y}};
}

double signedArea(const Polygon& polygon) {
  double twice = 0;
  for (size_t i = 2; i < polygon.size(); ++i) {
    twice += cross(polygon[i - 1] - polygon[0],
                   polygon[i] - polygon[0]);
  }
  return twice / 2;
}

Polygon withoutRepeats(const Polygon& polygon, double tolerance) {
  Polygon kept;
  const auto repeatsLast = [&](dvec2 vertex) {
    return lengthOf(vertex - kept.back()) <= tolerance;
  };
  for (const dvec2 vertex : polygon) {
    if (kept.empty() || !repeatsLast(vertex)) {
      kept.push_back(vertex);
    }
  }
  while (kept.size() > 1 && repeatsLast(kept.front())) {
    kept.pop_back();
  }
  return kept;
}

}  // namespace pixelstep::clip
