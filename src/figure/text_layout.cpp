#include "figure/text_layout.hpp"

#include <algorithm>

#include "trace/strings.hpp"

namespace pixelstep {
namespace {

struct Glyph {
  char32_t character;
  float width;  // in ems
};

constexpr Glyph kGlyphs[] = {
#include "generated/glyph_widths.inc"
};

constexpr double kLineHeight = 1.25;
constexpr double kBaseline = 0.98;
constexpr double kScriptShifts[] = {0, 0.22, -0.33};

const Glyph* findGlyph(char32_t character) {
  const Glyph* found =
      std::partition_point(std::begin(kGlyphs), std::end(kGlyphs),
                           [&](Glyph glyph) { return glyph.character < character; });
  return found != std::end(kGlyphs) && found->character == character ? found : nullptr;
}

}  // namespace

double widthInEms(char32_t character) {
  const Glyph* glyph = findGlyph(character);
  return glyph != nullptr ? glyph->width : 1;
}

TextLayout layOutText(std::string_view markup, TextSize size) {
  const auto em = static_cast<double>(size);
  TextLayout layout{.size = {0, kLineHeight * em}};
  for (TextRun& run : parseMarkup(markup)) {
    const double runSize = run.script == Script::normal ? em : em * kScriptScale;
    const dvec2 origin(layout.size.x,
                       (kBaseline + kScriptShifts[static_cast<size_t>(run.script)]) * em);
    for (std::string_view text = run.text; !text.empty();) {
      layout.size.x += widthInEms(takeCharacter(text)) * runSize;
    }
    layout.runs.push_back({std::move(run), origin, runSize});
  }
  return layout;
}

std::vector<std::string> wrapText(std::string_view markup, TextSize size, double width) {
  std::vector<std::string> words(1);
  int depth = 0;
  for (const char character : markup) {
    depth += static_cast<int>(character == '{') - static_cast<int>(character == '}');
    if (character == ' ' && depth <= 0) {
      words.emplace_back();
    } else {
      words.back() += character;
    }
  }
  std::vector<std::string> lines;
  for (const std::string& word : words) {
    if (!lines.empty() && layOutText(lines.back() + " " + word, size).size.x <= width) {
      lines.back() += " " + word;
    } else {
      lines.push_back(word);
    }
  }
  return lines;
}

bool fontCovers(std::string_view text) {
  while (!text.empty()) {
    if (findGlyph(takeCharacter(text)) == nullptr) {
      return false;
    }
  }
  return true;
}

}  // namespace pixelstep
