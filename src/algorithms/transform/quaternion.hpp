// Quaternions, and rotation by q p q⁻¹.
#pragma once

#include "algorithms/transform/angle.hpp"
#include "algorithms/transform/direction.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::transform {

struct Quaternion {
  double w;  // the scalar part
  dvec3 v;   // the vector part: the factors of i, j and k
};

inline Quaternion operator-(Quaternion q) {
  return {-q.w, -q.v};
}

// For a unit quaternion, this is also the inverse.
inline Quaternion conjugate(Quaternion q) {
  return {q.w, -q.v};
}

enum class QuaternionStage {
  unitAxis,
  rotor,
  pure,
  scalarPart,
  firstTerm,
  secondTerm,
  crossTerm,
  halfway,
  inverse,
  rotated,
  vectorForm,
  matrix,
};

struct QuaternionEvent {
  QuaternionStage stage;
  Quaternion value;
};

// listing: begin
Quaternion multiply(Quaternion a, Quaternion b, auto observe) {
  Quaternion r{};
  r.w = a.w * b.w - dot(a.v, b.v);
  observe(QuaternionEvent{QuaternionStage::scalarPart, r});
  r.v = a.w * b.v;
  observe(QuaternionEvent{QuaternionStage::firstTerm, r});
  r.v += b.w * a.v;
  observe(QuaternionEvent{QuaternionStage::secondTerm, r});
  r.v += cross(a.v, b.v);
  observe(QuaternionEvent{QuaternionStage::crossTerm, r});
  return r;
}

Quaternion rotor(dvec3 axis, double angle, auto observe) {
  const dvec3 u = unit(axis);
  observe(QuaternionEvent{QuaternionStage::unitAxis, {0, u}});
  const double half = angle / 2;
  const Quaternion q{cosDegrees(half), u * sinDegrees(half)};
  observe(QuaternionEvent{QuaternionStage::rotor, q});
  return q;
}

dvec3 rotate(Quaternion q, dvec3 point, auto observe) {
  const Quaternion p{0, point};
  observe(QuaternionEvent{QuaternionStage::pure, p});
  const Quaternion qp = multiply(q, p, observe);
  observe(QuaternionEvent{QuaternionStage::halfway, qp});
  const Quaternion inverse = conjugate(q);
  observe(QuaternionEvent{QuaternionStage::inverse, inverse});
  const Quaternion turned = multiply(qp, inverse, observe);
  observe(QuaternionEvent{QuaternionStage::rotated, turned});
  return turned.v;
}

// The same rotation, with both products multiplied out.
dvec3 rotateDirectly(Quaternion q, dvec3 p, auto observe) {
  const dvec3 t = 2.0 * cross(q.v, p);
  const dvec3 turned = p + q.w * t + cross(q.v, t);
  observe(
      QuaternionEvent{QuaternionStage::vectorForm, {0, turned}});
  return turned;
}

// Its columns are the x, y and z axes after the rotation.
dmat3 toMatrix(Quaternion q, auto observe) {
  const double w = q.w, x = q.v.x, y = q.v.y, z = q.v.z;
  const dmat3 m = transpose(dmat3(
      // clang-format off
      1 - 2*(y*y + z*z), 2*(x*y - w*z), 2*(x*z + w*y),
      2*(x*y + w*z), 1 - 2*(x*x + z*z), 2*(y*z - w*x),
      2*(x*z - w*y), 2*(y*z + w*x), 1 - 2*(x*x + y*y)));
  // clang-format on
  observe(QuaternionEvent{QuaternionStage::matrix, q});
  return m;
}
// listing: end

}  // namespace pixelstep::transform
