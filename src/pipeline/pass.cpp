#include "pipeline/pass.hpp"

namespace pixelstep::pipeline {
namespace {

Shading shadingFor(const Mesh& mesh, Shading wanted) {
  const bool hasNormals = mesh.normals.size() >= mesh.positions.size();
  if (wanted == Shading::unlit) {
    return wanted;
  }
  if (mesh::cornerCount(mesh.topology) < 3) {
    return hasNormals ? Shading::gouraud : Shading::unlit;
  }
  return hasNormals ? wanted : Shading::flat;
}

dvec4 eyeOf(const Camera& camera) {
  const dmat4& p = camera.projection;
  const bool parallel = p[0][3] == 0 && p[1][3] == 0 && p[2][3] == 0;
  return glm::inverse(camera.view)[parallel ? 2 : 3];
}

}  // namespace

Pass::Pass(FrameBuffer& frame, const RasterState& raster)
    : frame(frame), raster(raster), high(frame.size() - 1) {
  const Rect viewport = raster.viewport.value_or(Rect{ivec2(0), frame.size()});
  viewportHalf = vec2(viewport.size) / 2.0F;
  viewportCenter = vec2(viewport.corner) + viewportHalf;
  for (const Rect& limit : {viewport, raster.scissor.value_or(viewport)}) {
    const dvec2 last = dvec2(limit.corner) + dvec2(limit.size) - 1.0;
    low = glm::clamp(limit.corner, low, frame.size());
    high = glm::clamp(last, dvec2(-1), dvec2(high));
  }
}

Pass::Pass(FrameBuffer& frame, const Mesh& mesh, const DrawState& state)
    : Pass(frame, state.raster) {
  this->state = &state;
  shading = shadingFor(mesh, state.shading);
  model = state.model;
  view = state.camera.view;
  modelViewProjection = state.camera.projection * state.camera.view * state.model;
  normalMatrix = mesh::normalMatrix(state.model);
  eye = eyeOf(state.camera);
  mirrored = glm::determinant(state.model) < 0;
}

}  // namespace pixelstep::pipeline
