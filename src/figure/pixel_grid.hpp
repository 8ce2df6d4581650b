// A plane of square pixels. Pixel (x, y) is centred on the point (x, y), or on (x + ½, y + ½).
#pragma once

#include <memory>
#include <string>

#include "figure/plane.hpp"

namespace pixelstep {

struct PixelGridOptions {
  bool movable = true;
  bool numbered = true;
  bool centersAtHalves = false;
};

class PixelGrid : public Plane {
 public:
  // Draws the empty grid. Pixels go on with fill(), before anything that should lie over them.
  PixelGrid(Figure& figure, const Box& area, const Box& content,
            const PixelGridOptions& options = {});

  // A pixel's side on the screen.
  double cellSize() const { return mapping().scale.x; }
  dvec2 centerOf(ivec2 pixel) const { return dvec2(pixel) + centerOffset_; }
  // Where the pixel is on the screen.
  Box cell(ivec2 pixel) const;

  // Cheap enough to call for every pixel of a large shape in every frame.
  void fill(ivec2 pixel, Paint paint);
  // Stays visible however small the pixel is.
  void outline(ivec2 pixel, const Stroke& stroke) const;
  // A diagonal cross: a cue besides colour.
  void cross(ivec2 pixel, Paint paint) const;
  // Drags a parameter that is one pixel, no farther than the limit.
  void pixelHandle(const std::string& param, ivec2 pixel, Paint paint, int limit) const;

 private:
  void startImage();

  double centerOffset_;
  ivec2 first_{0};  // the visible pixels
  ivec2 last_{0};
  // Small pixels go into one image, with 2^shift pixels to a side of a texel.
  std::shared_ptr<Image> image_;
  int shift_ = 0;
};

}  // namespace pixelstep
