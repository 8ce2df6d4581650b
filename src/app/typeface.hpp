// Draws markup with Dear ImGui, from glyphs rasterized at the device's own pixel size.
#pragma once

#include <imgui.h>

#include <map>
#include <string_view>

#include "figure/drawing.hpp"

namespace pixelstep {

inline ImVec2 toImGui(dvec2 point) {
  return {static_cast<float>(point.x), static_cast<float>(point.y)};
}
inline dvec2 fromImGui(ImVec2 point) {
  return {point.x, point.y};
}

inline ImU32 toImGui(Paint paint, Theme theme) {
  const Rgba color = paint.resolve(theme);
  return IM_COL32(color.r, color.g, color.b, color.a);
}

class Typeface {
 public:
  // Rebuilds the atlas if the ratio is new. Not during a frame.
  void prepare(double pixelRatio);
  void draw(ImDrawList& list, dvec2 corner, std::string_view markup, TextSize size, Paint paint,
            Theme theme) const;

 private:
  double pixelRatio_ = 0;
  std::map<double, ImFont*> fonts_;  // by size in CSS pixels
};

}  // namespace pixelstep
