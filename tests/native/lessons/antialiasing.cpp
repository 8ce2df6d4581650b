#include <map>

#include "algorithms/raster/coverage.hpp"
#include "support.hpp"

namespace pixelstep::tests::antialiasing {

using raster::Filter;
using Greys = std::map<std::pair<int, int>, double>;

Greys shaded(const Points& shape, Filter filter, int side = 1, uint64_t seed = 1) {
  Greys greys;
  const auto plot = [&](ivec2 pixel, double grey) {
    EXPECT_TRUE(greys.insert({{pixel.x, pixel.y}, grey}).second) << "shaded twice";
  };
  raster::antialias(shape, {filter, side, Random(seed)}, plot, unobserved);
  return greys;
}

double inkOf(const Greys& greys) {
  double ink = 0;
  for (const auto& [pixel, grey] : greys) {
    ink += grey;
  }
  return ink;
}

// A star, most often concave, with its vertices in quarters of a pixel.
std::vector<ivec2> randomStar(Random& random) {
  constexpr ivec2 kRays[] = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
  const ivec2 center{random.between(-8, 8), random.between(-8, 8)};
  std::vector<ivec2> quarters;
  for (const ivec2 ray : kRays) {
    quarters.push_back(center + ray * random.between(1, 12));
  }
  if (random.coin()) {
    std::reverse(quarters.begin(), quarters.end());
  }
  return quarters;
}

// With no clipping: by Green's theorem, the integral along the outline of its height within the
// pixel. That is linear between the places where an edge meets the pixel's sides.
Fraction exactCoverage(const std::vector<ivec2>& quarters, ivec2 pixel) {
  Fraction sum;
  for (size_t i = 0; i < quarters.size(); ++i) {
    const ivec2 p = quarters[i] - (4 * pixel - 2);
    const ivec2 d = quarters[(i + 1) % quarters.size()] - quarters[i];
    std::vector<Fraction> cuts{0, 1};
    for (int side = 0; side < 4; ++side) {
      if (const int axis = side % 2; d[axis] != 0) {
        cuts.push_back(std::clamp<Fraction>(Fraction(side / 2 * 4 - p[axis], d[axis]), 0, 1));
      }
    }
    std::sort(cuts.begin(), cuts.end());
    const auto at = [&](int axis, Fraction t) {
      return std::clamp<Fraction>(p[axis] + t * d[axis], 0, 4);
    };
    for (size_t k = 1; k < cuts.size(); ++k) {
      sum += (at(0, cuts[k]) - at(0, cuts[k - 1])) * (at(1, cuts[k]) + at(1, cuts[k - 1])) / 32;
    }
  }
  return sum < 0 ? -sum : sum;
}

TEST(Antialiasing, EachGreyIsTheExactAreaAndTheySumToTheShapes) {
  Random random(2);
  for (int round = 0; round < 20; ++round) {
    const std::vector<ivec2> quarters = randomStar(random);
    Points shape;
    int twiceArea = 0;
    for (size_t i = 0; i < quarters.size(); ++i) {
      const ivec2 next = quarters[(i + 1) % quarters.size()];
      twiceArea += quarters[i].x * next.y - quarters[i].y * next.x;
      shape.push_back(dvec2(quarters[i]) / 4.0);
    }
    const Greys greys = shaded(shape, Filter::area);
    ASSERT_NEAR(inkOf(greys), std::abs(twiceArea) / 32.0, 1e-11);
    for (const auto& [pixel, grey] : greys) {
      ASSERT_NEAR(grey, exactCoverage(quarters, {pixel.first, pixel.second}).real(), 1e-12);
    }
  }
}

TEST(Antialiasing, ALineHasTheSameInkInEveryDirectionOnlyByArea) {
  for (int degrees = 0; degrees < 360; degrees += 15) {
    const dvec2 from(-990.3, 990);
    const double angle = glm::radians(1.0 * degrees);
    const dvec2 to = from + 7.0 * dvec2(std::cos(angle), std::sin(angle));
    EXPECT_NEAR(inkOf(shaded(raster::thickLine(from, to, 0.7), Filter::area)), 8 * 0.7, 1e-9);
  }
  EXPECT_EQ(inkOf(shaded(raster::thickLine({0, 0}, {8, 0}, 1), Filter::center)), 9);
  EXPECT_EQ(inkOf(shaded(raster::thickLine({0, 0}, {8, 8}, 1), Filter::center)), 9);
}

TEST(Antialiasing, NeighboursShareTheSamplesOnTheirEdge) {
  for (const int side : {1, 2, 3, 4}) {
    Greys sum = shaded({{-0.5, -0.5}, {2.5, -0.5}, {2.5, 2.5}}, Filter::regular, side);
    for (const auto& [pixel, grey] :
         shaded({{-0.5, -0.5}, {-0.5, 2.5}, {2.5, 2.5}}, Filter::regular, side)) {
      sum[pixel] += grey;
    }
    EXPECT_EQ(sum.size(), 9U);
    for (const auto& [pixel, grey] : sum) {
      EXPECT_NEAR(grey, 1, 1e-12) << side;
    }
  }
}

TEST(Antialiasing, RegularSamplesMissAThinLineThatJitterFindsOnAverage) {
  const Points line = raster::thickLine({0, 0.5}, {399, 0.5}, 0.2);
  EXPECT_EQ(inkOf(shaded(line, Filter::regular, 4)), 0);
  // 3,200 samples, each inside with a chance of 0.4: the standard deviation of the ink is 1.7.
  EXPECT_NEAR(inkOf(shaded(line, Filter::jittered, 4)), 80, 6);
}

TEST(Antialiasing, MoreSamplesGiveLessErrorAndTheComparisonIsOfTheSameRun) {
  for (const std::string method : {"regular", "jittered"}) {
    const auto error = [&](int side) {
      return resultOf("antialiasing", say("samples={}", side))["mean_errors"][method].number();
    };
    EXPECT_LT(error(4), error(1) / 3);
    EXPECT_LT(error(16), error(4) / 3);
  }
  const auto session = open("antialiasing", "method=jittered&pattern=7&step=last");
  double ink = 0;
  for (size_t row = 1; row + 1 < session->positionCount(); ++row) {
    ink += session->stepWithRow(row).cells[2].number();
  }
  EXPECT_EQ(ink, session->run().result()["ink"].number());
}

TEST(Antialiasing, DrawsInAFigureWithNoRoomForItsGrid) {
  Figure figure({.size = {120, 120}});
  open("antialiasing", "step=5")->run().draw(figure, {4});
  EXPECT_FALSE(std::move(figure).finish().marks.empty());
}

TEST(Antialiasing, RefusesWhatHasNoCoverageOrTooMuch) {
  const auto refusal = [](const std::string& polygon) {
    return refusalOf("antialiasing", "shape=polygon&polygon=" + polygon);
  };
  EXPECT_TRUE(contains(refusal("0,0;4,4;4,0;0,4"),
                       "polygon: the edges that start at vertices 1 and 3 meet"));
  EXPECT_TRUE(contains(refusal("0,0;4,0;0,4;0,0;4,0;0,4"), "meet"));
  EXPECT_TRUE(contains(refusal("0,0;1,1;2,2"), "polygon: has no area"));
  EXPECT_TRUE(contains(refusal("0,0;900,0;0,900"), "limit of 20,000 pixels"));
  std::string comb = "999,-1;0,-1";
  for (int tooth = 0; tooth < 400; ++tooth) {
    comb += say(";{},{}", tooth * 2.5, tooth % 2 * 8);
  }
  EXPECT_TRUE(contains(refusal(comb), "polygon: has so many edges in each row"));
  EXPECT_TRUE(contains(refusal("0,0;90,0;0,90&samples=16"), "samples: 16 × 16 in each of"));
  EXPECT_EQ(resultOf("antialiasing", "shape=polygon&polygon=0,0;4,0;4,0;0,4;0,0")["area"].number(),
            8);
}

}  // namespace pixelstep::tests::antialiasing
