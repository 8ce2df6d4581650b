#include "scenes.hpp"

#include <filesystem>
#include <fstream>

namespace pixelstep::tests {
namespace {

int distanceBetween(Rgba a, Rgba b) {
  return std::max(
      {std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b), std::abs(a.a - b.a)});
}

std::filesystem::path writeDifference(const Image& ours, const Image& reference, int levels) {
  static int written = 0;
  const std::string test = testing::UnitTest::GetInstance()->current_test_info()->name();
  auto path = std::filesystem::absolute(test + "-" + std::to_string(++written) + ".ppm");
  std::ofstream file(path, std::ios::binary);
  file << "P6 " << 3 * ours.size.x << ' ' << ours.size.y << " 255\n";
  for (int y = 0; y < ours.size.y; ++y) {
    for (int x = 0; x < 3 * ours.size.x; ++x) {
      const Rgba a = ours.at(x % ours.size.x, y);
      const Rgba b = reference.at(x % ours.size.x, y);
      const Rgba panels[] = {a, b, distanceBetween(a, b) > levels ? Rgba{255, 255, 255} : kBlack};
      const Rgba pixel = panels[x / ours.size.x];
      file << pixel.r << pixel.g << pixel.b;
    }
  }
  return path;
}

// The same surface, for a mesh that is one grid with this many cells in a column.
void makeStrips(Mesh& mesh, uint32_t rows) {
  mesh.topology = Topology::triangleStrip;
  mesh.indices.clear();
  for (uint32_t i = 0; i + rows + 1 < mesh.positions.size(); ++i) {
    mesh.indices.insert(mesh.indices.end(), {i, i + rows + 1});
    if (i % (rows + 1) == rows) {
      mesh.indices.push_back(mesh::kRestart);
    }
  }
}

}  // namespace

dvec3 randomVector(Random& random, double low, double high) {
  return {random.real(low, high), random.real(low, high), random.real(low, high)};
}

Camera frontCamera() {
  return {glm::translate(dmat4(1), dvec3(0, 0, -3)),
          glm::perspective(glm::radians(60.0), static_cast<double>(kSize.x) / kSize.y, 1.0, 6.0)};
}

Mesh triangleSoup(Random& random, int count) {
  Mesh mesh;
  for (int i = 0; i < count; ++i) {
    const dvec3 center = randomVector(random, -2, 2);
    const double reach = std::array{0.03, 0.1, 0.2, 0.2, 0.6, 3.0}[random.between(0, 5)];
    std::array<dvec3, 3> corners;
    for (dvec3& corner : corners) {
      corner = center + randomVector(random, -reach, reach);
    }
    if (i % 5 == 0) {
      corners[2] = glm::mix(corners[0], corners[1], random.real()) +
                   randomVector(random, -1, 1) * std::pow(10, random.real(-4, -1.5));
    } else if (i % 97 == 1) {
      corners[0] *= 300;
      corners[1] *= 300;
    }
    for (const dvec3 corner : corners) {
      mesh.indices.push_back(static_cast<uint32_t>(mesh.positions.size()));
      mesh.positions.emplace_back(corner);
      mesh.colors.emplace_back(randomVector(random, 0, 1));
      mesh.texCoords.emplace_back(randomVector(random, -1, 2));
    }
  }
  return mesh;
}

light::Light randomLight(Random& random) {
  light::Light light{
      .position = {randomVector(random, -2, 2) + dvec3(0, 0, 4), random.between(0, 1)},
      .color = randomVector(random, 0.2, 1)};
  if (random.coin()) {
    light.attenuation = {random.real(0.5, 1), random.real(0, 0.1), random.real(0, 0.05)};
  }
  if (light.position.w != 0 && random.coin()) {
    light.spot = {randomVector(random, -1, 1) - dvec3(light.position), random.real(10, 40),
                  random.real(0, 20)};
  }
  return light;
}

BenchmarkScene randomSolid(Random& random) {
  const int cells = std::array{5, 12, 30, 70}[random.between(0, 3)];
  BenchmarkScene scene{random.coin() ? mesh::torus(1, 0.45, cells + 3, cells)
                                     : mesh::sphere(1.2, cells + 3, cells)};
  if (random.coin()) {
    makeStrips(scene.mesh, cells);
  }
  if (random.coin()) {
    for (const vec3 normal : scene.mesh.normals) {
      scene.mesh.colors.push_back(normal * 0.4F + 0.6F);
    }
  }
  dvec3 scale = randomVector(random, 0.6, 1.5);
  scale.x *= random.coin() ? 1 : -1;
  DrawState& state = scene.state;
  state.model = glm::translate(dmat4(1), randomVector(random, -1, 1));
  state.model = glm::rotate(state.model, random.real(0, 6), randomVector(random, 0.1, 1));
  state.model = glm::scale(state.model, scale);
  state.camera = frontCamera();
  state.material = {randomVector(random, 0, 0.3), randomVector(random, 0.2, 1),
                    randomVector(random, 0, 1), random.real(2, 100)};
  state.lighting.lights = {randomLight(random), randomLight(random)};
  state.twoSided = random.coin();
  state.specularAfterTexture = random.coin();
  state.raster.cull = randomChoice(random, Cull::front);
  return scene;
}

Texture randomTexture(Random& random) {
  auto image = std::make_shared<Image>(ivec2(random.between(1, 6), random.between(2, 6)));
  for (Rgba& texel : image->pixels) {
    texel = plain::toBytes(randomVector(random, 0.4, 1));
  }
  return {image, randomChoice(random, Filter::bilinear), randomChoice(random, Wrap::clamp)};
}

std::vector<ClipVertex> randomClipVertices(Random& random, int count) {
  std::vector<ClipVertex> vertices;
  for (int i = 0; i < count; ++i) {
    const Colors colors{randomVector(random, 0, 1), randomVector(random, 0, 0.3)};
    vertices.push_back({.position = {randomVector(random, -1.5, 1.5), random.real(-0.2, 2.5)},
                        .front = colors,
                        .back = colors,
                        .texCoord = randomVector(random, 0.5, 1.5)});
  }
  return vertices;
}

FrameBuffer drawnFast(const Mesh& mesh, const DrawState& state, ivec2 size) {
  // One for all scenes, so that anything it kept from an earlier one would show.
  static Renderer renderer;
  FrameBuffer frame(size);
  frame.clear();
  renderer.draw(frame, mesh, state);
  return frame;
}

FrameBuffer drawnPlain(const Mesh& mesh, const DrawState& state, ivec2 size) {
  FrameBuffer frame(size);
  frame.clear();
  plain::draw(frame, mesh, state);
  return frame;
}

testing::AssertionResult agree(const Image& ours, const Image& reference, int levels,
                               double share) {
  size_t differing = 0;
  for (size_t i = 0; i < ours.pixels.size(); ++i) {
    differing += distanceBetween(ours.pixels[i], reference.pixels[i]) > levels ? 1 : 0;
  }
  if (static_cast<double>(differing) <= (1 - share) * static_cast<double>(ours.pixels.size())) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure()
         << differing << " of " << ours.pixels.size() << " pixels differ by more than " << levels
         << "/255: see " << writeDifference(ours, reference, levels);
}

}  // namespace pixelstep::tests
