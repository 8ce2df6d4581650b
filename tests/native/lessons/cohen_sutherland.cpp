#include "algorithms/clip/cohen_sutherland.hpp"

#include "exact_clipping.hpp"

namespace pixelstep::tests::cohen_sutherland {

Value segmentOf(const std::string& link) {
  return resultOf("cohen-sutherland", link)["segment"];
}

TEST(CohenSutherland, AgreesWithExactArithmetic) {
  exact::expectExactLineClipper([](clip::Segment line, clip::Rectangle window) {
    return clip::cohenSutherland(line, window, unobserved);
  });
}

TEST(CohenSutherland, NoBorderCutsTwiceWhateverTheRounding) {
  Random random(5);
  for (int round = 0; round < 10000; ++round) {
    const auto [line, window] = exact::grazingLine(random);
    unsigned cut = 0;
    clip::cohenSutherland(line, window, [&](const clip::CodeEvent& event) {
      if (event.stage == clip::CodeStage::cut) {
        EXPECT_EQ(cut & event.border, 0U);
        cut |= event.border;
      }
    });
  }
}

TEST(CohenSutherland, TextbookCases) {
  EXPECT_TRUE(near(segmentOf("window=4,4,10,8&from=7,9&to=11,4"),
                   Value::list({dvec2(7.8, 8), dvec2(10, 5.25)}), 1e-15));
  EXPECT_TRUE(near(segmentOf("window=1e-9,1e-9,3,3&from=1,1&to=-1,-1"),
                   Value::list({dvec2(1), dvec2(1e-9)}), 0));
  EXPECT_EQ(segmentOf("from=1,6&to=7,11").kind(), Value::Kind::null);
  EXPECT_EQ(resultOf("cohen-sutherland", "")["cuts"].number(), 4);
}

TEST(CohenSutherland, AHairOutsideIsOutside) {
  EXPECT_EQ(segmentOf("from=2,8.000000000001&to=12,8.000000000001").kind(), Value::Kind::null);
  EXPECT_EQ(segmentOf("from=2,6.000000000001&to=6,10.000000000001").kind(), Value::Kind::null);
}

TEST(CohenSutherland, TheWorkingDividesByTheSlopeAtAHorizontalBorder) {
  const std::string narration = narrationOf("cohen-sutherland", "from=7,9&to=11,4");
  EXPECT_TRUE(contains(narration, "top, bottom, right, left, is 1000"));
  EXPECT_TRUE(contains(narration, "7 + (8 − 9)/(−1.25) = 7.8"));
}

TEST(CohenSutherland, TakesCornersInAnyOrderButNeedsAnArea) {
  EXPECT_TRUE(near(segmentOf("window=10,4,4,8"), segmentOf("window=4,4,10,8"), 0));
  EXPECT_TRUE(contains(refusalOf("cohen-sutherland", "window=4,4,4,8"),
                       "window: has no area, since its width is 0"));
}

}  // namespace pixelstep::tests::cohen_sutherland
