#include "algorithms/color/models.hpp"
#include "support.hpp"

namespace pixelstep::tests::color_models {

// The hue as an angle in a picture of the cube, seen down its diagonal, where the hexagon's corners
// and the middles of its sides agree with HSV.
TEST(ColorModels, TheHueIsTheAngleRoundTheGreyDiagonal) {
  for (int hue = 0; hue < 360; hue += 30) {
    const dvec3 c = color::fromHsv({hue, 0.7, 0.9}, unobserved);
    const double angle = glm::degrees(std::atan2(std::sqrt(3) * (c.g - c.b), 2 * c.r - c.g - c.b));
    EXPECT_NEAR(std::remainder(angle - hue, 360), 0, 1e-9);
  }
}

TEST(ColorModels, ConversionsRoundTripWithGreysAndBlack) {
  Random random(41);
  const auto part = [&] { return random.coin() ? random.real() : random.between(0, 2) / 2.0; };
  for (int round = 0; round < 2000; ++round) {
    const dvec3 rgb = round % 10 == 0 ? dvec3(part()) : dvec3(part(), part(), part());
    const dvec3 hsv = color::toHsv(rgb, unobserved);
    const dvec4 cmyk = color::toCmyk(color::toCmy(rgb, unobserved), unobserved);
    ASSERT_TRUE(hsv[0] >= 0 && hsv[0] < 360);
    ASSERT_EQ(std::min({cmyk[0], cmyk[1], cmyk[2]}), 0);
    ASSERT_TRUE(near(color::fromHsv(hsv, unobserved), rgb, 1e-14));
    ASSERT_TRUE(near(color::fromCmyk(cmyk, unobserved), rgb, 1e-14));
  }
}

TEST(ColorModels, KnownColours) {
  const auto expectForms = [](const std::string& rgb, dvec4 cmyk, dvec3 hsv) {
    const Value result = resultOf("color-models", "rgb=" + rgb);
    EXPECT_TRUE(near(result["cmyk"], cmyk)) << rgb;
    EXPECT_TRUE(near(result["hsv"], hsv)) << rgb;
  };
  expectForms("0.2,0.8,0.6", {0.75, 0, 0.25, 0.2}, {160, 0.75, 0.8});
  expectForms("0.8,0.2,0.5", {0, 0.75, 0.375, 0.2}, {330, 0.75, 0.8});
  expectForms("%23663399", {1.0 / 3, 2.0 / 3, 0, 0.4}, {270, 2.0 / 3, 0.6});
  expectForms("0,0,0", {0, 0, 0, 1}, {0, 0, 0});
  expectForms("0.5,0.5,0.5", {0, 0, 0, 0.5}, {0, 0, 0.5});
  expectForms("1,1,1", {0, 0, 0, 0}, {0, 0, 1});
  expectForms("1,0,1e-20", {0, 1, 1, 0}, {0, 1, 1});
  EXPECT_TRUE(near(resultOf("color-models", "rgb=0.2,0.8,0.6")["cmy"], dvec3(0.8, 0.2, 0.4)));
}

TEST(ColorModels, AColourMayBeGivenInAnyModel) {
  const auto rgbOf = [](const char* link) { return resultOf("color-models", link)["rgb"]; };
  EXPECT_TRUE(near(rgbOf("given=hsv&hue=200&saturation=0.75&value=0.8"), dvec3(0.2, 0.6, 0.8)));
  EXPECT_TRUE(near(rgbOf("given=hsv&hue=360&saturation=1&value=1"), dvec3(1, 0, 0)));
  EXPECT_TRUE(near(rgbOf("given=cmyk&cmyk=0.5,0.2,0.1,0.5"), dvec3(0.25, 0.4, 0.45)));
}

TEST(ColorModels, RelativesKeepTheHueAndTheComplementIsOpposite) {
  const dvec3 rgb(0.9, 0.6, 0.3);
  const auto [complement, tint, shade, tone] = color::relativesOf(rgb, 0.5, unobserved);
  EXPECT_TRUE(near(color::toHsv(complement, unobserved)[0], 210));
  EXPECT_TRUE(near(color::toHsv(tint, unobserved), dvec3(30, 0.3 / 0.95, 0.95)));
  EXPECT_TRUE(near(color::toHsv(shade, unobserved), dvec3(30, 2.0 / 3, 0.45)));
  EXPECT_TRUE(near(color::toHsv(tone, unobserved), dvec3(30, 0.3 / 0.7, 0.7)));
}

}  // namespace pixelstep::tests::color_models
