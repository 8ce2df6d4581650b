#include "algorithms/mesh/mesh.hpp"

#include <algorithm>

namespace pixelstep::mesh {
namespace {

vec3 unitOrZero(dvec3 v) {
  const double size = glm::length(v);
  return size > 0 ? v / size : dvec3(0);
}

}  // namespace

size_t triangleCount(const Mesh& mesh) {
  size_t count = 0;
  if (cornerCount(mesh.topology) == 3) {
    forEachPrimitive(mesh, [&](const Corners&) { ++count; });
  }
  return count;
}

void computeNormals(Mesh& mesh) {
  mesh.normals.assign(mesh.positions.size(), vec3(0));
  forEachPrimitive(mesh, [&](const Corners& corners) {
    const vec3 a = mesh.positions[corners[0]];
    const vec3 normal = cross(mesh.positions[corners[1]] - a,
                              mesh.positions[corners[2]] - a);
    for (const uint32_t corner : corners) {
      mesh.normals[corner] += normal;
    }
  });
  for (vec3& normal : mesh.normals) {
    normal = unitOrZero(normal);
  }
}

dmat3 normalMatrix(const dmat4& matrix) {
  const dmat3 m(matrix);
  const dmat3 cofactors(cross(m[1], m[2]), cross(m[2], m[0]),
                        cross(m[0], m[1]));
  // Scaled to about 1, so that it survives single precision.
  const double size =
      std::max({length(cofactors[0]), length(cofactors[1]),
                length(cofactors[2])});
  if (!(size > 0)) {
    return dmat3(0);
  }
  return cofactors / (determinant(m) < 0 ? -size : size);
}

void append(Mesh& whole, const Mesh& part, const dmat4& matrix,
            vec3 color) {
  const auto base = static_cast<uint32_t>(whole.positions.size());
  const dmat3 forNormals = normalMatrix(matrix);
  whole.colors.resize(base, vec3(1));
  whole.texCoords.resize(base, vec2(0));
  for (size_t i = 0; i < part.positions.size(); ++i) {
    whole.positions.emplace_back(matrix *
                                 dvec4(part.positions[i], 1));
    whole.colors.push_back(
        i < part.colors.size() ? color * part.colors[i] : color);
    whole.texCoords.push_back(
        i < part.texCoords.size() ? part.texCoords[i] : vec2(0));
  }
  for (const vec3 normal : part.normals) {
    whole.normals.push_back(
        unitOrZero(forNormals * dvec3(normal)));
  }
  const bool mirrors = determinant(dmat3(matrix)) < 0;
  forEachPrimitive(part, [&](Corners corners) {
    if (mirrors) {
      std::swap(corners[0], corners[1]);
    }
    for (const uint32_t corner : corners) {
      whole.indices.push_back(base + corner);
    }
  });
}

}  // namespace pixelstep::mesh
