#include "algorithms/raster/dda.hpp"
#include "support.hpp"

namespace pixelstep::tests::line_dda {

template <class Real>
std::vector<ivec2> drawn(ivec2 from, ivec2 to, bool incremental) {
  std::vector<ivec2> pixels;
  const auto plot = [&](ivec2 pixel) { pixels.push_back(pixel); };
  if (incremental) {
    raster::ddaLine<Real>(from, to, plot, unobserved);
  } else {
    raster::directLine<Real>(from, to, plot, unobserved);
  }
  return pixels;
}

// In integers alone: pixel k of n is within (−½, ½] of the point k/n along the line, on both axes.
bool isNearest(const std::vector<ivec2>& pixels, ivec2 from, ivec2 to) {
  const int64_t length = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
  const int64_t n = std::max<int64_t>(length, 1);
  bool good = std::ssize(pixels) == length + 1;
  for (int64_t k = 0; good && k <= length; ++k) {
    for (int axis = 0; axis < 2; ++axis) {
      const int64_t twiceError = 2 * (n * (pixels[k] - from)[axis] - k * (to - from)[axis]);
      good = good && twiceError > -n && twiceError <= n;
    }
  }
  return good;
}

TEST(LineDda, BothMethodsGiveTheNearestPixelsInEveryDirection) {
  for (const ivec2 from : {ivec2(0, 0), ivec2(-7, 3), ivec2(5, -20)}) {
    for (int end = 0; end < 25 * 25; ++end) {
      const ivec2 to = from + ivec2(end % 25, end / 25) - 12;
      for (const bool incremental : {false, true}) {
        ASSERT_TRUE(isNearest(drawn<Fraction>(from, to, incremental), from, to))
            << say("{} to {}", from, to);
      }
    }
  }
}

TEST(LineDda, TheLongestLinesAreExact) {
  Random random(3);
  for (int round = 0; round < 4; ++round) {
    const ivec2 from{-10000, random.between(-10000, 10000)};
    const ivec2 to{random.between(5000, 10000), 10000};
    ASSERT_TRUE(isNearest(drawn<Fraction>(from, to, round % 2 == 0), from, to));
  }
}

// A number that counts what is done to it.
struct Counted {
  static inline int multiplications = 0;
  static inline int additions = 0;
  static inline int roundings = 0;
  double value;

  Counted(double value) : value(value) {}
  friend Counted operator*(Counted a, Counted b) {
    ++multiplications;
    return a.value * b.value;
  }
  friend Counted operator+(Counted a, Counted b) {
    ++additions;
    return a.value + b.value;
  }
  friend Counted operator-(Counted a, Counted b) { return a.value - b.value; }
  friend Counted operator/(Counted a, Counted b) { return a.value / b.value; }
  Counted operator-() const { return -value; }
  Counted& operator+=(Counted other) { return *this = *this + other; }
  friend int nearest(Counted y) {
    ++roundings;
    return raster::nearest(y.value);
  }
};

TEST(LineDda, TheCountsAreThoseOfTheCode) {
  const Value operations = resultOf("line-dda", "from=2,-1&to=-3,12")["operations"];
  for (const bool incremental : {false, true}) {
    Counted::multiplications = incremental ? 0 : -1;  // Finding b is set-up.
    Counted::additions = Counted::roundings = 0;
    drawn<Counted>({2, -1}, {-3, 12}, incremental);
    const Value& reported = operations[incremental ? "dda" : "direct"];
    EXPECT_EQ(reported["multiplications"].number(), Counted::multiplications);
    EXPECT_EQ(reported["additions"].number(), Counted::additions);
    EXPECT_EQ(reported["roundings"].number(), Counted::roundings);
  }
  // A sign test and an addition for each of 13 moves, and one more for each of 5 diagonal ones.
  EXPECT_EQ(operations["bresenham"]["integer"].number(), 31);
}

TEST(LineDda, ResultsIncludeBothEndsAndRoundHalvesUp) {
  for (const std::string method : {"direct", "dda"}) {
    EXPECT_TRUE(near(resultOf("line-dda", "from=0,0&to=-4,-2&method=" + method)["pixels"],
                     Value::list({0, 0, -1, 0, -2, -1, -3, -1, -4, -2})));
    EXPECT_TRUE(
        near(resultOf("line-dda", "from=2,2&to=2,2&method=" + method)["pixels"], ivec2(2, 2)));
  }
}

TEST(LineDda, FloatsMisplacePixelsAndTheLessonSaysSo) {
  EXPECT_EQ(resultOf("line-dda", "from=0,1&to=10,4")["misplaced"].number(), 0);
  EXPECT_EQ(resultOf("line-dda", "from=0,1&to=10,4&numbers=float")["misplaced"].number(), 1);
  EXPECT_TRUE(contains(narrationOf("line-dda", "from=0,1&to=10,4&numbers=float"),
                       "plot (5, 2); but the true y is 2.5, which gives (5, 3)"));
  EXPECT_EQ(drawn<float>({-10000, 0}, {10000, 9000}, true).back(), ivec2(10000, 9002));
}

TEST(LineDda, ASteepLineIsNarratedInItsOwnCoordinates) {
  EXPECT_TRUE(contains(narrationOf("line-dda", "from=2,1&to=4,6"),
                       "At y = 3, x = 2.4 + 0.4 = 2.8, which is nearest to 3, so plot (3, 3)."));
}

}  // namespace pixelstep::tests::line_dda
