// Clipping in homogeneous coordinates, before the divide.
#pragma once

#include <cmath>

#include "pipeline/pass.hpp"

namespace pixelstep::pipeline::plain {

// a·s + b·t, in all that a vertex carries.
inline ClipVertex weighted(const ClipVertex& a, float s,
                           const ClipVertex& b, float t) {
  const auto colors = [&](const Colors& x, const Colors& y) {
    return Colors{x.primary * s + y.primary * t,
                  x.secondary * s + y.secondary * t};
  };
  return {a.position * s + b.position * t,
          colors(a.front, b.front),
          colors(a.back, b.back),
          a.texCoord * s + b.texCoord * t,
          a.world * s + b.world * t,
          a.normal * s + b.normal * t};
}

// Each plane adds one corner at most to a convex polygon. The
// rest of the room is for what rounding makes of a sliver.
struct Polygon {
  std::array<ClipVertex, 12> corners;
  size_t size = 0;

  void add(const ClipVertex& corner) {
    if (size < corners.size()) {
      corners[size++] = corner;
    }
  }
};

inline bool isFinite(vec4 p) {
  return std::isfinite(p.x) && std::isfinite(p.y) &&
         std::isfinite(p.z) && std::isfinite(p.w);
}

// In the order of clipping. An outcode has a bit for each.
inline constexpr std::array kPlaneNames{"near",  "far",    "left",
                                        "right", "bottom", "top"};

struct OutcodesFound {
  std::array<int, 3> codes;
};

struct PlaneClipped {
  int plane;
  Polygon polygon;  // what is left
};

// listing: begin
// Positive inside: w + z, w − z, w + x, w − x, w + y, w − y.
inline double distanceTo(int plane, dvec4 p) {
  const double along = p[(plane / 2 + 2) % 3];
  return plane % 2 == 0 ? p.w + along : p.w - along;
}

inline int outcode(const Pass& pass, vec4 p) {
  int code = 0;
  // The window's sides cut even when clipping is off.
  for (int plane = pass.raster.clipping ? 0 : 2; plane < 6;
       ++plane) {
    code |= distanceTo(plane, p) < 0 ? 1 << plane : 0;
  }
  return code;
}

// Always from the inside, so that two triangles cut their
// shared edge at the very same point.
inline ClipVertex crossing(int plane, const ClipVertex& inside,
                           const ClipVertex& outside) {
  const dvec4 from = inside.position;
  const dvec4 to = outside.position;
  const double d = distanceTo(plane, from);
  const double t = d / (d - distanceTo(plane, to));
  ClipVertex v = weighted(inside, 1 - t, outside, t);
  v.position = from + t * (to - from);
  return v;
}

inline Polygon clipToPlane(int plane, const Polygon& polygon) {
  Polygon kept;
  for (size_t i = 0; i < polygon.size; ++i) {
    const ClipVertex& a = polygon.corners[i];
    const ClipVertex& b = polygon.corners[(i + 1) % polygon.size];
    const bool aInside = distanceTo(plane, a.position) >= 0;
    const bool bInside = distanceTo(plane, b.position) >= 0;
    if (aInside) {
      kept.add(a);
    }
    if (aInside != bInside) {
      kept.add(aInside ? crossing(plane, a, b)
                       : crossing(plane, b, a));
    }
  }
  return kept;
}

Polygon clipTriangle(const Pass& pass,
                     const std::array<ClipVertex, 3>& triangle,
                     auto observe) {
  Polygon polygon;
  std::array<int, 3> codes{};
  for (ClipVertex v : triangle) {
    if (!isFinite(v.position)) {
      return {};
    }
    if (!pass.raster.clipping && v.position.w < 0) {
      v.position = -v.position;  // the divide loses the sign
    }
    codes[polygon.size] = outcode(pass, v.position);
    polygon.add(v);
  }
  observe(OutcodesFound{codes});
  if ((codes[0] & codes[1] & codes[2]) != 0) {
    return {};  // all outside one plane
  }
  for (int plane = 0; plane < 6; ++plane) {
    if (((codes[0] | codes[1] | codes[2]) >> plane & 1) != 0) {
      polygon = clipToPlane(plane, polygon);
      observe(PlaneClipped{plane, polygon});
    }
  }
  return polygon;
}
// listing: end

}  // namespace pixelstep::pipeline::plain
