#include "algorithms/mesh/shapes.hpp"

#include "algorithms/transform/angle.hpp"

namespace pixelstep::mesh {
namespace {

struct SurfacePoint {
  dvec3 position;
  dvec3 normal;
};

// Exact at the quarters, so that seams and poles close.
dvec2 onCircle(double degrees) {
  return {transform::cosDegrees(degrees),
          transform::sinDegrees(degrees)};
}

// Adds a grid of cells, with surface(column, row) at its points.
void addGrid(Mesh& mesh, int columns, int rows, auto surface) {
  const auto base = static_cast<uint32_t>(mesh.positions.size());
  for (int column = 0; column <= columns; ++column) {
    for (int row = 0; row <= rows; ++row) {
      const SurfacePoint point = surface(column, row);
      mesh.positions.emplace_back(point.position);
      mesh.normals.emplace_back(point.normal);
      mesh.texCoords.emplace_back(double(column) / columns,
                                  double(row) / rows);
    }
  }
  for (int column = 0; column < columns; ++column) {
    for (int row = 0; row < rows; ++row) {
      const uint32_t a = base + column * (rows + 1) + row;
      const uint32_t b = a + rows + 1;
      for (const uint32_t index :
           {a, b, b + 1, a, b + 1, a + 1}) {
        mesh.indices.push_back(index);
      }
    }
  }
}

// The profile lies in the x-y plane, with the outside on its
// right.
void addRevolved(Mesh& mesh,
                 const std::vector<SurfacePoint>& profile,
                 int slices) {
  const int rows = static_cast<int>(profile.size()) - 1;
  dvec2 turn{0};
  addGrid(mesh, slices, rows, [&](int slice, int row) {
    if (row == 0) {
      turn = onCircle(360.0 * slice / slices);
    }
    const auto turned = [&](dvec3 v) {
      return dvec3(v.x * turn.x, v.y, -v.x * turn.y);
    };
    return SurfacePoint{turned(profile[row].position),
                        turned(profile[row].normal)};
  });
}

void addBand(Mesh& mesh, dvec2 from, dvec2 to, int slices) {
  const dvec3 normal =
      normalize(dvec3(to.y - from.y, from.x - to.x, 0));
  addRevolved(mesh, {{{from, 0}, normal}, {{to, 0}, normal}},
              slices);
}

void addSheet(Mesh& mesh, dvec3 corner, dvec3 u, dvec3 v,
              dvec3 normal, int cells) {
  addGrid(mesh, cells, cells, [&](double column, double row) {
    return SurfacePoint{
        corner + column / cells * u + row / cells * v, normal};
  });
}

std::vector<SurfacePoint> arc(double centerX, double radius,
                              double from, double sweep,
                              int parts) {
  std::vector<SurfacePoint> profile;
  for (int i = 0; i <= parts; ++i) {
    const dvec3 normal(onCircle(from + sweep * i / parts), 0);
    profile.push_back(
        {dvec3(centerX, 0, 0) + radius * normal, normal});
  }
  return profile;
}

}  // namespace

Mesh torus(double radius, double tubeRadius, int around,
           int across) {
  Mesh mesh;
  addRevolved(mesh, arc(radius, tubeRadius, 0, 360, across),
              around);
  return mesh;
}

Mesh sphere(double radius, int slices, int stacks) {
  Mesh mesh;
  addRevolved(mesh, arc(0, radius, -90, 180, stacks), slices);
  return mesh;
}

Mesh box(dvec3 low, dvec3 high) {
  Mesh mesh;
  const dmat3 axes(1);
  const dvec3 size = high - low;
  for (int axis = 0; axis < 3; ++axis) {
    const dvec3 u = axes[(axis + 1) % 3] * size;
    const dvec3 v = axes[(axis + 2) % 3] * size;
    addSheet(mesh, low, v, u, -axes[axis], 1);
    addSheet(mesh, low + axes[axis] * size, u, v, axes[axis], 1);
  }
  return mesh;
}

Mesh cone(double radius, double height, int slices) {
  Mesh mesh;
  addBand(mesh, {0, 0}, {radius, 0}, slices);
  addBand(mesh, {radius, 0}, {0, height}, slices);
  return mesh;
}

Mesh cylinder(double radius, double height, int slices) {
  Mesh mesh;
  addBand(mesh, {0, 0}, {radius, 0}, slices);
  addBand(mesh, {radius, 0}, {radius, height}, slices);
  addBand(mesh, {radius, height}, {0, height}, slices);
  return mesh;
}

Mesh sheet(dvec3 corner, dvec3 u, dvec3 v, int cells) {
  Mesh mesh;
  addSheet(mesh, corner, u, v, normalize(cross(u, v)), cells);
  return mesh;
}

}  // namespace pixelstep::mesh
