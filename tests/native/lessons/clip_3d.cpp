#include "algorithms/clip/line_3d.hpp"
#include "algorithms/view/projection.hpp"
#include "support.hpp"

namespace pixelstep::tests::clip_3d {

constexpr const char* kId = "clip-3d";

// For ends in tenths and a near plane at 0.2, in exact fractions.
std::optional<dvec2> exactRange(ivec3 a, ivec3 b) {
  const auto depths = [](ivec3 p) {
    return std::array{-p.z - p.y, p.y - p.z, -p.z - p.x, p.x - p.z, p.z + 10, -2 - p.z};
  };
  Fraction enter = 0;
  Fraction leave = 1;
  for (size_t i = 0; i < 6; ++i) {
    const int start = depths(a)[i];
    const int rise = depths(b)[i] - start;
    if (rise > 0) {
      enter = std::max(enter, Fraction(-start, rise));
    } else if (rise < 0) {
      leave = std::min(leave, Fraction(-start, rise));
    } else if (start < 0) {
      return std::nullopt;
    }
  }
  return enter <= leave ? std::optional(dvec2(enter.real(), leave.real())) : std::nullopt;
}

TEST(Clip3d, TheFrustumAndBothHomogeneousRegionsAgreeWithExactArithmetic) {
  const dmat4 toBox = view::perspective({-0.2, 0.2, -0.2, 0.2, 0.2, 1}, unobserved);
  Random random(8);
  const auto node = [&] {
    return ivec3{random.between(-9, 9), random.between(-9, 9), random.between(-13, 5)};
  };
  int touching = 0;
  for (int round = 0; round < 6000; ++round) {
    const ivec3 from = node();
    const ivec3 to = round % 50 == 0 ? from : node();
    const dvec4 a(dvec3(from) / 10.0, 1);
    const dvec4 b(dvec3(to) / 10.0, 1);
    const auto wanted = exactRange(from, to);
    const auto plain = clip::clipHomogeneous(toBox * a, toBox * b, unobserved);
    const auto negated = clip::clipHomogeneous(toBox * -a, toBox * -b, unobserved);
    ASSERT_FALSE(plain[1] || negated[0]) << round;
    for (const auto& found :
         {clip::clipLine(a, b, clip::frustumPlanes(-0.2), unobserved), plain[0], negated[1]}) {
      ASSERT_EQ(found.has_value(), wanted.has_value()) << say("{} to {}", from, to);
      ASSERT_TRUE(!found || glm::distance(dvec2(found->enter, found->leave), *wanted) < 1e-12)
          << round;
    }
    touching += wanted && wanted->x == wanted->y ? 1 : 0;
  }
  EXPECT_GT(touching, 100);
}

TEST(Clip3d, TheBoxAndItsCodes) {
  const std::string link = "method=box&from=-2,0,0.5&to=2,0,-1.5";
  EXPECT_TRUE(
      near(resultOf(kId, link)["segment"], Value::list({dvec3(-1, 0, 0), dvec3(1, 0, -1)})));
  EXPECT_TRUE(contains(narrationOf(kId, link), "its code is 000101"));
  EXPECT_TRUE(contains(narrationOf(kId, link), "its code is 001010"));
}

TEST(Clip3d, DividingFirstGoesWrongOnlyPastTheEye) {
  const std::string past = "from=0,0,-0.5&to=0,0.1,0.5";
  EXPECT_TRUE(near(resultOf(kId, past)["segment"],
                   Value::list({dvec3(0, 0, -0.5), dvec3(0, 0.025, -0.25)})));
  EXPECT_TRUE(near(resultOf(kId, past + "&method=divide-first")["segment"],
                   Value::list({dvec3(0, 0, -0.5), dvec3(0, -0.05, -1)})));
  const std::string ahead = "from=-1,0,-0.5&to=1,0.5,-1.5";
  EXPECT_TRUE(near(resultOf(kId, ahead + "&method=divide-first")["segment"],
                   resultOf(kId, ahead)["segment"]));
  EXPECT_TRUE(
      contains(narrationOf(kId, "method=divide-first&to=1,1,0"), "W = 0 is level with the eye"));
}

TEST(Clip3d, WeightsOfOppositeSignsLeaveTheOuterParts) {
  EXPECT_TRUE(near(resultOf(kId, "from=-0.1,0,-0.5&to=0.1,0,-0.5&weights=1,-1")["pieces"],
                   Value::list({dvec3(-0.1, 0, -0.5), dvec3(-0.5, 0, -0.5), dvec3(0.5, 0, -0.5),
                                dvec3(0.1, 0, -0.5)})));
  EXPECT_TRUE(contains(refusalOf(kId, "weights=1,0"), "weights: "));
  EXPECT_TRUE(contains(narrationOf(kId, "from=0,0,-0.5&to=0,0,-0.5&weights=1,-1"), "(0, 0, −0.5)"));
}

}  // namespace pixelstep::tests::clip_3d
