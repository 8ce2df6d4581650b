// A close look at a few pixels, for when those of the main grid are too small to read.
#pragma once

#include "figure/pixel_grid.hpp"

namespace pixelstep {

// Below this size of a pixel on the screen, marks inside it need a magnifier.
inline constexpr double kReadableCell = 26;

// A card that shows this many pixels across, about the point. It clips the figure to itself.
PixelGrid magnifier(Figure& figure, const Box& card, dvec2 center, double across = 3.6);

// The place for a magnifier in an upper corner of the area that the line does not run through.
Box cornerClearOf(ivec2 from, ivec2 to, const Box& area);

}  // namespace pixelstep
