#include "algorithms/text/font.hpp"

#include <span>

#include "generated/font_files.hpp"

// A private copy, as Dear ImGui has its own. It checks no
// offsets, so it must never be given a font from a user.
#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

namespace pixelstep::text {

std::optional<Glyph> glyphOf(char32_t character, dvec2 size) {
  stbtt_fontinfo font;
  stbtt_InitFont(&font, fonts::kText, 0);
  const int index = stbtt_FindGlyphIndex(&font, int(character));
  if (index == 0) {
    return std::nullopt;
  }
  const dvec2 scale =
      size * double(stbtt_ScaleForMappingEmToPixels(&font, 1));
  int advance = 0;
  stbtt_GetGlyphHMetrics(&font, index, &advance, nullptr);
  Glyph glyph{{}, advance * scale.x};

  stbtt_vertex* vertices = nullptr;
  const int count = stbtt_GetGlyphShape(&font, index, &vertices);
  dvec2 pen(0);
  for (const stbtt_vertex& v : std::span(vertices, count)) {
    const dvec2 to = dvec2(v.x, v.y) * scale;
    if (v.type == STBTT_vmove) {
      glyph.contours.emplace_back();
    } else if (v.type == STBTT_vcurve) {
      glyph.contours.back().push_back(
          {pen, dvec2(v.cx, v.cy) * scale, to, false});
    } else if (to != pen) {
      glyph.contours.back().push_back({pen, pen, to, true});
    }
    pen = to;
  }
  stbtt_FreeShape(&font, vertices);
  std::erase_if(glyph.contours, [](const auto& contour) {
    return contour.empty();
  });
  return glyph;
}

}  // namespace pixelstep::text
