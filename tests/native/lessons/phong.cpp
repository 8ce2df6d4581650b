#include "support.hpp"
#include "trace/link.hpp"

namespace pixelstep::tests::phong {

double intensityOf(const std::string& link) {
  return resultOf("phong", "ka=0.1&kd=0.5&ks=0.4&" + link)["intensity"].number();
}

TEST(Phong, TheWorkedExample) {
  const std::string link = "normal=0,1,0&light=-3,4,0&view=4,3,0&shininess=10";
  EXPECT_NEAR(intensityOf(link), 0.5 + 0.4 * std::pow(0.96, 10), 1e-14);
  EXPECT_NEAR(intensityOf(link + "&model=blinn"), 0.5 + 0.4 * std::pow(0.98, 5), 1e-14);
}

TEST(Phong, BothModelsAgreeWithGlmsReflection) {
  Random random(21);
  const auto any = [&] {
    return dvec3(random.real(-4, 4), random.real(-4, 4), random.real(-4, 4));
  };
  Session session(lessons::findLesson("phong")->make());
  for (int round = 0; round < 200; ++round) {
    const dvec3 normal = any();
    const dvec3 light = any();
    const dvec3 view = any();
    const double n = random.real(1, 20);
    const bool blinn = random.coin();
    ASSERT_FALSE(
        session.open({assign("normal", normal), assign("light", light), assign("view", view),
                      assign("shininess", n), assign("ka", 0.5), assign("kd", 2), assign("ks", 3),
                      assign("model", blinn ? "blinn" : "phong")}));
    const dvec3 N = glm::normalize(normal);
    const dvec3 L = glm::normalize(light);
    const dvec3 V = glm::normalize(view);
    const double cosine =
        blinn ? glm::dot(N, glm::normalize(L + V)) : glm::dot(V, glm::reflect(-L, N));
    const double lit = 2 * glm::dot(N, L) + 3 * std::pow(std::max(cosine, 0.0), n);
    ASSERT_NEAR(session.run().result()["intensity"].number(), 0.5 + (glm::dot(N, L) > 0 ? lit : 0),
                1e-12);
  }
}

TEST(Phong, ALightBehindOrLevelMakesNoHighlight) {
  EXPECT_EQ(intensityOf("normal=0,1,0&light=-5,-1,0&view=5,1,0&shininess=1"), 0.1);
  // In floating point, many of these cosines come out a hair above 0.
  for (int a = 1; a <= 6; ++a) {
    for (int b = 1; b <= 6; ++b) {
      EXPECT_EQ(intensityOf(writeLink({assign("normal", ivec3(a, b, 1)),
                                       assign("light", ivec3(1, 1, -a - b)),
                                       assign("view", ivec3(0, 0, 1)), assign("shininess", 1)})),
                0.1);
    }
  }
}

TEST(Phong, ANegativeCosineMakesNoHighlight) {
  EXPECT_NEAR(intensityOf("normal=0,1,0&light=4,3,0&view=4,3,0&shininess=2"), 0.4, 1e-15);
}

TEST(Phong, AnEyeOppositeTheLightHasNoHalfwayVector) {
  const std::string link = "normal=0,1,0&light=1,2,2&view=-0.7,-1.4,-1.4&model=blinn&shininess=1";
  EXPECT_NEAR(intensityOf(link), 0.1 + 0.5 * 2 / 3, 1e-15);
  EXPECT_TRUE(contains(narrationOf("phong", link), "L + V = 0"));
}

TEST(Phong, WGrowsFromKsTowardOne) {
  EXPECT_NEAR(intensityOf("normal=0,1,0&light=0,1,0&view=0,1,0&fresnel=on"), 1, 1e-15);
  EXPECT_NEAR(intensityOf("normal=0,1,0&light=-24,7,0&view=24,7,0&fresnel=on"),
              0.1 + 0.5 * 0.28 + 0.4 + 0.6 * std::pow(0.72, 5), 1e-13);
}

TEST(Phong, DirectionsOfAnyLengthButZeroWillDo) {
  EXPECT_NEAR(intensityOf("normal=0,1e-300,0&light=0,1e6,0&view=0,1e-200,0"), 1, 1e-15);
  for (const std::string name : {"normal", "light", "view"}) {
    EXPECT_TRUE(contains(refusalOf("phong", name + "=0,0,0"), name + ": has zero length"));
  }
}

}  // namespace pixelstep::tests::phong
