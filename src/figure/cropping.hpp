// Keeps geometry near the screen. At high zoom a line may be millions of pixels long, which
// single precision cannot place and dashes would take for ever to walk.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "figure/drawing.hpp"

namespace pixelstep {

std::optional<std::pair<dvec2, dvec2>> cropSegment(dvec2 from, dvec2 to, const Box& box);
std::vector<Points> cropPolyline(const Points& points, const Box& box);
Points cropPolygon(Points points, const Box& box);

}  // namespace pixelstep
