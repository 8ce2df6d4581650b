#pragma once

#include <functional>
#include <string>

#include "figure/drawing.hpp"

namespace pixelstep {

struct SvgOptions {
  Theme theme = Theme::light;
  // For SVG inside a page: tones are the page's CSS variables, and follow its theme.
  bool inPage = false;
  // Gives an image as a data URL. The host does that, since it has a PNG encoder.
  std::function<std::string(const Image&)> imageUrl;
};

std::string toSvg(const Drawing& drawing, const SvgOptions& options);

}  // namespace pixelstep
