#include "algorithms/raster/triangle_fill.hpp"

#include <map>

#include "support.hpp"

namespace pixelstep::tests::triangle_fill {

using raster::FillRule;
using Corners = std::array<ivec2, 3>;
using Pixels = std::map<std::pair<int, int>, dvec3>;

// With red, green and blue corners, a pixel's colour is its barycentric weights.
Pixels filled(const Corners& corners, FillRule rule) {
  Pixels pixels;
  const auto plot = [&](ivec2 at, dvec3 color) {
    EXPECT_TRUE(pixels.emplace(std::pair(at.x, at.y), color).second);
  };
  raster::fillTriangle(
      {{{corners[0], {1, 0, 0}}, {corners[1], {0, 1, 0}}, {corners[2], {0, 0, 1}}}}, rule, plot,
      unobserved);
  return pixels;
}

int64_t cross(ivec2 a, ivec2 b) {
  return int64_t{a.x} * b.y - int64_t{a.y} * b.x;
}

// By half-planes in integers. The half-open rule is the same test for a point moved a hair to the
// right, and a far smaller hair up.
bool isInside(const Corners& corners, ivec2 pixel, FillRule rule) {
  bool anyLeft = false;
  bool anyRight = false;
  for (int i = 0; i < 3; ++i) {
    const ivec2 edge = corners[(i + 1) % 3] - corners[i];
    int64_t side = cross(edge, pixel - corners[i]);
    if (side == 0 && rule == FillRule::halfOpen) {
      side = edge.y != 0 ? -edge.y : edge.x;
    }
    anyLeft = anyLeft || side > 0;
    anyRight = anyRight || side < 0;
  }
  return !(anyLeft && anyRight) && (rule == FillRule::inclusive || anyLeft || anyRight);
}

void expectExact(const Corners& corners, FillRule rule) {
  const Pixels pixels = filled(corners, rule);
  const ivec2 low = glm::min(corners[0], glm::min(corners[1], corners[2]));
  const ivec2 high = glm::max(corners[0], glm::max(corners[1], corners[2]));
  const auto area = static_cast<double>(cross(corners[1] - corners[0], corners[2] - corners[0]));
  size_t inside = 0;
  for (ivec2 at = low; at.y <= high.y; ++at.y) {
    for (at.x = low.x; at.x <= high.x; ++at.x) {
      if (!isInside(corners, at, rule)) {
        continue;
      }
      ++inside;
      const auto found = pixels.find({at.x, at.y});
      ASSERT_NE(found, pixels.end()) << say("{} is missing from {}", at, Value::listOf(corners));
      for (int i = 0; i < 3 && area != 0; ++i) {
        const auto opposite =
            static_cast<double>(cross(corners[(i + 1) % 3] - at, corners[(i + 2) % 3] - at));
        ASSERT_NEAR(found->second[i], opposite / area, 1e-11)
            << say("{} in {}", at, Value::listOf(corners));
      }
    }
  }
  ASSERT_EQ(pixels.size(), inside) << Value::listOf(corners).markup();
}

TEST(TriangleFill, EveryTriangleOnASmallGridMatchesHalfPlanes) {
  constexpr int kSide = 5;
  constexpr int kPoints = kSide * kSide;
  const auto point = [](int index) { return ivec2(index % kSide, index / kSide % kSide) - 2; };
  for (int code = 0; code < kPoints * kPoints * kPoints && !HasFailure(); ++code) {
    for (const FillRule rule : {FillRule::inclusive, FillRule::halfOpen}) {
      expectExact({point(code), point(code / kPoints), point(code / kPoints / kPoints)}, rule);
    }
  }
}

TEST(TriangleFill, LargerTrianglesFarFromTheOriginMatchHalfPlanes) {
  Random random(3);
  for (int round = 0; round < 60 && !HasFailure(); ++round) {
    Corners corners;
    for (ivec2& corner : corners) {
      corner = {random.between(-10000, -9930), random.between(9930, 10000)};
    }
    expectExact(corners, round % 2 == 0 ? FillRule::inclusive : FillRule::halfOpen);
  }
}

TEST(TriangleFill, AFlatTopHasRowsOf1And21And41) {
  const Value result = resultOf("triangle-fill", "v0=10,10&v1=30,8&v2=50,10");
  std::map<double, int> rows;
  for (const Value& pixel : result["pixels"].items()) {
    ++rows[pixel.items()[1].number()];
  }
  EXPECT_EQ(rows, (std::map<double, int>{{8, 1}, {9, 21}, {10, 41}}));
}

TEST(TriangleFill, OnlyTheInclusiveRuleDrawsASharedEdgeTwice) {
  const std::string square = "v0=0,0&v1=4,0&v2=0,4&v3=4,4&neighbour=on";
  EXPECT_EQ(resultOf("triangle-fill", square)["drawn_twice"].items().size(), 5U);
  EXPECT_TRUE(
      near(resultOf("triangle-fill", square + "&rule=half-open")["drawn_twice"], Value::list({})));
}

TEST(TriangleFill, TheLimitIsExactly100000Pixels) {
  const auto count = [](ivec2 apex) {
    return filled({ivec2(0, 0), ivec2(499, 0), apex}, FillRule::halfOpen).size();
  };
  ASSERT_LE(count({0, 399}), 100'000U);
  ASSERT_GT(count({0, 400}), 100'000U);
  open("triangle-fill", "v0=0,0&v1=499,0&v2=0,399&rule=half-open");
  EXPECT_TRUE(contains(refusalOf("triangle-fill", "v0=0,0&v1=499,0&v2=0,400&rule=half-open"),
                       "the limit is 100,000"));
  EXPECT_TRUE(contains(refusalOf("triangle-fill", "v0=-10000,-10000&v1=10000,0&v2=0,10000"),
                       "v0, v1, v2: this triangle has about"));
}

}  // namespace pixelstep::tests::triangle_fill
