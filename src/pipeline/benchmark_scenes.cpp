#include "pipeline/benchmark_scenes.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "algorithms/mesh/shapes.hpp"

namespace pixelstep::pipeline {
namespace {

BenchmarkScene torusScene(int cells, Shading shading, ivec2 size) {
  const double aspect = static_cast<double>(size.x) / size.y;
  return {mesh::torus(1, 0.4, cells, cells),
          {.model = glm::rotate(dmat4(1), glm::radians(60.0), dvec3(1, 0, 0)),
           .camera = {glm::translate(dmat4(1), dvec3(0, 0, -3.2)),
                      glm::perspective(glm::radians(45.0), aspect, 0.5, 10.0)},
           .shading = shading,
           .material = {.ambient = dvec3(0.1),
                        .diffuse = {0.8, 0.4, 0.2},
                        .specular = dvec3(shading == Shading::perPixel ? 0.5 : 0),
                        .shininess = 32},
           .lighting = {.lights = {{.position = {2, 2, 3, 1}}}}}};
}

// Quads that fill the screen, from back to front, so that each passes the depth test.
BenchmarkScene fillScene() {
  constexpr int kLayers = 8;
  constexpr std::array<vec3, 4> kColors{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}}};
  BenchmarkScene scene{.state = {.shading = Shading::unlit, .material = {.diffuse = dvec3(1)}}};
  for (int layer = 0; layer < kLayers; ++layer) {
    Mesh quad = mesh::sheet({-1, -1, 0.7 - 0.2 * layer}, {2, 0, 0}, {0, 2, 0});
    for (int corner = 0; corner < 4; ++corner) {
      quad.colors.push_back(kColors[(corner + layer) % 4]);
    }
    append(scene.mesh, quad);
  }
  return scene;
}

}  // namespace

std::optional<BenchmarkScene> benchmarkScene(std::string_view name, ivec2 size) {
  if (name == "torus-2k") {
    return torusScene(32, Shading::gouraud, size);
  }
  if (name == "torus-100k") {
    return torusScene(224, Shading::gouraud, size);
  }
  if (name == "torus-100k-phong") {
    return torusScene(224, Shading::perPixel, size);
  }
  if (name == "torus-1m") {
    return torusScene(707, Shading::gouraud, size);
  }
  if (name == "fill") {
    return fillScene();
  }
  return std::nullopt;
}

}  // namespace pixelstep::pipeline
