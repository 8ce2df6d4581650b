// What the users of the polygon clipper need around it.
#pragma once

#include <optional>

#include "algorithms/clip/convex_window.hpp"

namespace pixelstep::clip {

// Of a polygon with at least one vertex.
Rectangle boundsOf(const Polygon& polygon);

// The window must have some area.
Polygon clipToRectangle(const Polygon& polygon, Rectangle window);

// The vertices, counted from 0, at which two edges start that
// cross or touch although they are not neighbours.
std::optional<ivec2> edgesThatMeet(const Polygon& polygon);

}  // namespace pixelstep::clip
