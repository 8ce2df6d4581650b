#include "algorithms/transform/frames.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "random_space.hpp"
#include "support.hpp"

namespace pixelstep::tests::frames {

TEST(Frames, EachReadingIsGlmsProduct) {
  Random random(91);
  for (int round = 0; round < 300; ++round) {
    const dvec3 origin = randomPoint(random);
    const dvec3 p = randomPoint(random);
    const double angle = random.real(-7, 7);
    const dmat4 m = glm::rotate(glm::translate(dmat4(1), origin), angle, randomPoint(random));
    ASSERT_TRUE(near(transform::describe(m, origin, unobserved), m, 0));
    ASSERT_TRUE(near(transform::toWorld(m, p, unobserved), dvec3(m * dvec4(p, 1))));
    ASSERT_TRUE(near(transform::carry(m, p, unobserved), dvec3(m * dvec4(p, 1))));

    Trace<transform::FrameEvent> trace;
    const dvec3 seen = glm::inverse(m) * dvec4(p, 1);
    ASSERT_TRUE(near(transform::toRobot(m, origin, p, trace.recorder()), seen));
    ASSERT_TRUE(near(trace.all<transform::FrameEvent>()[4].point, seen)) << "R(P − O)";
  }
}

TEST(Frames, WorldAndLocalMovesEndApart) {
  const Value result = resultOf("frames", "topic=moves&origin=1,0,0&angle=90&slide=2,0,0");
  EXPECT_TRUE(near(result["world"], transform::rows({-1, 0, 0, 0}, {0, -1, 0, 3}, {0, 0, 1, 0})));
  EXPECT_TRUE(near(result["local"], transform::rows({-1, 0, 0, 1}, {0, -1, 0, 2}, {0, 0, 1, 0})));
}

TEST(Frames, CameraToRobot) {
  const std::string link = "topic=robot&origin=2,0,-3&axis=0,1,0&angle=90&point=-1,1,-4";
  EXPECT_TRUE(near(resultOf("frames", link)["point"], dvec3(1, 1, -3)));
  EXPECT_TRUE(contains(narrationOf("frames", link), "T = −RO = (−3, 0, −2)"));
}

TEST(Frames, AZeroAxisIsRefused) {
  EXPECT_TRUE(contains(refusalOf("frames", "axis=0,0,0"), "axis: has zero length"));
}

}  // namespace pixelstep::tests::frames
