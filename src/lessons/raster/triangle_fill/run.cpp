#include "lessons/raster/triangle_fill/run.hpp"

namespace pixelstep::lessons::triangle_fill {

TriangleRun::TriangleRun(const Triangle& triangle, FillRule rule,
                         std::optional<ivec2> neighbourApex)
    : triangle_(triangle), rule_(rule) {
  raster::fillTriangle(
      triangle, rule, [](ivec2, dvec3) {}, trace_.recorder());
  if (neighbourApex) {
    fillNeighbour(*neighbourApex);
  }
}

void TriangleRun::fillNeighbour(ivec2 apex) {
  const auto spans = trace_.all<SpanStarted>();
  NeighbourFilled filled{apex};
  const auto sortPixel = [&](ivec2 pixel, dvec3 /*color*/) {
    const int row = pixel.y - sorted().low.at.y;
    const bool taken = row >= 0 && row < std::ssize(spans) && pixel.x >= spans[row].first &&
                       pixel.x <= spans[row].last;
    (taken ? filled.shared : filled.own).push_back(pixel);
  };
  SourceLine lastLine;
  const auto noteLine = [&](const auto& /*event*/, SourceLine line = SourceLine::here()) {
    lastLine = line;
  };
  raster::fillTriangle({triangle_[1], triangle_[2], {apex, dvec3(0)}}, rule_, sortPixel, noteLine);
  trace_.add(filled, lastLine);
}

bool TriangleRun::isCoarse(size_t index) const {
  return trace_.at<SpanStarted>(index) == nullptr && trace_.at<SpanPixel>(index) == nullptr;
}

Value TriangleRun::result() const {
  Value pixels = Value::list({});
  for (const auto& [at, color] : trace_.all<SpanPixel>()) {
    const dvec3 level = glm::clamp(color, 0.0, 1.0);  // Summed increments can end 1e-16 outside.
    pixels.append(Value::list({at.x, at.y, level.r, level.g, level.b}));
  }
  Value result = Value::record({});
  result.set("pixels", std::move(pixels));
  if (neighbour() != nullptr) {
    result.set("drawn_twice", Value::listOf(neighbour()->shared));
  }
  return result;
}

}  // namespace pixelstep::lessons::triangle_fill
