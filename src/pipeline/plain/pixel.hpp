// The work of a whole frame, done again for one of its pixels.
#pragma once

#include "pipeline/gpu.hpp"
#include "pipeline/plain/draw.hpp"

namespace pixelstep::pipeline::plain {

struct PixelCleared {};

struct TriangleFinished {
  size_t call;
  Touch touch;
};

struct PixelFinished {};

// listing: begin
Rgba drawPixel(FrameBuffer& frame, ivec2 pixel, Rgba background,
               std::span<const DrawCall> calls, auto observe) {
  frame.color(pixel) = background;
  frame.depth(pixel) = 1;
  observe(PixelCleared{});
  for (size_t i = 0; i < calls.size(); ++i) {
    auto [mesh, state] = calls[i];
    state.raster.scissor = Rect{pixel, {1, 1}};
    const Pass pass(frame, *mesh, state);
    for (Touch touch : trianglesAt(pass, *mesh, pixel)) {
      drawPrimitive(pass, *mesh, touch.corners, observe);
      observe(TriangleFinished{i, touch});
    }
  }
  const Rgba color = frame.color(pixel);
  observe(PixelFinished{});
  return color;
}
// listing: end

}  // namespace pixelstep::pipeline::plain
