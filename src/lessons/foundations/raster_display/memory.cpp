#include "algorithms/display/frame_buffer.hpp"
#include "lessons/foundations/raster_display/topics.hpp"
#include "trace/number_text.hpp"

namespace pixelstep::lessons::raster_display {

using display::Counted;
using display::Quantity;

Value withCommas(int64_t count) {
  return Value(count).shownAs(formatCount(count));
}

std::string inBinaryUnits(int64_t bytes) {
  constexpr const char* kUnits[] = {"bytes", "KiB", "MiB", "GiB", "TiB"};
  auto size = static_cast<double>(bytes);
  int unit = 0;
  for (; size >= 1024 && unit < 4; ++unit) {
    size /= 1024;
  }
  return unit == 0 ? counted(bytes, "byte") : say("{} {}", formatNumber(size, 2), kUnits[unit]);
}

// Red, green and blue. Fewer than three bits make greys, and 32 or 64 have a fourth channel.
ivec3 channelBits(int bits) {
  const int color = bits % 32 == 0 ? bits / 4 * 3 : bits;
  return bits < 3 ? ivec3(0)
                  : ivec3((color + (color == 8 ? 1 : 0)) / 3, (color + 2) / 3, color / 3);
}

// A lit ball before a sky, whose smooth shades show how few colours there are: its colour and its
// depth, at a place measured from the picture's middle in the picture's heights.
dvec4 ballAt(dvec2 place, double shift) {
  const dvec2 p = (place - dvec2(shift, 0)) / 0.38;
  if (glm::dot(p, p) >= 1) {
    return {glm::mix(dvec3(0.05, 0.15, 0.45), dvec3(0.3, 0.5, 0.8), place.y + 0.5), 0.9};
  }
  const double height = std::sqrt(1 - glm::dot(p, p));
  const double light = std::max(glm::dot(dvec3(p, height), dvec3(-0.48, -0.6, 0.64)), 0.0);
  return {dvec3(1, 0.72, 0.35) * (0.2 + 0.8 * light), 0.7 - 0.6 * height};
}

dvec3 quantized(dvec3 level, ivec3 bits) {
  const dvec3 steps = (ivec3(1) << glm::clamp(bits, 1, 8)) - 1;
  return glm::round(level * steps) / steps;
}

// A bitmap can suggest a shade only by how many of its pixels are on.
double ditherThreshold(ivec2 pixel) {
  constexpr int kOrder[2][2] = {{0, 2}, {3, 1}};
  return (4 * kOrder[pixel.y % 2][pixel.x % 2] + kOrder[pixel.y / 2 % 2][pixel.x / 2 % 2] + 0.5) /
         16;
}

class MemoryRun : public Run {
 public:
  explicit MemoryRun(const display::Format& format)
      : format_(format), needs_(display::needsOf(format, trace_.recorder())) {
    // The eyes see the ball from two places, and the next frame has moved it on.
    const double eye = format.stereo ? 0.1 : 0;
    const double moved = format.doubled ? 0.13 : 0;
    buffers_.push_back(
        {{0, 0}, Quantity::color, format.stereo ? "Front, left eye" : "Front buffer", eye});
    if (format.doubled) {
      buffers_.push_back({{1, 0},
                          Quantity::doubled,
                          format.stereo ? "Back, left eye" : "Back buffer",
                          moved + eye});
    }
    if (format.stereo) {
      buffers_.push_back({{0, 1}, Quantity::stereo, "Front, right eye", -eye});
    }
    if (format.stereo && format.doubled) {
      buffers_.push_back({{1, 1}, Quantity::stereo, "Back, right eye", moved - eye});
    }
    if (format.depthBits > 0) {
      buffers_.push_back(
          {{format.doubled ? 2 : 1, 0}, Quantity::depth, "Depth buffer", moved + eye});
    }
  }

  size_t stepCount() const override { return trace_.size(); }

  std::vector<Column> columns() const override {
    return {
        {"quantity", "Quantity"}, {"working", "Working"}, {"value", "Result"}, {"size", "That is"}};
  }

  Step step(size_t index) const override {
    constexpr const char* kNames[] = {
        "Pixels",           "Bytes in one buffer", "Bytes with back buffers", "Bytes for both eyes",
        "Bytes with depth", "Bytes read a second"};
    constexpr const char* kVariables[] = {"pixels", "buffer", "bytes", "bytes", "bytes", "rate"};
    const auto [quantity, value] = *trace_.at<Counted>(index);
    const auto kind = static_cast<size_t>(quantity);
    const auto [reason, working, question] = explain(index);
    const std::string size = quantity == Quantity::pixels ? "" : inBinaryUnits(value);
    std::string result = counted(value, index == 0 ? "pixel" : "byte");
    if (index > 0 && value >= 1024) {
      result += ", or " + size + (quantity == Quantity::rate ? "," : "");
    }
    Step step{.line = trace_.line(index),
              .narration = say("{}: {} = @blue{{}}{}.", reason, working, result,
                               quantity == Quantity::rate ? " each second" : ""),
              .variables = {{kVariables[kind], withCommas(value)}},
              .cells = {kNames[kind], working, withCommas(value), size}};
    step.question = Question{question, value};
    return step;
  }

