// Quaternions as numbers: they add, multiply and divide.
#pragma once

#include <optional>

#include "algorithms/transform/quaternion.hpp"
#include "trace/trace.hpp"

namespace pixelstep::algebra {

using transform::Quaternion;

enum class Operation { sum, swapped, norm, inverse, check };

struct Computed {
  Operation operation;
  Quaternion value;
};

// listing: begin
Quaternion add(Quaternion a, Quaternion b, auto observe) {
  const Quaternion r{a.w + b.w, a.v + b.v};
  observe(Computed{Operation::sum, r});
  return r;
}

Quaternion swapped(Quaternion a, Quaternion b, auto observe) {
  const Quaternion r = multiply(b, a, unobserved);
  observe(Computed{Operation::swapped, r});
  return r;
}

std::optional<Quaternion> invert(Quaternion a, auto observe) {
  const double norm2 = a.w * a.w + dot(a.v, a.v);
  observe(Computed{Operation::norm, {norm2, dvec3(0)}});
  if (norm2 == 0) {
    return std::nullopt;
  }
  const Quaternion inverse{a.w / norm2, -a.v / norm2};
  observe(Computed{Operation::inverse, inverse});
  const Quaternion one = multiply(a, inverse, unobserved);
  observe(Computed{Operation::check, one});
  return inverse;
}
// listing: end

}  // namespace pixelstep::algebra
