// The little markup of narration, labels and headings:
//   x_{L}  subscript      q^{−1}  superscript      @blue{d}  a tone      \{  the character itself
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

// The palette by name. figure/palette.cpp has the colours for light and dark pages.
enum class Tone : uint8_t {
  ink,
  muted,
  faint,
  grid,
  wash,
  paper,
  blue,
  orange,
  green,
  purple,
  red,
  gold,
  teal
};
inline constexpr std::array<std::string_view, 13> kToneNames = {
    "ink",    "muted", "faint",  "grid", "wash", "paper", "blue",
    "orange", "green", "purple", "red",  "gold", "teal"};

inline std::string_view nameOf(Tone tone) {
  return kToneNames[static_cast<size_t>(tone)];
}

enum class Script : uint8_t { normal, sub, super };

struct TextRun {
  std::string text;
  Script script = Script::normal;
  std::optional<Tone> tone;
};

std::vector<TextRun> parseMarkup(std::string_view markup);
std::string markupToHtml(std::string_view markup);
std::string markupToPlain(std::string_view markup);

std::string tinted(Tone tone, std::string_view markup);

// Markup that shows this text as it is. Users' text goes through here.
std::string literal(std::string_view text);

std::string escapeXml(std::string_view text);

}  // namespace pixelstep
