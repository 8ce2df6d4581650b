#include "algorithms/raster/circle.hpp"

#include "support.hpp"

namespace pixelstep::tests::circle {

using Pixels = std::vector<std::pair<int, int>>;

Pixels drawn(ivec2 center, int radius) {
  Pixels pixels;
  raster::midpointCircle(
      center, radius, [&](ivec2 pixel) { pixels.emplace_back(pixel.x, pixel.y); }, unobserved);
  std::sort(pixels.begin(), pixels.end());
  return pixels;
}

// In each column and row, the whole number nearest to √(r² − x²), found by comparing squares.
Pixels nearestPixels(ivec2 center, int radius) {
  Pixels pixels;
  for (int64_t x = 0, y = radius;; ++x) {
    while (y > 0 && (2 * y - 1) * (2 * y - 1) > 4 * (int64_t{radius} * radius - x * x)) {
      --y;
    }
    if (x > y) {
      break;
    }
    for (int image = 0; image < 8; ++image) {
      const ivec2 flipped(image % 2 == 0 ? x : -x, image % 4 < 2 ? y : -y);
      const ivec2 pixel = center + (image < 4 ? flipped : ivec2(flipped.y, flipped.x));
      pixels.emplace_back(pixel.x, pixel.y);
    }
  }
  std::sort(pixels.begin(), pixels.end());
  pixels.erase(std::unique(pixels.begin(), pixels.end()), pixels.end());
  return pixels;
}

TEST(Circle, EachRadiusGivesTheNearestPixelsOnceEach) {
  for (int radius = 0; radius <= 100; ++radius) {
    ASSERT_EQ(drawn({-3, 7}, radius), nearestPixels({-3, 7}, radius)) << radius;
  }
  EXPECT_TRUE(drawn({10000, -10000}, 10000) == nearestPixels({10000, -10000}, 10000));
}

TEST(Circle, TheDecisionIsTheMidpointsValueLessAQuarter) {
  constexpr int kRadius = 977;
  const auto check = [](const auto& event) {
    if constexpr (requires { event.d; }) {
      const Fraction x = event.x + 1;
      const Fraction y = event.y - Fraction(1, 2);
      EXPECT_EQ(x * x + y * y - kRadius * kRadius, event.d + Fraction(1, 4));
    }
  };
  raster::midpointCircle(
      {0, 0}, kRadius, [](ivec2) {}, check);
}

TEST(Circle, TextbookDecisions) {
  const Value result = resultOf("circle", "center=3,-4&radius=10");
  EXPECT_TRUE(near(result["decisions"], Value::list({-9, -6, -1, 6, -3, 8, 5})));
  EXPECT_EQ(result["pixels"].items().size(), 56U);
  EXPECT_TRUE(near(result["pixels"].items()[0], ivec2(3, 6)));
}

TEST(Circle, TheSmallestCircles) {
  EXPECT_TRUE(near(resultOf("circle", "center=2,3&radius=0")["pixels"], ivec2(2, 3)));
  EXPECT_TRUE(near(resultOf("circle", "radius=0")["decisions"], Value::list({})));
  EXPECT_EQ(resultOf("circle", "radius=1")["pixels"].items().size(), 4U);
  EXPECT_TRUE(contains(narrationOf("circle", "radius=1"), "d = 0 is not negative"));
}

TEST(Circle, RefusesARadiusThatIsNegativeOrNotWhole) {
  EXPECT_TRUE(contains(refusalOf("circle", "radius=-1"), "radius: -1 is past the limit"));
  EXPECT_EQ(refusalOf("circle", "radius=2.5"), "radius: 2.5 is not a whole number");
}

}  // namespace pixelstep::tests::circle
