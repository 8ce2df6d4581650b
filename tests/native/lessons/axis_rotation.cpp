#include "algorithms/transform/axis_rotation.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "random_space.hpp"
#include "support.hpp"

namespace pixelstep::tests::axis_rotation {

void expectAllFourWaysAreGlms(dvec3 p1, dvec3 p2, double angle) {
  const dvec3 u = transform::unit(p2 - p1);
  const dmat4 expected =
      glm::translate(glm::rotate(glm::translate(dmat4(1), p1), glm::radians(angle), u), -p1);
  EXPECT_TRUE(near(transform::rotateAbout(p1, p2, angle, unobserved), expected, 1e-12));
  EXPECT_TRUE(near(transform::byBasis(p1, u, angle, unobserved), expected, 1e-12));
  EXPECT_TRUE(near(transform::byFormula(p1, u, angle, unobserved), expected, 1e-12));
  EXPECT_TRUE(near(transform::byQuaternion(p1, u, angle, unobserved), expected, 1e-12));
}

TEST(AxisRotation, TheFourWaysAreGlms) {
  Random random(31);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const dvec3 p1 = randomPoint(random);
    const dvec3 p2 = randomPoint(random);
    expectAllFourWaysAreGlms(p1, p2, random.real(-720, 720));
  }
}

TEST(AxisRotation, AxesOnOrNearTheCoordinateAxes) {
  for (int axis = 0; axis < 3; ++axis) {
    for (const double sign : {-1, 1}) {
      for (const double off : {0.0, 5e-324, 1e-200, 1e-16, 1e-14, 1e-8}) {
        expectAllFourWaysAreGlms(dvec3(0), sign * dmat3(1)[axis] + off, 50);
      }
    }
  }
}

TEST(AxisRotation, AnAxisAlongXIsExplained) {
  const std::string link = "p1=0,1,0&p2=2,1,0&angle=90&point=1,2,0";
  EXPECT_TRUE(near(resultOf("axis-rotation", link)["point"], dvec3(1, 1, 1), 1e-15));
  EXPECT_TRUE(contains(narrationOf("axis-rotation", link), "along x, so d = 0"));
}

TEST(AxisRotation, TheWorkedExample) {
  EXPECT_TRUE(near(resultOf("axis-rotation", "p1=1,0,0&p2=1,3,4&angle=90&point=6,0,0")["point"],
                   dvec3(1, 4, -3)));
}

TEST(AxisRotation, AZeroLengthAxisIsRefused) {
  EXPECT_TRUE(contains(refusalOf("axis-rotation", "p1=1,2,3&p2=1,2,3"), "zero length"));
}

}  // namespace pixelstep::tests::axis_rotation
