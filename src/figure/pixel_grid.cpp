#include "figure/pixel_grid.hpp"

#include <algorithm>

namespace pixelstep {
namespace {

constexpr double kSmallestTile = 7;
constexpr double kSmallestTexel = 1.5;

ivec2 nearestPixel(dvec2 point) {
  return glm::clamp(glm::floor(point + 0.5), -1e9, 1e9);
}

}  // namespace

PixelGrid::PixelGrid(Figure& figure, const Box& area, const Box& content,
                     const PixelGridOptions& options)
    : Plane(figure, area, content, {.movable = options.movable, .numbered = options.numbered}),
      centerOffset_(options.centersAtHalves ? 0.5 : 0),
      first_(nearestPixel(visible().min - centerOffset_)),
      last_(nearestPixel(visible().max - centerOffset_)) {
  const dvec2 step = glm::max(numberingStep(), 1.0);
  if (cellSize() >= kSmallestTile) {
    rule(dvec2(1), centerOffset_ + 0.5, {Tone::grid, 1});
  } else {
    rule(step, 0, {Tone::grid, 1});
    startImage();
  }
  number(step);
  if (options.movable) {
    figure.onPixelPick([mapping = mapping(), offset = centerOffset_](dvec2 place) {
      return nearestPixel(mapping.toWorld(place) - offset);
    });
  }
}

void PixelGrid::startImage() {
  while (cellSize() * (1 << shift_) < kSmallestTexel) {
    ++shift_;
  }
  // Texels start at multiples of their size, so the picture does not shimmer as it is panned.
  first_ = (first_ >> shift_) * (1 << shift_);
  const ivec2 size = ((last_ - first_) >> shift_) + 1;
  image_ = std::make_shared<Image>(size);
  const dvec2 corner = centerOf(first_) - 0.5;
  figure().picture(toScreen(Box{corner, corner + dvec2(size * (1 << shift_))}), image_);
}

Box PixelGrid::cell(ivec2 pixel) const {
  return Box::centered(toScreen(centerOf(pixel)), dvec2(cellSize()));
}

void PixelGrid::fill(ivec2 pixel, Paint paint) {
  if (pixel.x < first_.x || pixel.y < first_.y || pixel.x > last_.x || pixel.y > last_.y) {
    return;
  }
  if (image_) {
    image_->at((pixel.x - first_.x) >> shift_,
               image_->size.y - 1 - ((pixel.y - first_.y) >> shift_)) =
        paint.resolve(figure().setup().theme);
  } else {
    const bool roomy = cellSize() >= 20;
    figure().tile(cell(pixel).grown(roomy ? -1.5 : -0.5), paint, {}, roomy ? 3 : 0);
  }
}

void PixelGrid::outline(ivec2 pixel, const Stroke& stroke) const {
  figure().tile(cell(pixel).grown(-1.5).atLeast(dvec2(8)), {}, stroke, 3);
}

void PixelGrid::cross(ivec2 pixel, Paint paint) const {
  if (!image_) {
    const Box box = cell(pixel).grown(-0.28 * cellSize());
    const Stroke stroke{paint, std::clamp(cellSize() / 12, 1.0, 2.5)};
    figure().line(box.min, box.max, stroke);
    figure().line(box.at({0, 1}), box.at({1, 0}), stroke);
  }
}

void PixelGrid::pixelHandle(const std::string& param, ivec2 pixel, Paint paint, int limit) const {
  const auto drag = [param, limit, mapping = mapping(), offset = centerOffset_](dvec2 place) {
    return Assignments{
        assign(param, glm::clamp(nearestPixel(mapping.toWorld(place) - offset), -limit, limit))};
  };
  figure().handle({param, toScreen(centerOf(pixel)), drag}, paint);
}

}  // namespace pixelstep
