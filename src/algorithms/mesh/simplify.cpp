#include "algorithms/mesh/simplify.hpp"

#include <algorithm>

namespace pixelstep::mesh {

Mesh simplified(const Mesh& mesh, int cells) {
  dvec3 low(HUGE_VAL);
  dvec3 high(-HUGE_VAL);
  for (const dvec3 position : mesh.positions) {
    low = min(low, position);
    high = max(high, position);
  }
  const dvec3 size = high - low;
  const double cell =
      std::max({size.x, size.y, size.z, 1e-30}) / cells;

  Mesh rough;
  std::vector<uint32_t> ofCell(cells * cells * cells, kRestart);
  std::vector<uint32_t> ofVertex;
  std::vector<float> merged;
  for (size_t i = 0; i < mesh.positions.size(); ++i) {
    const ivec3 at =
        min(ivec3((dvec3(mesh.positions[i]) - low) / cell),
            cells - 1);
    uint32_t& to = ofCell[(at.z * cells + at.y) * cells + at.x];
    if (to == kRestart) {
      to = rough.positions.size();
      rough.positions.emplace_back(0);
      rough.colors.push_back(
          i < mesh.colors.size() ? mesh.colors[i] : vec3(1));
      merged.push_back(0);
    }
    vec3& mean = rough.positions[to];
    mean += (mesh.positions[i] - mean) / ++merged[to];
    ofVertex.push_back(to);
  }

  // A tangle of long triangles would not shrink without a limit.
  const size_t mostIndices = 3 * 8 * rough.positions.size();
  forEachPrimitive(mesh, [&](const Corners& corners) {
    const uint32_t a = ofVertex[corners[0]];
    const uint32_t b = ofVertex[corners[1]];
    const uint32_t c = ofVertex[corners[2]];
    if (a != b && b != c && c != a &&
        rough.indices.size() < mostIndices) {
      rough.indices.insert(rough.indices.end(), {a, b, c});
    }
  });
  return rough;
}

}  // namespace pixelstep::mesh
