// Lets the reader edit polygons and polylines on a plane: drag a vertex, click an edge to add one,
// double-click or press Delete to remove one. The lesson draws the lines itself.
//
//   editOutlines(plane, {{.param = "polygon", .points = polygon_, .paint = Tone::blue}});
#pragma once

#include <string>
#include <vector>

#include "figure/plane.hpp"

namespace pixelstep {

struct EditableOutline {
  std::string param;  // a list of points
  Points points;
  Paint paint = Tone::ink;
  // A click away from an open line lengthens it at the nearer end.
  bool closed = true;
  size_t fewest = 3;
  size_t most = 1000;
  // Vertices go on multiples of this; 0 is a round step of a few screen pixels.
  double snap = 0;
  Box limits{dvec2(-1e6), dvec2(1e6)};
};

// Call it once for a figure, since a click goes to whichever outline is nearest. Of a crowd of
// vertices only some get a handle, until the reader zooms in.
void editOutlines(const Plane& plane, std::vector<EditableOutline> outlines);

}  // namespace pixelstep
