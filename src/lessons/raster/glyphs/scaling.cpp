#include "lessons/raster/glyphs/topics.hpp"

namespace pixelstep::lessons::glyphs {

using text::FillStarted;
using text::RowFilled;
using text::RowStretched;
using text::StretchStarted;

constexpr double kLargestEm = 600;

class ScalingRun : public Run {
 public:
  ScalingRun(char32_t character, Font font, dvec2 scale)
      : character_(character),
        scale_(scale),
        stored_(text::scanConvert(character, font).bitmap),
        stretched_(text::stretch(stored_, scale, trace_.recorder())),
        outline_(text::flatten(glyphAt(character, font.size * scale), font.tolerance, unobserved)),
        filled_(text::fillOutline(outline_, trace_.recorder())),
        stretchedPixels_(stretched_.setPixels()),
        filledPixels_(filled_.setPixels()) {}

  size_t stepCount() const override { return trace_.size(); }

  std::vector<Column> columns() const override {
    return {{"kind", "Character"}, {"row", "Row"}, {"source", "Comes from"}, {"pixels", "Pixels"}};
  }

  Step step(size_t index) const override {
    Step step;
    if (const auto* copied = trace_.at<RowStretched>(index)) {
      step = copyStep(*copied);
    } else if (const auto* row = trace_.at<RowFilled>(index)) {
      const std::string spans = spansOf(filled_, row->y);
      step = {.narration = say("Row {} is worked out afresh, from the outline’s {}, which give {}.",
                               row->y, counted(std::ssize(row->crossings), "crossing"),
                               spans.empty() ? "no pixel" : say("pixels @blue{{}}", spans)),
              .variables = {{"y", row->y}},
              .cells = {"outline", row->y, counted(std::ssize(row->crossings), "crossing"), spans}};
    } else if (index == 0) {
      step.narration =
          say("A bitmap font holds {} as {} × {} bits and nothing more, so when the "
              "viewport scales by {} across and {} up, it can only repeat or drop them.",
              named(character_), stored_.size().x, stored_.size().y, scale_.x, scale_.y);
    } else {
      step.narration =
          "An outline is made of points, so the viewport scales it like any other shape, and only "
          "then is it flattened and filled.";
    }
    step.variables.push_back({"scale", scale_});
    step.line = trace_.line(index);
    return step;
  }

  void draw(Figure& figure, Moment moment) const override {
    const Box whole = figure.bounds().grown(-8);
    const auto [upper, lower] = whole.splitY(0.25, 4);
    drawStored(figure, upper, trace_.at<RowStretched>(moment.step));

    const auto [low, high] = text::boundsOf(outline_);
    const Box content = boxOf(stretched_).including(low).including(high).padded(0.03, 1);
    const auto [left, right] = lower.splitX(0.5, 10);
    const auto panel = [&](const Box& area, const char* title, Tone tone) {
      figure.clip(figure.bounds());
      figure.text(area.at({0.5, 0}), title, {tone, TextSize::normal, {0.5, 0}});
      const Box inside{area.min + dvec2(0, 22), area.max};
      figure.tile(inside, {}, {Tone::grid, 1});
      return PixelGrid(figure, inside, content,
                       {.movable = false, .numbered = false, .centersAtHalves = true});
    };
    PixelGrid copies = panel(left, "Bitmap, stretched", Tone::purple);
    if (const auto* row = trace_.latest<RowStretched>(moment.step)) {
      fillRows(copies, stretchedPixels_, row->y + 1, Tone::purple);
    }
    if (const auto* row = trace_.at<RowStretched>(moment.step)) {
      markRow(copies, row->y);
    }
    PixelGrid fresh = panel(right, "Outline, scaled", Tone::blue);
    if (const auto* row = trace_.latest<RowFilled>(moment.step)) {
      fillRows(fresh, filledPixels_, row->y + 1, Tone::blue);
    }
    if (moment.step + 1 < stepCount()) {
      if (const auto* row = trace_.at<RowFilled>(moment.step)) {
        markRow(fresh, row->y);
      }
      strokeOutline(fresh, outline_, {Tone::orange, 1.25});
    }
    figure.describe(
        say("The character {} scaled by {}: its stored bitmap stretched, beside its "
            "outline scaled and filled.",
            named(character_), scale_));
  }

  Value result() const override {
    return Value::record({{"stored", Value::listOf(stored_.setPixels())},
                          {"stretched", Value::listOf(stretchedPixels_)},
                          {"pixels", Value::listOf(filledPixels_)}});
  }

 private:
  Step copyStep(const RowStretched& row) const {
    const bool repeats = row.y > stretched_.first().y && (&row - 1)->source == row.source;
    return {
        .narration = say("The centre of row {} comes from the height {}/{} = {}, so it copies "
                         "@purple{stored row {}}{}.",
                         row.y, row.y + 0.5, scale_.y, (row.y + 0.5) / scale_.y, row.source,
                         repeats ? " again, and the stair grows" : ""),
        .variables = {{"y", row.y}},
        .cells = {"bitmap", row.y, say("stored row {}", row.source), spansOf(stretched_, row.y)},
        .question = Question{
            say("The scale upward is {}. Which stored row does row {} copy?", scale_.y, row.y),
            row.source}};
  }

  static void markRow(const Plane& plane, int y) {
    const Box row{{plane.visible().min.x, y}, {plane.visible().max.x, y + 1}};
    plane.figure().tile(plane.toScreen(row).atLeast(dvec2(2)), {Tone::orange, 0.35});
  }

  void drawStored(Figure& figure, const Box& area, const RowStretched* row) const {
    const auto [left, right] = area.splitX(0.5, 10);
    figure.paragraph({right.at({0, 0.5}) - dvec2(0, 18), right.max},
                     say("Stored: {} × {} bits", stored_.size().x, stored_.size().y),
                     {Tone::ink, TextSize::normal, {0, 0}});
    figure.text(right.at({0, 0.5}) + dvec2(0, 2), say("Scale: {} × {}", scale_.x, scale_.y),
                {Tone::muted, TextSize::normal, {0, 0}});
    const Box square = Box::centered(left.center(), dvec2(left.height()));
    PixelGrid grid(figure, square, boxOf(stored_).grown(0.5),
                   {.movable = false, .numbered = false, .centersAtHalves = true});
    fillRows(grid, stored_.setPixels(), stored_.end().y, Tone::ink);
    if (row != nullptr) {
      markRow(grid, row->source);
    }
  }

  char32_t character_;
  dvec2 scale_;
  Trace<StretchStarted, RowStretched, FillStarted, RowFilled> trace_;
  Bitmap stored_;
  Bitmap stretched_;
  Outline outline_;
  Bitmap filled_;
  std::vector<ivec2> stretchedPixels_;
  std::vector<ivec2> filledPixels_;
};

RunOutcome runScaling(char32_t character, Font font, dvec2 scale) {
  if (const double em = font.size * std::max(scale.x, scale.y); em > kLargestEm) {
    return Problem{"size, scale",
                   say("together they make {} pixels to the em; the limit is {}", em, kLargestEm)};
  }
  return makeRun<ScalingRun>(character, font, scale);
}

}  // namespace pixelstep::lessons::glyphs
