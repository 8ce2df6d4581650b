#pragma once

#include <array>
#include <optional>
#include <vector>

#include "algorithms/raster/coverage.hpp"
#include "figure/pixel_grid.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::antialiasing {

using raster::Filter;
using raster::PieceCut;
using raster::PixelShaded;
using raster::RowsFound;
using raster::SampleTaken;
using raster::ShapeShaded;

inline constexpr int kFarthest = 1000;
// In the order of Filter.
inline constexpr std::array<const char*, 4> kMethods = {"center", "regular", "jittered", "area"};

struct Line {
  dvec2 from;
  dvec2 to;
  double width;
};

// The whole picture by one method.
struct Shading {
  std::vector<double> greys;  // for each piece
  double ink = 0;
  double meanError = 0;  // over the pixels that are partly covered
};

class CoverageRun : public Run {
 public:
  // `line` is what the shape was made from, if it was.
  CoverageRun(Points shape, std::optional<Line> line, raster::Sampler sampler);

  size_t stepCount() const override { return trace_.size(); }
  bool isCoarse(size_t index) const override;
  Value result() const override;

  // steps.cpp
  std::vector<Column> columns() const override;
  Step step(size_t index) const override;

  // figure.cpp
  void draw(Figure& figure, Moment moment) const override;

 private:
  Shading shadeBy(Filter filter) const;
  const Shading& shading(Filter filter) const { return shadings_[static_cast<size_t>(filter)]; }
  const Shading& chosen() const { return shading(sampler_.filter); }
  std::span<const PieceCut> pieces() const { return trace_.all<PieceCut>(); }
  // Across a pixel; none for the exact area.
  int samplesAcross() const;
  // Those of the latest piece, up to the step.
  std::span<const SampleTaken> samplesAt(size_t index) const;

  Step describe(const RowsFound& event, size_t index) const;
  Step describe(const PieceCut& cut, size_t index) const;
  Step describe(const SampleTaken& sample, size_t index) const;
  Step describe(const PixelShaded& shaded, size_t index) const;
  Step describe(const ShapeShaded& event, size_t index) const;

  void drawShape(Figure& figure, const Box& area, size_t index) const;
  void drawPixel(Figure& figure, const Box& card, size_t index) const;
  std::vector<std::string> caption(size_t index) const;
  void drawComparison(Figure& figure, const Box& area) const;
  void drawThumbnail(Figure& figure, const Box& area, const Shading& shading) const;

  Points shape_;
  std::optional<Line> line_;
  raster::Sampler sampler_;
  Trace<RowsFound, PieceCut, SampleTaken, PixelShaded, ShapeShaded> trace_;
  std::array<Shading, 4> shadings_;
};

}  // namespace pixelstep::lessons::antialiasing
