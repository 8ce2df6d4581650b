// Conversions between RGB, CMY, CMYK and HSV. All parts run from
// 0 to 1, but for the hue, which is in degrees.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "trace/vectors.hpp"

namespace pixelstep::color {

enum class ModelStage : uint8_t {
  light,
  cmy,
  black,
  cmyk,
  fromCmyk,
  value,
  saturation,
  hue,
  extremes,
  fromHsv,
  complement,
  tint,
  shade,
  tone
};

struct ModelEvent {
  ModelStage stage;
  dvec4 value;
};

struct Relatives {
  dvec3 complement, tint, shade, tone;
};

// listing: begin
dvec3 addLights(double red, double green, double blue,
                auto observe) {
  const dvec3 rgb(red, green, blue);
  observe(ModelEvent{ModelStage::light, {rgb, 0}});
  return rgb;
}

dvec3 toCmy(dvec3 rgb, auto observe) {
  const dvec3 cmy = 1.0 - rgb;
  observe(ModelEvent{ModelStage::cmy, {cmy, 0}});
  return cmy;
}

dvec4 toCmyk(dvec3 cmy, auto observe) {
  const double k = std::min({cmy[0], cmy[1], cmy[2]});
  observe(ModelEvent{ModelStage::black, dvec4(k)});
  const dvec3 inks = k < 1 ? (cmy - k) / (1 - k) : dvec3(0);
  observe(ModelEvent{ModelStage::cmyk, {inks, k}});
  return {inks, k};
}

dvec3 fromCmyk(dvec4 cmyk, auto observe) {
  const dvec3 rgb = (1.0 - dvec3(cmyk)) * (1 - cmyk[3]);
  observe(ModelEvent{ModelStage::fromCmyk, {rgb, 0}});
  return rgb;
}

dvec3 toHsv(dvec3 rgb, auto observe) {
  const double r = rgb.r, g = rgb.g, b = rgb.b;
  const double v = std::max({r, g, b});
  observe(ModelEvent{ModelStage::value, dvec4(v)});
  const double range = v - std::min({r, g, b});
  const double s = v > 0 ? range / v : 0;
  observe(ModelEvent{ModelStage::saturation, {s, range, 0, 0}});
  double sixths = 0;  // a grey has no hue
  if (range > 0) {
    sixths = v == r   ? 0 + (g - b) / range
             : v == g ? 2 + (b - r) / range
                      : 4 + (r - g) / range;
  }
  const double h =
      std::fmod(60 * sixths + (sixths < 0 ? 360 : 0), 360);
  observe(ModelEvent{ModelStage::hue, {h, sixths, range, 0}});
  return {h, s, v};
}

dvec3 fromHsv(dvec3 hsv, auto observe) {
  const double sixths = hsv[0] / 60;
  const double f = sixths - std::floor(sixths);
  const double high = hsv[2];
  const double low = high * (1 - hsv[1]);
  observe(ModelEvent{ModelStage::extremes, {high, low, 0, 0}});
  const double up = low + f * (high - low);
  const double down = high - f * (high - low);
  const dvec3 sectors[] = {{high, up, low}, {down, high, low},
                           {low, high, up}, {low, down, high},
                           {up, low, high}, {high, low, down}};
  const dvec3 rgb = sectors[int(sixths) % 6];
  observe(ModelEvent{ModelStage::fromHsv, {rgb, f}});
  return rgb;
}

Relatives relativesOf(dvec3 rgb, double amount, auto observe) {
  const dvec3 complement = 1.0 - rgb;
  observe(ModelEvent{ModelStage::complement, {complement, 0}});
  const dvec3 tint = mix(rgb, dvec3(1), amount);
  observe(ModelEvent{ModelStage::tint, {tint, 0}});
  const dvec3 shade = mix(rgb, dvec3(0), amount);
  observe(ModelEvent{ModelStage::shade, {shade, 0}});
  const dvec3 tone = mix(rgb, dvec3(0.5), amount);
  observe(ModelEvent{ModelStage::tone, {tone, 0}});
  return {complement, tint, shade, tone};
}
// listing: end

}  // namespace pixelstep::color
