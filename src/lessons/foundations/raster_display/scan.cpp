#include "algorithms/display/refresh.hpp"
#include "figure/outline_editor.hpp"
#include "lessons/foundations/raster_display/topics.hpp"
#include "trace/number_text.hpp"

namespace pixelstep::lessons::raster_display {

using display::kScreenSize;
using display::RowScanned;

constexpr double kMemoryLine = 14.1;
constexpr int kMostDigits = 32;

Paint phosphor(double strength = 1) {
  return Paint::rgb({0.45, 1, 0.65}, strength);
}

void drawSpot(Figure& figure, dvec2 place) {
  figure.disc(place, 9, Paint::rgb({1, 0.7, 0.3}, 0.35));
  figure.disc(place, 4, Paint::rgb({1, 0.85, 0.6}));
}

// Notes how far it has travelled after each command or row, in the picture's units.
struct Beam {
  double pixelWidth = 0;
  dvec2 place{0};
  double distance = 0;
  int lit = 0;
  std::vector<double> distances;
  std::vector<int> litInRow;

  void moveTo(dvec2 point) {
    place = point;
    distances.push_back(distance);
  }
  void lineTo(dvec2 point) {
    distance += glm::distance(place, point);
    moveTo(point);
  }
  void sweepPixel(bool on) {
    distance += pixelWidth;
    lit += on ? 1 : 0;
  }
  void retrace() {
    distances.push_back(distance);
    litInRow.push_back(std::exchange(lit, 0));
  }
};

// The steps are the vector display's commands, the conversion, and the raster display's rows.
class ScanRun : public Run {
 public:
  ScanRun(Points picture, int rows)
      : picture_(std::move(picture)), size_((4 * rows + 1) / 3, rows) {
    display::refreshVector(picture_, vector_, trace_.recorder());
    buffer_ = display::scanConvert(picture_, size_, trace_.recorder());
    raster_.pixelWidth = kScreenSize.x / size_.x;
    display::refreshRaster(buffer_, raster_, trace_.recorder());
  }

  size_t stepCount() const override { return trace_.size(); }
  double motionSeconds(size_t index) const override {
    return index == 0 || index == conversion() ? 0 : 0.45;
  }

  std::vector<Column> columns() const override {
    return {{"display", "Display"},
            {"reads", "Reads"},
            {"finds", "Finds"},
            {"travel", "Beam’s path so far"}};
  }

  Step step(size_t index) const override {
    Step step;
    if (index < conversion()) {
      step = commandStep(index);
    } else if (const auto* row = trace_.at<RowScanned>(index)) {
      step = rowStep(row->y);
    } else {
      step.narration =
          say("A raster beam cannot follow lines, so they are first turned into pixels: {} of the "
              "frame buffer’s {} × {} = {} bits become 1.",
              formatCount(std::ssize(buffer_.setPixels())), size_.x, size_.y,
              formatCount(size_.x * size_.y));
      step.variables = {{"size", size_}};
    }
    step.line = trace_.line(index);
    return step;
  }

  void draw(Figure& figure, Moment moment) const override {
    const auto [left, right] = figure.bounds().grown(-8).splitX(0.5, 12);
    const auto below = [](const Box& half, const Box& screen) {
      return Box{screen.at({0, 1}) + dvec2(0, 8), {screen.max.x, half.max.y}};
    };
    const Box rasterScreen = titledScreen(figure, band(right, 0, 0.51), "Raster display");
    drawRaster(figure, rasterScreen, moment);
    drawBits(figure, below(right, rasterScreen), moment.step);
    const Box vectorScreen = titledScreen(figure, band(left, 0, 0.51), "Vector display");
    drawList(figure, below(left, vectorScreen), moment.step);
    drawVector(figure, vectorScreen, moment);
    figure.describe(say(
        "One picture of {} on a vector display, above its display list, and on a raster display "
        "of {} by {} pixels, above its frame buffer.",
        counted(std::ssize(picture_), "line"), size_.x, size_.y));
  }

  Value result() const override {
    Value rows = Value::list({});
    for (int y = 0; y < size_.y; ++y) {
      rows.append(bitsOf(y));
    }
    return Value::record(
        {{"bitmap", rows}, {"vector_path", vector_.distance}, {"raster_path", raster_.distance}});
  }

