#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/intersect.hpp>

#include "algorithms/ray/cast.hpp"
#include "support.hpp"

namespace pixelstep::tests::ray_casting {

// The middle pixel's ray leaves (0, 1, 6) along −z.
Value ahead(const std::string& changes) {
  return resultOf("ray-casting", "eye=0,1,6&pixel=64,48&" + changes);
}

// The picture by rays, and the one by projection.
std::vector<std::shared_ptr<const Image>> picturesOf(const std::string& link) {
  Figure figure({.size = {349, 351}});
  open("ray-casting", link)->run().draw(figure, {0});
  std::vector<std::shared_ptr<const Image>> images;
  for (const Mark& mark : std::move(figure).finish().marks) {
    const auto* picture = std::get_if<Picture>(&mark.form);
    if (picture != nullptr && picture->image->size == ivec2(129, 97)) {
      images.push_back(picture->image);
    }
  }
  return images;
}

double shareThatAgrees(const std::string& link) {
  const auto images = picturesOf(link);
  double same = 0;
  for (size_t i = 0; i < images.at(0)->pixels.size(); ++i) {
    const Rgba a = images[0]->pixels[i];
    const Rgba b = images.at(1)->pixels[i];
    same += std::abs(a.r - b.r) + std::abs(a.g - b.g) + std::abs(a.b - b.b) <= 9 ? 1 : 0;
  }
  return same / static_cast<double>(images[0]->pixels.size());
}

TEST(RayCasting, SpheresAreMetWhereGlmMeetsThem) {
  Random random(61);
  const auto any = [&] {
    return dvec3(random.real(-3, 3), random.real(-3, 3), random.real(-3, 3));
  };
  int hits = 0;
  for (int round = 0; round < 2000; ++round) {
    const ray::Ray ray{any(), glm::normalize(any())};
    const ray::Sphere sphere{any(), random.real(0.5, 3)};
    double expected = 0;
    const bool meets = glm::intersectRaySphere(ray.origin, ray.direction, sphere.center,
                                               sphere.radius * sphere.radius, expected);
    const double t = ray::hitSphere(ray, sphere, unobserved);
    ASSERT_EQ(t != ray::kNever, meets);
    ASSERT_TRUE(!meets || std::abs(t - expected) < 1e-9);
    hits += meets ? 1 : 0;
  }
  EXPECT_GT(hits, 200);
}

TEST(RayCasting, EyeRaysAloneGiveThePipelinesPicture) {
  EXPECT_GT(shareThatAgrees("shadows=off&bounces=0"), 0.98);
  EXPECT_LT(shareThatAgrees("shadows=on&bounces=2"), 0.92);
}

TEST(RayCasting, TheNearestHitWinsInAnyOrder) {
  EXPECT_TRUE(near(ahead("spheres=0.8,1,-2,1;-0.6,1,1,1")["t"], 4.2));
  EXPECT_TRUE(near(ahead("spheres=-0.6,1,1,1;0.8,1,-2,1")["t"], 4.2));
  EXPECT_TRUE(near(ahead("spheres=1,1,0,1")["t"], 6));
  EXPECT_TRUE(near(ahead("spheres=0,1,5,2")["t"], 3));
  EXPECT_EQ(ahead("spheres=0,1,9,1")["object"].markup(), "the sky");
}

TEST(RayCasting, OnlyWhatIsBeforeTheLightCastsAShadow) {
  const std::string scene = "bounces=0&spheres=0,1,0,1;0,4,4,1&light=";
  EXPECT_TRUE(near(ahead(scene + "0,7,7")["color"], 0.25 * dvec3(0.75, 0.78, 0.85)));
  const Value lit = ahead(scene + "0,2,2");
  EXPECT_TRUE(near(lit["color"], lit["local"]));
  EXPECT_GT(numbersIn(lit["color"])[0], 0.5);
}

TEST(RayCasting, AMirrorShowsWhatIsBehindTheEye) {
  const Value result = ahead("spheres=0,1,0,1;0,1,9,1&light=0,50,0&shadows=off");
  const dvec3 own = 0.25 * dvec3(0.75, 0.78, 0.85);
  const Value seen = resultOf(
      "ray-casting", "eye=0,1,-1&pixel=64,48&spheres=9,9,9,1;0,1,9,1&light=0,50,0&shadows=off");
  const std::vector<double> c = numbersIn(seen["color"]);
  EXPECT_EQ(seen["object"].markup(), "sphere B");
  EXPECT_TRUE(near(result["color"], 0.3 * own + 0.7 * dvec3(c[0], c[1], c[2])));
}

TEST(RayCasting, BadScenesAreRefused) {
  EXPECT_TRUE(contains(refusalOf("ray-casting", "eye=0,1,0"), "eye: is at (0, 1, 0)"));
  EXPECT_TRUE(contains(refusalOf("ray-casting", "pixel=0,97"), "pixel: the picture’s rows"));
  EXPECT_TRUE(contains(refusalOf("ray-casting", "spheres=0,0,0,-1"), "radius of at least"));
}

}  // namespace pixelstep::tests::ray_casting
