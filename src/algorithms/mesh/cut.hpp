#pragma once

#include "algorithms/mesh/mesh.hpp"

namespace pixelstep::mesh {

// The part of a mesh of triangles, with normals and colours,
// where ax + by + cz + d is not negative.
Mesh cut(const Mesh& mesh, dvec4 plane);

}  // namespace pixelstep::mesh
