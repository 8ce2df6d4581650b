// The product of two matrices, row by column.
#pragma once

#include <optional>

#include "trace/vectors.hpp"

namespace pixelstep::algebra {

// Up to 4×4. Entries are [row][column], counted from 0.
struct Matrix {
  int rows = 0;
  int columns = 0;
  double at[4][4] = {};
};

struct ShapesCompared {
  bool agree;
};

struct TermAdded {
  int i;
  int j;
  int k;
  double sum;
};

// listing: begin
std::optional<Matrix> product(const Matrix& a, const Matrix& b,
                              auto observe) {
  // A row of a must pair off with a column of b.
  const bool agree = a.columns == b.rows;
  observe(ShapesCompared{agree});
  if (!agree) {
    return std::nullopt;
  }
  Matrix c{a.rows, b.columns};
  for (int i = 0; i < a.rows; ++i) {
    for (int j = 0; j < b.columns; ++j) {
      double sum = 0;
      for (int k = 0; k < a.columns; ++k) {
        sum += a.at[i][k] * b.at[k][j];
        observe(TermAdded{i, j, k, sum});
      }
      c.at[i][j] = sum;
    }
  }
  return c;
}
// listing: end

}  // namespace pixelstep::algebra
