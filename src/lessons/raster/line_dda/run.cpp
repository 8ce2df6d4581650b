#include "lessons/raster/line_dda/run.hpp"

#include "algorithms/raster/bresenham.hpp"

namespace pixelstep::lessons::line_dda {

double asDouble(Fraction number) {
  return number.real();
}
double asDouble(float number) {
  return number;
}

LineRun::LineRun(ivec2 from, ivec2 to, Method method, bool exact)
    : from_(from), to_(to), method_(method), exact_(exact), flat_(raster::swapIfSteep(from, to)) {
  if (exact) {
    record<Fraction>();
  } else {
    record<float>();
  }
  raster::bresenham(
      from, to, raster::Tie::diagonal, [&](ivec2 pixel) { bresenham_.push_back(pixel); },
      unobserved);
}

// The steps are kept as doubles, so that the rest of the lesson need not know the type of number.
template <class Real>
void LineRun::record() {
  const auto plot = [&](ivec2 pixel) { pixels_.push_back(pixel); };
  const auto note = [&](const auto& event, SourceLine line = SourceLine::here()) {
    lines_.push_back(line);
    if constexpr (requires { event.m; }) {
      m_ = asDouble(event.m);
      b_ = asDouble(event.b);
    } else {
      heights_.push_back(asDouble(event.y));
    }
  };
  if (method_ == Method::direct) {
    raster::directLine<Real>(from_, to_, plot, note);
  } else {
    raster::ddaLine<Real>(from_, to_, plot, note);
  }
}

Fraction LineRun::exactSlope() const {
  return raster::slope<Fraction>(flat_.y1 - flat_.y0, flat_.x1 - flat_.x0);
}

ivec2 LineRun::exactPixel(size_t k) const {
  return raster::swapIf(flat_.steep, xAt(k), raster::nearest(exactY(k)));
}

std::array<Work, 3> LineRun::workAfter(int pixels) const {
  const int moves = std::max(pixels - 1, 0);
  const int diagonalMoves = std::abs((bresenham_[moves] - from_)[flat_.steep ? 0 : 1]);
  return {Work{.multiplications = pixels, .additions = pixels, .roundings = pixels},
          Work{.additions = moves, .roundings = moves}, Work{.integer = 2 * moves + diagonalMoves}};
}

Value LineRun::result() const {
  Value operations = Value::record({});
  const auto work = workAfter(static_cast<int>(pixels_.size()));
  constexpr const char* kNames[] = {"direct", "dda", "bresenham"};
  for (size_t i = 0; i < work.size(); ++i) {
    operations.set(kNames[i], Value::record({{"multiplications", work[i].multiplications},
                                             {"additions", work[i].additions},
                                             {"roundings", work[i].roundings},
                                             {"integer", work[i].integer}}));
  }
  int misplaced = 0;
  for (size_t k = 0; k < pixels_.size(); ++k) {
    misplaced += pixels_[k] == exactPixel(k) ? 0 : 1;
  }
  return Value::record(
      {{"pixels", Value::listOf(pixels_)}, {"operations", operations}, {"misplaced", misplaced}});
}

}  // namespace pixelstep::lessons::line_dda
