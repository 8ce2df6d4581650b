#include "algorithms/color/spectrum.hpp"

#include "support.hpp"

namespace pixelstep::tests::spectrum {

// The multi-lobe fit of Wyman, Sloan and Shirley, "Simple Analytic Approximations to the CIE XYZ
// Color Matching Functions", Journal of Computer Graphics Techniques 2(2), 2013.
dvec3 publishedFit(double wavelength) {
  const auto lobe = [&](double height, double peak, double left, double right) {
    return height *
           std::exp(-std::pow((wavelength - peak) * (wavelength < peak ? left : right), 2) / 2);
  };
  return {lobe(0.362, 442, 0.0624, 0.0374) + lobe(1.056, 599.8, 0.0264, 0.0323) -
              lobe(0.065, 501.1, 0.049, 0.0382),
          lobe(0.821, 568.8, 0.0213, 0.0247) + lobe(0.286, 530.9, 0.0613, 0.0322),
          lobe(1.217, 437, 0.0845, 0.0278) + lobe(0.681, 459, 0.0385, 0.0725)};
}

dvec2 xyOf(double wavelength) {
  return color::chromaticity(color::matching(wavelength), unobserved);
}

TEST(Spectrum, TheObserverAgreesWithThePublishedFit) {
  for (int wavelength = 380; wavelength <= 780; wavelength += 5) {
    ASSERT_TRUE(near(color::matching(wavelength), publishedFit(wavelength), 0.025)) << wavelength;
  }
}

TEST(Spectrum, TheCiePrimariesAreWhereTheirWavelengthsFall) {
  EXPECT_TRUE(near(xyOf(700), dvec2(0.735, 0.265), 1e-3));
  EXPECT_TRUE(near(xyOf(546.1), dvec2(0.274, 0.717), 1e-3));
  EXPECT_TRUE(near(xyOf(435.8), dvec2(0.167, 0.009), 1e-3));
  EXPECT_EQ(color::matching(555).y, 1);
}

TEST(Spectrum, AGlowingBodyHasTheChromaticityOfIlluminantA) {
  std::vector<dvec2> points;
  for (int at = 380; at <= 780; at += 5) {
    points.emplace_back(at, std::pow(560.0 / at, 5) / std::expm1(1.435e7 / (2848.0 * at)));
  }
  EXPECT_TRUE(near(color::chromaticity(color::tristimulus(points, unobserved), unobserved),
                   dvec2(0.44757, 0.40745), 2e-4));
}

TEST(Spectrum, SrgbHasItsStandardMatrixAndCurve) {
  EXPECT_TRUE(near(color::linearSrgb({1, 0, 0}), dvec3(3.2406, -0.9689, 0.0557), 5e-4));
  EXPECT_TRUE(near(color::linearSrgb({0, 1, 0}), dvec3(-1.5372, 1.8758, -0.204), 5e-4));
  EXPECT_TRUE(near(color::linearSrgb({0, 0, 1}), dvec3(-0.4986, 0.0415, 1.057), 5e-4));
  EXPECT_TRUE(near(color::encodeSrgb({0, 0.214041, 1}), dvec3(0, 0.5, 1), 1e-6));
}

TEST(Spectrum, WhitePlusOneWavelengthHasThatWavelengthAndItsShareAsPurity) {
  Random random(51);
  for (int round = 0; round < 300; ++round) {
    const double wavelength = random.real(420, 660);
    const double purity = random.real(0.01, 1);
    const dvec2 white = random.coin() ? color::kD65 : dvec2(1.0 / 3);
    const auto hue = color::hueOf(glm::mix(white, xyOf(wavelength), purity), white, unobserved);
    ASSERT_TRUE(hue && !hue->complementary);
    ASSERT_NEAR(hue->wavelength, wavelength, 1e-6);
    ASSERT_NEAR(hue->purity, purity, 1e-9);
  }
}

TEST(Spectrum, TheEndsOfTheSpectrumAreNotPurples) {
  for (int start = 380; start < 780; start += 5) {
    const dvec2 line[] = {{start, 1}, {start + 5, 1}};
    const dvec2 xy = color::chromaticity(color::tristimulus(line, unobserved), unobserved);
    const auto hue = color::hueOf(xy, dvec2(1.0 / 3), unobserved);
    ASSERT_TRUE(hue && !hue->complementary) << start;
    ASSERT_GT(hue->purity, 0.99) << start;
  }
}

TEST(Spectrum, EvenLightIsWhite) {
  const Value result = resultOf("spectrum", "spectrum=380,0.8;780,0.8&wavelength=500");
  EXPECT_TRUE(near(result["cones"], dvec3(0.8)));
  EXPECT_TRUE(near(result["luminance"], 0.8));
  EXPECT_TRUE(near(result["purity"], 0));
  EXPECT_EQ(result["dominant"].kind(), Value::Kind::null);
  EXPECT_TRUE(near(result["terahertz"], 599.584916));
}

TEST(Spectrum, WhiteLessGreenHasOnlyAComplementaryWavelength) {
  const Value result = resultOf("spectrum", "spectrum=380,1;529,1;530,0;531,1;780,1");
  EXPECT_EQ(result["dominant"].kind(), Value::Kind::null);
  EXPECT_TRUE(near(result["complementary"], 530, 0.2));
}

TEST(Spectrum, AWiderGamutHoldsAGreenThatSrgbCannot) {
  const std::string green = "spectrum=380,0.04;490,0.04;530,1;580,0.04";
  EXPECT_EQ(resultOf("spectrum", green + "&gamut=ntsc")["inGamut"].number(), 1);
  EXPECT_EQ(resultOf("spectrum", green)["inGamut"].number(), 0);
  EXPECT_TRUE(contains(narrationOf("spectrum", green), "cannot show this colour"));
}

TEST(Spectrum, ALineOfAnyWidthInAnyOrderCounts) {
  EXPECT_TRUE(
      near(resultOf("spectrum", "spectrum=589.31,0;589.3,1;589.29,0")["dominant"], 589.3, 0.01));
  EXPECT_TRUE(contains(refusalOf("spectrum", "spectrum=400,0;700,0"), "spectrum: has no area"));
  EXPECT_TRUE(contains(refusalOf("spectrum", "spectrum=500,1;500,1"), "spectrum: has no area"));
  EXPECT_TRUE(contains(refusalOf("spectrum", "spectrum=300,1;700,1"), "from 380 to 780 nm"));
}

}  // namespace pixelstep::tests::spectrum
