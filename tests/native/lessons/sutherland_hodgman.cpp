#include "algorithms/clip/sutherland_hodgman.hpp"

#include "algorithms/clip/pieces.hpp"
#include "exact_clipping.hpp"

namespace pixelstep::tests::sutherland_hodgman {

using clip::Polygon;
using exact::Point;
using Nodes = std::vector<ivec2>;

constexpr const char* kId = "sutherland-hodgman";

// Counter-clockwise.
const std::vector<Nodes> kWindows{{{-2, -2}, {3, -2}, {3, 2}, {-2, 2}},
                                  {{-3, -3}, {4, -1}, {0, 4}},
                                  {{0, -3}, {3, 0}, {0, 3}, {-3, 0}},
                                  {{1, -4}, {5, -3}, {6, 0}, {4, 4}, {2, 3}, {0, -1}}};

mpq_class turnOf(const Point& a, const Point& b, const Point& p) {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

// The plain algorithm, which exact numbers need no more than.
Polygon clippedExactly(std::vector<Point> polygon, const std::vector<Point>& window) {
  for (size_t k = 0; k < window.size(); ++k) {
    std::vector<Point> kept;
    for (size_t i = 0; i < polygon.size(); ++i) {
      const Point& s = polygon[(i + polygon.size() - 1) % polygon.size()];
      const Point& p = polygon[i];
      const mpq_class ds = turnOf(window[k], window[(k + 1) % window.size()], s);
      const mpq_class dp = turnOf(window[k], window[(k + 1) % window.size()], p);
      if ((ds < 0) != (dp < 0)) {
        const mpq_class t = ds / (ds - dp);
        kept.push_back({s.x + t * (p.x - s.x), s.y + t * (p.y - s.y)});
      }
      if (dp >= 0) {
        kept.push_back(p);
      }
    }
    polygon = kept;
  }
  Polygon rounded;
  for (size_t i = 0; i < polygon.size(); ++i) {
    if (!(polygon[i] == polygon[(i + 1) % polygon.size()])) {
      rounded.push_back(polygon[i].rounded());
    }
  }
  return rounded.size() < 3 ? Polygon{} : rounded;
}

// With no clipping at all: ∮ x dy along the outline, once it is pressed into the rectangle.
double areaWithin(const std::vector<Point>& polygon, const Point& min, const Point& max) {
  mpq_class area = 0;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Point& a = polygon[i];
    const Point& b = polygon[(i + 1) % polygon.size()];
    const Point d{b.x - a.x, b.y - a.y};
    std::vector<mpq_class> times{0, 1};
    for (const Point& corner : {min, max}) {
      times.push_back(d.x == 0 ? mpq_class(0) : (corner.x - a.x) / d.x);
      times.push_back(d.y == 0 ? mpq_class(0) : (corner.y - a.y) / d.y);
    }
    std::sort(times.begin(), times.end());
    const auto pressed = [&](const mpq_class& time) {
      const mpq_class t = std::clamp<mpq_class>(time, 0, 1);
      return Point{std::clamp<mpq_class>(a.x + t * d.x, min.x, max.x),
                   std::clamp<mpq_class>(a.y + t * d.y, min.y, max.y)};
    };
    for (size_t k = 1; k < times.size(); ++k) {
      const Point from = pressed(times[k - 1]);
      const Point to = pressed(times[k]);
      area += (from.x + to.x) / 2 * (to.y - from.y);
    }
  }
  return area.get_d();
}

bool isSameLoop(Polygon a, const Polygon& b) {
  const auto close = [](dvec2 p, dvec2 q) { return glm::distance(p, q) < 1e-9; };
  for (size_t turn = 0; turn < a.size(); ++turn) {
    if (std::equal(a.begin(), a.end(), b.begin(), b.end(), close)) {
      return true;
    }
    std::rotate(a.begin(), a.begin() + 1, a.end());
  }
  return a.empty() && b.empty();
}

// Spiky, and never crossing or touching itself.
Nodes star(Random& random) {
  const Nodes spokes{{1, 0},  {2, 1},   {1, 1},   {1, 2},   {0, 1},  {-1, 2}, {-1, 1}, {-2, 1},
                     {-1, 0}, {-2, -1}, {-1, -1}, {-1, -2}, {0, -1}, {1, -2}, {1, -1}, {2, -1}};
  const ivec2 center = exact::randomNode(random, 5);
  Nodes nodes;
  for (size_t i = 0; i < spokes.size(); i += random.between(1, 2)) {
    nodes.push_back(center + spokes[i] * random.between(1, 6));
  }
  if (random.coin()) {
    std::reverse(nodes.begin(), nodes.end());
  }
  return nodes;
}

// With repeats, spikes and crossings.
Nodes scribble(Random& random) {
  Nodes nodes(random.between(3, 8));
  std::generate(nodes.begin(), nodes.end(), [&] { return exact::randomNode(random, 4); });
  return nodes;
}

struct Placed {
  Polygon real;
  std::vector<Point> exact;

