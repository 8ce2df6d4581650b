#include <glm/gtc/matrix_transform.hpp>

#include "algorithms/view/look_at.hpp"
#include "support.hpp"

namespace pixelstep::tests::camera {

TEST(Camera, RowsAndThreeTurnsBothAgreeWithGlm) {
  Random random(4);
  for (int round = 0; round < 600; ++round) {
    // Small whole numbers often look straight along an axis.
    const auto number = [&] { return round % 2 == 0 ? random.real(-9, 9) : random.between(-1, 1); };
    const auto point = [&] { return dvec3{number(), number(), number()}; };
    const dvec3 eye = point();
    const dvec3 center = point();
    const dvec3 up = point();
    if (glm::cross(up, eye - center) == dvec3(0)) {
      continue;
    }
    const view::Axes axes = view::axesOf(eye, center, up, unobserved);
    ASSERT_TRUE(near(view::lookAt(eye, axes, unobserved), glm::lookAt(eye, center, up), 1e-12));
    ASSERT_TRUE(
        near(view::lookAtByTurns(eye, axes, unobserved), glm::lookAt(eye, center, up), 1e-12));
  }
}

TEST(Camera, TheTextbookAxes) {
  const Value result = resultOf("camera", "eye=10,10,10&center=0,0,0&up=0,1,0");
  EXPECT_TRUE(near(result["u"], dvec3(1, 0, -1) / std::sqrt(2.0), 1e-15));
  EXPECT_TRUE(near(result["v"], dvec3(-1, 2, -1) / std::sqrt(6.0), 1e-15));
  EXPECT_TRUE(near(result["matrix"], glm::lookAt(dvec3(10), dvec3(0), dvec3(0, 1, 0)), 1e-13));
}

TEST(Camera, NamesWhatIsWrongWithAPose) {
  EXPECT_TRUE(contains(refusalOf("camera", "eye=10,38,2&center=10,8,2&up=0,1,0"),
                       "up: is parallel to the view direction"));
  EXPECT_TRUE(contains(refusalOf("camera", "eye=100000.1,2.2,0.3&center=100000,2,0&up=1,2,3"),
                       "up: is parallel to the view direction"));
  EXPECT_TRUE(
      contains(refusalOf("camera", "eye=1,2,3&center=1,2,3"), "center: is the same point as eye"));
  EXPECT_TRUE(contains(refusalOf("camera", "up=0,0,0"), "up: has zero length"));
  EXPECT_TRUE(
      contains(narrationOf("camera", "eye=0.2,9,0.2&center=0,0,0"), "almost along the view"));
}

TEST(Camera, TinyVectorsStillGiveDirections) {
  EXPECT_TRUE(
      near(resultOf("camera", "eye=0,0,1e-200&center=0,0,0&up=0,1e-200,0")["matrix"], dmat4(1)));
}

}  // namespace pixelstep::tests::camera