  void draw(Figure& figure, Moment moment) const override {
    const Box whole = figure.bounds().grown(-8);
    const auto [reached, value] = *trace_.at<Counted>(moment.step);
    drawPixelBits(figure, {whole.min, {whole.max.x, whole.min.y + 46}});
    ivec2 slots(1);
    for (const Buffer& buffer : buffers_) {
      slots = glm::max(slots, buffer.slot + 1);
    }
    const Box area{whole.min + dvec2(0, 56), whole.max - dvec2(0, 28)};
    dvec2 size = area.size() / dvec2(slots);
    size.y = std::min(size.y, 0.75 * size.x + 44);
    size.x = std::min(size.x, std::max((size.y - 36) / 0.75 + 12, 120.0));
    for (const Buffer& buffer : buffers_) {
      const dvec2 corner = area.center() + size * (dvec2(buffer.slot) - dvec2(slots) / 2.0);
      drawBuffer(figure, Box{corner, corner + size}.grown(-2), buffer, reached);
    }
    const int64_t bytes = reached == Quantity::rate ? needs_.bytes : value;
    figure.text(whole.at({0.5, 1}),
                reached == Quantity::pixels
                    ? say("{} × {} = {}", format_.width, format_.height, counted(value, "pixel"))
                    : say("{} @blue{{}}", moment.step + 2 < stepCount() ? "So far:" : "In all:",
                          inBinaryUnits(bytes)),
                {Tone::ink, TextSize::large, {0.5, 1}});
    figure.describe(say("The {} of one pixel, and the {} of a display of {} by {} pixels.",
                        counted(format_.colorBits, "bit"), counted(std::ssize(buffers_), "buffer"),
                        format_.width, format_.height));
  }

  Value result() const override {
    return Value::record({{"pixels", valueAt(0)},
                          {"bytes", needs_.bytes},
                          {"bytes_per_second", needs_.bytesPerSecond}});
  }

 private:
  struct Buffer {
    ivec2 slot;
    Quantity addedBy;
    std::string name;
    double shift;                          // of the ball
    mutable std::shared_ptr<Image> image;  // made when it is first drawn
  };
  struct Explanation {
    std::string reason;
    std::string working;
    std::string question;
  };

  int64_t valueAt(size_t index) const { return trace_.at<Counted>(index)->value; }
  std::string packed(int bits) const {
    return say(valueAt(0) * bits % 8 == 0 ? "{} × {} / 8" : "⌈{} × {} / 8⌉", withCommas(valueAt(0)),
               bits);
  }
  std::string colors() const {
    const ivec3 channels = channelBits(format_.colorBits);
    const int bits =
        format_.colorBits < 3 ? format_.colorBits : channels.r + channels.g + channels.b;
    return say("{} {}", bits <= 32 ? formatCount(int64_t{1} << bits) : say("2^{{}}", bits),
               format_.colorBits < 3 ? "shades" : "colours");
  }

  Explanation explain(size_t index) const {
    const Value before = withCommas(index > 0 ? valueAt(index - 1) : 0);
    switch (trace_.at<Counted>(index)->quantity) {
      case Quantity::pixels:
        return {"The frame buffer has a place for every pixel, lit or not",
                say("{} × {}", format_.width, format_.height), "How many pixels are there?"};
      case Quantity::color:
        return {say("Each pixel has {}, and a byte holds 8", counted(format_.colorBits, "bit")),
                packed(format_.colorBits),
                say("How many bytes does one buffer take, at {} a pixel?",
                    counted(format_.colorBits, "bit"))};
      case Quantity::doubled:
        return {
            "The program draws into a back buffer of the same size while the front one is shown",
            say("2 × {}", before), "How many bytes is that with double buffering?"};
      case Quantity::stereo:
        return {
            "In stereo each eye sees a picture of its own, so each colour buffer is needed twice",
            say("2 × {}", before), "How many bytes is that in stereo?"};
      case Quantity::depth:
        return {"Depth is needed only while a picture is being drawn, so one depth buffer will do",
                say("{} + {}", before, packed(format_.depthBits)),
                say("How many bytes is that with one {}-bit depth buffer?", format_.depthBits)};
      default:
        return {
            say("The display reads only the front {}, {} times a second",
                format_.stereo ? "buffers" : "buffer", format_.hertz),
            say("{}{} × {}", format_.stereo ? "2 × " : "", withCommas(valueAt(1)), format_.hertz),
            say("How many bytes does the display read in a second, at {} Hz?", format_.hertz)};
    }
  }

