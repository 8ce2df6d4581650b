// GLUT's solids. The round ones have z for their axis.
#pragma once

#include "opengl/context/context.hpp"

namespace pixelstep::opengl {

std::vector<Patch> cube(double size);
std::vector<Patch> sphere(double radius, int slices, int stacks);
// Its base is at z = 0. A wire cone has no spokes there, so it is left open.
std::vector<Patch> cone(double base, double height, int slices, int stacks, bool closed);
std::vector<Patch> torus(double tubeRadius, double radius, int sides, int rings);

}  // namespace pixelstep::opengl
