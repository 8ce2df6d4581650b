#include "algorithms/clip/polygon_tools.hpp"

#include <algorithm>

#include "algorithms/clip/sutherland_hodgman.hpp"
#include "trace/trace.hpp"

namespace pixelstep::clip {
namespace {

struct NumberedEdge {
  Segment segment;
  Rectangle bounds;
  int start;  // its first vertex
  int place;  // among the edges that have some length
};

// Whether b's ends are on opposite sides of a's line, or on it.
bool straddles(Segment a, Segment b) {
  const auto side = [&](dvec2 p) {
    return glm::sign(a.delta().x * (p.y - a.from.y) -
                     a.delta().y * (p.x - a.from.x));
  };
  return side(b.from) * side(b.to) <= 0;
}

}  // namespace

Rectangle boundsOf(const Polygon& polygon) {
  Rectangle bounds{polygon.front(), polygon.front()};
  for (const dvec2 p : polygon) {
    bounds = {glm::min(bounds.min, p), glm::max(bounds.max, p)};
  }
  return bounds;
}

Polygon clipToRectangle(const Polygon& polygon,
                        Rectangle window) {
  return clipPolygon(
      polygon, windowOf(cornersOf(window), polygon), unobserved);
}

std::optional<ivec2> edgesThatMeet(const Polygon& polygon) {
  std::vector<NumberedEdge> edges;
  for (int i = 0; i < std::ssize(polygon); ++i) {
    const Segment edge{polygon[i],
                       polygon[(i + 1) % polygon.size()]};
    if (edge.from != edge.to) {
      edges.push_back(
          {edge, edge.bounds(), i, int(edges.size())});
    }
  }
  // From the left, so that each meets only the few beside it.
  std::sort(edges.begin(), edges.end(),
            [](const auto& a, const auto& b) {
              return std::pair(a.bounds.min.x, a.start) <
                     std::pair(b.bounds.min.x, b.start);
            });
  for (auto a = edges.begin(); a != edges.end(); ++a) {
    for (auto b = a + 1;
         b != edges.end() && b->bounds.min.x <= a->bounds.max.x;
         ++b) {
      const int apart = std::abs(a->place - b->place);
      if (apart != 1 && apart != std::ssize(edges) - 1 &&
          b->bounds.min.y <= a->bounds.max.y &&
          a->bounds.min.y <= b->bounds.max.y &&
          straddles(a->segment, b->segment) &&
          straddles(b->segment, a->segment)) {
        return ivec2(std::min(a->start, b->start),
                     std::max(a->start, b->start));
      }
    }
  }
  return std::nullopt;
}

}  // namespace pixelstep::clip
