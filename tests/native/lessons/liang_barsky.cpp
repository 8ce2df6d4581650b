#include "algorithms/clip/liang_barsky.hpp"

#include "algorithms/clip/cohen_sutherland.hpp"
#include "exact_clipping.hpp"

namespace pixelstep::tests::liang_barsky {

TEST(LiangBarsky, AgreesWithExactArithmetic) {
  exact::expectExactLineClipper([](clip::Segment line, clip::Rectangle window) {
    return clip::liangBarsky(line, window, unobserved);
  });
}

TEST(LiangBarsky, AgreesWithCohenSutherlandOnLinesThatGrazeACorner) {
  Random random(9);
  for (int round = 0; round < 10000; ++round) {
    const auto [line, window] = exact::grazingLine(random);
    const auto ours = clip::liangBarsky(line, window, unobserved);
    const auto theirs = clip::cohenSutherland(line, window, unobserved);
    // One rounding across a border moves the crossing this far along the line.
    const dvec2 slide = DBL_EPSILON * (abs(line.from) + abs(line.to)) / abs(line.delta());
    const double tolerance = 16 * (slide.x + slide.y) * glm::length(line.delta());
    if (ours && theirs) {
      ASSERT_LE(glm::distance(ours->from, theirs->from), tolerance) << round;
      ASSERT_LE(glm::distance(ours->to, theirs->to), tolerance) << round;
    } else if (const auto speck = ours ? ours : theirs) {
      // With an end a few roundings from the corner, one may keep what the other cannot see.
      ASSERT_LE(glm::length(speck->delta()), tolerance) << round;
    }
  }
}

TEST(LiangBarsky, TextbookCases) {
  const Value result = resultOf("liang-barsky", "window=4,4,10,8&from=7,9&to=11,4");
  EXPECT_TRUE(near(result["t"], dvec2(0.2, 0.75), 1e-15));
  EXPECT_TRUE(near(result["segment"], Value::list({dvec2(7.8, 8), dvec2(10, 5.25)}), 1e-15));
  EXPECT_TRUE(near(resultOf("liang-barsky", "window=1e-9,1e-9,3,3&from=1,1&to=-1,-1")["segment"],
                   Value::list({dvec2(1), dvec2(1e-9)}), 0));
}

TEST(LiangBarsky, ALongLineThatStopsAHairShortIsRejected) {
  EXPECT_EQ(resultOf("liang-barsky", "window=1e-12,-1,1,1&from=-1e6,0&to=0,0")["segment"].kind(),
            Value::Kind::null);
}

TEST(LiangBarsky, CountsTheWorkOfBothClippers) {
  EXPECT_TRUE(contains(narrationOf("liang-barsky", ""),
                       "4 divisions and works out 2 points; Cohen–Sutherland takes 4 divisions "
                       "and works out 4 points"));
  EXPECT_EQ(
      resultOf("liang-barsky", "from=5,7&to=9,5")["cohen_sutherland_work"]["divisions"].number(),
      0);
}

}  // namespace pixelstep::tests::liang_barsky