  Placed(const Nodes& nodes, exact::Grid grid) {
    for (const ivec2 node : nodes) {
      real.push_back(grid.real(node));
      exact.push_back(grid.exact(node));
    }
  }
};

double totalArea(const std::vector<Polygon>& pieces) {
  double area = 0;
  for (const Polygon& piece : pieces) {
    area += clip::signedArea(piece);
  }
  return area;
}

TEST(SutherlandHodgman, BothFormsGiveTheExactVerticesAndArea) {
  Random random(11);
  for (int round = 0; round < 1200; ++round) {
    const auto grid = exact::Grid::pick(random);
    const Placed polygon(round % 3 == 0 ? star(random) : scribble(random), grid);
    Placed corners(kWindows[round % 4], grid);
    if (random.coin()) {
      std::reverse(corners.real.begin() + 1, corners.real.end());
    }
    const clip::Window window = clip::windowOf(corners.real, polygon.real);
    const Polygon wanted = clippedExactly(polygon.exact, corners.exact);
    const Polygon found = clip::clipPolygon(polygon.real, window, unobserved);
    ASSERT_TRUE(isSameLoop(found, wanted))
        << round << Value::listOf(found).markup() << Value::listOf(wanted).markup();
    ASSERT_TRUE(isSameLoop(clip::clipByChain(polygon.real, window, unobserved), wanted)) << round;
    const double area = clip::signedArea(found);
    ASSERT_NEAR(totalArea(clip::splitPieces(found, window, unobserved)), area, 1e-9) << round;
    if (round % 4 == 0) {
      ASSERT_NEAR(area, areaWithin(polygon.exact, corners.exact[0], corners.exact[2]), 1e-9)
          << round;
    }
  }
}

bool touchesItself(const Polygon& piece) {
  for (size_t edge = 0; edge < piece.size(); ++edge) {
    const dvec2 a = piece[edge];
    const dvec2 b = piece[(edge + 1) % piece.size()];
    for (size_t other = 2; other < piece.size(); ++other) {
      const dvec2 p = piece[(edge + other) % piece.size()];
      if (glm::distance(a, p) + glm::distance(p, b) < glm::distance(a, b) * (1 + 1e-11)) {
        return true;
      }
    }
  }
  return false;
}

TEST(SutherlandHodgman, PiecesAreSimpleAndKeepTheWinding) {
  Random random(13);
  int split = 0;
  for (int round = 0; round < 3000; ++round) {
    const auto grid = exact::Grid::pick(random);
    const Polygon polygon = Placed(star(random), grid).real;
    const clip::Window window = clip::windowOf(Placed(kWindows[round % 4], grid).real, polygon);
    const Polygon clipped = clip::clipPolygon(polygon, window, unobserved);
    const std::vector<Polygon> pieces = clip::splitPieces(clipped, window, unobserved);
    ASSERT_NEAR(totalArea(pieces), clip::signedArea(clipped), 1e-9) << round;
    for (const Polygon& piece : pieces) {
      ASSERT_GT(clip::signedArea(piece) / clip::signedArea(polygon), 1e-9) << round;
      ASSERT_FALSE(touchesItself(piece)) << round << Value::listOf(piece).markup();
    }
    split += pieces.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(split, 150);
}

TEST(SutherlandHodgman, ACombOfAThousandVerticesFallsIntoItsTeeth) {
  Polygon comb;
  for (int i = 0; i < 998; ++i) {
    comb.emplace_back(i, i % 2 == 0 ? 4 : 0);
  }
  comb.insert(comb.end(), {{998, 4}, {499, 9}});
  const std::string link =
      "clip=0,0;998,0;998,2;0,2&polygon=" + assign("", Value::listOf(comb)).text;
  const Value result = resultOf(kId, link);
  EXPECT_EQ(result["pieces"].items().size(), 499U);
  EXPECT_EQ(result["area"].number(), 499);
  EXPECT_TRUE(contains(refusalOf(kId, link + ";0,5"), "polygon: has 1,001 rows"));
}

TEST(SutherlandHodgman, AVertexAHairOutsideIsNotDoubled) {
  EXPECT_EQ(resultOf(kId, "polygon=5,4;11.000000000001,5;5,6")["polygon"].items().size(), 3U);
  EXPECT_EQ(resultOf(kId, "polygon=5,4;11.001,5;5,6")["polygon"].items().size(), 4U);
  EXPECT_EQ(resultOf(kId, "polygon=5,4;9,5;9,5;5,6;5,4")["polygon"].items().size(), 3U);
  EXPECT_TRUE(near(resultOf(kId, "polygon=11,5;14,2;14,8")["polygon"], Value::list({})));
}

TEST(SutherlandHodgman, NarratesTheFourCases) {
  const std::string narration = narrationOf(kId, "polygon=5,4;2,9;1,6");
  for (const char* part : {"stays inside", "leaves through", "stays outside", "enters through"}) {
    EXPECT_TRUE(contains(narration, part));
  }
}

TEST(SutherlandHodgman, SaysWhyAWindowCannotBeUsed) {
  EXPECT_TRUE(contains(refusalOf(kId, "clip=0,0;8,0;3,3;0,8"), "clip: is concave at (3, 3)"));
  EXPECT_TRUE(contains(refusalOf(kId, "clip=0.1,0.1;0.2,0.4;0.3,0.7"), "clip: has no area"));
  EXPECT_TRUE(contains(refusalOf(kId, "clip=1,1;1,1;1,1"), "clip: has no area"));
  EXPECT_TRUE(contains(refusalOf(kId, "clip=0,0;4,4;4,0;0,4"), "clip: crosses itself"));
  EXPECT_TRUE(contains(refusalOf(kId, "clip=0,5;3,-4;-5,2;5,2;-3,-4"), "clip: crosses itself"));
  EXPECT_TRUE(near(resultOf(kId, "clip=7,2;3,2;3,8;3,8;11,8;11,2;7,2")["polygon"],
                   resultOf(kId, "")["polygon"], 0));
}

}  // namespace pixelstep::tests::sutherland_hodgman
