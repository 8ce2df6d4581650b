#include "lessons/raster/edge_functions/run.hpp"

namespace pixelstep::lessons::edge_functions {

EdgeRun::EdgeRun(const Setup& setup) : setup_(setup) {
  raster::rasterize(
      setup.vertices, setup.bits, setup.rule, [&](ivec2, dvec3) { ++covered_; }, trace_.recorder());
  if (setup.apex) {
    fillNeighbour();
  }
}

void EdgeRun::fillNeighbour() {
  const raster::Corners& v = snapped();
  const ivec2 apex = raster::snap(setup_.neighbour(), setup_.bits)[2];
  NeighbourFilled filled{inPixels(apex),
                         glm::sign(raster::twiceArea(v[1], v[2], apex)) * glm::sign(area()) > 0};
  const auto tests = trace_.all<CenterTested>();
  const PixelBox box = raster::boxAround(v);
  std::vector<bool> byNeighbour(tests.size());
  const auto sortPixel = [&](ivec2 pixel, dvec3 /*weights*/) {
    const ivec2 place = pixel - box.first;
    bool taken = false;
    if (!tests.empty() && glm::min(glm::max(pixel, box.first), box.last) == pixel) {
      const size_t index = place.y * box.size().x + place.x;
      byNeighbour[index] = true;
      taken = tests[index].inside;
    }
    (taken ? filled.twice : filled.own).push_back(pixel);
  };
  raster::rasterize(setup_.neighbour(), setup_.bits, setup_.rule, sortPixel, unobserved);
  for (size_t i = 0; i < tests.size(); ++i) {
    const auto& [pixel, e, inside] = tests[i];
    if (e[0] == 0 && e[1] > 0 && e[2] > 0 && !inside && !byNeighbour[i]) {
      filled.gaps.push_back(pixel);
    }
  }
  trace_.add(filled, trace_.line(trace_.size() - 1));
}

Value EdgeRun::result() const {
  Value pixels = Value::list({});
  for (const CenterTested& test : trace_.all<CenterTested>()) {
    if (test.inside) {
      const dvec3 weight = weights(test);
      pixels.append(Value::list({test.pixel.x, test.pixel.y, weight[0], weight[1], weight[2]}));
    }
  }
  Value result = Value::record({{"vertices", Value::list({corner(0), corner(1), corner(2)})},
                                {"area", std::abs(inSquarePixels(area())) / 2}});
  result.set("pixels", std::move(pixels));
  if (neighbour() != nullptr) {
    result.set("drawn_twice", Value::listOf(neighbour()->twice));
    result.set("gaps", Value::listOf(neighbour()->gaps));
  }
  return result;
}

}  // namespace pixelstep::lessons::edge_functions
