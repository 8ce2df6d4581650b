#include "algorithms/mesh/cut.hpp"
#include "algorithms/mesh/shapes.hpp"
#include "support.hpp"

namespace pixelstep::tests::lights {

// A lamp 4 above the floor that points straight down, and a point 3 to its side.
Value lit(const std::string& changes) {
  return resultOf("lights",
                  "position=-1,4,2&target=-1,2&point=2,2&attenuation=1,0.1,0.02&cutoff=40&"
                  "exponent=2&power=2&" +
                      changes);
}

TEST(Lights, EachKindHasItsTwoFactors) {
  const auto expectFactors = [](const char* changes, double radial, double angular, double cosine) {
    const Value result = lit(changes);
    EXPECT_TRUE(near(result["radial"], Value::list({radial}))) << changes;
    EXPECT_TRUE(near(result["angular"], Value::list({angular}))) << changes;
    EXPECT_TRUE(near(result["intensity"], 0.2 + 0.8 * 2 * radial * angular * cosine)) << changes;
  };
  expectFactors("kind=spot", 0.5, 0.64, 0.8);
  expectFactors("cutoff=36", 0.5, 0, 0.8);
  expectFactors("cutoff=37&exponent=0", 0.5, 1, 0.8);
  expectFactors("kind=point&attenuation=0,0,1", 1.0 / 25, 1, 0.8);
  expectFactors("kind=distant&position=0,30,40", 1, 1, 0.6);
  expectFactors("kind=point&position=-1,-4,2", 0.5, 1, 0);
}

TEST(Lights, ThePointClimbsTheDome) {
  const Value result = lit("kind=distant&position=1,0,0&point=-0.9,-1");
  EXPECT_TRUE(near(result["point"], dvec3(-0.9, 0.8, -1)));
  EXPECT_TRUE(near(result["intensity"], 0.2 + 0.8 * 2 * 0.6));
}

// Beneath a square's centre, the integral of cos θ / d² over it is its solid angle.
TEST(Lights, AGridOfEmittersApproachesTheExactPanel) {
  const double solidAngle = 4 * std::asin(4.0 / (4 + 9));
  const auto error = [&](const std::string& grid) {
    const Value result = lit("kind=extended&position=2,3,2&side=4&attenuation=0,0,1&grid=" + grid);
    return std::abs(result["intensity"].number() - (0.2 + 0.8 * 2 * solidAngle / 16));
  };
  EXPECT_GT(error("1"), 0.05);
  EXPECT_LT(error("3"), 0.005);
  EXPECT_LT(error("6"), error("3") / 3.5);
}

TEST(Lights, FlapsAndDoorsShutOffWhatIsBeyondThem) {
  const Value open = lit("kind=spot")["intensity"];
  EXPECT_TRUE(near(lit("kind=flaps&flaps=0,2")["intensity"], open));
  EXPECT_TRUE(near(lit("kind=flaps&flaps=0,1.99")["intensity"], 0.2));
  EXPECT_TRUE(near(lit("kind=flaps&flaps=2.01,3")["intensity"], 0.2));
  // The point is 36.87° off the axis.
  EXPECT_TRUE(near(lit("kind=doors&doors=37")["intensity"], open));
  EXPECT_TRUE(near(lit("kind=doors&doors=36")["intensity"], 0.2));
  EXPECT_TRUE(near(lit("kind=doors&doors=36&point=-4,2")["intensity"], 0.2));
  EXPECT_TRUE(near(lit("kind=doors&doors=1&position=2,4,-1&target=2,-1")["intensity"], open));
}

TEST(Lights, CuttingAMeshKeepsTheAreaOnOneSide) {
  mesh::Mesh square;
  mesh::append(square, mesh::sheet(dvec3(0), {1, 0, 0}, {0, 1, 0}, 3));
  const auto areaOf = [](const mesh::Mesh& part) {
    double area = 0;
    mesh::forEachPrimitive(part, [&](mesh::Corners c) {
      const auto& p = part.positions;
      area += glm::cross(p[c[1]] - p[c[0]], p[c[2]] - p[c[0]]).z / 2;
    });
    return area;
  };
  EXPECT_NEAR(areaOf(mesh::cut(square, {1, 1, 0, -0.5})), 0.875, 1e-6);
  EXPECT_NEAR(areaOf(mesh::cut(square, {-1, -1, 0, 0.5})), 0.125, 1e-6);
}

TEST(Lights, ALightWithNoDirectionOrNoFalloffIsRefused) {
  EXPECT_TRUE(contains(refusalOf("lights", "attenuation=0,0,0"), "attenuation: is all zeros"));
  EXPECT_TRUE(contains(refusalOf("lights", "kind=distant&position=0,0,0"), "position: is zero"));
  EXPECT_TRUE(contains(refusalOf("lights", "position=2,0,0&point=2,0"), "position: is at the"));
  EXPECT_TRUE(contains(refusalOf("lights", "position=1,0,1&target=1,1"), "target: is at the"));
  EXPECT_TRUE(contains(refusalOf("lights", "kind=flaps&flaps=2,1"), "flaps: must give"));
}

}  // namespace pixelstep::tests::lights
