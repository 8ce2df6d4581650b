#include <glm/gtc/matrix_transform.hpp>

#include "algorithms/transform/euler.hpp"
#include "random_space.hpp"
#include "support.hpp"

namespace pixelstep::tests::euler_angles {

using transform::aboutMovingAxes;

std::vector<ivec3> allOrders() {
  std::vector<ivec3> orders;
  for (int i = 0; i < 27; ++i) {
    if (const ivec3 axes(i / 9, i / 3 % 3, i % 3); axes.x != axes.y && axes.y != axes.z) {
      orders.push_back(axes);
    }
  }
  return orders;
}

// By the definition: each turn is about the axis where the earlier ones left it.
dmat3 byGlm(ivec3 axes, dvec3 angles) {
  dmat4 frame(1);
  for (int n = 0; n < 3; ++n) {
    frame = glm::rotate(dmat4(1), glm::radians(angles[n]), dvec3(frame[axes[n]])) * frame;
  }
  return frame;
}

TEST(EulerAngles, AllTwelveOrdersAreGlms) {
  Random random(101);
  ASSERT_EQ(allOrders().size(), 12U);
  for (const ivec3 axes : allOrders()) {
    const std::string order{"xyz"[axes.x], "xyz"[axes.y], "xyz"[axes.z]};
    EXPECT_TRUE(near(resultOf("euler-angles", "angles=10,-70,200&order=" + order)["matrix"],
                     byGlm(axes, {10, -70, 200}), 1e-12));
    for (int round = 0; round < 50; ++round) {
      const dvec3 angles = randomPoint(random, 400);
      ASSERT_TRUE(near(aboutMovingAxes(axes, angles, unobserved), byGlm(axes, angles), 1e-12));
      ASSERT_TRUE(
          near(transform::aboutFixedAxes(axes, angles, unobserved), byGlm(axes, angles), 1e-12));
    }
  }
}

TEST(EulerAngles, RecoveredAnglesGiveTheMatrixBackEvenInOrNearLock) {
  Random random(102);
  for (const ivec3 axes : allOrders()) {
    for (int round = 0; round < 60; ++round) {
      dvec3 angles = randomPoint(random, 180);
      constexpr double kOffsets[] = {0, 1e-12, 1e-9, 1e-5, 33};
      angles.y = 90 * (round % 4) + kOffsets[round % 5];
      const dmat3 matrix = byGlm(axes, angles);
      ASSERT_TRUE(near(byGlm(axes, transform::anglesOf(axes, matrix, unobserved)), matrix, 1e-11));
    }
  }
}

TEST(EulerAngles, GimbalLockIsFoundAndExplained) {
  EXPECT_TRUE(near(resultOf("euler-angles", "angles=30,0,40")["recovered"], dvec3(0, 0, 70)));
  EXPECT_TRUE(contains(narrationOf("euler-angles", "angles=30,0,40"), "only α + γ matters"));
  EXPECT_TRUE(
      contains(narrationOf("euler-angles", "order=zyx&angles=30,90,40"), "only α − γ matters"));
  EXPECT_TRUE(contains(narrationOf("euler-angles", "angles=30,90,40"), "no gimbal lock"));
}

}  // namespace pixelstep::tests::euler_angles
