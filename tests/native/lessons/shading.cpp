#include <glm/gtc/matrix_transform.hpp>

#include "algorithms/mesh/shapes.hpp"
#include "pipeline/renderer.hpp"
#include "support.hpp"
#include "trace/link.hpp"

namespace pixelstep::tests::shading {

// The rasterizer's intensity at the point, which a narrow camera has in its middle pixel.
double rendered(pipeline::Shading shading, dvec3 light, dvec3 eye, dvec3 point) {
  pipeline::FrameBuffer frame({9, 9});
  frame.clear();
  pipeline::Renderer().draw(
      frame, mesh::sphere(1, 12, 6),
      {.camera = {glm::lookAt(eye, point, dvec3(0, 1, 0)), glm::perspective(0.05, 1.0, 1.0, 10.0)},
       .shading = shading,
       .material = {dvec3(0.15), dvec3(0.45), dvec3(0.4), 20},
       .lighting = {.lights = {{.position = dvec4(light, 1)}}}});
  return frame.color({4, 4}).r / 255.0;
}

TEST(Shading, TheStepsAgreeWithTheRasterizer) {
  Random random(31);
  for (int round = 0; round < 40; ++round) {
    const dvec3 light(random.real(-4, 4), random.real(-4, 4), random.real(1, 4));
    const dvec3 eye(random.real(-1, 1), random.real(-1, 1), 4);
    const dvec3 toward(random.real(-0.6, 0.6), random.real(-0.6, 0.6), 1);
    const Value result =
        resultOf("shading", writeLink({assign("light", light), assign("eye", eye),
                                       assign("point", toward), assign("shininess", 20)}));
    const std::vector<double> p = numbersIn(result["point"]);
    const dvec3 point(p[0], p[1], p[2]);
    ASSERT_TRUE(near(glm::normalize(point), glm::normalize(toward)));
    using enum pipeline::Shading;
    ASSERT_TRUE(near(result["flat"], rendered(flat, light, eye, point), 1.0 / 255));
    ASSERT_TRUE(near(result["gouraud"], rendered(gouraud, light, eye, point), 1.0 / 255));
    ASSERT_TRUE(near(result["perPixel"], rendered(perPixel, light, eye, point), 1.0 / 255));
  }
}

TEST(Shading, GouraudMissesTheHighlightUntilTheMeshIsFine) {
  const auto gap = [](const char* link) {
    const Value result = resultOf("shading", link);
    return result["perPixel"].number() - result["gouraud"].number();
  };
  EXPECT_GT(gap("bands=6"), 0.35);
  EXPECT_LT(gap("bands=40"), 0.04);
  EXPECT_TRUE(contains(narrationOf("shading", "bands=6"), "Gouraud misses it"));
}

TEST(Shading, AtAVertexGouraudIsExact) {
  for (const std::string point : {"0,0,1", "0,1,0", "0,-1e-300,0", "-1,0,0"}) {
    const Value result = resultOf("shading", "point=" + point);
    EXPECT_TRUE(near(result["gouraud"], result["perPixel"], 1e-6)) << point;
  }
}

TEST(Shading, APointOrEyeInsideTheBallIsRefused) {
  EXPECT_TRUE(contains(refusalOf("shading", "point=0,0,0"), "point: is the ball’s centre"));
  EXPECT_TRUE(contains(refusalOf("shading", "eye=0,0,1"), "eye: must be at least 1.2"));
}

}  // namespace pixelstep::tests::shading
