#include "lessons/foundations/vectors/run.hpp"
#include "trace/number_text.hpp"

namespace pixelstep::lessons::vectors {

Points3 parallelogram(dvec3 a, dvec3 b) {
  return {dvec3(0), a, a + b, b};
}

// The vector with its parts from this axis on left out.
dvec3 firstParts(dvec3 vector, int count) {
  return vector * dvec3(count > 0, count > 1, count > 2);
}

void drawVector(Scene& scene, dvec3 tip, const std::string& name, Tone tone, double gap = 6) {
  scene.arrow(dvec3(0), tip, {tone, 2.5});
  scene.label(tip, name, {.paint = tone, .gap = gap});
}

void drawRightAngle(Scene& scene, dvec3 corner, dvec3 one, dvec3 other, double side) {
  if (glm::length(one) > 1e-9 * side && glm::length(other) > 1e-9 * side) {
    const dvec3 u = side * glm::normalize(one);
    const dvec3 v = side * glm::normalize(other);
    scene.polyline({corner + u, corner + u + v, corner + v}, {Tone::muted, 1.1});
  }
}

double VectorsRun::scaleOf(Stage stage) const {
  double length = glm::length(cross_);
  if (stage >= Stage::leftFirst) {
    length = std::max(glm::length(jacobiTerm(0)), glm::length(jacobiTerm(2)));
  }
  const bool fits = length < 2.2 * size_ && (length > 0.2 * size_ || size_ > 1);
  return fits || stage < Stage::crossPart || length < 1e-13 ? 1
                                                            : 1 / roundStep(length / (1.6 * size_));
}

Points3 VectorsRun::extentOf(Stage stage) const {
  Points3 points{dvec3(0), a_, b_, dvec3(0, 0.5 * size_, 0), dvec3(0, 0, 0.5 * size_)};
  const double scale = scaleOf(stage);
  if (stage >= Stage::leftFirst) {
    points.insert(points.end(), {c_, scale * jacobiTerm(0), -scale * jacobiTerm(2)});
  } else if (stage >= Stage::crossPart) {
    points.insert(points.end(), {a_ + b_, scale * cross_, scale * firstParts(cross_, 1),
                                 scale * firstParts(cross_, 2)});
    points.push_back(stage == Stage::swapped ? -scale * cross_ : dvec3(0));
  } else if (projection_) {
    points.push_back(*projection_);
  }
  return points;
}

void VectorsRun::draw(Figure& figure, Moment moment) const {
  const Event now = shown(moment.step);
  const Points3 extent = extentOf(now.stage);
  const Fit fit = fitAround(extent, figure.bounds());
  const Fit before =
      fitAround(extentOf(event(std::max<size_t>(moment.step, 1) - 1).stage), figure.bounds());
  {
    Scene scene(figure, figure.bounds(), glm::mix(before.center, fit.center, moment.progress),
                glm::mix(before.radius, fit.radius, moment.progress));
    const bool withNumbers = now.stage == Stage::dotTerm;
    drawVector(scene, 0.96 * a_, withNumbers ? say("a {}", a_) : "a", Tone::blue, 17);
    drawVector(scene, 0.96 * b_, withNumbers ? say("b {}", b_) : "b", Tone::orange, 17);
    scene.handle("a", a_, Tone::blue);
    scene.handle("b", b_, Tone::orange);
    if (now.stage < Stage::crossPart) {
      drawDot(scene, now, moment.progress);
    } else if (now.stage < Stage::leftFirst) {
      drawCross(scene, now, moment.progress);
    } else {
      drawTriple(scene, now.stage, moment.progress);
    }
    drawWorld(scene, extent);
  }
  if (const double scale = scaleOf(now.stage); scale != 1) {
    figure.text(figure.bounds().max - 6.0,
                scale < 1 ? say("Products are drawn at 1/{} of their length", 1 / scale)
                          : say("Products are drawn at {} times their length", scale),
                {Tone::muted, TextSize::small, {1, 1}});
  }
  if (now.stage == Stage::crossPart) {
    drawDeterminant(figure, now.axis);
  }
  figure.describe(say("The vectors a = {} and b = {}. {}", a_, b_, step(moment.step).narration));
}

void VectorsRun::drawDot(Scene& scene, const Event& now, double progress) const {
  if (now.stage == Stage::dotTerm) {
    for (const auto& [vector, tone] : {std::pair(a_, Tone::blue), std::pair(b_, Tone::orange)}) {
      const dvec3 from = firstParts(vector, now.axis);
      const dvec3 to = firstParts(vector, now.axis + 1);
      scene.polyline({dvec3(0), firstParts(vector, 1), firstParts(vector, 2), vector},
                     {{tone, 0.6}, 1.1, true});
      scene.line(from, to, {{tone, 0.45}, tone == Tone::blue ? 9.0 : 4.0});
      scene.label(
          (from + to) / 2.0,
          say("{}_{{}} = {}", tone == Tone::blue ? "a" : "b", axisName(now.axis), vector[now.axis]),
          {tone}, vector / 2.0);
    }
    return;
  }
  if (now.stage == Stage::cosines) {
    scene.polygon({dvec3(0), a_, b_}, {Tone::green, 0.1});
    scene.arrow(b_, glm::mix(b_, a_, 0.95), {Tone::green, 2});
    scene.label((a_ + b_) / 2.0, say("|a − b|² = {}", glm::dot(now.vector, now.vector)),
                {Tone::green});
    scene.label(0.6 * a_, say("|a|² = {}", glm::dot(a_, a_)), {Tone::blue}, b_);
    scene.label(0.6 * b_, say("|b|² = {}", glm::dot(b_, b_)), {Tone::orange}, a_);
  }
  if (!angle_ || !projection_) {
    return;
  }
  const dvec3 u = transform::unit(a_);
  const dvec3 across = b_ - *projection_;
  const dvec3 v = glm::length(across) > 1e-12 * size_ ? glm::normalize(across) : perpendicularTo(u);
  drawTurn(scene, {dvec3(0), 0.25 * size_ * u, 0.25 * size_ * v}, *angle_, Tone::green,
           now.stage == Stage::angle ? say("θ = {}°", now.number) : "θ");
  if (now.stage == Stage::projection) {
    const dvec3 foot = glm::mix(b_, *projection_, progress);
    scene.line(-size_ * u, 1.2 * size_ * u, {{Tone::blue, 0.5}, 1, true});
    scene.line(b_, foot, {Tone::muted, 1.25, true});
    scene.line(dvec3(0), foot, {{Tone::green, 0.55}, 8});
    drawRightAngle(scene, *projection_, -*projection_, across, 0.06 * size_);
    scene.label(foot / 2.0, say("shadow {}", now.number), {Tone::green}, b_);
  }
}

void VectorsRun::drawCross(Scene& scene, const Event& now, double progress) const {
  const dvec3 n = scaleOf(now.stage) * cross_;
  scene.polygon(parallelogram(a_, b_), {Tone::purple, now.stage == Stage::area ? 0.24 : 0.08},
                {{Tone::purple, 0.5}, 1});
  if (now.stage == Stage::crossPart) {
    const Tone tone = kAxisTones[now.axis];
    const dvec3 flatten = 1.0 - progress * dmat3(1)[now.axis];
    scene.polygon(parallelogram(a_ * flatten, b_ * flatten), {tone, 0.2}, {tone, 1.1});
    for (const dvec3 corner : {a_, b_, a_ + b_}) {
      scene.line(corner, corner * flatten, {{tone, 0.6}, 1, true});
    }
    for (int axis = 0; axis <= now.axis; ++axis) {
      const dvec3 from = firstParts(n, axis);
      const dvec3 to = glm::mix(from, firstParts(n, axis + 1), axis == now.axis ? progress : 1);
      scene.arrow(from, to, {kAxisTones[axis], 2});
      scene.label((from + to) / 2.0, say("{}", now.vector[axis]),
                  {.paint = kAxisTones[axis], .gap = 5}, n / 2.0);
    }
    scene.label((a_ + b_) * flatten / 2.0, say("area {}", std::abs(now.number)),
                {.paint = tone, .gap = 0});
    if (now.axis < 2 || progress < 1) {
      return;
    }
  }
  drawVector(scene, n, say("a × b {}", denoised(cross_, size_ * size_)), Tone::purple);
  drawRightAngle(scene, dvec3(0), n, a_, 0.12 * size_);
  drawRightAngle(scene, dvec3(0), n, b_, 0.12 * size_);
  if (now.stage == Stage::area) {
    scene.label(0.55 * (a_ + b_), say("area {}", now.number), {.paint = Tone::purple, .gap = 0});
  } else if (now.stage == Stage::swapped) {
    drawVector(scene, (1 - 2 * progress) * n, progress == 1 ? say("b × a {}", now.vector) : "b × a",
               Tone::red);
  }
}

void VectorsRun::drawTriple(Scene& scene, Stage stage, double progress) const {
  const double scale = scaleOf(stage);
  const dvec3 left = -scale * jacobiTerm(2);
  const dvec3 right = scale * jacobiTerm(0);
  drawVector(scene, 0.95 * c_, "c", Tone::teal, 17);
  scene.handle("c", c_, Tone::teal);
  if (stage == Stage::jacobi) {
    scene.polygon({dvec3(0), right, left}, {Tone::green, 0.08 * progress});
    const dvec3 corners[] = {dvec3(0), right, left, dvec3(0)};
    constexpr Tone kTones[] = {Tone::red, Tone::green, Tone::purple};
    constexpr const char* kNames[] = {"a × (b × c)", "b × (c × a)", "c × (a × b)"};
    for (int term = 0; term < 3; ++term) {
      const dvec3 tip =
          glm::mix(corners[term], corners[term + 1], std::clamp(3 * progress - term, 0.0, 1.0));
      scene.arrow(corners[term], tip, {kTones[term], 2.5});
      scene.label((corners[term] + corners[term + 1]) / 2.0, kNames[term], {kTones[term]},
                  (left + right) / 3.0);
    }
    return;
  }
  scene.polygon(parallelogram(a_, b_), {Tone::purple, 0.1});
  drawVector(scene, (stage == Stage::leftFirst ? progress : 1) * left, "(a × b) × c", Tone::purple);
  if (stage == Stage::rightFirst) {
    scene.polygon(parallelogram(b_, c_), {Tone::red, 0.1});
    drawVector(scene, progress * right, "a × (b × c)", Tone::red);
  }
}

// With this axis's column covered. The solid diagonal is added, and the dashed one taken away.
void VectorsRun::drawDeterminant(Figure& figure, int axis) const {
  const dvec2 cell(figure.isNarrow() ? 36 : 44, figure.isNarrow() ? 24 : 28);
  const Box card{{figure.bounds().max.x - 3 * cell.x - 24, 4},
                 {figure.bounds().max.x - 4, 3 * cell.y + 16}};
  figure.card(card);
  const auto place = [&](int column, int row) {
    return card.min + dvec2(10, 6) + cell * (dvec2(column % 3, row) + 0.5);
  };
  const Box inner = card.grown(-8);
  figure.line(inner.at({0, 0}), inner.at({0, 1}), {Tone::muted, 1});
  figure.line(inner.at({1, 0}), inner.at({1, 1}), {Tone::muted, 1});
  figure.tile(Box::centered(place(axis, 1), cell * dvec2(0.9, 3)), {kAxisTones[axis], 0.14}, {}, 4);
  for (const bool minus : {false, true}) {
    const dvec2 from = place(axis + (minus ? 2 : 1), 1);
    const dvec2 to = place(axis + (minus ? 1 : 2), 2);
    figure.line(glm::mix(from, to, 0.2), glm::mix(from, to, 0.8),
                {{kAxisTones[axis], 0.7}, 1.25, minus});
  }
  for (int column = 0; column < 3; ++column) {
    const double strength = column == axis ? 0.35 : 1;
    figure.text(place(column, 0), {"ijk"[column]}, {kAxisTones[column]});
    figure.text(place(column, 1), formatNumber(a_[column], 2),
                {.paint = {Tone::blue, strength}, .optional = true});
    figure.text(place(column, 2), formatNumber(b_[column], 2),
                {.paint = {Tone::orange, strength}, .optional = true});
  }
}

}  // namespace pixelstep::lessons::vectors
