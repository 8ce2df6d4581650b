// One refresh of a picture on a vector display and on a raster
// display. A picture is a closed outline, with y up.
#pragma once

#include <vector>

#include "algorithms/raster/bitmap.hpp"
#include "algorithms/raster/bresenham.hpp"
#include "trace/trace.hpp"

namespace pixelstep::display {

using raster::Bitmap;
using Picture = std::vector<dvec2>;

inline constexpr dvec2 kScreenSize{16, 12};

// Rows of pixels count from the top.
inline ivec2 pixelUnder(dvec2 point, ivec2 pixels) {
  const ivec2 pixel = dvec2(point.x, kScreenSize.y - point.y) *
                      dvec2(pixels) / kScreenSize;
  return min(pixel, pixels - 1);
}

inline void drawLine(Bitmap& bitmap, dvec2 from, dvec2 to) {
  raster::bresenham(
      pixelUnder(from, bitmap.size()),
      pixelUnder(to, bitmap.size()), raster::Tie::diagonal,
      [&](ivec2 pixel) { bitmap.set(pixel.x, pixel.y); },
      unobserved);
}

struct BeamMoved {};

struct PictureConverted {};

struct RowScanned {
  int y;
};

// listing: begin
void refreshVector(const Picture& list, auto& beam,
                   auto observe) {
  beam.moveTo(list[0]);
  observe(BeamMoved{});
  for (size_t i = 1; i <= list.size(); ++i) {
    beam.lineTo(list[i % list.size()]);
    observe(BeamMoved{});
  }
}

Bitmap scanConvert(const Picture& list, ivec2 size,
                   auto observe) {
  Bitmap buffer({0, 0}, size);
  for (size_t i = 0; i < list.size(); ++i) {
    drawLine(buffer, list[i], list[(i + 1) % list.size()]);
  }
  observe(PictureConverted{});
  return buffer;
}

void refreshRaster(const Bitmap& buffer, auto& beam,
                   auto observe) {
  for (int y = 0; y < buffer.size().y; ++y) {
    for (int x = 0; x < buffer.size().x; ++x) {
      beam.sweepPixel(buffer.at(x, y));  // on or off
    }
    beam.retrace();
    observe(RowScanned{y});
  }
}
// listing: end

}  // namespace pixelstep::display
