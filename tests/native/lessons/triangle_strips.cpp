#include "algorithms/mesh/strips.hpp"
#include "support.hpp"

namespace pixelstep::tests::triangle_strips {

TEST(TriangleStrips, TheTextbookStrip) {
  const Value result = resultOf("triangle-strips", "cells=3,1");
  EXPECT_TRUE(near(result["indices"], Value::list({0, 4, 1, 5, 2, 6, 3, 7})));
  EXPECT_EQ(result["triangles"].markup(),
            "((0, 4, 1), (1, 4, 5), (1, 5, 2), (2, 5, 6), (2, 6, 3), (3, 6, 7))");
  EXPECT_EQ(result["saved"].number(), 10);
}

TEST(TriangleStrips, BothWaysOfJoiningCoverEachCellWithTwoFrontFaces) {
  for (int columns = 1; columns <= 4; ++columns) {
    const std::string cells = say("cells={},3", columns);
    const Value triangles = resultOf("triangle-strips", cells)["triangles"];
    EXPECT_TRUE(
        near(resultOf("triangle-strips", cells + "&join=degenerate")["triangles"], triangles, 0));
    ASSERT_EQ(std::ssize(triangles.items()), 6 * columns);
    for (const Value& triangle : triangles.items()) {
      const auto corner = [&](int i) {
        const auto index = static_cast<int>(triangle.items()[i].number());
        return dvec3(index % (columns + 1), -(index / (columns + 1)),
                     0);  // NOLINT(bugprone-integer-division)
      };
      EXPECT_EQ(glm::cross(corner(1) - corner(0), corner(2) - corner(0)).z, 1);
    }
  }
}

TEST(TriangleStrips, TheRendererReadsAnyStripTheSameWay) {
  Random random(4);
  std::vector<uint32_t> indices(500);
  for (uint32_t& index : indices) {
    index = random.between(0, 6) == 0 ? mesh::kRestart : random.between(0, 19);
  }
  std::vector<mesh::Corners> rendered;
  mesh::forEachPrimitive(mesh::Topology::triangleStrip, indices, 20,
                         [&](mesh::Corners corners) { rendered.push_back(corners); });
  EXPECT_EQ(mesh::readStrips(indices, unobserved), rendered);
}

TEST(TriangleStrips, AnOwnListIsReadOrRefused) {
  EXPECT_EQ(resultOf("triangle-strips",
                     "join=own&indices=[0 4 1, restart;5,9,6,4294967295,-1]")["triangles"]
                .markup(),
            "((0, 4, 1), (5, 9, 6))");
  EXPECT_TRUE(contains(refusalOf("triangle-strips", "join=own&indices=0,12"),
                       "indices: “12” is not an index"));
}

}  // namespace pixelstep::tests::triangle_strips
