#pragma once

#include <array>
#include <vector>

#include "algorithms/raster/dda.hpp"
#include "figure/pixel_grid.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::line_dda {

enum class Method : uint8_t { direct, dda };

// What a method's loop has done, leaving out the counting of columns that all of them share.
struct Work {
  int multiplications = 0;
  int additions = 0;  // of real numbers
  int roundings = 0;
  int integer = 0;  // sign tests and additions
};

// Step 0 finds the slope, and step k + 1 sets pixel k.
class LineRun : public Run {
 public:
  LineRun(ivec2 from, ivec2 to, Method method, bool exact);

  size_t stepCount() const override { return lines_.size(); }
  Value result() const override;

  // steps.cpp
  std::vector<Column> columns() const override;
  Step step(size_t index) const override;

  // figure.cpp
  void draw(Figure& figure, Moment moment) const override;

 private:
  template <class Real>
  void record();

  // In the code's terms, in which a steep line has x and y swapped.
  int xAt(size_t k) const { return flat_.x0 + static_cast<int>(k) * flat_.xStep; }
  Fraction exactSlope() const;
  Fraction exactY(size_t k) const { return flat_.y0 + exactSlope() * (xAt(k) - flat_.x0); }
  ivec2 exactPixel(size_t k) const;
  // The equation, the DDA and Bresenham, after this many pixels.
  std::array<Work, 3> workAfter(int pixels) const;

  Value shown(Fraction exact, double computed) const;
  Value yValue(size_t k) const { return shown(exactY(k), heights_[k]); }
  Value mValue() const { return shown(exactSlope(), m_); }
  Value bValue() const { return shown(flat_.y0 - exactSlope() * flat_.x0, b_); }
  Value increment() const { return shown(exactSlope() * flat_.xStep, m_ * flat_.xStep); }
  const char* along() const { return flat_.steep ? "y" : "x"; }
  const char* across() const { return flat_.steep ? "x" : "y"; }
  Step slopeStep() const;
  Step pixelStep(size_t k) const;
  std::string calculation(size_t k) const;

  void drawPixels(PixelGrid& grid, size_t done) const;
  void drawSlope(const PixelGrid& grid) const;
  void drawRounding(const PixelGrid& grid, size_t k) const;
  void drawWork(Figure& figure, const Box& area, int done) const;

  ivec2 from_;
  ivec2 to_;
  Method method_;
  bool exact_;
  raster::FlatLine flat_;
  double m_ = 0;
  double b_ = 0;
  std::vector<SourceLine> lines_;
  std::vector<double> heights_;
  std::vector<ivec2> pixels_;
  std::vector<ivec2> bresenham_;
};

}  // namespace pixelstep::lessons::line_dda
