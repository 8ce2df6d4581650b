#include "lessons/light/spectrum/run.hpp"

namespace pixelstep::lessons::spectrum {

Points sortedSpectrum(const Inputs& inputs) {
  Points points;
  // Two points at one wavelength make an upright edge, and keep their order.
  for (const dvec2 point : inputs.rows<dvec2>("spectrum")) {
    const auto isLonger = [&](dvec2 other) { return other.x > point.x; };
    points.insert(std::find_if(points.begin(), points.end(), isLonger), point);
  }
  return points;
}

SpectrumRun::SpectrumRun(const Inputs& inputs)
    : spectrum_(sortedSpectrum(inputs)),
      probe_(inputs.number("wavelength")),
      white_(inputs.is("white", "d65") ? color::kD65 : dvec2(1.0 / 3)),
      showsAllGamuts_(inputs.on("compare")),
      frequency_(color::terahertz(probe_, trace_.recorder())),
      cones_(color::coneResponses(spectrum_, trace_.recorder())),
      xyz_(color::tristimulus(spectrum_, trace_.recorder())),
      xy_(color::chromaticity(xyz_, trace_.recorder())),
      hue_(color::hueOf(xy_, white_, trace_.recorder())) {
  for (const NamedGamut& gamut : kGamuts) {
    gamut_ = inputs.is("gamut", gamut.option) ? &gamut : gamut_;
  }
  shares_ = color::sharesOf(xy_, gamut_->primaries, trace_.recorder());
  screen_ = color::onScreen(xyz_, trace_.recorder());
}

Value SpectrumRun::result() const {
  const bool isPurple = hue_ && hue_->complementary;
  return Value::record({{"terahertz", frequency_},
                        {"cones", cones_},
                        {"xyz", xyz_},
                        {"luminance", xyz_.y},
                        {"xy", xy_},
                        {"dominant", hue_ && !isPurple ? Value(hue_->wavelength) : Value()},
                        {"complementary", isPurple ? Value(hue_->wavelength) : Value()},
                        {"purity", hue_ ? hue_->purity : 0},
                        {"shares", shares_},
                        {"inGamut", isInGamut(shares_)},
                        {"rgb", screen_}});
}

std::vector<Column> SpectrumRun::columns() const {
  return {{"quantity", "Quantity"}, {"value", "Value"}};
}

Step SpectrumRun::step(size_t index) const {
  const auto& [stage, value, part] = event(index);
  Step step{.line = trace_.line(index), .narration = narrate(index)};
  const auto show = [&](const std::string& name, const char* variable, const Value& shown) {
    step.cells = {name, shown};
    step.variables.push_back({variable, shown});
  };
  switch (stage) {
    case Stage::frequency:
      step.variables = {{"nanometres", probe_}};
      show("f in THz", "f", snapTo(frequency_, 0.1));
      break;
    case Stage::cone:
      step.variables = {{"cone", part}};
      show(std::string(1, "LMS"[part]) + " cones", "lms[cone]", cones_[part]);
      break;
    case Stage::tristimulus:
      show("X, Y, Z", "xyz", xyz_);
      break;
    case Stage::chromaticity:
      step.variables = {{"xyz", xyz_}};
      show("x, y", "xy", xy_);
      step.question = Question{say("X, Y, Z are {}. What are x and y?", xyz_), xy_};
      break;
    case Stage::dominant:
      step.variables = {{"xy", xy_}, {"white", white_}};
      show(hue_ && hue_->complementary ? "complementary λ in nm" : "dominant λ in nm", "wavelength",
           hue_ ? Value(snapTo(value.x, 0.1)) : Value("none"));
      step.question = Question{"Has this colour a dominant wavelength?",
                               hue_ && !hue_->complementary ? "yes" : "no",
                               {"yes", "no"}};
      break;
    case Stage::purity:
      step.variables = {{"ahead.xy", hue_->border}};
      show("purity", "purity", value.x);
      step.question = Question{
          say("White is at {} and the border at {}. What is the purity?", white_, hue_->border),
          value.x};
      break;
    case Stage::primaries:
      show(say("shares of the {} primaries", gamut_->name), "shares", shares_);
      step.question = Question{say("Can the {} primaries mix this colour?", gamut_->name),
                               isInGamut(shares_) ? "yes" : "no",
                               {"yes", "no"}};
      break;
    case Stage::screen:
      show("on this screen", "rgb", screen_);
  }
  return step;
}

std::string SpectrumRun::narrateHue() const {
  if (!hue_) {
    return "The colour is at the white point itself, so no wavelength dominates and its purity is "
           "0.";
  }
  return say(hue_->complementary
                 ? "The line from white through the colour ends among the purples, where there is "
                   "no wavelength; backward it meets {} nm, so the colour is white less that light."
                 : "The line from white through the colour meets the curve at {} nm, the dominant "
                   "wavelength: that pure light, mixed with white, would look the same.",
             snapTo(hue_->wavelength, 0.1));
}

std::string SpectrumRun::narrate(size_t index) const {
  const auto& [stage, value, part] = event(index);
  switch (stage) {
    case Stage::frequency:
      return say(
          "Light is a mix of waves that all travel at c = λf, so the one with λ = {} nm has "
          "the frequency f = c/λ = {} THz.",
          probe_, snapTo(frequency_, 0.1));
    case Stage::cone: {
      constexpr const char* kSentences[] = {
          "A cone cannot tell wavelengths apart: the long-wave cones weigh the spectrum by their "
          "curve and report only the area, @red{L = {}}.",
          "The medium-wave cones weigh the same light by a curve a little to the left, and report "
          "@green{M = {}}.",
          "The short-wave cones report @blue{S = {}}, and these three numbers are all that the "
          "brain learns of the spectrum."};
      return say(kSentences[part], cones_[part]);
    }
    case Stage::tristimulus:
      return say(
          "The CIE’s three curves hold the same facts in a standard form, X, Y, Z = {}; the "
          "middle one follows brightness, so the luminance is @green{Y = {}}.",
          xyz_, xyz_.y);
    case Stage::chromaticity:
      return say(
          "Dividing X and Y by X + Y + Z = {} takes the brightness out, and leaves a point "
          "of the diagram: (x, y) = {}.",
          xyz_.x + xyz_.y + xyz_.z, xy_);
    case Stage::dominant:
      return narrateHue();
    case Stage::purity:
      return say(
          "The colour is {} from white, and the border is {} from it, so the purity is their "
          "ratio, {}.",
          glm::distance(white_, xy_), glm::distance(white_, hue_->border), value.x);
    case Stage::primaries:
      return say("The {} primaries would mix it in the shares {}; {}.", gamut_->name, shares_,
                 isInGamut(shares_)
                     ? "none is negative, so it lies inside their triangle"
                     : "no lamp gives negative light, so it lies outside their gamut");
    default:
      return say(screenShowsIt()
                     ? "An sRGB screen can match this colour: at full brightness it is RGB = {}, a "
                       "different spectrum that looks the same."
                     : "An sRGB screen cannot show this colour, so the patch is a paler one, RGB = "
                       "{}, with just enough white added.",
                 screen_);
  }
}

}  // namespace pixelstep::lessons::spectrum
