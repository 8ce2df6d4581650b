// Antialiasing: a pixel's grey is the share of it that a shape
// covers. Pixel (x, y) is the unit square about that point.
#pragma once

#include <cmath>

#include "algorithms/clip/polygon_tools.hpp"
#include "trace/random.hpp"
#include "trace/trace.hpp"

namespace pixelstep::raster {

using clip::Polygon;
using clip::Rectangle;

enum class Filter { center, regular, jittered, area };

struct Sampler {
  Filter filter;
  int side;  // there are side × side samples
  Random random;
};

// A line as a rectangle. It runs half a pixel past each end, so
// that a level line fills its end pixels.
inline Polygon thickLine(dvec2 from, dvec2 to, double width) {
  const double length = distance(from, to);
  const dvec2 along =
      length > 0 ? (to - from) / length / 2.0 : dvec2(0.5, 0);
  const dvec2 across = width * dvec2(-along.y, along.x);
  return {from - along - across, to + along - across,
          to + along + across, from - along + across};
}

inline double areaOf(const Polygon& polygon) {
  return std::abs(clip::signedArea(polygon));
}

// The first and last pixel that a polygon reaches on each axis.
struct PixelRange {
  ivec2 first{0}, last{-1};
};

inline PixelRange pixelsUnder(const Polygon& polygon) {
  if (polygon.empty()) {
    return {};
  }
  const Rectangle bounds = clip::boundsOf(polygon);
  return {floor(bounds.min + 0.5), ceil(bounds.max - 0.5)};
}

inline Polygon clipToRow(const Polygon& shape, int y) {
  const auto [first, last] = pixelsUnder(shape);
  return clip::clipToRectangle(
      shape, {{first.x - 1, y - 0.5}, {last.x + 1, y + 0.5}});
}

inline Polygon clipToPixel(const Polygon& row, ivec2 pixel) {
  const Polygon piece = clip::clipToRectangle(
      row, {dvec2(pixel) - 0.5, dvec2(pixel) + 0.5});
  // Clipping a concave shape can leave bridges with no area.
  return areaOf(piece) > 1e-12 ? piece : Polygon();
}

// Whether a ray to the right crosses an odd number of edges. It
// starts a hair to the right and less than that above, so that a
// left or bottom edge is inside whatever the rounding.
inline bool contains(const Polygon& polygon, dvec2 point) {
  point += dvec2(1e-7, 1e-10);
  bool inside = false;
  dvec2 p = polygon.back();
  for (const dvec2 q : polygon) {
    if ((p.y > point.y) != (q.y > point.y) &&
        p.x + (point.y - p.y) * (q.x - p.x) / (q.y - p.y) >
            point.x) {
      inside = !inside;
    }
    p = q;
  }
  return inside;
}

// Separate statements fix the order in which the two are drawn.
inline dvec2 anywhereInCell(Random& random) {
  const double x = random.real();
  return {x, random.real()};
}

struct RowsFound {};

struct PieceCut {
  ivec2 pixel;
  Polygon piece;
};

struct SampleTaken {
  dvec2 point;
  int count;  // of those inside, so far
  bool inside;
};

struct PixelShaded {
  double grey;
};

struct ShapeShaded {};

// listing: begin
double coverage(const Polygon& piece, ivec2 pixel,
                Sampler& sampler, auto observe) {
  if (sampler.filter == Filter::area) {
    const double grey = areaOf(piece);  // a pixel's area is 1
    observe(PixelShaded{grey});
    return grey;
  }
  const int n =
      sampler.filter == Filter::center ? 1 : sampler.side;
  int count = 0;
  for (int i = 0; i < n * n; ++i) {
    const dvec2 cell(i % n, i / n);
    const dvec2 offset = sampler.filter == Filter::jittered
                             ? anywhereInCell(sampler.random)
                             : dvec2(0.5);
    const dvec2 sample =
        dvec2(pixel) - 0.5 + (cell + offset) / double(n);
    const bool inside = contains(piece, sample);
    count += inside ? 1 : 0;
    observe(SampleTaken{sample, count, inside});
  }
  const double grey = double(count) / (n * n);
  observe(PixelShaded{grey});
  return grey;
}

void antialias(const Polygon& shape, Sampler sampler, auto plot,
               auto observe) {
  const PixelRange all = pixelsUnder(shape);
  observe(RowsFound{});
  for (int y = all.first.y; y <= all.last.y; ++y) {
    const Polygon row = clipToRow(shape, y);
    const PixelRange span = pixelsUnder(row);
    for (int x = span.first.x; x <= span.last.x; ++x) {
      const ivec2 pixel(x, y);
      const Polygon piece = clipToPixel(row, pixel);
      if (!piece.empty()) {
        observe(PieceCut{pixel, piece});
        plot(pixel, coverage(piece, pixel, sampler, observe));
      }
    }
  }
  observe(ShapeShaded{});
}
// listing: end

}  // namespace pixelstep::raster
