#include "mesa.hpp"
#include "scenes.hpp"

namespace pixelstep::tests::against_mesa {

testing::AssertionResult matches(const Image& ours, const Image& mesa) {
  return agree(ours, mesa, 2, 0.999);
}

testing::AssertionResult drawsAlike(Mesa& mesa, const Mesh& mesh, const DrawState& state,
                                    ivec2 size = kSize) {
  mesa.load(mesh, state);
  return matches(*drawnFast(mesh, state, size).image(), mesa.render());
}

testing::AssertionResult drawsAlike(Mesa& mesa, const std::vector<ClipVertex>& vertices,
                                    Topology topology, const RasterState& state) {
  FrameBuffer frame(kSize);
  frame.clear();
  Renderer().draw(frame, vertices, topology, state);
  return matches(*frame.image(), mesa.render(vertices, topology, state));
}

DrawState unlit() {
  return {.camera = frontCamera(),
          .shading = Shading::unlit,
          .material = {.diffuse = dvec3(1)},
          .raster = {.cull = Cull::none}};
}

TEST(AgainstMesa, TheBenchmarkScenes) {
  Mesa mesa(kBenchmarkSize);
  const size_t covered[] = {367372, 369514, 369514, 369577, 921600};
  for (size_t i = 0; i < kBenchmarkScenes.size(); ++i) {
    const auto [mesh, state] = *benchmarkScene(kBenchmarkScenes[i]);
    const FrameBuffer frame = drawnFast(mesh, state, kBenchmarkSize);
    mesa.load(mesh, state);
    EXPECT_TRUE(matches(*frame.image(), mesa.render())) << kBenchmarkScenes[i];
    EXPECT_EQ(frame.covered(), covered[i]) << kBenchmarkScenes[i];
  }
}

TEST(AgainstMesa, TinyHugeThinAndClippedTriangles) {
  Mesa mesa(kSize);
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    DrawState state = unlit();
    state.raster.cull = randomChoice(random, Cull::front);
    state.raster.depthTest = seed % 4 != 0;
    EXPECT_TRUE(drawsAlike(mesa, triangleSoup(random, 150), state)) << "seed " << seed;
  }
}

// Every vertex and many edges lie exactly on pixel centres.
TEST(AgainstMesa, TheFillRuleIsTheSame) {
  constexpr ivec2 kSquare(64);
  Mesa mesa(kSquare);
  Random random(1);
  for (const int reach : {3, 12, 30}) {
    Mesh mesh;
    for (uint32_t i = 0; i < 90; ++i) {
      const ivec2 pixel = 31 + ivec2(random.between(-reach, reach), random.between(-reach, reach));
      mesh.positions.emplace_back((vec2(pixel) + 0.5F) / 32.0F - 1.0F, 0);
      mesh.colors.push_back(i % 3 == 0 ? vec3(randomVector(random, 0, 1)) : mesh.colors.back());
      mesh.indices.push_back(i);
    }
    DrawState state = unlit();
    state.camera = {};
    mesa.load(mesh, state);
    EXPECT_TRUE(agree(*drawnFast(mesh, state, kSquare).image(), mesa.render(), 1, 1));
  }
}

TEST(AgainstMesa, SolidsLitAtTheirVertices) {
  Mesa mesa(kSize);
  for (int seed = 0; seed < 24; ++seed) {
    Random random(seed);
    auto [mesh, state] = randomSolid(random);
    if (seed % 3 == 0) {
      state.raster.texture = randomTexture(random);
    }
    if (seed % 4 == 0) {
      state.camera.projection = glm::ortho(-2.0, 2.0, -1.5, 1.5, 2.0, 5.0);
    }
    if (seed % 5 == 0) {
      state.raster.viewport = {{-20, 30}, {160, 140}};
    }
    EXPECT_TRUE(drawsAlike(mesa, mesh, state)) << "seed " << seed;
  }
}

TEST(AgainstMesa, SolidsLitAtEachPixel) {
  Mesa mesa(kSize);
  for (int seed = 0; seed < 8; ++seed) {
    Random random(seed);
    auto [mesh, state] = randomSolid(random);
    mesh.colors.clear();
    state.shading = Shading::perPixel;
    state.twoSided = false;
    state.lighting.lights = {{.position = {randomVector(random, 1, 4), 1}}};
    EXPECT_TRUE(drawsAlike(mesa, mesh, state)) << "seed " << seed;
  }
}

TEST(AgainstMesa, VerticesInClipSpace) {
  Mesa mesa(kSize);
  for (int seed = 0; seed < 24; ++seed) {
    Random random(seed);
    const RasterState state{.cull = randomChoice(random, Cull::front),
                            .frontIsClockwise = random.coin(),
                            .provoking = seed % 3 == 0 ? Provoking::last : Provoking::none,
                            .depthCompare = static_cast<Compare>(seed % 8),
                            .texture = seed % 5 == 0 ? randomTexture(random) : Texture{}};
    const Topology topology = randomChoice(random, Topology::triangleStrip);
    EXPECT_TRUE(drawsAlike(mesa, randomClipVertices(random, 18), topology, state))
        << "seed " << seed;
  }
}

TEST(AgainstMesa, LinesAndPoints) {
  Mesa mesa(kSize);
  for (int seed = 0; seed < 18; ++seed) {
    Random random(seed);
    const Topology topology =
        std::array{Topology::lines, Topology::lineStrip, Topology::points}[seed % 3];
    const RasterState state{.provoking = Provoking::last, .pointSize = 1 + seed / 3};
    EXPECT_TRUE(drawsAlike(mesa, randomClipVertices(random, 14), topology, state))
        << "seed " << seed;
  }
}

}  // namespace pixelstep::tests::against_mesa
