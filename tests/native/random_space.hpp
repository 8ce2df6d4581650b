// Seeded points and directions for the tests of 3D lessons.
#pragma once

#include "trace/random.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::tests {

inline dvec3 randomPoint(Random& random, double reach = 5) {
  return {random.real(-reach, reach), random.real(-reach, reach), random.real(-reach, reach)};
}

}  // namespace pixelstep::tests
