// Scan conversion of a triangle, with colour interpolated along
// the edges and then along each span.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "trace/fraction.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::raster {

enum class FillRule { inclusive, halfOpen };

struct Vertex {
  ivec2 at;
  dvec3 color;
};

// Where an edge crosses the current scan line. x is exact: a sum
// of rounded 1/m would put its ceiling or floor a pixel out.
struct Edge {
  Fraction x;
  Fraction xStep;
  dvec3 color;
  dvec3 colorStep{0};

  Edge(const Vertex& lower, const Vertex& upper)
      : x(lower.at.x), color(lower.color) {
    if (const int dy = upper.at.y - lower.at.y; dy != 0) {
      xStep = Fraction(upper.at.x - lower.at.x, dy);
      colorStep = (upper.color - lower.color) / double(dy);
    }
  }

  void advance() {
    x += xStep;
    color += colorStep;
  }
};

// Positive when a, b, c run counter-clockwise.
inline int64_t twiceArea(ivec2 a, ivec2 b, ivec2 c) {
  return int64_t{b.x - a.x} * (c.y - a.y) -
         int64_t{b.y - a.y} * (c.x - a.x);
}

// From the bottom up, and from the left within a row.
inline std::array<Vertex, 3> sortByY(std::array<Vertex, 3> v) {
  std::stable_sort(v.begin(), v.end(),
                   [](const Vertex& a, const Vertex& b) {
                     return a.at.y != b.at.y ? a.at.y < b.at.y
                                             : a.at.x < b.at.x;
                   });
  // Three in one row make one span, between the outer two.
  if (v[0].at.y == v[2].at.y) {
    v[1] = v[2];
  }
  return v;
}

// The change of colour from one pixel of a span to the next.
inline dvec3 colorSlope(const Edge& left, const Edge& right) {
  const double width = (right.x - left.x).real();
  return width > 0 ? (right.color - left.color) / width
                   : dvec3(0);
}

struct TriangleSorted {
  Vertex low, mid, high;
  bool midOnLeft;
};

struct SpanStarted {
  int y;
  Edge left, right;
  int first, last;
  dvec3 slope;
};

struct SpanPixel {
  ivec2 at;
  dvec3 color;
};

struct SpanFinished {};

// listing: begin
void fillSpan(int y, const Edge& left, const Edge& right,
              FillRule rule, auto plot, auto observe) {
  const int first = ceil(left.x);
  const int last = rule == FillRule::inclusive
                       ? floor(right.x)
                       : ceil(right.x) - 1;
  const dvec3 slope = colorSlope(left, right);
  dvec3 color = left.color + (first - left.x).real() * slope;
  observe(SpanStarted{y, left, right, first, last, slope});
  for (int x = first; x <= last; ++x) {
    plot(ivec2(x, y), color);
    observe(SpanPixel{{x, y}, color});
    color += slope;
  }
}

void fillTriangle(const std::array<Vertex, 3>& vertices,
                  FillRule rule, auto plot, auto observe) {
  const auto [low, mid, high] = sortByY(vertices);
  const bool midOnLeft = twiceArea(low.at, mid.at, high.at) < 0;
  observe(TriangleSorted{low, mid, high, midOnLeft});
  Edge longEdge(low, high);
  Edge shortEdge(low, mid);
  Edge& left = midOnLeft ? shortEdge : longEdge;
  Edge& right = midOnLeft ? longEdge : shortEdge;

  for (int y = low.at.y; y < mid.at.y; ++y) {  // lower part
    fillSpan(y, left, right, rule, plot, observe);
    observe(SpanFinished{});
    left.advance();
    right.advance();
  }

  shortEdge = Edge(mid, high);
  const int top =
      rule == FillRule::inclusive ? high.at.y : high.at.y - 1;
  for (int y = mid.at.y; y <= top; ++y) {  // upper part
    fillSpan(y, left, right, rule, plot, observe);
    observe(SpanFinished{});
    left.advance();
    right.advance();
  }
}
// listing: end

}  // namespace pixelstep::raster
