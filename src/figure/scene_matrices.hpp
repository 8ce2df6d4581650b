#pragma once

#include "figure/scene.hpp"
#include "pipeline/state.hpp"

namespace pixelstep {

// The matrices that put a point where SceneCamera::toScreen does, when the area is the viewport.
pipeline::Camera matricesOf(const SceneCamera& camera, const Box& area);

}  // namespace pixelstep
