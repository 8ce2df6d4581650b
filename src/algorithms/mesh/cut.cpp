#include "algorithms/mesh/cut.hpp"

namespace pixelstep::mesh {

Mesh cut(const Mesh& mesh, dvec4 plane) {
  std::vector<double> sides;
  sides.reserve(mesh.positions.size());
  for (const vec3 position : mesh.positions) {
    sides.push_back(dot(plane, dvec4(position, 1)));
  }
  Mesh part = mesh;
  part.topology = Topology::triangles;
  part.indices.clear();
  // Always from the lower index, so that two triangles, or the
  // two parts, cut an edge at the very same point.
  const auto crossing = [&](uint32_t a, uint32_t b) {
    if (a > b) {
      std::swap(a, b);
    }
    const auto t = float(sides[a] / (sides[a] - sides[b]));
    for (auto* values :
         {&part.positions, &part.normals, &part.colors}) {
      values->push_back(mix((*values)[a], (*values)[b], t));
    }
    return uint32_t(part.positions.size() - 1);
  };
  forEachPrimitive(mesh, [&](Corners corners) {
    std::array<uint32_t, 4> kept{};
    size_t count = 0;
    for (size_t i = 0; i < 3; ++i) {
      const uint32_t from = corners[i];
      const uint32_t to = corners[(i + 1) % 3];
      if (sides[from] >= 0) {
        kept[count++] = from;
      }
      if ((sides[from] >= 0) != (sides[to] >= 0)) {
        kept[count++] = crossing(from, to);
      }
    }
    for (size_t i = 2; i < count; ++i) {
      part.indices.insert(part.indices.end(),
                          {kept[0], kept[i - 1], kept[i]});
    }
  });
  part.texCoords.clear();
  return part;
}

}  // namespace pixelstep::mesh
