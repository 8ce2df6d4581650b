// Rotation about any line, built in four ways.
#pragma once

#include "algorithms/transform/elementary.hpp"
#include "algorithms/transform/quaternion.hpp"
#include "trace/trace.hpp"

namespace pixelstep::transform {

enum class AxisStage {
  unitAxis,
  toOrigin,
  aboutX,
  aboutY,
  aboutZ,
  backAboutY,
  backAboutX,
  backFromOrigin,
  basis,
  byBasis,
  byFormula,
  byQuaternion,
};

struct AxisEvent {
  AxisStage stage;
  dmat4 factor;
  dmat4 product;
};

// An axis this close to x is along x.
inline constexpr double kTinyShadow = 1e-15;

// listing: begin
dmat4 rotateAbout(dvec3 p1, dvec3 p2, double angle,
                  auto observe) {
  const dvec3 u = unit(p2 - p1);
  const double a = u.x, b = u.y, c = u.z;
  // The length of u's shadow on the y-z plane.
  const double d = std::hypot(b, c);
  observe(AxisEvent{AxisStage::unitAxis, dmat4(1), dmat4(1)});

  const dmat4 T = translation(-p1);
  dmat4 M = T;
  observe(AxisEvent{AxisStage::toOrigin, T, M});
  const dmat4 Rx =
      d > kTinyShadow ? rotationX(c / d, b / d) : dmat4(1);
  M = Rx * M;
  observe(AxisEvent{AxisStage::aboutX, Rx, M});
  const dmat4 Ry = rotationY(d, -a);
  M = Ry * M;
  observe(AxisEvent{AxisStage::aboutY, Ry, M});
  const dmat4 Rz =
      rotationZ(cosDegrees(angle), sinDegrees(angle));
  M = Rz * M;
  observe(AxisEvent{AxisStage::aboutZ, Rz, M});

  // A rotation's inverse is its transpose.
  M = transpose(Ry) * M;
  observe(AxisEvent{AxisStage::backAboutY, transpose(Ry), M});
  M = transpose(Rx) * M;
  observe(AxisEvent{AxisStage::backAboutX, transpose(Rx), M});
  M = translation(p1) * M;
  observe(
      AxisEvent{AxisStage::backFromOrigin, translation(p1), M});
  return M;
}

dmat4 byBasis(dvec3 p1, dvec3 u, double angle, auto observe) {
  const dvec3 side = cross(u, dvec3(1, 0, 0));
  const dvec3 y =
      length(side) > kTinyShadow ? unit(side) : dvec3(0, 1, 0);
  const dmat4 B = transpose(dmat3(cross(y, u), y, u));
  observe(AxisEvent{AxisStage::basis, B, B * translation(-p1)});
  const dmat4 R = transpose(B) * rotation(2, angle) * B;
  observe(AxisEvent{AxisStage::byBasis, R, about(p1, R)});
  return about(p1, R);
}

dmat4 byFormula(dvec3 p1, dvec3 u, double angle, auto observe) {
  const double c = cosDegrees(angle), s = sinDegrees(angle);
  // Column by column: K * p is cross(u, p).
  const dmat3 K(0, u.z, -u.y, -u.z, 0, u.x, u.y, -u.x, 0);
  const dmat4 R =
      c * dmat3(1) + (1 - c) * outerProduct(u, u) + s * K;
  observe(AxisEvent{AxisStage::byFormula, R, about(p1, R)});
  return about(p1, R);
}

dmat4 byQuaternion(dvec3 p1, dvec3 u, double angle,
                   auto observe) {
  const Quaternion q = rotor(u, angle, unobserved);
  const dmat4 R = toMatrix(q, unobserved);
  observe(AxisEvent{AxisStage::byQuaternion, R, about(p1, R)});
  return about(p1, R);
}
// listing: end

}  // namespace pixelstep::transform
