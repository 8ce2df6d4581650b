#include "lessons/surfaces/visibility/run.hpp"

#include <glm/ext/matrix_clip_space.hpp>

#include "pipeline/renderer.hpp"

namespace pixelstep::lessons::visibility {

using pipeline::FrameBuffer;
using pipeline::plain::DepthTested;

mesh::Mesh meshOf(const Face& face) {
  mesh::Mesh mesh{.positions = {face.corners.begin(), face.corners.end()}};
  for (uint32_t i = 2; i < face.corners.size(); ++i) {
    mesh.indices.insert(mesh.indices.end(), {0, i - 1, i});
  }
  return mesh;
}

// Interpolation may move a face's one colour by a level.
bool isSameFace(Rgba a, Rgba b) {
  return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)}) <= 1;
}

VisibilityRun::VisibilityRun(const Inputs& inputs)
    : method_(inputs.text("method")),
      cull_(inputs.on("cull")),
      near_(inputs.number("near")),
      bits_(inputs.integer("bits")),
      pixel_(inputs.vector<ivec2>("pixel")),
      turn_(inputs.vector<dvec2>("turn")),
      faces_(facesOf(inputs.text("scene"), turn_)) {
  FrameBuffer frame{ivec2(kProbedSide)};
  std::optional<DepthTested> test;
  SourceLine testLine;
  SourceLine lastLine;
  const auto watchPixel = [&]<class Event>(const Event& event,
                                           SourceLine line = SourceLine::here()) {
    if constexpr (std::is_same_v<Event, DepthTested>) {
      test = event;
      testLine = line;
    }
  };
  const auto drawPixel = [&](const Face& face) {
    pipeline::DrawState state = stateFor(face, Theme::light);
    state.raster.scissor = {pixel_, ivec2(1)};
    const mesh::Mesh mesh = meshOf(face);
    const pipeline::Pass pass(frame, mesh, state);
    forEachPrimitive(mesh, [&](mesh::Corners corners) {
      pipeline::plain::drawPrimitive(pass, mesh, corners, watchPixel);
    });
  };
  const auto watchFaces = [&]<class Event>(const Event& event,
                                           SourceLine line = SourceLine::here()) {
    if constexpr (std::is_same_v<Event, FaceJudged>) {
      trace_.add(FaceTurn{event, test}, test && method_ == "depth" ? testLine : line);
      test.reset();
    } else {
      trace_.add(event, line);
    }
    lastLine = line;
  };
  view::drawFaces(faces_, method_ == "painter", cull_, drawPixel, watchFaces);
  trace_.add(Compared{}, lastLine);
}

pipeline::DrawState VisibilityRun::stateFor(const Face& face, Theme theme) const {
  const Rgba color = Paint(kFaceTones[face.number]).resolve(theme);
  const Rgba paper = Paint(Tone::paper).resolve(theme);
  const dvec3 tint =
      glm::mix(dvec3(color.r, color.g, color.b), dvec3(paper.r, paper.g, paper.b), 0.3) / 255.0;
  return {.camera = {.projection = glm::perspective(glm::radians(kFieldOfView), 1.0, near_, kFar)},
          .shading = pipeline::Shading::unlit,
          .material = {.diffuse = tint},
          .raster = {.cull = pipeline::Cull::none,
                     .depthTest = method_ == "depth",
                     .depthBits = bits_ < 24 ? bits_ : 0}};
}

FrameBuffer VisibilityRun::render(size_t step, Theme theme, bool exact) const {
  FrameBuffer frame{ivec2(kProbedSide)};
  pipeline::Renderer renderer;
  for (const FaceTurn& turn : trace_.upTo<FaceTurn>(step)) {
    const Face& face = faces_[turn.judged.number];
    pipeline::DrawState state = stateFor(face, theme);
    if (exact) {
      state.camera.projection = glm::perspective(glm::radians(kFieldOfView), 1.0, 2.0, 8.0);
      state.raster = {.cull = pipeline::Cull::none};
    }
    if (exact || !turn.judged.culled) {
      renderer.draw(frame, meshOf(face), state);
    }
  }
  return frame;
}

const std::vector<ivec2>& VisibilityRun::wrongPixels() const {
  if (!wrong_) {
    const FrameBuffer ours = render(stepCount(), Theme::light);
    const FrameBuffer truth = render(stepCount(), Theme::light, true);
    wrong_.emplace();
    for (ivec2 at(0); at.y < kProbedSide; ++at.y) {
      for (at.x = 0; at.x < kProbedSide; ++at.x) {
        if (!isSameFace(ours.color(at), truth.color(at))) {
          wrong_->push_back(at);
        }
      }
    }
  }
  return *wrong_;
}

double VisibilityRun::distanceAt(double depth) const {
  return near_ * kFar / (kFar - depth * (kFar - near_));
}

Value VisibilityRun::result() const {
  Value drawn = Value::list({});
  Value culled = Value::list({});
  for (const FaceTurn& turn : trace_.all<FaceTurn>()) {
    (turn.judged.culled ? culled : drawn).append(faceName(turn.judged.number));
  }
  return Value::record({{"drawn", drawn}, {"culled", culled}, {"wrong", wrongPixels().size()}});
}

}  // namespace pixelstep::lessons::visibility
