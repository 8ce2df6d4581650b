// Triangle strips: making them for a grid, and reading them.
#pragma once

#include <utility>

#include "algorithms/mesh/mesh.hpp"

namespace pixelstep::mesh {

struct IndexWritten {
  uint32_t index;
};

struct IndexRead {
  size_t position;
  int held;  // indices since the strip began, this one included
  Corners triangle;
};

struct StripsRead {};

// listing: begin
// The vertices are numbered row by row. Each strip zigzags
// between one row and the next.
std::vector<uint32_t> gridStrips(uint32_t rowLength,
                                 uint32_t strips, auto observe) {
  std::vector<uint32_t> indices;
  for (uint32_t j = 0; j < strips; ++j) {
    for (uint32_t i = 0; i < rowLength; ++i) {
      indices.push_back(j * rowLength + i);
      indices.push_back((j + 1) * rowLength + i);
      observe(IndexWritten{j * rowLength + i});
    }
    indices.push_back(kRestart);
    observe(IndexWritten{kRestart});
  }
  return indices;
}

std::vector<Corners> readStrips(std::span<const uint32_t> indices,
                                auto observe) {
  std::vector<Corners> triangles;
  int held = 0;
  for (size_t n = 0; n < indices.size(); ++n) {
    if (indices[n] == kRestart) {
      held = 0;
      observe(IndexRead{n, held});
    } else if (++held < 3) {
      // Not yet enough for a triangle.
      observe(IndexRead{n, held});
    } else if (held % 2 == 1) {
      triangles.push_back(
          {indices[n - 2], indices[n - 1], indices[n]});
      observe(IndexRead{n, held, triangles.back()});
    } else {  // swap two, to keep the winding
      triangles.push_back(
          {indices[n - 1], indices[n - 2], indices[n]});
      observe(IndexRead{n, held, triangles.back()});
    }
  }
  observe(StripsRead{});
  return triangles;
}
// listing: end

}  // namespace pixelstep::mesh
