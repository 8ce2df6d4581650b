#pragma once

#include "algorithms/algebra/matrix_product.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::matrix_multiply {

using pixelstep::algebra::Matrix;
using pixelstep::algebra::ShapesCompared;
using pixelstep::algebra::TermAdded;

// A list of rows.
Value valueOf(const Matrix& matrix);
// "3×2"
std::string shapeOf(const Matrix& matrix);

// The first step compares the shapes, each later one adds a term, and the last tries BA.
class ProductRun : public Run {
 public:
  // The shapes must agree.
  ProductRun(const Matrix& a, const Matrix& b);

  size_t stepCount() const override { return trace_.size(); }
  Value result() const override;
  std::vector<Column> columns() const override;
  Step step(size_t index) const override;

  // figure.cpp
  void draw(Figure& figure, Moment moment) const override;

 private:
  bool isLast(size_t index) const { return index + 1 == stepCount(); }
  // "3·9 + 4·13", as far as this term.
  std::string sumSoFar(const TermAdded& term) const;
  std::string narrateOtherOrder() const;

  void drawProduct(Figure& figure, size_t index) const;
  void drawMismatch(Figure& figure) const;
  void drawBothOrders(Figure& figure, const Matrix& ba) const;

  Matrix a_;
  Matrix b_;
  Trace<ShapesCompared, TermAdded> trace_;
  Matrix ab_;
  std::optional<Matrix> ba_;
};

}  // namespace pixelstep::lessons::matrix_multiply
