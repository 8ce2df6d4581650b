// A vertex list (geometry) and an index list (topology), in
// single precision as a GPU takes them.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "trace/vectors.hpp"

namespace pixelstep {

using glm::mat3, glm::mat4;
using glm::vec2, glm::vec3, glm::vec4;

}  // namespace pixelstep

namespace pixelstep::mesh {

enum class Topology : uint8_t {
  triangles,
  triangleStrip,
  lines,
  lineStrip,
  points
};

// The index that ends one strip and starts the next.
inline constexpr uint32_t kRestart = 0xffffffff;

// Front faces run counter-clockwise. Normals, colours and
// texture coordinates are each absent, or one to a position.
struct Mesh {
  Topology topology = Topology::triangles;
  std::vector<vec3> positions;
  std::vector<vec3> normals;
  std::vector<vec3> colors;
  std::vector<vec2> texCoords;
  std::vector<uint32_t> indices;
};

// The indices of a triangle. A line repeats its second, and a
// point has the same one three times.
using Corners = std::array<uint32_t, 3>;

constexpr int cornerCount(Topology topology) {
  switch (topology) {
    case Topology::points:
      return 1;
    case Topology::lines:
    case Topology::lineStrip:
      return 2;
    default:
      return 3;
  }
}

// Calls visit(corners) for each triangle, line or point whose
// indices are all below vertexCount. Every second triangle of a
// strip is turned round, so that all face the same way.
void forEachPrimitive(Topology topology,
                      std::span<const uint32_t> indices,
                      size_t vertexCount, auto visit) {
  const int needed = cornerCount(topology);
  const bool strip = topology == Topology::triangleStrip ||
                     topology == Topology::lineStrip;
  Corners last{};
  int run = 0;
  for (const uint32_t index : indices) {
    last = {last[1], last[2], index};
    run = index == kRestart && strip ? 0 : run + 1;
    if (run < needed) {
      continue;
    }
    Corners corners = last;
    if (needed < 3) {
      corners = {last[3 - needed], index, index};
    } else if (run % 2 == 0) {
      corners = {last[1], last[0], index};
    }
    if (corners[0] < vertexCount && corners[1] < vertexCount &&
        corners[2] < vertexCount) {
      visit(corners);
    }
    run = strip ? run : 0;
  }
}

void forEachPrimitive(const Mesh& mesh, auto visit) {
  forEachPrimitive(mesh.topology, mesh.indices,
                   mesh.positions.size(), visit);
}

size_t triangleCount(const Mesh& mesh);

// Gives each vertex the mean normal of its triangles, weighted
// by their areas.
void computeNormals(Mesh& mesh);

// Carries normals as the matrix carries points, up to a positive
// factor. It is the inverse's transpose, but needs no inverse.
dmat3 normalMatrix(const dmat4& matrix);

// Adds the part's triangles to a list of triangles, moved by the
// matrix and tinted. A part without normals adds none.
void append(Mesh& whole, const Mesh& part,
            const dmat4& matrix = dmat4(1), vec3 color = vec3(1));

}  // namespace pixelstep::mesh
