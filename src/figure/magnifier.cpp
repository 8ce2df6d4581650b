#include "figure/magnifier.hpp"

namespace pixelstep {

PixelGrid magnifier(Figure& figure, const Box& card, dvec2 center, double across) {
  figure.card(card);
  return {figure,
          card.grown(-2),
          Box::centered(center, dvec2(across)),
          {.movable = false, .numbered = false}};
}

Box cornerClearOf(ivec2 from, ivec2 to, const Box& area) {
  const bool rises = (to.x >= from.x) == (to.y >= from.y);
  const double side = glm::min(area.width() < 420 ? 132.0 : 176.0, area.height() / 2);
  const dvec2 corner(rises ? area.min.x + 4 : area.max.x - 4 - side, area.min.y + 4);
  return {corner, corner + side};
}

}  // namespace pixelstep
