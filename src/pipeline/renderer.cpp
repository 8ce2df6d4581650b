#include "pipeline/renderer.hpp"

#include <numeric>

#include "pipeline/plain/draw.hpp"
#include "trace/trace.hpp"

namespace pixelstep::pipeline {

struct Renderer::Memory {
  std::vector<uint32_t> indices;
};

Renderer::Renderer() : memory_(std::make_unique<Memory>()) {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::draw(FrameBuffer& frame, const Mesh& mesh, const DrawState& state) {
  plain::draw(frame, mesh, state);
}

void Renderer::draw(FrameBuffer& frame, std::span<const ClipVertex> vertices, Topology topology,
                    const RasterState& state) {
  const Pass pass(frame, state);
  std::vector<uint32_t>& indices = memory_->indices;
  indices.resize(vertices.size());
  std::iota(indices.begin(), indices.end(), 0);
  mesh::forEachPrimitive(topology, indices, vertices.size(), [&](Corners corners) {
    std::array v{vertices[corners[0]], vertices[corners[1]], vertices[corners[2]]};
    plain::provoke(pass, v);
    plain::drawAssembled(pass, topology, v, unobserved);
  });
}

}  // namespace pixelstep::pipeline
