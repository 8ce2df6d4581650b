#include "algorithms/mesh/shapes.hpp"
#include "lessons/light/phong/run.hpp"

namespace pixelstep::lessons::phong {

// In radii of the ball.
constexpr double kArrowLength = 1.25;
constexpr double kHandleReach = 1.6;
constexpr double kEyeViewReach = 1.04;

// The ball is lit at its vertices, so its rings crowd where the light changes sharply. That is the
// highlight, unless the light grazes: then it is the edge of the dark side, which cuts the
// highlight off.
mesh::Mesh ballFor(dvec3 L, dvec3 V) {
  const bool grazing = glm::dot(L, V) < -0.5;
  const dvec3 pole = grazing ? L : glm::normalize(L + V);
  static const mesh::Mesh plain = mesh::sphere(1, 48, 40);
  const dvec3 side = perpendicularTo(pole);
  const dmat3 axes(side, pole, glm::cross(side, pole));
  mesh::Mesh ball{.indices = plain.indices};
  for (const vec3 p : plain.positions) {
    const double share = glm::degrees(std::acos(double{p.y})) / 180;
    const double angle =
        grazing ? 90 + std::copysign(90 * std::pow(std::abs(2 * share - 1), 1.7), share - 0.5)
                : 180 * std::pow(share, 1.6);
    const dvec3 around = light::direction({p.x, 0, p.z});
    ball.positions.emplace_back(
        axes * (transform::sinDegrees(angle) * around + dvec3(0, transform::cosDegrees(angle), 0)));
  }
  return ball;
}

// The handle stays on a sphere round the point, on the side where it was taken.
void directionHandle(Scene& scene, const char* param, dvec3 point, dvec3 direction, Tone tone) {
  const dvec3 tip = point + kHandleReach * direction;
  const auto drag = [=, camera = scene.camera()](dvec2 place) {
    const dvec3 local = (camera.toWorld(place, tip) - point) / kHandleReach * camera.axes;
    const double depth = std::sqrt(std::max(1 - glm::dot(dvec2(local), dvec2(local)), 0.0));
    const dvec3 moved = camera.axes * dvec3(dvec2(local), std::copysign(depth, local.z));
    return Assignments{assign(param, snapped(glm::normalize(moved), 0.02))};
  };
  scene.figure().handle({param, scene.toScreen(tip), drag}, tone);
}

void drawAngle(Scene& scene, dvec3 point, dvec3 from, dvec3 to, double radius, Tone tone,
               const char* name) {
  const double angle = degreesOfCosine(glm::dot(from, to));
  const dvec3 across = light::direction(to - glm::dot(from, to) * from);
  if (angle > 3 && angle < 179) {
    const Points3 arc = arcPoints(point, radius * from, radius * across, 0, angle);
    scene.polyline(arc, {tone, 1.25});
    scene.label(arc[arc.size() / 2], name, {.paint = tone, .gap = 2, .optional = true}, point);
  }
}

const mesh::Mesh& PhongRun::ball(size_t index) const {
  if (ballTerms_.empty()) {
    ball_ = ballFor(L_, V_);
    for (const vec3 normal : ball_.positions) {
      ballTerms_.push_back(reflected(glm::normalize(dvec3(normal)), V_, unobserved));
    }
  }
  // A point in the dark skips its terms, but the rest of the ball has them.
  const bool whole =
      trace_.latest<LightBehind>(index) != nullptr || trace_.at<ReflectanceFound>(index) != nullptr;
  const double diffuse = whole || trace_.latest<DiffuseTerm>(index) != nullptr ? 1 : 0;
  const double specular = whole || trace_.latest<SpecularTerm>(index) != nullptr ? 1 : 0;
  ball_.colors.clear();
  for (const light::Reflected& terms : ballTerms_) {
    ball_.colors.emplace_back(
        colorOf({terms.ambient, terms.diffuse * diffuse, terms.specular * specular}));
  }
  return ball_;
}

void PhongRun::draw(Figure& figure, Moment moment) const {
  const size_t index = moment.step;
  const auto [main, side] = figure.bounds().split(0.63);
  const auto [stage, reading] = main.splitY(1 - (figure.isNarrow() ? 22 : 36) / main.height());
  const auto [eyeView, graph] = side.split(0.42);
  const mesh::Mesh& lit = ball(index);
  SceneCamera camera;
  {
    Scene scene(figure, stage, 0.82 * N_, figure.isNarrow() ? 1.7 : 1.78);
    camera = scene.camera();
    renderInto(scene, dvec3(-1), dvec3(1),
               [&](auto& frame, const auto& matrices) { drawUnlit(frame, lit, matrices); });
    drawLobe(scene, index);
    drawVectors(scene, index);
    const auto pick = [camera](dvec2 place) {
      return Assignments{assign("normal", snapped(pickOnBall(rayThrough(camera, place)), 0.02))};
    };
    figure.handle({"normal", scene.toScreen(N_), pick}, kNormalTone);
  }
  const bool summed = trace_.latest<LightSummed>(index) != nullptr;
  drawReading(figure, reading, sumSoFar(index),
              summed ? std::optional(colorOf(sum_)) : std::nullopt);
  const Box seen = drawEyeView(figure, eyeView);
  drawCurve(figure, graph, index);

  figure.onClick([camera, seen, stage = stage, axes = axesFacing(V_)](dvec2 place) {
    const dvec2 across = (place - seen.center()) / seen.size() * dvec2(2, -2) * kEyeViewReach;
    const ray::Ray ray = seen.contains(place) ? ray::Ray{axes * dvec3(across, 2), -axes[2]}
                                              : rayThrough(camera, place);
    const bool hits = ray::hitSphere(ray, {dvec3(0), 1}, unobserved) != ray::kNever;
    return hits && (seen.contains(place) || stage.contains(place))
               ? Assignments{assign("normal", snapped(pickOnBall(ray), 0.02))}
               : Assignments{};
  });
  figure.describe(say("A ball, with the normal {}, the light toward {} and the eye toward {}. {}.",
                      N_, L_, V_, sumSoFar(index)));
}

void PhongRun::drawVectors(Scene& scene, size_t index) const {
  const auto vector = [&](dvec3 direction, Tone tone, const char* name) {
    const dvec3 tip = N_ + kArrowLength * direction;
    // The pale line keeps the arrow readable on the ball.
    scene.figure().line(scene.toScreen(N_), scene.toScreen(N_ + 1.15 * direction),
                        {{Tone::paper, 0.75}, 5});
    scene.arrow(N_, tip, {tone, 2.5, glm::dot(direction, N_) < 0});
    scene.label(tip, name, {.paint = tone, .gap = 5}, N_);
  };
  vector(N_, kNormalTone, "N");
  vector(L_, kLightTone, "L");
  vector(V_, kEyeTone, "V");
  drawSun(scene.figure(), scene.toScreen(N_ + kHandleReach * L_));
  drawEye(scene.figure(), scene.toScreen(N_ + kHandleReach * V_), scene.toScreen(N_));
  directionHandle(scene, "light", N_, L_, kLightTone);
  directionHandle(scene, "view", N_, V_, kEyeTone);
  if (trace_.latest<LightAimed>(index) != nullptr || grazes_) {
    drawAngle(scene, N_, N_, L_, 0.7, kLightTone, "θ");
  }
  bool halfway = isBlinn();
  for (const HighlightAimed& aimed : trace_.upTo<HighlightAimed>(index)) {
    const Tone tone = halfway ? Tone::purple : Tone::orange;
    vector(aimed.vector, tone, halfway ? "H" : "R");
    drawAngle(scene, N_, halfway ? N_ : V_, aimed.vector, 1, tone, halfway ? "α" : "φ");
    halfway = !halfway;
  }
}

// How much light leaves in each direction of the plane of N and L.
void PhongRun::drawLobe(Scene& scene, size_t index) const {
  const dvec3 slant = L_ - glm::dot(L_, N_) * N_;
  const dvec3 along = glm::length(slant) > 1e-6 ? glm::normalize(slant) : perpendicularTo(N_);
  scene.polygon(arcPoints(N_, 0.42 * along, 0.42 * glm::cross(N_, along)), {Tone::paper, 0.12},
                {{Tone::faint, 0.8}, 1});
  if (trace_.latest<DiffuseTerm>(index) == nullptr) {
    return;
  }
  const light::Reflected peak = reflected(N_, 2 * glm::dot(N_, L_) * N_ - L_, unobserved);
  const double scale = kArrowLength / std::max(peak.diffuse.x + peak.specular.x, 1.0);
  const double diffuse = scale * peak.diffuse.x;
  Points3 matte = arcPoints(N_, diffuse * along, diffuse * N_, 0, 180);
  scene.polygon(matte, {Tone::teal, 0.18}, {Tone::teal, 1});
  if (trace_.latest<SpecularTerm>(index) == nullptr) {
    return;
  }
  // The samples crowd toward the mirror direction, where the lobe is sharp.
  const double mirror = 90 + glm::degrees(std::asin(std::min(glm::length(slant), 1.0)));
  Points3 lobe(matte.rbegin(), matte.rend());
  for (int i = -40; i <= 40; ++i) {
    const double angle = mirror + i * std::abs(i) / 1600.0 * (i < 0 ? mirror : 180 - mirror);
    const dvec3 view = transform::cosDegrees(angle) * along + transform::sinDegrees(angle) * N_;
    lobe.push_back(N_ + (diffuse + scale * reflected(N_, view, unobserved).specular.x) * view);
  }
  scene.polygon(lobe, {Tone::orange, 0.28});
  scene.polyline({lobe.begin() + std::ssize(matte), lobe.end()}, {Tone::orange, 1});
}

Box PhongRun::drawEyeView(Figure& figure, const Box& area) const {
  figure.clip(area);
  figure.text(area.at({0.5, 0}) + dvec2(0, 3), "What @blue{the eye} sees",
              {Tone::muted, TextSize::small, {0.5, 0}});
  const double side = std::max(std::floor(std::min(area.width(), area.height() - 22) - 8), 8.0);
  const dvec2 corner = glm::floor(area.center() + dvec2(0, 9) - side / 2);
  const Box box{corner, corner + side};
  const dmat3 axes = axesFacing(V_);
  dmat4 parallel(1 / kEyeViewReach);
  parallel[2][2] = -0.5;
  parallel[3][3] = 1;
  drawSmoothly(figure, box, [&](pipeline::FrameBuffer& frame) {
    drawUnlit(frame, ball_, {viewFrom(dvec3(0), axes), parallel});
  });
  figure.disc(box.center(), side / 2 / kEyeViewReach, {}, {{Tone::faint, 0.6}, 1});
  if (const dvec3 local = N_ * axes; local.z >= 0) {
    const dvec2 place = box.center() + dvec2(local.x, -local.y) * (side / 2 / kEyeViewReach);
    figure.disc(place, 5, {}, {Tone::paper, 4});
    figure.disc(place, 5, {}, {kNormalTone, 2});
  }
  return box;
}

void PhongRun::drawCurve(Figure& figure, const Box& area, size_t index) const {
  const Box range{{0, 0}, {90, 1}};
  const double incidence = degreesOfCosine(glm::dot(N_, L_));
  if (const auto* found = trace_.at<ReflectanceFound>(index)) {
    const Plane graph = drawGraph(figure, area, range, "W against θ, in degrees");
    const auto curve = [&](double angle) {
      return light::reflectance(material_.specular.x, transform::cosDegrees(angle), unobserved);
    };
    graph.polyline(curveOf(curve, 0, 90), {Tone::orange, 2});
    markOnGraph(graph, {incidence, found->W}, Tone::orange, say("{}", found->W));
    return;
  }
  if (trace_.latest<HighlightAimed>(index) == nullptr) {
    const double widest = incidence > 90 ? 180 : 90;
    const Plane graph = drawGraph(figure, area, {{0, 0}, {widest, 1}}, "Lambert’s law: cos θ");
    const auto curve = [](double angle) { return std::max(transform::cosDegrees(angle), 0.0); };
    graph.polyline(curveOf(curve, 0, widest), {Tone::teal, 2});
    if (trace_.latest<LightAimed>(index) != nullptr) {
      markOnGraph(graph, {incidence, curve(incidence)}, kLightTone, say("θ = {}°", incidence));
    }
    return;
  }
  const Plane graph =
      drawGraph(figure, area, range, say("The highlight: cos^{{}}", material_.shininess));
  graph.polyline(curveOf(transform::cosDegrees, 0, 90), {Tone::faint, 1, true});
  graph.polyline(curveOf([&](double a) { return falloff(transform::cosDegrees(a)); }, 0, 90),
                 {Tone::ink, 2});
  bool halfway = isBlinn();
  for (const HighlightAimed& aimed : trace_.upTo<HighlightAimed>(index)) {
    const double angle = degreesOfCosine(aimed.cosine);
    markOnGraph(graph, {angle, falloff(aimed.cosine)}, halfway ? Tone::purple : Tone::orange,
                say(halfway ? "α = {}°" : "φ = {}°", angle));
    halfway = !halfway;
  }
  graph.label({65, transform::cosDegrees(65)}, "n = 1",
              {.paint = Tone::muted, .size = TextSize::small, .gap = 3, .optional = true});
}

}  // namespace pixelstep::lessons::phong
