// Rasterizes a triangle as graphics hardware does: by testing
// pixel centres against three edge functions, in integers.
#pragma once

#include <array>
#include <cstdint>

#include "algorithms/raster/triangle_fill.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::raster {

// Positions count in 256ths of a pixel, so areas and edge
// functions count in 65,536ths.
inline constexpr int kSubpixelBits = 8;
inline constexpr int kPixelSide = 1 << kSubpixelBits;

// Who gets a centre that lies exactly on an edge.
enum class TieRule { topLeft, inclusive, exclusive };

using Corners = std::array<ivec2, 3>;
using EdgeValues = glm::vec<3, int64_t>;

// To the nearest of 2^bits positions across a pixel.
inline Corners snap(const std::array<dvec2, 3>& vertices,
                    int bits) {
  Corners snapped;
  for (size_t i = 0; i < 3; ++i) {
    const ivec2 steps =
        glm::floor(vertices[i] * double(1 << bits) + 0.5);
    snapped[i] = steps * (kPixelSide >> bits);
  }
  return snapped;
}

inline ivec2 centerOf(int x, int y) {
  return ivec2(x, y) * kPixelSide + kPixelSide / 2;
}

// The pixels whose centres are within the triangle's bounds.
struct PixelBox {
  ivec2 first, last;

  ivec2 size() const { return last - first + 1; }
};

inline PixelBox boxAround(const Corners& v) {
  const ivec2 low = min(v[0], min(v[1], v[2])) - kPixelSide / 2;
  const ivec2 high = max(v[0], max(v[1], v[2])) - kPixelSide / 2;
  return {(low + kPixelSide - 1) >> kSubpixelBits,
          high >> kSubpixelBits};
}

// listing: begin
struct EdgeFunction {  // positive on the left of p -> q
  int64_t a, b, c;
  bool ownsTies;

  int64_t at(ivec2 p) const { return a * p.x + b * p.y + c; }
  bool accepts(int64_t e) const {
    return e > 0 || (e == 0 && ownsTies);
  }
};

inline EdgeFunction edgeFunction(ivec2 p, ivec2 q, TieRule rule) {
  const int64_t a = p.y - q.y;
  const int64_t b = q.x - p.x;
  const bool topOrLeft = a > 0 || (a == 0 && b < 0);
  return {a, b, -a * p.x - b * p.y,
          rule == TieRule::topLeft ? topOrLeft
                                   : rule == TieRule::inclusive};
}
// listing: end

struct VerticesSnapped {
  Corners v;
};

struct AreaFound {
  int64_t area;  // twice the triangle's, with its sign
};

struct EdgeSetUp {
  int opposite;  // the vertex that it faces
  EdgeFunction function;
};

struct CenterTested {
  ivec2 pixel;
  EdgeValues e;
  bool inside;
};

struct BoxFinished {};

// listing: begin
void rasterize(const std::array<dvec2, 3>& vertices, int bits,
               TieRule rule, auto plot, auto observe) {
  const Corners v = snap(vertices, bits);
  observe(VerticesSnapped{v});
  const int64_t area = twiceArea(v[0], v[1], v[2]);
  observe(AreaFound{area});
  if (area == 0) {
    return;
  }
  std::array<EdgeFunction, 3> edge;  // edge[i] faces v[i]
  for (int i = 0; i < 3; ++i) {
    const ivec2 p = v[(i + 1) % 3], q = v[(i + 2) % 3];
    edge[i] = area > 0 ? edgeFunction(p, q, rule)
                       : edgeFunction(q, p, rule);
    observe(EdgeSetUp{i, edge[i]});
  }
  const PixelBox box = boxAround(v);
  observe(box);
  for (int y = box.first.y; y <= box.last.y; ++y) {
    for (int x = box.first.x; x <= box.last.x; ++x) {
      const ivec2 p = centerOf(x, y);  // x + 1/2, y + 1/2
      const EdgeValues e(edge[0].at(p), edge[1].at(p),
                         edge[2].at(p));
      if (edge[0].accepts(e[0]) && edge[1].accepts(e[1]) &&
          edge[2].accepts(e[2])) {
        plot(ivec2(x, y), dvec3(e) / double(std::abs(area)));
        observe(CenterTested{{x, y}, e, true});
      } else {
        // The centre is outside: the pixel is left alone.
        observe(CenterTested{{x, y}, e, false});
      }
    }
  }
  observe(BoxFinished{});
}
// listing: end

}  // namespace pixelstep::raster
