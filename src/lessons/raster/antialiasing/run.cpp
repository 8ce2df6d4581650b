#include "lessons/raster/antialiasing/run.hpp"

namespace pixelstep::lessons::antialiasing {

CoverageRun::CoverageRun(Points shape, std::optional<Line> line, raster::Sampler sampler)
    : shape_(std::move(shape)), line_(line), sampler_(sampler) {
  raster::antialias(
      shape_, sampler, [](ivec2, double) {}, trace_.recorder());
  for (size_t method = 0; method < shadings_.size(); ++method) {
    shadings_[method] = shadeBy(static_cast<Filter>(method));
  }
}

Shading CoverageRun::shadeBy(Filter filter) const {
  raster::Sampler sampler = sampler_;
  sampler.filter = filter;
  Shading shading;
  int partlyCovered = 0;
  for (const auto& [pixel, piece] : pieces()) {
    const double grey = raster::coverage(piece, pixel, sampler, unobserved);
    const double exact = raster::areaOf(piece);
    shading.greys.push_back(grey);
    shading.ink += grey;
    if (exact < 1 - 1e-9) {
      shading.meanError += std::abs(grey - exact);
      ++partlyCovered;
    }
  }
  shading.meanError /= std::max(partlyCovered, 1);
  return shading;
}

int CoverageRun::samplesAcross() const {
  if (sampler_.filter == Filter::area) {
    return 0;
  }
  return sampler_.filter == Filter::center ? 1 : sampler_.side;
}

std::span<const SampleTaken> CoverageRun::samplesAt(size_t index) const {
  const size_t earlierPieces = trace_.upTo<PieceCut>(index).size() - 1;
  return trace_.upTo<SampleTaken>(index).subspan(earlierPieces * samplesAcross() * samplesAcross());
}

bool CoverageRun::isCoarse(size_t index) const {
  return trace_.at<PieceCut>(index) == nullptr && trace_.at<SampleTaken>(index) == nullptr;
}

Value CoverageRun::result() const {
  Value pixels = Value::list({});
  for (size_t i = 0; i < pieces().size(); ++i) {
    pixels.append(Value::list({pieces()[i].pixel.x, pieces()[i].pixel.y, chosen().greys[i]}));
  }
  Value errors = Value::record({});
  for (size_t method = 0; method < kMethods.size(); ++method) {
    errors.set(kMethods[method], shadings_[method].meanError);
  }
  Value result = Value::record(
      {{"area", raster::areaOf(shape_)}, {"ink", chosen().ink}, {"mean_errors", errors}});
  result.set("pixels", std::move(pixels));
  return result;
}

}  // namespace pixelstep::lessons::antialiasing
