#include "pipeline/renderer.hpp"

#include <numeric>

#include "pipeline/fast/large_triangles.hpp"
#include "pipeline/fast/mesh_drawer.hpp"
#include "pipeline/plain/draw.hpp"
#include "trace/trace.hpp"

namespace pixelstep::pipeline {

struct Renderer::Memory {
  fast::Workspace workspace;
  std::vector<uint32_t> indices;
};

Renderer::Renderer() : memory_(std::make_unique<Memory>()) {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::draw(FrameBuffer& frame, const Mesh& mesh, const DrawState& state) {
  if (mesh::cornerCount(mesh.topology) < 3) {
    plain::draw(frame, mesh, state);
    return;
  }
  const Pass pass(frame, mesh, state);
  fast::drawMesh(pass, mesh, memory_->workspace);
  memory_->workspace.fragments.flush(pass);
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
    if (mesh::cornerCount(topology) == 3) {
      fast::clipAndDraw(pass, v, memory_->workspace.fragments);
    } else {
      plain::drawAssembled(pass, topology, v, unobserved);
    }
  });
  memory_->workspace.fragments.flush(pass);
}

}  // namespace pixelstep::pipeline
