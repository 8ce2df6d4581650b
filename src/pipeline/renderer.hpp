// The renderer that pages and the command line run. docs/renderer.md says how it works.
//
//   FrameBuffer frame({640, 360});
//   frame.clear();
//   Renderer().draw(frame, mesh::torus(1, 0.4), state);
//   figure.picture(box, frame.image());
#pragma once

#include <memory>
#include <span>

#include "pipeline/frame_buffer.hpp"
#include "pipeline/state.hpp"

namespace pixelstep::pipeline {

// It holds only working memory: keep one, and a steady frame allocates nothing.
class Renderer {
 public:
  Renderer();
  Renderer(Renderer&&) noexcept;
  Renderer& operator=(Renderer&&) noexcept;
  ~Renderer();

  // Primitives with an index out of range, or a position that is not finite, are left out.
  void draw(FrameBuffer& frame, const Mesh& mesh, const DrawState& state);

  // Vertices that the caller has transformed and lit, taken in order.
  void draw(FrameBuffer& frame, std::span<const ClipVertex> vertices, Topology topology,
            const RasterState& state);

 private:
  struct Memory;
  std::unique_ptr<Memory> memory_;
};

}  // namespace pixelstep::pipeline
