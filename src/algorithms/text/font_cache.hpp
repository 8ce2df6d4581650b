// Sets a line of text from a few kept bitmaps.
#pragma once

#include <string_view>

#include "algorithms/text/outline.hpp"

namespace pixelstep::text {

struct Slot {
  char32_t character = 0;  // 0 while it is empty
  int lastUsed = -1;
  Bitmap bitmap;
  int advance = 0;  // whole, so that a bitmap can be copied
};

struct Font {
  double size;
  double tolerance;
};

// The font must have the character.
inline Slot scanConvert(char32_t character, Font font) {
  const Glyph glyph =
      glyphOf(character, dvec2(font.size)).value_or(Glyph{});
  const Outline outline =
      flatten(glyph, font.tolerance, unobserved);
  return {character, -1, fillOutline(outline, unobserved),
          int(std::lround(glyph.advance))};
}

inline Slot* find(std::vector<Slot>& cache, char32_t character) {
  for (Slot& slot : cache) {
    if (slot.character == character) {
      return &slot;
    }
  }
  return nullptr;
}

inline Slot* leastRecentlyUsed(std::vector<Slot>& cache) {
  return &*std::min_element(cache.begin(), cache.end(),
                            [](const Slot& a, const Slot& b) {
                              return a.lastUsed < b.lastUsed;
                            });
}

struct LookedUp {
  int slot;
  char32_t held;  // what the slot held before
  int pen;
};

// listing: begin
void setText(std::u32string_view text, Font font, int slots,
             auto copyToScreen, auto observe) {
  std::vector<Slot> cache(slots);
  int pen = 0;
  for (int i = 0; i < std::ssize(text); ++i) {
    Slot* slot = find(cache, text[i]);
    if (slot == nullptr) {  // a miss
      slot = leastRecentlyUsed(cache);
      const char32_t held = slot->character;  // unlisted
      *slot = scanConvert(text[i], font);
      observe(LookedUp{int(slot - cache.data()), held, pen});
    } else {
      // A hit: the bitmap is ready.
      observe(LookedUp{int(slot - cache.data()), text[i], pen});
    }
    slot->lastUsed = i;
    copyToScreen(slot->bitmap, pen);
    pen += slot->advance;
  }
}
// listing: end

}  // namespace pixelstep::text
