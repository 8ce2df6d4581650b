#pragma once

#include <array>
#include <optional>
#include <vector>

#include "algorithms/raster/triangle_fill.hpp"
#include "figure/pixel_grid.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::triangle_fill {

using raster::FillRule;
using raster::SpanFinished;
using raster::SpanPixel;
using raster::SpanStarted;
using raster::TriangleSorted;
using Triangle = std::array<raster::Vertex, 3>;

// A second triangle on the edge from v1 to v2. It is filled in one last step.
struct NeighbourFilled {
  ivec2 apex;
  std::vector<ivec2> own;
  std::vector<ivec2> shared;  // also set by the first triangle
};

// A fraction is only easier to read than a decimal while it is short.
inline Value crossing(Fraction x) {
  return x.denominator() < 100 ? Value(x) : Value(x.real());
}

class TriangleRun : public Run {
 public:
  TriangleRun(const Triangle& triangle, FillRule rule, std::optional<ivec2> neighbourApex);

  size_t stepCount() const override { return trace_.size(); }
  bool isCoarse(size_t index) const override;
  Value result() const override;

  // steps.cpp
  std::vector<Column> columns() const override;
  Step step(size_t index) const override;

  // figure.cpp
  void draw(Figure& figure, Moment moment) const override;

 private:
  void fillNeighbour(ivec2 apex);
  const TriangleSorted& sorted() const { return *trace_.at<TriangleSorted>(0); }
  const NeighbourFilled* neighbour() const { return trace_.latest<NeighbourFilled>(stepCount()); }

  Step describe(const TriangleSorted& order, size_t index) const;
  Step describe(const SpanStarted& span, size_t index) const;
  Step describe(const SpanPixel& pixel, size_t index) const;
  Step describe(const SpanFinished& finished, size_t index) const;
  Step describe(const NeighbourFilled& filled, size_t index) const;
  std::string boundsOf(const SpanStarted& span) const;
  std::string originOf(const SpanStarted& span) const;

  void drawPixels(PixelGrid& grid, size_t index) const;
  void drawScanLine(const PixelGrid& grid, size_t index) const;
  void drawVertices(const PixelGrid& grid) const;

  Triangle triangle_;
  FillRule rule_;
  Trace<TriangleSorted, SpanStarted, SpanPixel, SpanFinished, NeighbourFilled> trace_;
};

}  // namespace pixelstep::lessons::triangle_fill
