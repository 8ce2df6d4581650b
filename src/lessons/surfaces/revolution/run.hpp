#pragma once

#include "algorithms/mesh/revolve.hpp"
#include "figure/scene.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::revolution {

using mesh::IndexWritten, mesh::kRestart, mesh::NormalsFound, mesh::VertexTurned;

inline constexpr int kMostPoints = 1000;

class RevolutionRun : public Run {
 public:
  RevolutionRun(Points profile, uint32_t segments);

  size_t stepCount() const override { return trace_.size(); }
  bool isCoarse(size_t index) const override;
  std::vector<Column> columns() const override;
  Step step(size_t index) const override;
  Value result() const override;

  // figure.cpp
  void draw(Figure& figure, Moment moment) const override;

 private:
  double angleOf(uint32_t copy) const { return 360.0 * copy / nm_; }
  uint32_t triangleCount() const { return 2 * (np_ - 1) * nm_; }
  Step describe(const VertexTurned& turned) const;
  Step describeIndices(size_t index) const;

  void drawProfile(Figure& figure, const Box& area, size_t step) const;
  void drawCopies(Scene& scene, size_t step) const;
  void drawStrips(Scene& scene, size_t step) const;

  Points profile_;
  uint32_t np_;
  uint32_t nm_;
  Trace<VertexTurned, IndexWritten, NormalsFound> trace_;
  mesh::Surface surface_;
};

}  // namespace pixelstep::lessons::revolution
