// Three ways to clip a line of text to a window.
#pragma once

#include "algorithms/text/outline.hpp"

namespace pixelstep::text {

enum class ClipBy { string, character, outline };
enum class Verdict { kept, cut, dropped };

// The boundary counts as inside.
inline bool contains(Rectangle window, Rectangle box) {
  return window.clamp(box.min) == box.min &&
         window.clamp(box.max) == box.max;
}

inline bool overlaps(Rectangle a, Rectangle b) {
  return all(lessThan(a.min, b.max)) &&
         all(lessThan(b.min, a.max));
}

inline Rectangle boundsOf(const std::vector<Outline>& text) {
  Polygon corners;
  for (const Outline& character : text) {
    const Rectangle box = boundsOf(character);
    corners.insert(corners.end(), {box.min, box.max});
  }
  return clip::boundsOf(corners);
}

// Each contour keeps its direction, so a hole is still a hole.
inline Outline clipContours(Outline outline, Rectangle window) {
  for (Polygon& contour : outline) {
    contour = clip::clipToRectangle(contour, window);
  }
  return outline;
}

struct StringMeasured {
  Rectangle box;
};

struct StringDropped {};

struct CharacterTested {
  Rectangle box;
  Verdict verdict;
};

// listing: begin
void clipText(const std::vector<Outline>& text, Rectangle window,
              ClipBy by, auto draw, auto observe) {
  const Rectangle whole = boundsOf(text);
  observe(StringMeasured{whole});
  if (by == ClipBy::string && !contains(window, whole)) {
    observe(StringDropped{});
    return;
  }
  for (const Outline& character : text) {
    const Rectangle box = boundsOf(character);
    if (contains(window, box)) {
      draw(character);
      observe(CharacterTested{box, Verdict::kept});
    } else if (by == ClipBy::outline && overlaps(window, box)) {
      draw(clipContours(character, window));
      observe(CharacterTested{box, Verdict::cut});
    } else {
      // None of it is drawn.
      observe(CharacterTested{box, Verdict::dropped});
    }
  }
}
// listing: end

}  // namespace pixelstep::text