  dvec3 stored(dvec3 color, ivec2 pixel) const {
    const double grey = glm::dot(color, dvec3(0.3, 0.59, 0.11));
    if (format_.colorBits == 1) {
      return dvec3(grey > ditherThreshold(pixel) ? 1 : 0);
    }
    return format_.colorBits == 2 ? quantized(dvec3(grey), ivec3(2))
                                  : quantized(color, channelBits(format_.colorBits));
  }

  // A sample of what the buffer can hold. Those behind the front ones are caught half drawn.
  std::shared_ptr<Image> imageOf(const Buffer& buffer) const {
    const ivec2 size = buffers_.size() > 1 ? ivec2(80, 60) : ivec2(144, 108);
    const bool isDepth = buffer.addedBy == Quantity::depth;
    const int rows = buffer.slot.x == 0 || isDepth ? size.y : size.y * 3 / 5;
    auto image = std::make_shared<Image>(size);
    for (int y = 0; y < rows; ++y) {
      for (int x = 0; x < size.x; ++x) {
        const dvec4 ball =
            ballAt((dvec2(x, y) + 0.5 - dvec2(size) / 2.0) / (1.0 * size.y), buffer.shift);
        const dvec3 color = isDepth ? quantized(dvec3(ball.w), ivec3(format_.depthBits))
                                    : stored(dvec3(ball), {x, y});
        image->at(x, y) = Paint::rgb(color).resolve(Theme::light);
      }
    }
    return image;
  }

  void drawPixelBits(Figure& figure, const Box& area) const {
    const int bits = format_.colorBits;
    figure.text(area.at({0.5, 0}), say("One pixel: {}, for {}", counted(bits, "bit"), colors()),
                {Tone::ink, TextSize::normal, {0.5, 0}});
    const ivec3 channels = channelBits(bits);
    const int widths[] = {channels.r, channels.g, channels.b,
                          bits - channels.r - channels.g - channels.b};
    const char* names[] = {"R", "G", "B", bits < 3 ? "" : "alpha"};
    constexpr Tone kChannelTones[] = {Tone::red, Tone::green, Tone::blue, Tone::muted};
    const dvec2 cell(std::min(area.width() / bits, 22.0), 22);
    dvec2 pen(area.center().x - cell.x * bits / 2, area.max.y - cell.y);
    for (int channel = 0; channel < 4; ++channel) {
      const dvec2 middle = pen + cell * dvec2(widths[channel], 1) / 2.0;
      for (int bit = 0; bit < widths[channel]; ++bit, pen.x += cell.x) {
        figure.tile(Box{pen, pen + cell}.grown(-0.75), {kChannelTones[channel], 0.3}, {}, 2);
      }
      if (widths[channel] > 0 && *names[channel] != 0) {
        figure.text(middle, names[channel], {Tone::ink, TextSize::small});
      }
    }
  }

  void drawBuffer(Figure& figure, const Box& area, const Buffer& buffer, Quantity reached) const {
    const bool counts = buffer.addedBy <= reached;
    const bool current = reached == Quantity::rate ? buffer.slot.x == 0 : buffer.addedBy == reached;
    const Box screen = titledScreen(figure, {area.min, area.max - dvec2(0, 17)}, buffer.name,
                                    current ? Tone::blue : Tone::ink);
    if (!buffer.image) {
      buffer.image = imageOf(buffer);
    }
    figure.picture(screen, buffer.image);
    if (!counts && buffer.addedBy != Quantity::color) {
      figure.tile(screen.grown(3), {Tone::paper, 0.85}, {Tone::faint, 1, true});
    }
    if (current) {
      figure.tile(screen.grown(2), {}, {Tone::blue, 2.5}, 4);
    }
    if (counts) {
      const int bits = buffer.addedBy == Quantity::depth ? format_.depthBits : format_.colorBits;
      figure.text(screen.at({0.5, 1}) + dvec2(0, 4),
                  inBinaryUnits(display::bytesFor(valueAt(0) * bits)),
                  {Tone::muted, TextSize::small, {0.5, 0}});
    }
  }

  display::Format format_;
  Trace<Counted> trace_;
  display::Needs needs_;
  std::vector<Buffer> buffers_;
};

RunOutcome runMemory(const Inputs& inputs) {
  const auto size = inputs.vector<ivec2>("size");
  return makeRun<MemoryRun>(display::Format{size.x, size.y, inputs.integer("bits"),
                                            inputs.integer("depth"), inputs.on("double"),
                                            inputs.on("stereo"), inputs.integer("hertz")});
}

}  // namespace pixelstep::lessons::raster_display