 private:
  size_t conversion() const { return picture_.size() + 1; }
  dvec2 target(size_t command) const { return picture_[command % picture_.size()]; }
  std::string commandText(size_t command) const {
    return say("{} {}", command == 0 ? "move to" : "line to", target(command));
  }
  std::string bitsOf(int y) const {
    std::string bits;
    for (int x = 0; x < size_.x; ++x) {
      bits += buffer_.at(x, y) ? '1' : '0';
    }
    return bits;
  }

  Step commandStep(size_t command) const {
    const double travel = vector_.distances[command];
    std::string narration =
        say("A vector display keeps a list of commands, and steers its beam wherever they say: "
            "first, switched off, to {}.",
            target(0));
    if (command == picture_.size()) {
      narration = say(
          "The last line returns to {}: the beam has gone only where the picture is, {} units in "
          "all, and must start again before the glow fades.",
          target(0), travel);
    } else if (command > 0) {
      narration =
          say("The beam is on, and glides straight to {}: a smooth line, {} units long, "
              "with no pixels in it.",
              target(command), glm::distance(target(command - 1), target(command)));
    }
    return {.narration = narration,
            .variables = {{"i", command}, {"beam", target(command)}},
            .cells = {"vector", say("command {}", command), commandText(command), travel}};
  }

  Step rowStep(int y) const {
    const int lit = raster_.litInRow[y];
    const std::string sweep =
        lit == 0 ? say("Row {} holds only zeros, yet the beam must sweep it, switched off", y)
                 : say("The beam sweeps row {}, and is on for the {} whose bit is 1", y,
                       counted(lit, "pixel"));
    const std::string next =
        y + 1 < size_.y ? "then it flies back to the left, one row lower"
                        : say("it has now gone {} units, as it would for any picture, and flies "
                              "back to the top",
                              raster_.distance);
    return {
        .narration = say("{}; {}.", sweep, next),
        .variables = {{"y", y}, {"lit", lit}},
        .cells = {"raster", say("row {}", y),
                  size_.x <= kMostDigits ? bitsOf(y) : counted(lit, "one"), raster_.distances[y]}};
  }

  void drawVector(Figure& figure, const Box& screen, Moment moment) const {
    const Plane plane(figure, screen, {dvec2(0), kScreenSize},
                      {.movable = false, .numbered = false});
    const size_t command = std::min(moment.step, picture_.size());
    Points path(picture_.begin(), picture_.begin() + static_cast<ptrdiff_t>(command));
    const bool drawing = moment.step < conversion();
    path.push_back(command == 0 || !drawing
                       ? target(command)
                       : glm::mix(target(command - 1), target(command), moment.progress));
    plane.polygon(picture_, {}, {phosphor(0.18), 1.25});
    plane.polyline(path, {phosphor(0.2), 6});
    plane.polyline(path, {phosphor(), 2});
    if (drawing) {
      drawSpot(figure, plane.toScreen(path.back()));
    }
    editOutlines(plane, {{.param = "picture",
                          .points = picture_,
                          .paint = drawing && command > 0 ? phosphor(0.55) : phosphor(0.8),
                          .snap = 0.5,
                          .limits = {dvec2(0), kScreenSize}}});
  }

  void drawRaster(Figure& figure, const Box& screen, Moment moment) const {
    const auto* row = trace_.at<RowScanned>(moment.step);
    const double swept = row == nullptr ? 0 : (row->y + moment.progress) * size_.x;
    if (moment.step >= conversion()) {
      figure.picture(screen, imageOf(static_cast<int>(swept), phosphor(), phosphor(0.18), figure));
    }
    const dvec2 cell = screen.size() / dvec2(size_);
    for (int axis = 0; axis < 2 && cell.x >= 6; ++axis) {
      for (int i = 1; i < size_[axis]; ++i) {
        Box line = screen;
        line.min[axis] = line.max[axis] = screen.min[axis] + i * cell[axis];
        figure.line(line.min, line.max, {Paint::rgb({0.14, 0.18, 0.23}), 1});
      }
    }
    if (row != nullptr) {
      const dvec2 start = screen.min + dvec2(0, (row->y + 0.5) * cell.y);
      const dvec2 spot = start + dvec2((screen.width() - cell.x / 2) * moment.progress, 0);
      const Paint amber = Paint::rgb({1, 0.7, 0.3});
      figure.line(start, spot, {amber, 1.5});
      if (moment.progress == 1) {
        const dvec2 next = row->y + 1 < size_.y ? start + dvec2(0, cell.y) : screen.min;
        figure.line(spot, next, {amber.faded(0.7), 1, true});
      }
      drawSpot(figure, spot);
    }
  }

