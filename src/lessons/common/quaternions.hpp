#pragma once

#include "algorithms/transform/quaternion.hpp"
#include "trace/value.hpp"

namespace pixelstep::lessons {

// (w, x, y, z)
inline Value valueOf(transform::Quaternion q) {
  return dvec4(q.w, q.v);
}

}  // namespace pixelstep::lessons
