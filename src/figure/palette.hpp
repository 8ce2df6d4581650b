#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "pipeline/image.hpp"
#include "trace/markup.hpp"
#include "trace/vectors.hpp"

namespace pixelstep {

enum class Theme : uint8_t { light, dark };

// A tone of the palette, which follows the theme, or a colour that is itself the subject.
// The default is no paint.
class Paint {
 public:
  Paint() = default;
  Paint(Tone tone, double opacity = 1) : tone_(tone), opacity_(static_cast<float>(opacity)) {}
  static Paint rgb(dvec3 color, double opacity = 1);

  Paint faded(double factor) const;
  bool visible() const { return opacity_ > 0; }
  double opacity() const { return opacity_; }
  std::optional<Tone> tone() const { return tone_; }
  Rgba resolve(Theme theme) const;

 private:
  std::optional<Tone> tone_;
  Rgba color_;
  float opacity_ = 0;
};

// "#rrggbb"
std::string hexOf(Rgba color);

}  // namespace pixelstep
