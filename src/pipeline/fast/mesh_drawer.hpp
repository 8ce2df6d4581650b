// Draws a mesh of triangles: a run of indices at a time through the vertex shader and set-up, then
// each survivor in its turn.
#pragma once

#include "pipeline/fast/fragments.hpp"
#include "pipeline/fast/setup.hpp"

namespace pixelstep::pipeline::fast {

// All that the tuned path writes besides the frame. No result outlives a draw.
struct Workspace {
  ShadedVertices vertices;
  Survivors survivors{};
  FragmentQueue fragments;
};

// Leaves the last fragments in the workspace's queue.
void drawMesh(const Pass& pass, const Mesh& mesh, Workspace& workspace);

}  // namespace pixelstep::pipeline::fast
