// A surface of revolution about the x axis.
#pragma once

#include "algorithms/mesh/strips.hpp"
#include "algorithms/transform/angle.hpp"

namespace pixelstep::mesh {

using transform::cosDegrees, transform::sinDegrees;

struct Surface {
  std::vector<dvec3> vertices;
  std::vector<dvec3> normals;
  std::vector<uint32_t> indices;
};

struct VertexTurned {
  uint32_t copy, point;
};

struct NormalsFound {};

// At length 1; zero stays zero.
inline dvec2 unitOrZero(dvec2 v) {
  const double size = std::hypot(v.x, v.y);
  return size > 0 ? v / size : v;
}

// listing: begin
inline dvec3 turn(dvec2 p, double theta) {
  return {p.x, p.y * cosDegrees(theta), p.y * sinDegrees(theta)};
}

// At right angles to the profile, between its two segments.
inline dvec2 normalAt(std::span<const dvec2> profile, size_t i) {
  const dvec2 before = profile[i > 0 ? i - 1 : i];
  const dvec2 after =
      profile[std::min(i + 1, profile.size() - 1)];
  const dvec2 along = unitOrZero(profile[i] - before) +
                      unitOrZero(after - profile[i]);
  return unitOrZero({-along.y, along.x});
}

Surface revolve(std::span<const dvec2> profile, uint32_t nm,
                auto observe) {
  const uint32_t np = profile.size();
  Surface surface;
  for (uint32_t j = 0; j <= nm; ++j) {
    const double theta = 360.0 * j / nm;
    for (uint32_t i = 0; i < np; ++i) {
      surface.vertices.push_back(turn(profile[i], theta));
      observe(VertexTurned{j, i});
    }
  }
  surface.indices = gridStrips(np, nm, observe);
  for (uint32_t n = 0; n < np * (nm + 1); ++n) {
    const dvec2 normal = normalAt(profile, n % np);
    const uint32_t j = n / np;
    surface.normals.push_back(turn(normal, 360.0 * j / nm));
  }
  observe(NormalsFound{});
  return surface;
}
// listing: end

}  // namespace pixelstep::mesh
