// The model of algorithms/light/lighting.hpp, for a batch of vertices or fragments.
#pragma once

#include <span>

#include "pipeline/fast/simd.hpp"
#include "pipeline/pass.hpp"

namespace pixelstep::pipeline::fast {

// How many fours are shaded together. A batch stays in the first-level cache.
inline constexpr int kBatchFours = 32;

// Four points of a surface.
struct Surface {
  Vec3x4 point;
  Vec3x4 normal;  // of any length; lighting leaves it at length 1
  Vec3x4 tint;
  // The results, from 0 to 1. The secondary colour is set only if the pass keeps it apart.
  Vec3x4 primary;
  Vec3x4 secondary;
  // Working space.
  Vec3x4 toEye;
  F4 distance;
  F4 cosine;
  F4 strength;
};

// Unless `tinted`, the tints are not read.
void lightSurfaces(const Pass& pass, std::span<Surface> surfaces, bool tinted);

}  // namespace pixelstep::pipeline::fast
