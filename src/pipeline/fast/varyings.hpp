// What is interpolated across a triangle. Each varying is (x, y, z, 1) / w: that is linear on the
// screen, and dividing by its last lane gives the value back.
#pragma once

#include <array>

#include "pipeline/fast/simd.hpp"
#include "pipeline/pass.hpp"

namespace pixelstep::pipeline::fast {

inline constexpr int kMostVaryings = 4;
using Varyings = std::array<F4, kMostVaryings>;

// Which varying holds what.
struct Layout {
  static constexpr int8_t kAbsent = -1;

  int8_t count = 0;
  int8_t color = kAbsent;  // the primary colour, or the tint of fragments that are yet to be lit
  int8_t secondary = kAbsent;
  int8_t texCoord = kAbsent;
  int8_t world = kAbsent;
  int8_t normal = kAbsent;

  static Layout colored(const Pass& pass, bool hasSecondary) {
    Layout layout;
    layout.color = layout.add(true);
    layout.secondary = layout.add(hasSecondary);
    layout.texCoord = layout.add(pass.raster.texture.image != nullptr);
    return layout;
  }

  static Layout toBeLit(const Pass& pass, bool tinted) {
    Layout layout;
    layout.world = layout.add(true);
    layout.normal = layout.add(true);
    layout.color = layout.add(tinted);
    layout.texCoord = layout.add(pass.raster.texture.image != nullptr);
    return layout;
  }

  int8_t add(bool wanted) { return wanted ? count++ : kAbsent; }
  bool operator==(const Layout& other) const = default;
};

// The usual depth test, for which the tightest loops are written.
inline bool hasUsualDepthTest(const RasterState& raster) {
  return raster.depthTest && raster.depthCompare == Compare::less && raster.depthWrite &&
         raster.depthBits <= 0;
}

}  // namespace pixelstep::pipeline::fast
