// Closed solids as lists of triangles, with normals and texture
// coordinates. The round ones revolve about y.
#pragma once

#include "algorithms/mesh/mesh.hpp"

namespace pixelstep::mesh {

// `around` cells about y, and `across` cells round the tube.
Mesh torus(double radius, double tubeRadius, int around = 48,
           int across = 24);
Mesh sphere(double radius, int slices = 48, int stacks = 24);
Mesh box(dvec3 low, dvec3 high);
// These two stand on y = 0.
Mesh cone(double radius, double height, int slices = 48);
Mesh cylinder(double radius, double height, int slices = 48);

// Not closed: the parallelogram corner + s·u + t·v, which faces
// along u × v, in cells × cells parts.
Mesh sheet(dvec3 corner, dvec3 u, dvec3 v, int cells = 1);

}  // namespace pixelstep::mesh
