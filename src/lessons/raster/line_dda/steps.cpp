#include "lessons/raster/line_dda/run.hpp"
#include "trace/number_text.hpp"

namespace pixelstep::lessons::line_dda {

// A decimal where that is exact, or else a short fraction. Other numbers get enough digits to show
// on which side of a half they lie.
Value LineRun::shown(Fraction exact, double computed) const {
  if (!exact_) {
    return Value(computed).shownAs(formatNumber(computed, std::abs(computed) < 10 ? 8 : 5));
  }
  if (1000 % exact.denominator() != 0 && exact.denominator() < 100) {
    return exact;
  }
  return Value(computed).shownAs(formatNumber(computed, 5));
}

Value withDecimal(const Value& value) {
  const bool isFraction = value.markup().find('/') != std::string::npos;
  return isFraction ? value.shownAs(say("{} ≈ {}", value, value.number())) : value;
}

std::vector<Column> LineRun::columns() const {
  return {{"k", "k"},
          {"x", flat_.steep ? "@purple{x}" : "x"},
          {"y", flat_.steep ? "y" : "@purple{y}"},
          {"rounded", say("⌊@purple{{}} + ½⌋", across())},
          {"pixel", "@blue{Pixel}"}};
}

Step LineRun::step(size_t index) const {
  Step step = index == 0 ? slopeStep() : pixelStep(index - 1);
  step.line = lines_[index];
  step.variables.push_back({"m", mValue()});
  step.variables.push_back(method_ == Method::direct ? Field{"b", bValue()}
                                                     : Field{"yStep", increment()});
  step.variables.push_back({"steep", flat_.steep});
  return step;
}

Step LineRun::slopeStep() const {
  if (from_ == to_) {
    return {.narration = say("Both ends are @blue{{}}, so there is no slope to find: the line is "
                             "that one pixel.",
                             from_)};
  }
  const std::string quotient = say("@orange{m} = Δ{}/Δ{} = {}/{}", across(), along(),
                                   flat_.y1 - flat_.y0, operand(flat_.x1 - flat_.x0));
  const std::string slope =
      say("{} {} {}", quotient, 1000 % exactSlope().denominator() == 0 && exact_ ? "=" : "≈",
          exact_ ? formatNumber(m_, 5) : mValue().markup());
  const std::string opening =
      flat_.steep
          ? say("The line is steep, so x and y swap roles and each row gets one pixel: {}", slope)
          : say("The line is not steep, so each column gets one pixel: {}", slope);
  if (method_ == Method::direct) {
    return {.narration = say("{}, and b = {}_{0} − @orange{m}{}_{0} = {}.", opening, across(),
                             along(), bValue())};
  }
  return {.narration =
              say("{}, so as {} goes {} by 1, @purple{{}} changes by @orange{{}}.", opening,
                  along(), flat_.xStep > 0 ? "up" : "down", across(), increment())};
}

std::string LineRun::calculation(size_t k) const {
  if (method_ == Method::direct) {
    return say("@orange{m}{} + b = @orange{{}}·{} + {}", along(), operand(mValue()),
               operand(xAt(k)), operand(bValue()));
  }
  return say("{} + @orange{{}}", yValue(k - 1), operand(increment()));
}

Step LineRun::pixelStep(size_t k) const {
  const Value y = withDecimal(yValue(k));
  const ivec2 pixel = pixels_[k];
  const int rounded = pixel[flat_.steep ? 0 : 1];
  const bool adds = method_ == Method::dda && k > 0;
  Step step{
      .variables = {{"x", xAt(k)}, {"y", adds ? changed(yValue(k - 1), yValue(k)) : yValue(k)}},
      .cells = {k, flat_.steep ? y : xAt(k), flat_.steep ? xAt(k) : y, rounded, pixel}};
  if (method_ == Method::dda && k == 0) {
    step.narration = say(
        "The start is a pixel of the line too: plot @blue{{}} before adding anything, and begin "
        "with @purple{{} = {}}.",
        pixel, across(), y);
    return step;
  }
  std::string verdict = say("which is nearest to {}, so plot @blue{{}}", rounded, pixel);
  if (pixel != exactPixel(k)) {
    verdict =
        say("so plot @red{{}}; but the true {} is {}, which gives {}: rounding error has moved the "
            "pixel",
            pixel, across(), formatNumber(exactY(k).real(), 5), exactPixel(k));
  } else if (heights_[k] == rounded) {
    verdict = say("exactly on a pixel’s centre, so plot @blue{{}}", pixel);
  } else if (heights_[k] + 0.5 == rounded) {
    verdict = say("exactly halfway; a half rounds up, to {}, so plot @blue{{}}", rounded, pixel);
  }
  step.narration = say("At {} = {}, @purple{{}} = {} = @purple{{}}, {}.", along(), xAt(k), across(),
                       calculation(k), y, verdict);
  step.question = Question{.prompt = say("With @orange{m = {}}, which pixel is set at {} = {}?",
                                         mValue(), along(), xAt(k)),
                           .answer = pixel,
                           .byClickingPixel = true};
  return step;
}

}  // namespace pixelstep::lessons::line_dda
