// A matrix in the figure itself, for a lesson whose panel has no room left for it.
#pragma once

#include "figure/figure.hpp"
#include "trace/step.hpp"

namespace pixelstep {

// The title, then the rows in brackets with the changed entries marked. Each line needs 16 pixels.
void drawMatrixView(Figure& figure, const Box& box, const MatrixView& matrix);

}  // namespace pixelstep
