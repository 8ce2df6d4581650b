// One triangle of any size, a span at a time and four pixels at a time.
#pragma once

#include "pipeline/fast/fragments.hpp"

namespace pixelstep::pipeline::fast {

struct Triangle {
  std::array<ivec2, 3> at;  // in subpixels
  vec3 depths;
  std::array<Varyings, 3> varyings;
  Layout layout;
};

// The triangle has an area, and has not been culled.
void drawLargeTriangle(const Pass& pass, const Triangle& triangle, FragmentQueue& queue);

// Takes a triangle through the plain path's clipping and culling, and draws what is left.
void clipAndDraw(const Pass& pass, const std::array<ClipVertex, 3>& corners, FragmentQueue& queue);

}  // namespace pixelstep::pipeline::fast
