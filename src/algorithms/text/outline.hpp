// From a glyph's curves to its pixels, whose centres are at
// halves.
#pragma once

#include <algorithm>
#include <cmath>

#include "algorithms/clip/polygon_tools.hpp"
#include "algorithms/raster/bitmap.hpp"
#include "algorithms/text/font.hpp"
#include "trace/trace.hpp"

namespace pixelstep::text {

using clip::Polygon;
using clip::Rectangle;
using raster::Bitmap;
using Outline = std::vector<Polygon>;

inline Rectangle boundsOf(const Outline& outline) {
  Polygon all;
  for (const Polygon& contour : outline) {
    all.insert(all.end(), contour.begin(), contour.end());
  }
  return all.empty() ? Rectangle{} : clip::boundsOf(all);
}

// The first pixel whose centre is at this place or beyond it.
inline int firstPixelFrom(double place) {
  return int(std::ceil(place - 0.5));
}

// Holds each pixel whose centre is in the rectangle.
inline Bitmap bitmapOver(Rectangle box) {
  return {ceil(box.min - 0.5), ceil(box.max - 0.5)};
}

struct Crossing {
  double x;
  int direction;  // 1 where the edge goes up, -1 down

  bool operator<(const Crossing& other) const {
    return x != other.x ? x < other.x
                        : direction < other.direction;
  }
};

// For each row, where edges cross the line through its centres.
// An edge has its lower end but not its upper, so that a vertex
// on that line is not counted twice.
inline std::vector<std::vector<Crossing>> crossingsByRow(
    const Outline& outline, const Bitmap& bitmap) {
  std::vector<std::vector<Crossing>> rows(bitmap.size().y);
  for (const Polygon& contour : outline) {
    for (size_t i = 0; i < contour.size(); ++i) {
      const dvec2 p = contour[i];
      const dvec2 q = contour[(i + 1) % contour.size()];
      const int end = firstPixelFrom(std::max(p.y, q.y));
      for (int y = firstPixelFrom(std::min(p.y, q.y)); y < end;
           ++y) {
        const double x =
            p.x + (y + 0.5 - p.y) * (q.x - p.x) / (q.y - p.y);
        rows[y - bitmap.first().y].push_back(
            {std::clamp(x, std::min(p.x, q.x),
                        std::max(p.x, q.x)),
             q.y > p.y ? 1 : -1});
      }
    }
  }
  return rows;
}

inline void fillSpan(Bitmap& bitmap, int y, double left,
                     double right) {
  for (int x = firstPixelFrom(left); x < firstPixelFrom(right);
       ++x) {
    bitmap.set(x, y);
  }
}

struct GlyphRead {};

struct CurveFlattened {
  Curve curve;
  double gap;
  int pieces;
};

struct FillStarted {};

struct RowFilled {
  int y;
  std::vector<Crossing> crossings;
};

struct StretchStarted {};

struct RowStretched {
  int y;
  int source;
};

// listing: begin
Outline flatten(const Glyph& glyph, double tolerance,
                auto observe) {
  Outline outline;
  observe(GlyphRead{});
  for (const auto& contour : glyph.contours) {
    Polygon& polygon = outline.emplace_back();
    for (const Curve& c : contour) {
      if (!c.straight) {
        // Between the middles of the curve and of its chord.
        const double gap =
            length(c.from - 2.0 * c.control + c.to) / 4;
        const int n =
            std::max(1.0, std::ceil(std::sqrt(gap / tolerance)));
        observe(CurveFlattened{c, gap, n});
        for (int i = 1; i < n; ++i) {
          polygon.push_back(c.at(double(i) / n));
        }
      }
      polygon.push_back(c.to);
    }
  }
  return outline;
}

Bitmap fillOutline(const Outline& outline, auto observe) {
  Bitmap bitmap = bitmapOver(boundsOf(outline));
  auto rows = crossingsByRow(outline, bitmap);
  observe(FillStarted{});
  for (int y = bitmap.first().y; y < bitmap.end().y; ++y) {
    std::vector<Crossing>& row = rows[y - bitmap.first().y];
    std::sort(row.begin(), row.end());
    observe(RowFilled{y, row});
    int winding = 0;
    for (size_t i = 0; i + 1 < row.size(); ++i) {
      winding += row[i].direction;
      if (winding != 0) {
        fillSpan(bitmap, y, row[i].x, row[i + 1].x);
      }
    }
  }
  return bitmap;
}

// Each new pixel copies the stored one under its centre.
Bitmap stretch(const Bitmap& stored, dvec2 scale, auto observe) {
  Bitmap result = bitmapOver({dvec2(stored.first()) * scale,
                              dvec2(stored.end()) * scale});
  observe(StretchStarted{});
  for (int y = result.first().y; y < result.end().y; ++y) {
    for (int x = result.first().x; x < result.end().x; ++x) {
      result.set(x, y, stored.under((dvec2(x, y) + 0.5) / scale));
    }
    observe(RowStretched{
        y, stored.pixelUnder({0, (y + 0.5) / scale.y}).y});
  }
  return result;
}
// listing: end

}  // namespace pixelstep::text
