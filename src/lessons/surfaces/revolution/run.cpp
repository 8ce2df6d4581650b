#include "lessons/surfaces/revolution/run.hpp"

namespace pixelstep::lessons::revolution {

RevolutionRun::RevolutionRun(Points profile, uint32_t segments)
    : profile_(std::move(profile)),
      np_(profile_.size()),
      nm_(segments),
      surface_(mesh::revolve(profile_, nm_, trace_.recorder())) {}

bool RevolutionRun::isCoarse(size_t index) const {
  if (const auto* turned = trace_.at<VertexTurned>(index)) {
    return turned->point + 1 == np_;
  }
  const auto* written = trace_.at<IndexWritten>(index);
  return written == nullptr || written->index == kRestart;
}

std::vector<Column> RevolutionRun::columns() const {
  return {{"j", "j"}, {"theta", "θ"}, {"vertex", "@orange{Vertex}"}, {"x", "x"},
          {"y", "y"}, {"z", "z"},     {"indices", "@blue{Indices}"}};
}

Step RevolutionRun::step(size_t index) const {
  Step step;
  if (const auto* turned = trace_.at<VertexTurned>(index)) {
    step = describe(*turned);
  } else if (trace_.at<IndexWritten>(index) != nullptr) {
    step = describeIndices(index);
  } else {
    step.narration =
        say("Each @green{normal} is the profile’s own, turned by the same θ, which makes the {} on "
            "{} look smooth.",
            counted(triangleCount(), "triangle"),
            counted(std::ssize(surface_.vertices), "vertex", "vertices"));
    step.variables = {{"np", np_},
                      {"nm", nm_},
                      {"vertices", surface_.vertices.size()},
                      {"indices", surface_.indices.size()}};
  }
  step.line = trace_.line(index);
  return step;
}

Step RevolutionRun::describe(const VertexTurned& turned) const {
  const auto [j, i] = turned;
  const uint32_t number = j * np_ + i;
  const dvec2 p = profile_[i];
  const dvec3 vertex = surface_.vertices[number];
  const double theta = angleOf(j);
  std::string narration =
      say("Copy {} is turned by {}°, so {} goes to ({}, {} cos {}°, {} sin {}°) = @orange{{}}, "
          "which is vertex {}·{} + {} = @orange{{}}",
          j, theta, i + 1 == np_ ? "its last point" : say("its point {}", i), p.x, p.y, theta, p.y,
          theta, vertex, j, np_, i, number);
  if (i + 1 == np_ && j == 0) {
    narration =
        say("Copy 0 is the profile itself, in the plane z = 0: vertices 0 to @orange{{}}, ending "
            "at @orange{{}}",
            number, vertex);
  } else if (i + 1 == np_ && j == nm_) {
    narration =
        say("Copy {}, at 360°, lies on copy 0 but has vertices of its own, {} to @orange{{}}, so "
            "that the last strip needs no special case",
            j, j * np_, number);
  }
  return {.narration = narration + ".",
          .variables = {{"j", j}, {"theta", theta}, {"i", i}, {"profile[i]", p}},
          .cells = {j, theta, number, vertex.x, vertex.y, vertex.z, {}},
          .question = Question{
              say("Where does the point {} go in copy {}, of {} steps round?", p, j, nm_), vertex}};
}

Step RevolutionRun::describeIndices(size_t index) const {
  const size_t written = trace_.upTo<IndexWritten>(index).size() - 1;
  const auto j = static_cast<uint32_t>(written / (np_ + 1));
  const auto i = static_cast<uint32_t>(written % (np_ + 1));
  const uint32_t first = j * np_;
  if (i < np_) {
    const ivec2 pair(first + i, first + np_ + i);
    return {.narration = say("Strip {} takes point {} of copy {} and of copy {}: the indices "
                             "@blue{{}} and @blue{{}}{}.",
                             j, i, j, j + 1, pair.x, pair.y,
                             i == 0 ? ", its first edge" : ", which add two triangles"),
            .variables = {{"j", j}, {"i", i}, {"rowLength", np_}},
            .cells = {j, {}, {}, {}, {}, {}, pair}};
  }
  const ivec3 start(first, first + np_, first + 1);
  return {
      .narration = say("Strip {} zigzags between copies {} and {} as @blue{{}, {}, {}, {}{}}, "
                       "making {}; a restart then ends it.",
                       j, j, j + 1, start.x, start.y, start.z, start.y + 1, np_ > 2 ? ", …" : "",
                       counted(2 * (np_ - 1), "triangle")),
      .variables = {{"j", j}, {"rowLength", np_}},
      .cells = {j,
                {},
                {},
                {},
                {},
                {},
                say("{}, {}, {}, …, {}, restart", start.x, start.y, start.z, first + 2 * np_ - 1)},
      .question = Question{say("What are the first three indices of strip {}?", j), start}};
}

Value RevolutionRun::result() const {
  Value result = Value::record({});
  result.set("vertices", Value::listOf(surface_.vertices));
  result.set("indices", Value::listOf(surface_.indices));
  result.set("triangles", triangleCount());
  result.set("normals", Value::listOf(surface_.normals));
  Value faces = Value::list({});
  for (const mesh::Corners& corners : mesh::readStrips(surface_.indices, unobserved)) {
    faces.append(Value::listOf(corners));
  }
  result.set("faces", std::move(faces));
  return result;
}

}  // namespace pixelstep::lessons::revolution
