#pragma once

#include <cmath>

#include "trace/vectors.hpp"

namespace pixelstep::transform {

// Unlike glm::length, it does not square 1e-200 into zero.
inline double lengthOf(dvec3 v) {
  return std::hypot(std::hypot(v.x, v.y), v.z);
}

// v, which is not zero, at length 1.
inline dvec3 unit(dvec3 v) {
  const dvec3 size = abs(v);
  return normalize(v /
                   std::fmax(size.x, std::fmax(size.y, size.z)));
}

}  // namespace pixelstep::transform
