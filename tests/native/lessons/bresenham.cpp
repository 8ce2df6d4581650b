#include "algorithms/raster/bresenham.hpp"

#include "support.hpp"

namespace pixelstep::tests::bresenham {

using raster::Tie;

std::vector<ivec2> drawn(ivec2 from, ivec2 to, Tie tie) {
  std::vector<ivec2> pixels;
  raster::bresenham(
      from, to, tie, [&](ivec2 pixel) { pixels.push_back(pixel); }, unobserved);
  return pixels;
}

// The true line's exact crossing at each step along the longer axis, rounded to the nearest pixel.
std::vector<ivec2> nearestPixels(ivec2 from, ivec2 to, Tie tie) {
  const ivec2 size = glm::abs(to - from);
  const int length = std::max(size.x, size.y);
  std::vector<ivec2> pixels;
  for (int k = 0; k <= length; ++k) {
    ivec2 offset;
    for (int axis = 0; axis < 2; ++axis) {
      const Fraction exact(int64_t{size[axis]} * k, std::max(length, 1));
      offset[axis] =
          tie == Tie::diagonal ? floor(exact + Fraction(1, 2)) : ceil(exact - Fraction(1, 2));
    }
    pixels.push_back(from + offset * glm::sign(to - from));
  }
  return pixels;
}

TEST(Bresenham, EveryLineOnASmallGridIsTheNearestPixels) {
  constexpr int kSide = 11;
  for (int start = 0; start < kSide * kSide; ++start) {
    for (int end = 0; end < kSide * kSide; ++end) {
      const ivec2 from = ivec2(start % kSide, start / kSide) - 5;
      const ivec2 to = ivec2(end % kSide, end / kSide) - 5;
      for (const Tie tie : {Tie::diagonal, Tie::axial}) {
        ASSERT_EQ(drawn(from, to, tie), nearestPixels(from, to, tie)) << say("{} to {}", from, to);
      }
    }
  }
}

TEST(Bresenham, LongLinesAreTheNearestPixels) {
  Random random(7);
  for (int round = 0; round < 10; ++round) {
    const ivec2 from{-10000, random.between(-10000, 10000)};
    const ivec2 to{random.between(-10000, 10000), 10000};
    ASSERT_EQ(drawn(from, to, Tie::diagonal), nearestPixels(from, to, Tie::diagonal));
  }
}

TEST(Bresenham, TextbookDecisions) {
  EXPECT_TRUE(near(resultOf("bresenham", "from=9,18&to=14,22")["decisions"],
                   Value::list({3, 1, -1, 7, 5})));
}

TEST(Bresenham, ATieFollowsTheRuleAndIsExplained) {
  EXPECT_TRUE(near(resultOf("bresenham", "from=0,0&to=8,3")["pixels"].items()[4], ivec2(4, 2)));
  EXPECT_TRUE(
      near(resultOf("bresenham", "from=0,0&to=8,3&tie=axial")["pixels"].items()[4], ivec2(4, 1)));
  EXPECT_TRUE(contains(narrationOf("bresenham", "from=0,0&to=8,3"), "d = 0 is a tie"));
}

TEST(Bresenham, VerticalDiagonalAndEmptyLines) {
  EXPECT_EQ(resultOf("bresenham", "from=3,0&to=3,5")["pixels"].items().size(), 6U);
  EXPECT_EQ(resultOf("bresenham", "from=0,6&to=6,0")["pixels"].items().size(), 7U);
  EXPECT_EQ(resultOf("bresenham", "from=2,2&to=2,2")["pixels"].items().size(), 1U);
}

TEST(Bresenham, NarrationNamesTheTrueSideInAMirroredOctant) {
  EXPECT_TRUE(contains(narrationOf("bresenham", "from=0,0&to=8,-3"),
                       "passes above the midpoint M, so go east"));
  EXPECT_TRUE(contains(narrationOf("bresenham", "from=0,0&to=-1,5"),
                       "to the right of the midpoint M, so go north to"));
}

TEST(Bresenham, RefusesWhatIsPastTheLimitOrBetweenPixels) {
  EXPECT_EQ(refusalOf("bresenham", "to=10001,0"),
            "to: 10001 is past the limit; values run from −10,000 to 10,000");
  EXPECT_EQ(refusalOf("bresenham", "from=0.5,0"), "from: 0.5 is not a whole number");
}

}  // namespace pixelstep::tests::bresenham
