#include "figure/palette.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace pixelstep {
namespace {

// Light and dark, in the order of Tone. The hues follow Okabe and Ito's set for colour-blind
// readers, made dark or light enough to be read as text on paper and wash.
constexpr uint32_t kColors[kToneNames.size()][2] = {
    {0x1c2330, 0xe6e9ef},  // ink
    {0x586274, 0xa0a9b8},  // muted
    {0xa9b1bf, 0x5d6778},  // faint
    {0xe2e6ec, 0x2b323e},  // grid
    {0xf5f6f9, 0x1c212a},  // wash
    {0xffffff, 0x14181f},  // paper
    {0x1565c0, 0x6cb2ff},  // blue
    {0xb54d00, 0xffa04d},  // orange
    {0x00775a, 0x3fcf9f},  // green
    {0x9a3d9e, 0xe29be6},  // purple
    {0xc22538, 0xff8189},  // red
    {0x856400, 0xe8c94a},  // gold
    {0x00727f, 0x52cbdc},  // teal
};

uint8_t toByte(double level) {
  return static_cast<uint8_t>(std::lround(std::clamp(level, 0.0, 1.0) * 255));
}

}  // namespace

Paint Paint::rgb(dvec3 color, double opacity) {
  Paint paint;
  paint.color_ = {toByte(color.r), toByte(color.g), toByte(color.b)};
  paint.opacity_ = static_cast<float>(opacity);
  return paint;
}

Paint Paint::faded(double factor) const {
  Paint paint = *this;
  paint.opacity_ *= static_cast<float>(factor);
  return paint;
}

Rgba Paint::resolve(Theme theme) const {
  Rgba color = color_;
  if (tone_) {
    const uint32_t packed = kColors[static_cast<size_t>(*tone_)][static_cast<size_t>(theme)];
    color = {static_cast<uint8_t>(packed >> 16U), static_cast<uint8_t>(packed >> 8U),
             static_cast<uint8_t>(packed)};
  }
  color.a = toByte(opacity_);
  return color;
}

std::string hexOf(Rgba color) {
  char text[8];
  std::snprintf(text, sizeof text, "#%02x%02x%02x", color.r, color.g, color.b);
  return text;
}

}  // namespace pixelstep