  // The first pixels, in the order of the scan, take one paint and the rest another.
  std::shared_ptr<Image> imageOf(int count, Paint first, Paint rest, const Figure& figure) const {
    auto image = std::make_shared<Image>(size_);
    for (const ivec2 pixel : buffer_.setPixels()) {
      const Paint paint = pixel.y * size_.x + pixel.x < count ? first : rest;
      image->at(pixel.x, pixel.y) = paint.resolve(figure.setup().theme);
    }
    return image;
  }

  // Calls `drawLine` for as many lines about the current one as fit under the title.
  static void drawMemory(Figure& figure, const Box& area, const std::string& title, int count,
                         int current, bool active,
                         const std::function<void(int, const Box&)>& drawLine) {
    const double top =
        figure.text(area.at({0.5, 0}), title, {Tone::muted, TextSize::small, {0.5, 0}}).max.y + 2;
    const int shown = std::clamp(static_cast<int>((area.max.y - top) / kMemoryLine), 0, count);
    const int first = std::clamp(current - shown / 2, 0, count - shown);
    figure.tile({{area.min.x - 2, top}, {area.max.x + 2, top + shown * kMemoryLine + 1}},
                Tone::wash, {}, 4);
    for (int i = 0; i < shown; ++i) {
      const Box line{{area.min.x, top + i * kMemoryLine},
                     {area.max.x, top + (i + 1) * kMemoryLine}};
      if (active && first + i == current) {
        figure.tile(line, {Tone::orange, 0.22}, {}, 3);
      }
      drawLine(first + i, line);
    }
  }

  void drawList(Figure& figure, const Box& area, size_t index) const {
    const int count = static_cast<int>(conversion());
    drawMemory(figure, area, "Display list", count, static_cast<int>(index), index < conversion(),
               [&](int command, const Box& line) {
                 figure.text(line.at({0, 0.5}) + dvec2(6, 0), commandText(command),
                             {Tone::ink, TextSize::small, {0, 0.5}});
               });
  }

  void drawBits(Figure& figure, const Box& area, size_t index) const {
    const auto* row = trace_.at<RowScanned>(index);
    const double width = area.width() / size_.x;
    const auto drawRow = [&](int y, const Box& line) {
      for (int x = 0; x < size_.x; ++x) {
        const bool bit = index >= conversion() && buffer_.at(x, y);
        const dvec2 place = line.at({(x + 0.5) / size_.x, 0.5});
        if (bit) {
          figure.tile(Box::centered(place, {std::max(width - 1, 1.0), kMemoryLine - 2}),
                      {Tone::green, width < 8 ? 0.9 : 0.25}, {}, width < 8 ? 0 : 2);
        }
        if (width >= 8) {
          figure.text(place, bit ? "1" : "0", {bit ? Tone::ink : Tone::faint, TextSize::small});
        }
      }
    };
    drawMemory(figure, area, "Frame buffer", size_.y, row != nullptr ? row->y : 0, row != nullptr,
               drawRow);
  }

  Points picture_;
  ivec2 size_;
  display::Bitmap buffer_;
  Beam vector_;
  Beam raster_;
  Trace<display::BeamMoved, display::PictureConverted, RowScanned> trace_;
};

RunOutcome runScan(const Inputs& inputs) {
  Points picture = inputs.rows<dvec2>("picture");
  for (const dvec2 point : picture) {
    if (point.y > kScreenSize.y) {
      return Problem{"picture", say("{} is off the screen, which is {} wide and {} high", point,
                                    kScreenSize.x, kScreenSize.y)};
    }
  }
  return makeRun<ScanRun>(std::move(picture), inputs.integer("rows"));
}

}  // namespace pixelstep::lessons::raster_display
