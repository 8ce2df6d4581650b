// Cuts a flat face, convex or not, into triangles.
#pragma once

#include <functional>

#include "algorithms/mesh/mesh.hpp"

namespace pixelstep::mesh {

// Calls emit for each of n − 2 triangles, which keep the face's
// winding. A concave face takes up to n² tests of a corner; these
// come off the budget, and it returns false if that runs out.
bool clipEars(std::span<const dvec3> face, int64_t& budget,
              const std::function<void(Corners)>& emit);

}  // namespace pixelstep::mesh
