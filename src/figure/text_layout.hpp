// Measures text with the widths of the font that the canvas and the page both use.
#pragma once

#include <string_view>
#include <vector>

#include "figure/drawing.hpp"

namespace pixelstep {

inline constexpr double kScriptScale = 0.75;

struct PlacedRun {
  TextRun run;
  dvec2 origin;  // the left end of its baseline, from the text's top left corner
  double size;
};

struct TextLayout {
  std::vector<PlacedRun> runs;
  dvec2 size;
};

TextLayout layOutText(std::string_view markup, TextSize size);
double widthInEms(char32_t character);

// Breaks the text at spaces into lines no wider than this. No break falls inside braces.
std::vector<std::string> wrapText(std::string_view markup, TextSize size, double width);

// Whether the font has every character; web/site/fonts.ts lists them.
bool fontCovers(std::string_view text);

}  // namespace pixelstep
