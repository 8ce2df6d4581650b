// From a spectrum to the colour that is seen, and on to a screen.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "algorithms/color/observer.hpp"
#include "trace/trace.hpp"

namespace pixelstep::color {

// Points (wavelength, power) in order, joined by straight lines.
using Spectrum = std::span<const dvec2>;
// The chromaticities of three primaries: red, green and blue.
using Gamut = std::array<dvec2, 3>;

inline constexpr Gamut kSrgb{
    {{0.64, 0.33}, {0.3, 0.6}, {0.15, 0.06}}};
inline constexpr dvec2 kD65{0.3127, 0.329};
inline constexpr double kSpeedOfLight = 299'792'458;  // m/s

enum class SpectrumStage : uint8_t {
  frequency,
  cone,
  tristimulus,
  chromaticity,
  dominant,
  purity,
  primaries,
  screen
};

struct SpectrumEvent {
  SpectrumStage stage;
  dvec3 value;
  int part = 0;
};

// Where a ray from white leaves the diagram.
struct Border {
  dvec2 xy;
  // None on the line of purples.
  std::optional<double> wavelength;
};

struct Hue {
  double wavelength;
  bool complementary;  // the colour is white less this wavelength
  double purity;
  dvec2 border;
};

// The area under the spectrum times each matching curve.
dvec3 weigh(Spectrum spectrum);
// The same for a power of 1 at every wavelength.
dvec3 weighEvenLight();
// The chromaticities of the pure wavelengths, a table step apart.
const std::vector<dvec2>& spectralLocus();
Border borderToward(dvec2 white, dvec2 direction);
// Linear amounts of sRGB's primaries; (1, 1, 1) is its white.
dvec3 linearSrgb(dvec3 xyz);
// From light to the numbers that a screen takes.
dvec3 encodeSrgb(dvec3 linear);

// listing: begin
double terahertz(double nanometres, auto observe) {
  const double f = kSpeedOfLight / (nanometres * 1e-9) / 1e12;
  observe(SpectrumEvent{SpectrumStage::frequency, dvec3(f)});
  return f;
}

// Each sum is 1 for a power of 1 at every wavelength.
dvec3 coneResponses(Spectrum spectrum, auto observe) {
  const dvec3 sums = conesOf(weigh(spectrum));
  dvec3 lms = conesOf(weighEvenLight());
  for (int cone = 0; cone < 3; ++cone) {
    lms[cone] = sums[cone] / lms[cone];
    observe(SpectrumEvent{SpectrumStage::cone, lms, cone});
  }
  return lms;
}

dvec3 tristimulus(Spectrum spectrum, auto observe) {
  const dvec3 xyz = weigh(spectrum) / weighEvenLight();
  observe(SpectrumEvent{SpectrumStage::tristimulus, xyz});
  return xyz;
}

dvec2 chromaticity(dvec3 xyz, auto observe) {
  const dvec2 xy = dvec2(xyz) / (xyz.x + xyz.y + xyz.z);
  observe(SpectrumEvent{SpectrumStage::chromaticity, {xy, 0}});
  return xy;
}

std::optional<Hue> hueOf(dvec2 xy, dvec2 white, auto observe) {
  if (distance(xy, white) < 1e-9) {  // white has no hue
    observe(SpectrumEvent{SpectrumStage::dominant, dvec3(0)});
    return std::nullopt;
  }
  const Border ahead = borderToward(white, xy - white);
  const Border behind = borderToward(white, white - xy);
  // A purple has no wavelength, and is named by its opposite.
  const double wavelength =
      ahead.wavelength.value_or(behind.wavelength.value_or(0));
  observe(
      SpectrumEvent{SpectrumStage::dominant, dvec3(wavelength)});
  const double purity = std::min(
      distance(white, xy) / distance(white, ahead.xy), 1.0);
  observe(SpectrumEvent{SpectrumStage::purity, dvec3(purity)});
  return Hue{wavelength, !ahead.wavelength, purity, ahead.xy};
}

// The shares of the primaries that mix to xy. A negative one
// means that xy is outside their gamut.
dvec3 sharesOf(dvec2 xy, const Gamut& gamut, auto observe) {
  const dmat3 primaries(dvec3(gamut[0], 1), dvec3(gamut[1], 1),
                        dvec3(gamut[2], 1));
  const dvec3 shares = inverse(primaries) * dvec3(xy, 1);
  observe(SpectrumEvent{SpectrumStage::primaries, shares});
  return shares;
}

// As bright as the screen can, and paler where it must be.
dvec3 onScreen(dvec3 xyz, auto observe) {
  dvec3 rgb = linearSrgb(xyz);
  rgb -= std::min({rgb.r, rgb.g, rgb.b, 0.0});  // adds white
  rgb = encodeSrgb(rgb / std::max({rgb.r, rgb.g, rgb.b}));
  observe(SpectrumEvent{SpectrumStage::screen, rgb});
  return rgb;
}
// listing: end

}  // namespace pixelstep::color
