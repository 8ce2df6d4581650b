#include "lessons/raster/glyphs/topics.hpp"

#include "trace/strings.hpp"

namespace pixelstep::lessons::glyphs {

text::Glyph glyphAt(char32_t character, dvec2 size) {
  return text::glyphOf(character, size).value_or(text::Glyph{});
}

// In UTF-8. The font has no character that takes more than three bytes.
std::string spelled(char32_t character) {
  const auto tail = [&](unsigned shift) {
    return static_cast<char>(0x80U | (character >> shift & 0x3FU));
  };
  if (character < 0x80) {
    return literal(std::string(1, static_cast<char>(character)));
  }
  if (character < 0x800) {
    return {static_cast<char>(0xC0U | character >> 6U), tail(0)};
  }
  return {static_cast<char>(0xE0U | character >> 12U), tail(6), tail(0)};
}

std::string named(char32_t character) {
  return "“" + spelled(character) + "”";
}

Box boxOf(const Bitmap& bitmap) {
  return {bitmap.first(), bitmap.end()};
}

void fillRows(PixelGrid& grid, const std::vector<ivec2>& pixels, int endRow, Paint paint) {
  for (const ivec2 pixel : pixels) {
    if (pixel.y < endRow) {
      grid.fill(pixel, paint);
    }
  }
}

void strokeOutline(const Plane& plane, const Outline& outline, const Stroke& stroke) {
  for (const Points& contour : outline) {
    plane.polygon(contour, {}, stroke);
  }
}

void drawBitmap(Figure& figure, const Bitmap& bitmap, dvec2 origin, double zoom, Paint paint) {
  if (bitmap.size().x == 0 || bitmap.size().y == 0) {
    return;
  }
  const auto image = std::make_shared<Image>(bitmap.size());
  const Rgba color = paint.resolve(figure.setup().theme);
  for (const ivec2 pixel : bitmap.setPixels()) {
    image->at(pixel.x - bitmap.first().x, bitmap.end().y - 1 - pixel.y) = color;
  }
  const dvec2 corner = glm::round(origin) + zoom * dvec2(bitmap.first().x, -bitmap.end().y);
  figure.picture({corner, corner + zoom * dvec2(bitmap.size())}, image);
}

std::string spansOf(const Bitmap& bitmap, int y) {
  std::vector<std::string> spans;
  for (int x = bitmap.first().x; x < bitmap.end().x; ++x) {
    const int first = x;
    while (x < bitmap.end().x && bitmap.at(x, y)) {
      ++x;
    }
    if (x > first) {
      spans.push_back(x == first + 1 ? say("{}", first) : say("{} to {}", first, x - 1));
    }
  }
  return join(spans, ", ");
}

}  // namespace pixelstep::lessons::glyphs
