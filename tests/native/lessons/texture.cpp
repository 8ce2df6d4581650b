#include "support.hpp"

namespace pixelstep::tests::texture {

// Where the pixel's ray meets the square, with no triangles or weights.
dvec2 coordinatesByRay(ivec2 pixel, double tilt) {
  const dvec3 ray(((dvec2(pixel) + 0.5) / 160.0 - 1.0) * std::tan(glm::radians(31.0)), -1);
  const dvec3 center(0, 0.12, -2.6);
  const dvec3 up(0, std::cos(glm::radians(tilt)), -std::sin(glm::radians(tilt)));
  const dvec3 normal = glm::cross(dvec3(1, 0, 0), up);
  const dvec3 offset = ray * glm::dot(normal, center) / glm::dot(normal, ray) - center;
  return (dvec2(offset.x, glm::dot(offset, up)) + 1.0) / 2.0;
}

Value resultAt(ivec2 pixel, int tilt, const std::string& more = "") {
  return resultOf("texture", say("pixel={},{}&tilt={}", pixel.x, pixel.y, tilt) + more);
}

TEST(Texture, CorrectedCoordinatesAreWhereTheRayLands) {
  Random random(6);
  for (int round = 0; round < 8; ++round) {
    const ivec2 pixel{random.between(110, 210), random.between(130, 190)};
    const int tilt = random.between(0, 60);
    EXPECT_TRUE(near(resultAt(pixel, tilt)["coordinates"], coordinatesByRay(pixel, tilt), 1e-4));
  }
}

TEST(Texture, AffineIsRightOnlyHeadOn) {
  const ivec2 pixel{205, 150};
  EXPECT_TRUE(near(resultAt(pixel, 0, "&interpolation=affine")["coordinates"],
                   coordinatesByRay(pixel, 0), 1e-4));
  EXPECT_FALSE(near(resultAt(pixel, 50, "&interpolation=affine")["coordinates"],
                    coordinatesByRay(pixel, 50), 0.1));
}

TEST(Texture, BilinearWeighsEachTexelByItsNearness) {
  const ivec2 pixel{190, 140};
  const dvec2 place = coordinatesByRay(pixel, 50) * 8.0;
  double red = 0;
  for (int t = 0; t < 8; ++t) {
    for (int s = 0; s < 8; ++s) {
      const dvec2 nearness = glm::max(1.0 - glm::abs(place - dvec2(s, t) - 0.5), 0.0);
      red += nearness.x * nearness.y * ((s + t) % 2 == 0 ? 15 + 18 * s : 232) / 255;
    }
  }
  EXPECT_NEAR(resultAt(pixel, 50, "&filter=bilinear")["texel"].items()[0].number(), red, 1e-3);
}

TEST(Texture, ADarkTexelSwallowsOnlyAHighlightThatCameBeforeIt) {
  const auto red = [](const char* when) {
    return resultAt({168, 180}, 35, when)["color"].items()[0].number();
  };
  EXPECT_LT(red("&specular=before"), 0.4);
  EXPECT_GT(red("&specular=after"), 0.8);
}

TEST(Texture, APixelOffTheSquareSaysSo) {
  EXPECT_TRUE(contains(narrationOf("texture", "pixel=0,319"), "does not cover"));
}

}  // namespace pixelstep::tests::texture
