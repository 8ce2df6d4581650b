// Clipping in GMP's exact rationals, and problems that are full of borderline cases.
#pragma once

#include <gmpxx.h>

#include "algorithms/clip/rectangle.hpp"
#include "support.hpp"

namespace pixelstep::tests::exact {

struct Point {
  mpq_class x;
  mpq_class y;

  bool operator==(const Point& other) const { return x == other.x && y == other.y; }
  dvec2 rounded() const { return {x.get_d(), y.get_d()}; }
};

// A few rows and columns, so that vertices, borders and corners often meet. Doubles cannot hold
// tenths or thirds: the truth is what the exact numbers give.
struct Grid {
  int denominator;
  int offset;

  static Grid pick(Random& random) {
    constexpr int kDenominators[] = {1, 3, 10, 7, 1000};
    constexpr int kOffsets[] = {0, 0, -4, 123, 9001};
    return {kDenominators[random.between(0, 4)], kOffsets[random.between(0, 4)]};
  }
  dvec2 real(ivec2 node) const { return dvec2(node + offset) / static_cast<double>(denominator); }
  Point exact(ivec2 node) const {
    return {mpq_class(node.x + offset) / denominator, mpq_class(node.y + offset) / denominator};
  }
};

inline ivec2 randomNode(Random& random, int reach) {
  return {random.between(-reach, reach), random.between(-reach, reach)};
}

// The visible part's ends are among the line's ends and its meetings with the four borders.
inline std::vector<Point> visiblePart(const Point& from, const Point& to, const Point& min,
                                      const Point& max) {
  const Point d{to.x - from.x, to.y - from.y};
  std::vector<mpq_class> times{0, 1};
  for (const Point& corner : {min, max}) {
    times.push_back(d.x == 0 ? mpq_class(0) : (corner.x - from.x) / d.x);
    times.push_back(d.y == 0 ? mpq_class(0) : (corner.y - from.y) / d.y);
  }
  std::sort(times.begin(), times.end());
  std::vector<Point> inside;
  for (const mpq_class& t : times) {
    const Point p{from.x + t * d.x, from.y + t * d.y};
    if (t >= 0 && t <= 1 && p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y) {
      inside.push_back(p);
    }
  }
  return inside.empty() ? inside : std::vector<Point>{inside.front(), inside.back()};
}

using LineClipper = std::optional<clip::Segment> (*)(clip::Segment, clip::Rectangle);

inline void expectExactLineClipper(LineClipper clipper) {
  Random random(3);
  int touching = 0;
  for (int round = 0; round < 5000; ++round) {
    const Grid grid = Grid::pick(random);
    const ivec2 min = randomNode(random, 1) - 2;
    const ivec2 max = randomNode(random, 1) + 1;
    const ivec2 from = randomNode(random, 6);
    const ivec2 to =
        round % 4 == 0 ? min + (min - from) * random.between(0, 3) : randomNode(random, 6);
    const clip::Rectangle window{grid.real(min), grid.real(max)};
    const auto found = clipper({grid.real(from), grid.real(to)}, window);
    const auto wanted =
        visiblePart(grid.exact(from), grid.exact(to), grid.exact(min), grid.exact(max));
    const auto problem = [&] {
      return say("{} to {} in {} to {}, plus {}, over {}", from, to, min, max, grid.offset,
                 grid.denominator);
    };
    ASSERT_EQ(found.has_value(), !wanted.empty()) << problem();
    if (found) {
      ASSERT_LT(glm::distance(found->from, wanted[0].rounded()), 1e-10) << problem();
      ASSERT_LT(glm::distance(found->to, wanted[1].rounded()), 1e-10) << problem();
      ASSERT_EQ(found->from == found->to, wanted[0] == wanted[1]) << problem();
      ASSERT_TRUE(window.clamp(found->from) == found->from && window.clamp(found->to) == found->to);
      touching += wanted[0] == wanted[1] ? 1 : 0;
    }
  }
  EXPECT_GT(touching, 300);
}

// A line at any scale that passes a corner, or ends at it, within a few roundings.
inline std::pair<clip::Segment, clip::Rectangle> grazingLine(Random& random) {
  const auto anySize = [&] { return random.real(-1, 1) * std::pow(10, random.between(-9, 6)); };
  const auto anyPoint = [&] { return dvec2{anySize(), anySize()}; };
  const dvec2 corner = anyPoint();
  const dvec2 from = corner + anyPoint();
  const dvec2 to = corner + (corner - from) * (random.coin() ? 0 : random.real(0, 3));
  const dvec2 jitter = 1.0 + dvec2(randomNode(random, 8)) * DBL_EPSILON;
  return {{from, to * jitter}, clip::Rectangle::between(corner, anyPoint())};
}

}  // namespace pixelstep::tests::exact
