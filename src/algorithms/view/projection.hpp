// From a camera's frame to the box: x and y from -1 to 1, and z
// from 0 at the near plane to -1 at the far one.
#pragma once

#include "algorithms/transform/elementary.hpp"

namespace pixelstep::view {

using transform::rows, transform::scaling;
using transform::shearByZ, transform::translation;

// A window on the near plane, and the two planes' distances.
struct Volume {
  double l, r, b, t, near, far;
};

enum class ProjectionStage {
  world,
  translate,
  rotate,
  pinhole,
  shear,
  widen,
  shrink,
  unhinge,
  center,
  scale,
  depth,
  openGl,
  flatten
};

struct ProjectionEvent {
  ProjectionStage stage;
  dmat4 matrix;
};

// clang-format off
// listing: begin
// w becomes the distance -z, and dividing by w does the rest.
dmat4 pinhole(double f, auto observe) {
  const dmat4 P = rows({f, 0,  0, 0},
                       {0, f,  0, 0},
                       {0, 0,  f, 0},
                       {0, 0, -1, 0});
  observe(ProjectionEvent{ProjectionStage::pinhole, P});
  return P;
}

dmat4 perspective(Volume volume, auto observe) {
  const auto [l, r, b, t, near, far] = volume;
  const dmat4 H = shearByZ((l + r) / (2 * near),
                           (t + b) / (2 * near));
  observe(ProjectionEvent{ProjectionStage::shear, H});
  const dmat4 S1 = scaling({2 * near / (r - l),
                            2 * near / (t - b), 1});
  observe(ProjectionEvent{ProjectionStage::widen, S1});
  const dmat4 S2 = scaling(dvec3(1 / far));
  observe(ProjectionEvent{ProjectionStage::shrink, S2});
  // That is the canonical frustum. Now to the box.
  const double zMin = -near / far;
  const double k = 1 / (1 + zMin);
  const dmat4 B = rows({1, 0,  0, 0},
                       {0, 1,  0, 0},
                       {0, 0,  k, -zMin * k},
                       {0, 0, -1, 0});
  observe(ProjectionEvent{ProjectionStage::unhinge, B});
  return B * S2 * S1 * H;
}

dmat4 parallel(Volume volume, auto observe) {
  const auto [l, r, b, t, near, far] = volume;
  const dmat4 C = translation({-(l + r) / 2, -(t + b) / 2, near});
  observe(ProjectionEvent{ProjectionStage::center, C});
  const dmat4 S = scaling({2 / (r - l), 2 / (t - b),
                           1 / (far - near)});
  observe(ProjectionEvent{ProjectionStage::scale, S});
  return S * C;
}

// Where a point at this distance from the eye is in the box.
double depthAt(double distance, const dmat4& projection,
               auto observe) {
  const dvec4 p = projection * dvec4(0, 0, -distance, 1);
  const double z = p.z / p.w;
  observe(ProjectionEvent{ProjectionStage::depth, projection});
  return z;
}

// OpenGL's z runs from -1 at the near plane to 1 at the far one.
dmat4 forOpenGl(const dmat4& projection, auto observe) {
  const dmat4 G = translation({0, 0, -1}) * scaling({1, 1, -2});
  observe(ProjectionEvent{ProjectionStage::openGl, G});
  return G * projection;
}

dmat4 toPicture(const dmat4& projection, auto observe) {
  const dmat4 F = scaling({1, 1, 0});
  observe(ProjectionEvent{ProjectionStage::flatten, F});
  return F * projection;
}
// listing: end
// clang-format on

}  // namespace pixelstep::view
