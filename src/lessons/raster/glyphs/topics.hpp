// The lesson's four topics, each a run of its own, and what they share.
#pragma once

#include <string>

#include "algorithms/text/font_cache.hpp"
#include "figure/pixel_grid.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::glyphs {

using text::Bitmap;
using text::Font;
using text::Outline;

// The font has each of the characters.
RunOutcome runOutline(char32_t character, Font font);
RunOutcome runScaling(char32_t character, Font font, dvec2 scale);
RunOutcome runCache(std::u32string characters, Font font, int slots);
RunOutcome runClipping(const std::u32string& characters, Font font, const Inputs& inputs);

text::Glyph glyphAt(char32_t character, dvec2 size);

// As markup: the character itself, and in a sentence.
std::string spelled(char32_t character);
std::string named(char32_t character);

Box boxOf(const Bitmap& bitmap);

// Sets the pixels of the rows below `endRow`.
void fillRows(PixelGrid& grid, const std::vector<ivec2>& pixels, int endRow, Paint paint);
void strokeOutline(const Plane& plane, const Outline& outline, const Stroke& stroke);
// With the glyph's origin at this place on the screen.
void drawBitmap(Figure& figure, const Bitmap& bitmap, dvec2 origin, double zoom, Paint paint);

// The pixels that are set in a row: "1 to 3, 8".
std::string spansOf(const Bitmap& bitmap, int y);

}  // namespace pixelstep::lessons::glyphs
