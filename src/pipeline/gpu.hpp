// A second renderer to hold ours against. The platform installs one if it has a GPU.
#pragma once

#include <memory>
#include <span>

#include "pipeline/state.hpp"

namespace pixelstep::pipeline {

struct DrawCall {
  const Mesh* mesh;  // a list of triangles
  DrawState state;
};

// Clears a frame, draws the calls and reads the frame back; null while the GPU is out of reach.
// It has one plain light and Blinn's highlight, and always clips, divides and corrects for
// perspective.
using GpuRenderer = std::shared_ptr<const Image> (*)(std::span<const DrawCall> calls, ivec2 size,
                                                     Rgba background);

// Null on the command line and in the native tests.
inline GpuRenderer gpuRenderer = nullptr;

}  // namespace pixelstep::pipeline
