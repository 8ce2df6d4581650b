// A rough likeness of a mesh, in far fewer triangles.
#pragma once

#include "algorithms/mesh/mesh.hpp"

namespace pixelstep::mesh {

// Lays a grid of cells × cells × cells over the mesh, and merges
// the vertices in each cell. The result has no normals.
Mesh simplified(const Mesh& mesh, int cells);

}  // namespace pixelstep::mesh
