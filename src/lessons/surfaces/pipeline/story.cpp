#include "lessons/surfaces/pipeline/story.hpp"

#include "figure/figure.hpp"
#include "trace/number_text.hpp"

namespace pixelstep::lessons::pipeline {
namespace {

Value rounded(const Value& value) {
  if (value.kind() == Value::Kind::number) {
    return snapTo(value.number(), 1e-4);
  }
  Value list = Value::list({});
  for (const Value& item : value.items()) {
    list.append(rounded(item));
  }
  return list;
}

}  // namespace

Value tidy(double number, int decimals) {
  const double shown = std::abs(number) < 0.5 * std::pow(10, -decimals) ? 0 : number;
  return Value(number).shownAs(formatNumber(shown, decimals));
}

Value depthValue(double depth) {
  return tidy(depth, 5);
}

Value bytesOf(Rgba color) {
  return ivec3(color.r, color.g, color.b);
}

Assignment handOver(std::string name, const Value& value) {
  return assign(std::move(name), rounded(value));
}

std::vector<Column> storyColumns() {
  return {{"what", "What"},
          {"a", "@blue{A}"},
          {"b", "@green{B}"},
          {"c", "@purple{C}"},
          {"pixel", "At the pixel"}};
}

Story::Story(const Shot& shot, const History& history)
    : shot_(shot), history_(history), record_(*history.record) {
  tellOpening();
  for (size_t i = 0; i < history.visits.size(); ++i) {
    visit_ = i;
    if (i == history.winner) {
      tellWinner(history.visits[i]);
    } else {
      tellLoser(history.visits[i]);
    }
  }
  visit_.reset();
  tellEnding();
}

Step& Story::add(Look look, SourceLine line, std::string narration, const Row& row,
                 LessonLink link) {
  const auto& [a, b, c] = row.corners;
  Page& page = pages.emplace_back();
  page.step.line = line;
  page.step.narration = std::move(narration);
  page.step.cells = {row.what, a, b, c, row.pixel};
  page.step.link = std::move(link);
  page.look = look;
  page.visit = visit_;
  return page.step;
}

std::string Story::nameOf(const Visit& visit) const {
  return say("Triangle {} of {}", formatCount(static_cast<long long>(visit.touch.number)),
             shot_.set->objects[visit.object].name);
}

std::string cornerLabel(int corner, bool isNew) {
  return tinted(kCornerTones[corner], std::string(1, "ABC"[corner]) + (isNew ? "′" : ""));
}

void Story::tellOpening() {
  const Value background = bytesOf(shot_.set->background);
  const auto count = [](size_t number) { return formatCount(static_cast<long long>(number)); };
  const std::string covering = history_.touched == 0
                                   ? "none covers its centre"
                                   : say("{} {} its centre", count(history_.touched),
                                         history_.touched == 1 ? "covers" : "cover");
  add(Look::color, history_.cleared,
      say("The frame begins by clearing pixel {} to the colour {} and the farthest depth, 1. Of "
          "the scene's {}, {}.",
          history_.pixel, background,
          counted(static_cast<long long>(shot_.triangleCount()), "triangle"), covering),
      {"Cleared", {}, background}, {"raster-display", "The frame buffer"})
      .variables = {{"pixel", history_.pixel}, {"background", background}};
}

void Story::tellLoser(const Visit& visit) {
  const std::string name = nameOf(visit);
  const LessonLink link{"visibility", "Visibility"};
  if (visit.fate == Fate::culled) {
    add(Look::fragments, visit.line,
        say("{} runs clockwise on the screen, so we are looking at its back. It is culled before "
            "it makes any fragment.",
            name),
        {name, {}, "culled"}, link)
        .variables = {{"front", false}, {"culled", true}};
    return;
  }
  const Value depth = depthValue(visit.test.depth);
  const Value stored = depthValue(visit.test.stored);
  const bool drawn = visit.fate == Fate::drawn;
  std::string narration =
      say("{} has depth {} here, which is not less than the stored {}. It is hidden, and the pixel "
          "stays as it is.",
          name, depth, stored);
  if (drawn) {
    narration =
        say("{} has depth {} here{}, so it paints the pixel {}. A later triangle will "
            "paint over it.",
            name, depth,
            shot_.off == Switch::depth ? " and meets no test"
                                       : say(", less than the stored {}", stored),
            bytesOf(visit.color));
  }
  Step& step = add(Look::depth, visit.line, narration,
                   {name, {}, say("depth {}: {}", depth, drawn ? "drawn" : "hidden")}, link);
  step.variables = {{"depth", depth}, {"stored", stored}, {"passes", drawn}};
  if (shot_.off != Switch::depth) {
    step.question = {say("{} has depth {} at this pixel, and the buffer holds {}. What becomes of "
                         "its fragment?",
                         name, depth, stored),
                     drawn ? "drawn" : "hidden",
                     {"drawn", "hidden"}};
  }
}

void Story::tellWinner(const Visit& visit) {
  const DrawCall& call = shot_.calls[visit.object];
  const bool lacksNormals = call.mesh->normals.empty() && call.state.shading != Shading::unlit;
  const Shading shading = lacksNormals ? Shading::flat : call.state.shading;
  tellVertices(visit);
  if (shading == Shading::flat || shading == Shading::gouraud) {
    tellLighting(visit, shading);
  }
  tellClipping();
  tellWindow();
  tellFacing(visit);
  tellWeights();
  tellValues(shading);
  tellDepthTest(visit);
  if (shading == Shading::perPixel) {
    tellLighting(visit, shading);
  }
  tellColor();
}

void Story::tellEnding() {
  const Value color = bytesOf(history_.color);
  const size_t untold = history_.touched - history_.visits.size();
  std::string narration = untold > 0 ? say("{} more lost in the same ways. ",
                                           formatCount(static_cast<long long>(untold)))
                                     : "";
  narration += say("Every triangle has had its turn, and the frame holds {} at pixel {}{}.", color,
                   history_.pixel, history_.winner ? "" : ": the background");
  if (history_.color != history_.steppedColor) {
    narration += say(" The steps gave {}; the tuned code that drew the frame rounds differently.",
                     bytesOf(history_.steppedColor));
  }
  const dvec3 levels = dvec3(history_.color.r, history_.color.g, history_.color.b) / 255.0;
  add(Look::color, history_.finished, narration, {"In the frame", {}, color},
      {"color-models", "This colour in other models", {handOver("rgb", levels)}})
      .variables = {{"color", color}, {"depth", depthValue(history_.depth)}};
}

}  // namespace pixelstep::lessons::pipeline
