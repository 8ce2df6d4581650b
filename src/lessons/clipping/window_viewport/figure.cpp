#include "algorithms/clip/convex_window.hpp"
#include "figure/matrix_marks.hpp"
#include "figure/outline_editor.hpp"
#include "lessons/clipping/window_viewport/run.hpp"

namespace pixelstep::lessons::window_viewport {

constexpr double kTitleHeight = 20;
constexpr double kMatricesHeight = 72;

Points applied(const dmat3& matrix, Points points) {
  for (dvec2& point : points) {
    point = applied(matrix, point);
  }
  return points;
}

// Writes the title, and returns the rest of the area.
Box titled(Figure& figure, Box area, const std::string& title) {
  figure.clip(figure.bounds());
  figure.text(area.at({0.5, 0}), title, {Tone::muted, TextSize::small, {0.5, 0}});
  area.min.y += kTitleHeight;
  return area;
}

dmat3 ViewportRun::productAt(Moment moment) const {
  const Move* move = moveAt(moment.step);
  if (move == nullptr) {
    return moment.step == 0 ? dmat3(1) : matrix_;
  }
  const double share = moment.progress;
  dmat3 part = dmat3(1) * (1 - share) + move->matrix * share;
  if (move->stage == MapStage::turn && share < 1) {
    const double angle = share * std::atan2(move->matrix[0].y, move->matrix[0].x);
    part =
        view::byRows({std::cos(angle), -std::sin(angle), 0}, {std::sin(angle), std::cos(angle), 0});
  }
  return part * move->before;
}

// What the mapped view has to hold at the step: where the window is, was and is going.
Box ViewportRun::framingAt(size_t index) const {
  Points points = applied(productAt({index}), windowInWorld());
  const Move* move = moveAt(index);
  const bool inSquare = move != nullptr && move->stage == MapStage::shift && index < moves_.size();
  if (move != nullptr && !inSquare) {
    const Points before = applied(move->before, windowInWorld());
    if (!viewing_.normalized || move->stage != MapStage::scale) {
      points.insert(points.end(), before.begin(), before.end());
    }
  }
  if (move == nullptr || move->stage >= MapStage::scale) {
    const Rectangle goal = move != nullptr ? move->to : viewing_.viewport;
    points.insert(points.end(), {goal.min, goal.max});
  }
  if (index > moves_.size() && viewing_.second) {
    points.insert(points.end(), {viewing_.second->min, viewing_.second->max});
  }
  if (move != nullptr) {
    points.emplace_back(0);
  }
  return framing(points, index > moves_.size() || inSquare ? 0.2 : 0.08);
}

void ViewportRun::draw(Figure& figure, Moment moment) const {
  Box views = figure.bounds().grown(-6);
  if (views.width() > 510 && views.height() > 360) {
    views.max.y -= kMatricesHeight + 8;
    drawMatrices(figure,
                 {views.at({0, 1}) + dvec2(0, 6), views.max + dvec2(0, kMatricesHeight + 6)},
                 moment.step);
  }
  const auto [world, mapped] = views.split(0.5, 6);
  drawWorld(figure, titled(figure, world, "The world"));
  const Move* move = moveAt(moment.step);
  std::string title = moment.step == 0 ? "Before any move" : "The screen";
  if (move != nullptr && moment.step < moves_.size()) {
    constexpr const char* kTitles[] = {"Translated", "Viewing coordinates", "Scaled",
                                       "Normalized coordinates"};
    title = kTitles[static_cast<size_t>(move->stage)];
  }
  drawMapped(figure, titled(figure, mapped, title), moment);
  figure.describe(
      say("A shape and a circle in a window of the world, beside the same window on its "
          "way to the viewport. The point {} is now at {}.",
          viewing_.point, applied(productAt({moment.step}), viewing_.point)));
}

// The step's matrix times the product before it, or else the product alone.
void ViewportRun::drawMatrices(Figure& figure, const Box& strip, size_t index) const {
  std::vector<MatrixView> matrices = step(index).matrices;
  if (const Move* move = moveAt(index)) {
    matrices.insert(matrices.begin() + 1, {"The product before", move->before});
  }
  constexpr double kPitch = 176;
  dvec2 center = strip.center() - dvec2(kPitch * static_cast<double>(matrices.size() - 1) / 2, 0);
  for (size_t i = 0; i < matrices.size(); ++i, center.x += kPitch) {
    drawMatrixView(figure, Box::centered(center, {kPitch - 28, strip.height()}), matrices[i]);
    if (i > 0) {
      figure.text(center + dvec2(-kPitch / 2, 9), i == 1 ? "·" : "=", {Tone::ink, TextSize::large});
    }
  }
}

// The window and all that shows in it.
void ViewportRun::drawContents(const Plane& plane, const dmat3& matrix) const {
  const dmat3 fromFrame = matrix * glm::inverse(toFrame_);
  const Box window = boxOf(viewing_.window);
  const double radius = 0.16 * std::min(window.width(), window.height());
  plane.polygon(applied(matrix, windowInWorld()), {Tone::purple, 0.06}, {Tone::purple, 2});
  plane.polygon(applied(fromFrame, arcPoints(window.max - 1.4 * radius, {radius, 0}, {0, radius})),
                {Tone::gold, 0.3}, {Tone::gold, 1.25});
  for (const Points& piece : visibleShape_) {
    plane.polygon(applied(matrix, piece), {Tone::blue, 0.3}, {Tone::blue, 1.5});
  }
}

void ViewportRun::drawWorld(Figure& figure, const Box& area) const {
  Points points = windowInWorld();
  // A shape that has nothing to do with this window must not shrink the view.
  if (framing(points, 1).contains(Box::around(viewing_.shape))) {
    points.insert(points.end(), viewing_.shape.begin(), viewing_.shape.end());
  }
  points.push_back(viewing_.point);
  if (viewing_.frame) {
    points.push_back(viewing_.frame->origin);
  }
  const Plane plane(figure, area, framing(points, viewing_.frame ? 0.14 : 0.09),
                    {.numbered = !figure.isNarrow()});
  plane.grid();
  plane.polygon(viewing_.shape, {Tone::blue, 0.06}, {{Tone::blue, 0.5}, 1.25, true});
  drawContents(plane, dmat3(1));
  plane.handle("point", viewing_.point, Tone::orange);
  plane.label(viewing_.point, say("P {}", viewing_.point), {.paint = Tone::orange, .gap = 12});
  const Points corners = windowInWorld();
  plane.label(glm::mix(corners[0], corners[1], 0.85), "window",
              {.paint = Tone::purple, .toward = {0, 1}, .gap = 3, .optional = true});
  rectangleHandles(plane, "window", viewing_.window, Tone::purple, glm::inverse(toFrame_));
  drawFrame(plane);
  if (viewing_.editing) {
    editOutlines(plane, {{"shape", viewing_.shape, Tone::blue}});
  }
}

void ViewportRun::drawFrame(const Plane& plane) const {
  if (!viewing_.frame) {
    return;
  }
  constexpr double kAxisLength = 44;
  const Frame frame = *viewing_.frame;
  Figure& figure = plane.figure();
  const dvec2 origin = plane.toScreen(frame.origin);
  const dvec2 v = kAxisLength * dvec2(frame.up.x, -frame.up.y);
  const dvec2 u(-v.y, v.x);
  figure.arrow(origin, origin + u, {Tone::green, 2});
  figure.arrow(origin, origin + 0.86 * v, {Tone::green, 2});
  figure.label(origin + u, "u", {.paint = Tone::green, .toward = u, .gap = 3});
  figure.label(origin + v, "v", {.paint = Tone::green, .toward = v - u, .gap = 11});
  plane.handle("origin", frame.origin, Tone::green);
  const auto turn = [origin, byAngle = frame.byAngle](dvec2 place) {
    const double angle = std::atan2(origin.x - place.x, origin.y - place.y);
    return Assignments{byAngle ? assign("angle", snapTo(glm::degrees(angle), 5))
                               : assign("up", dvec2(snapTo(-5 * std::sin(angle), 0.5),
                                                    snapTo(5 * std::cos(angle), 0.5)))};
  };
  figure.handle({"up", origin + v, turn}, Tone::green);
}

void ViewportRun::drawMapped(Figure& figure, const Box& area, Moment moment) const {
  const size_t index = moment.step;
  const Move* move = moveAt(index);
  const Box earlier = framingAt(index - (move != nullptr ? 1 : 0));
  const Box later = framingAt(index);
  const Plane plane(figure, area,
                    {glm::mix(earlier.min, later.min, moment.progress),
                     glm::mix(earlier.max, later.max, moment.progress)},
                    {.movable = false});
  plane.grid();
  const auto drawGoal = [&](Rectangle goal, const char* name) {
    plane.polygon(clip::cornersOf(goal), {Tone::teal, 0.07}, {Tone::teal, 2, true});
    plane.label(boxOf(goal).at({0.5, 0}), name, {.paint = Tone::teal, .toward = {0, 1}, .gap = 4});
  };
  const auto drawPoint = [&](const dmat3& matrix, const dmat3& resting) {
    plane.dot(applied(matrix, viewing_.point), Tone::orange);
    plane.label(applied(matrix, viewing_.point), neat(applied(resting, viewing_.point)).markup(),
                {Tone::orange});
  };
  if (move == nullptr || index + 1 >= moves_.size()) {
    drawGoal(viewing_.viewport, "viewport");
    rectangleHandles(plane, "viewport", viewing_.viewport, Tone::teal);
  } else if (move->stage >= MapStage::scale) {
    drawGoal(move->to, move->goal);
  }
  if (move != nullptr) {
    plane.polygon(applied(move->before, windowInWorld()), {}, {{Tone::purple, 0.45}, 1, true});
  }
  drawContents(plane, productAt(moment));
  drawPoint(productAt(moment), productAt({index}));
  if (viewing_.second && index > moves_.size()) {
    drawGoal(*viewing_.second, "second");
    rectangleHandles(plane, "viewport2", *viewing_.second, Tone::teal);
  }
  if (showsSecond(index)) {
    drawContents(plane, secondMatrix_);
    drawPoint(secondMatrix_, secondMatrix_);
  }
}

}  // namespace pixelstep::lessons::window_viewport
