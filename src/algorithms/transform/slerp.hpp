// The orientation part of the way from one to another.
#pragma once

#include "algorithms/transform/euler.hpp"
#include "algorithms/transform/quaternion.hpp"
#include "trace/trace.hpp"

namespace pixelstep::transform {

inline Quaternion operator+(Quaternion a, Quaternion b) {
  return {a.w + b.w, a.v + b.v};
}
inline Quaternion operator-(Quaternion a, Quaternion b) {
  return a + -b;
}
inline Quaternion operator*(double factor, Quaternion q) {
  return {factor * q.w, factor * q.v};
}
inline double dotOf(Quaternion a, Quaternion b) {
  return a.w * b.w + dot(a.v, b.v);
}
inline double normOf(Quaternion q) {
  return std::hypot(q.w, lengthOf(q.v));
}

// q, which is not zero, at length 1.
inline Quaternion normalized(Quaternion q) {
  const dvec3 size = abs(q.v);
  const double largest =
      std::fmax(std::fmax(std::abs(q.w), size.x),
                std::fmax(size.y, size.z));
  q = {q.w / largest, q.v / largest};
  return 1 / normOf(q) * q;
}

enum class SlerpStage {
  ends,
  shortWay,
  composed,
  arc,
  weights,
  slerp,
  nlerp,
  euler,
};

struct SlerpEvent {
  SlerpStage stage;
  Quaternion value{};
  dvec3 numbers{0};
};

// Below this many radians an arc is its own chord.
inline constexpr double kTinyArc = 1e-6;
// Yaw, pitch and roll, for a nose along x with y up.
inline constexpr ivec3 kYawPitchRoll{1, 2, 0};

struct Ends {
  Quaternion a;
  Quaternion b;
};

// listing: begin
Ends prepare(Quaternion from, Quaternion to, bool shortWay,
             auto observe) {
  Quaternion a = normalized(from), b = normalized(to);
  observe(SlerpEvent{SlerpStage::ends, b});
  // b and -b are one orientation. No one arc leads from a to -a.
  const bool opposite = normOf(a + b) < kTinyArc;
  if (dotOf(a, b) < 0 && (shortWay || opposite)) {
    b = -b;
  }
  observe(SlerpEvent{SlerpStage::shortWay, b});
  return {a, b};
}

// The turn r for which r a = b.
Quaternion turnBetween(Quaternion a, Quaternion b, auto observe) {
  const Quaternion r = multiply(b, conjugate(a), unobserved);
  observe(SlerpEvent{SlerpStage::composed, r});
  return r;
}

Quaternion slerp(Quaternion a, Quaternion b, double t,
                 auto observe) {
  // This is acos(dot(a, b)), but exact for short arcs too.
  const double omega =
      2 * std::atan2(normOf(a - b), normOf(a + b));
  observe(SlerpEvent{SlerpStage::arc, {}, dvec3(omega)});
  double wa = 1 - t, wb = t;
  if (omega >= kTinyArc) {
    wa = std::sin((1 - t) * omega) / std::sin(omega);
    wb = std::sin(t * omega) / std::sin(omega);
  }
  observe(SlerpEvent{SlerpStage::weights, {}, {wa, wb, 0}});
  const Quaternion q = normalized(wa * a + wb * b);
  observe(SlerpEvent{SlerpStage::slerp, q});
  return q;
}

Quaternion nlerp(Quaternion a, Quaternion b, double t,
                 auto observe) {
  const Quaternion q = normalized((1 - t) * a + t * b);
  observe(SlerpEvent{SlerpStage::nlerp, q});
  return q;
}

// Yaw, pitch and roll, each the short way round by itself.
Quaternion byAngles(dvec3 from, dvec3 to, double t,
                    auto observe) {
  Quaternion q{1, dvec3(0)};
  dvec3 angles(0);
  for (int n = 0; n < 3; ++n) {
    const double change = std::remainder(to[n] - from[n], 360);
    angles[n] = from[n] + t * change;
    const dvec3 axis = dmat3(1)[kYawPitchRoll[n]];
    q = multiply(q, rotor(axis, angles[n], unobserved),
                 unobserved);
  }
  observe(SlerpEvent{SlerpStage::euler, q, angles});
  return q;
}
// listing: end

inline dvec3 yawPitchRoll(Quaternion q) {
  return anglesOf(kYawPitchRoll, toMatrix(q, unobserved),
                  unobserved);
}

}  // namespace pixelstep::transform
