// Clips a line to a view volume, in homogeneous coordinates.
#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <optional>

#include "trace/vectors.hpp"

namespace pixelstep::clip {

// Top, bottom, right, left, far and near. A point (x, y, z, w) is
// inside a plane when their dot product is not negative.
using Planes = std::array<dvec4, 6>;

// The part of a line that is inside, by the line's parameter.
struct Range {
  double enter = 0;
  double leave = 1;
};

enum class PlaneStage { codeA, codeB, plane, reject, accept };

struct PlaneEvent {
  PlaneStage stage;
  Range range;
  int plane = 0;
  double t = 0;
};

inline unsigned bitOf(int plane) {
  return 0b100000U >> plane;
}

// The dot product. One that is only rounding error is 0.
inline double depthIn(dvec4 plane, dvec4 p) {
  const double depth = dot(plane, p);
  const double noise = 8 * DBL_EPSILON * dot(abs(plane), abs(p));
  return std::abs(depth) <= noise ? 0 : depth;
}

// A line that grazes an edge meets two planes at the same t.
inline constexpr double kSameT = 1e-13;

// clang-format off
// listing: begin
inline Planes frustumPlanes(double zMin) {
  return {{{ 0, -1, -1, 0},       // top     y <= -z
           { 0,  1, -1, 0},       // bottom  y >=  z
           {-1,  0, -1, 0},       // right   x <= -z
           { 1,  0, -1, 0},       // left    x >=  z
           { 0,  0,  1, 1},       // far     z >= -1
           { 0,  0, -1, zMin}}};  // near    z <= zMin
}

// For an ordinary point w is 1.
inline Planes boxPlanes() {
  return {{{ 0, -1,  0, 1},    // top     y <=  w
           { 0,  1,  0, 1},    // bottom  y >= -w
           {-1,  0,  0, 1},    // right   x <=  w
           { 1,  0,  0, 1},    // left    x >= -w
           { 0,  0,  1, 1},    // far     z >= -w
           { 0,  0, -1, 0}}};  // near    z <=  0
}
// clang-format on

inline unsigned outcode(dvec4 p, const Planes& planes) {
  unsigned code = 0;
  for (int i = 0; i < 6; ++i) {
    code |= depthIn(planes[i], p) < 0 ? bitOf(i) : 0;
  }
  return code;
}

std::optional<Range> clipLine(dvec4 a, dvec4 b,
                              const Planes& planes,
                              auto observe) {
  const unsigned codeA = outcode(a, planes);
  observe(PlaneEvent{PlaneStage::codeA});
  const unsigned codeB = outcode(b, planes);
  observe(PlaneEvent{PlaneStage::codeB});
  if ((codeA & codeB) != 0) {
    observe(PlaneEvent{PlaneStage::reject});
    return std::nullopt;
  }
  double enter = 0, leave = 1;
  for (int i = 0; i < 6; ++i) {
    if (((codeA | codeB) & bitOf(i)) == 0) {
      continue;
    }
    const double da = depthIn(planes[i], a);
    const double db = depthIn(planes[i], b);
    const double t = da / (da - db);
    observe(PlaneEvent{PlaneStage::plane, {enter, leave}, i, t});
    enter = da < 0 ? std::max(enter, t) : enter;
    leave = db < 0 ? std::min(leave, t) : leave;
    if (enter > leave + kSameT) {
      observe(PlaneEvent{PlaneStage::reject, {enter, leave}, i});
      return std::nullopt;
    }
  }
  const Range range{enter, std::max(enter, leave)};
  observe(PlaneEvent{PlaneStage::accept, range});
  return range;
}

// Before the divide, the box is two regions. Negating a point
// leaves it the same, and takes it from W < 0 to W > 0.
std::array<std::optional<Range>, 2> clipHomogeneous(
    dvec4 a, dvec4 b, auto observe) {
  const auto positive = clipLine(a, b, boxPlanes(), observe);
  if (a.w >= 0 && b.w >= 0) {
    return {positive, std::nullopt};
  }
  return {positive, clipLine(-a, -b, boxPlanes(), observe)};
}
// listing: end

}  // namespace pixelstep::clip
