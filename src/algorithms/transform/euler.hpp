// An orientation as three turns, and the turns from a matrix.
#pragma once

#include "algorithms/transform/elementary.hpp"

namespace pixelstep::transform {

enum class EulerStage { start, moving, fixed, lock, recovered };

struct EulerEvent {
  EulerStage stage;
  int turn = 0;
  dmat3 product{1};
};

// Axes whose angle has a smaller sine are in line.
inline constexpr double kLockedSine = 1e-12;

inline dmat3 turnAbout(int axis, double degrees) {
  return rotation(axis, degrees);
}

inline double atan2Degrees(double y, double x) {
  return glm::degrees(std::atan2(y + 0.0, x + 0.0));
}

// listing: begin
// Z-Y-Z has the axes 2, 1, 2.
dmat3 aboutMovingAxes(ivec3 axes, dvec3 angles, auto observe) {
  dmat3 R(1);
  observe(EulerEvent{EulerStage::start});
  for (int n = 0; n < 3; ++n) {
    // On the right, a turn is about the body's own axis.
    R = R * turnAbout(axes[n], angles[n]);
    observe(EulerEvent{EulerStage::moving, n, R});
  }
  return R;
}

dmat3 aboutFixedAxes(ivec3 axes, dvec3 angles, auto observe) {
  dmat3 R(1);
  for (int n = 2; n >= 0; --n) {
    // On the left, it is about the world's.
    R = turnAbout(axes[n], angles[n]) * R;
    observe(EulerEvent{EulerStage::fixed, n, R});
  }
  return R;
}

dvec3 anglesOf(ivec3 axes, dmat3 R, auto observe) {
  const int i = axes[0], j = axes[1], k = axes[2];
  const int other = 3 - i - j;
  const double sign = j == (i + 1) % 3 ? 1 : -1;
  // The last turn leaves its own axis where the others put it.
  const dvec3 v = R[k];
  const double apart = std::hypot(v[j], v[other]);
  const bool locked = apart < kLockedSine;
  observe(EulerEvent{EulerStage::lock, 0, R});

  double alpha = 0, beta = 0;
  if (k == i) {
    alpha = locked ? 0 : atan2Degrees(v[j], -sign * v[other]);
    beta = atan2Degrees(apart, v[i]);
  } else {
    alpha = locked ? 0 : atan2Degrees(-sign * v[j], v[other]);
    beta = atan2Degrees(sign * v[i], apart);
  }
  // What is left of R is the last turn.
  const dmat3 rest =
      transpose(turnAbout(i, alpha) * turnAbout(j, beta)) * R;
  const int a = (k + 1) % 3, b = (k + 2) % 3;
  const double gamma = atan2Degrees(rest[a][b], rest[a][a]);
  observe(EulerEvent{EulerStage::recovered, 0, R});
  return {alpha, beta, gamma};
}
// listing: end

}  // namespace pixelstep::transform
