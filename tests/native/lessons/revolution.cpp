#include <glm/ext/matrix_transform.hpp>

#include "algorithms/mesh/revolve.hpp"
#include "support.hpp"

namespace pixelstep::tests::revolution {

TEST(Revolution, VerticesAndStripsOfASmallProfile) {
  const Value result = resultOf("revolution", "profile=0,1;2,2&segments=4");
  EXPECT_EQ(result["vertices"].items().size(), 10U);
  EXPECT_TRUE(near(result["vertices"].items()[3], dvec3(2, 0, 2), 0));
  constexpr uint32_t kR = 4294967295;
  EXPECT_TRUE(near(result["indices"],
                   Value::list({0, 2, 1, 3, kR, 2, 4, 3, 5, kR, 4, 6, 5, 7, kR, 6, 8, 7, 9, kR}),
                   0));
  EXPECT_EQ(result["triangles"].number(), 8);
}

TEST(Revolution, EachCopyIsGlmsRotationOfTheProfile) {
  Random random(9);
  Points profile(7);
  for (dvec2& point : profile) {
    point = {random.real(-5, 5), random.real(-5, 5)};
  }
  const mesh::Surface surface = mesh::revolve(profile, 11, unobserved);
  for (int copy = 0; copy <= 11; ++copy) {
    const dmat4 turn = glm::rotate(dmat4(1), glm::radians(360.0 * copy / 11), {1, 0, 0});
    for (size_t i = 0; i < profile.size(); ++i) {
      EXPECT_TRUE(
          near(surface.vertices[copy * profile.size() + i], dvec3(turn * dvec4(profile[i], 0, 1))));
    }
  }
}

// A positive volume also shows that the triangles face outward.
TEST(Revolution, ASemicircleGivesASpheresVolumeAndNormals) {
  Points profile;
  for (int i = 0; i <= 60; ++i) {
    profile.emplace_back(-std::cos(glm::radians(3.0 * i)), std::sin(glm::radians(3.0 * i)));
  }
  const mesh::Surface surface = mesh::revolve(profile, 120, unobserved);
  double volume = 0;
  for (const auto& [a, b, c] : mesh::readStrips(surface.indices, unobserved)) {
    volume +=
        glm::determinant(dmat3(surface.vertices[a], surface.vertices[b], surface.vertices[c])) / 6;
  }
  EXPECT_NEAR(volume, 4 * glm::radians(180.0) / 3, 0.01);
  for (size_t n = 0; n < surface.vertices.size(); ++n) {
    ASSERT_LT(glm::distance(surface.normals[n], surface.vertices[n]), 0.03);
  }
}

TEST(Revolution, TooFineAMeshIsRefusedAtOnce) {
  std::string profile = "0,1";
  for (int i = 1; i < 30; ++i) {
    profile += say(";{},1", i);
  }
  EXPECT_TRUE(contains(refusalOf("revolution", "segments=10000&profile=" + profile),
                       "300,030 vertices; the limit is 200,000"));
}

}  // namespace pixelstep::tests::revolution
