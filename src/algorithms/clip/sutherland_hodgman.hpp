// Sutherland and Hodgman's polygon clipper, in both its forms:
//   clipPolygon(polygon, windowOf(corners, polygon), unobserved)
#pragma once

#include <array>
#include <span>
#include <utility>

#include "algorithms/clip/convex_window.hpp"

namespace pixelstep::clip {

enum class EdgeCase { staysIn, leaves, staysOut, enters };

// The vertices that one edge puts out.
class Output {
 public:
  void add(dvec2 vertex) { vertices_[size_++] = vertex; }
  size_t size() const { return size_; }
  const dvec2* begin() const { return vertices_.data(); }
  const dvec2* end() const { return begin() + size_; }

 private:
  std::array<dvec2, 2> vertices_{};
  size_t size_ = 0;
};

struct Clipper {
  Boundary boundary;
  dvec2 first{0};
  std::optional<dvec2> previous;
};

struct EdgeClipped {
  int boundary;
  EdgeCase kind;
  Output output;
};
struct PassFinished {
  int boundary;
};
struct FirstVertexKept {
  int boundary;
};
struct PolygonClipped {};

// A polygon that only touched the window leaves nothing.
inline Polygon tidied(const Polygon& polygon,
                      const Window& window) {
  Polygon kept = withoutRepeats(polygon, window[0].tolerance);
  kept.resize(kept.size() < 3 ? 0 : kept.size());
  return kept;
}

inline std::vector<Clipper> chainOf(const Window& window) {
  std::vector<Clipper> chain;
  for (const Boundary& boundary : window) {
    chain.push_back({boundary});
  }
  return chain;
}

// listing: begin
// An end on the boundary is inside, and is its own crossing.
Output clipEdge(dvec2 s, dvec2 p, const Boundary& boundary,
                auto observe) {
  const double depthS = boundary.depthOf(s);
  const double depthP = boundary.depthOf(p);
  Output out;
  if (depthS >= 0 && depthP >= 0) {  // in to in
    out.add(p);
    observe(EdgeClipped{boundary.index, EdgeCase::staysIn, out});
  } else if (depthS > 0 && depthP < 0) {  // in to out
    out.add(boundary.crossing(s, p));
    observe(EdgeClipped{boundary.index, EdgeCase::leaves, out});
  } else if (depthS < 0 && depthP > 0) {  // out to in
    out.add(boundary.crossing(s, p));
    out.add(p);
    observe(EdgeClipped{boundary.index, EdgeCase::enters, out});
  } else if (depthP == 0) {  // out, and just touches
    out.add(p);
    observe(EdgeClipped{boundary.index, EdgeCase::enters, out});
  } else {  // out to out, or away from the boundary
    observe(EdgeClipped{
        boundary.index,
        depthS == 0 ? EdgeCase::leaves : EdgeCase::staysOut,
        out});
  }
  return out;
}

// A boundary at a time.
Polygon clipPolygon(Polygon polygon, const Window& window,
                    auto observe) {
  for (const Boundary& boundary : window) {
    Polygon kept;
    for (size_t i = 0; i < polygon.size(); ++i) {
      const dvec2 s = i == 0 ? polygon.back() : polygon[i - 1];
      const Output out =
          clipEdge(s, polygon[i], boundary, observe);
      kept.insert(kept.end(), out.begin(), out.end());
    }
    polygon = std::move(kept);
    observe(PassFinished{boundary.index});
  }
  polygon = tidied(polygon, window);
  observe(PolygonClipped{});
  return polygon;
}

// Hands a vertex to the first clipper of a chain.
void feed(std::span<Clipper> chain, dvec2 p, Polygon& result,
          auto observe) {
  if (chain.empty()) {
    result.push_back(p);
    return;
  }
  Clipper& clipper = chain.front();
  if (const auto s = std::exchange(clipper.previous, p)) {
    for (dvec2 v : clipEdge(*s, p, clipper.boundary, observe)) {
      feed(chain.subspan(1), v, result, observe);
    }
  } else {
    clipper.first = p;
    observe(FirstVertexKept{clipper.boundary.index});
  }
}

// The same, with no list between one boundary and the next.
Polygon clipByChain(const Polygon& polygon, const Window& window,
                    auto observe) {
  std::vector<Clipper> clippers = chainOf(window);
  std::span<Clipper> chain = clippers;
  Polygon result;
  for (const dvec2 p : polygon) {
    feed(chain, p, result, observe);
  }
  // Each closes its polygon, by going back to its first vertex.
  while (!chain.empty() && chain.front().previous) {
    feed(chain, chain.front().first, result, observe);
    chain = chain.subspan(1);
  }
  result = tidied(result, window);
  observe(PolygonClipped{});
  return result;
}
// listing: end

}  // namespace pixelstep::clip
