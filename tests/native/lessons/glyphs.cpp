#include "algorithms/text/outline.hpp"
#include "support.hpp"

namespace pixelstep::tests::glyphs {

using text::Outline;

text::Glyph glyphAt(char32_t character, double size) {
  return text::glyphOf(character, dvec2(size)).value_or(text::Glyph{});
}

std::vector<ivec2> filled(const Outline& outline) {
  return text::fillOutline(outline, unobserved).setPixels();
}

std::vector<ivec2> pixelsIn(const Value& list) {
  std::vector<ivec2> pixels;
  for (const Value& pixel : list.items()) {
    pixels.emplace_back(pixel.items()[0].number(), pixel.items()[1].number());
  }
  return pixels;
}

// By adding up angles, with no scan line.
bool windsRound(const Outline& outline, dvec2 point) {
  double angle = 0;
  for (const Points& contour : outline) {
    for (size_t i = 0; i < contour.size(); ++i) {
      const dvec2 p = contour[i] - point;
      const dvec2 q = contour[(i + 1) % contour.size()] - point;
      angle += std::atan2(p.x * q.y - p.y * q.x, p.x * q.x + p.y * q.y);
    }
  }
  return std::abs(angle) > 3;
}

TEST(Glyphs, APixelIsSetWhereTheOutlineWindsRoundItsCentre) {
  for (char32_t character = '!'; character <= '~'; ++character) {
    const Outline outline = text::flatten(glyphAt(character, 11.37), 0.2, unobserved);
    const auto [low, high] = text::boundsOf(outline);
    std::vector<ivec2> wanted;
    for (int y = static_cast<int>(std::floor(low.y)); y < high.y; ++y) {
      for (int x = static_cast<int>(std::floor(low.x)); x < high.x; ++x) {
        if (windsRound(outline, {x + 0.5, y + 0.5})) {
          wanted.emplace_back(x, y);
        }
      }
    }
    ASSERT_FALSE(outline.empty());
    ASSERT_EQ(filled(outline), wanted) << static_cast<char>(character);
  }
}

TEST(Glyphs, OverlapsAreFilledAndHolesAndTiesAreNot) {
  const Points square{{0, 0}, {0, 4}, {4, 4}, {4, 0}};
  EXPECT_EQ(filled({square, {{1, 1}, {1, 3}, {3, 3}, {3, 1}}}).size(), 16U);
  EXPECT_EQ(filled({square, {{1, 1}, {3, 1}, {3, 3}, {1, 3}}}).size(), 12U);
  // All four sides run through centres: the left and bottom keep theirs.
  EXPECT_EQ(filled({{{0.5, 0.5}, {0.5, 1.5}, {2.5, 1.5}, {2.5, 0.5}}}),
            (std::vector<ivec2>{{0, 0}, {1, 0}}));
}

TEST(Glyphs, PiecesStayWithinTheToleranceAndNoneIsWasted) {
  constexpr double kTolerance = 0.1;
  const auto stray = [](const text::Curve& curve, int pieces) {
    double farthest = 0;
    for (int i = 0; i < 8 * pieces; ++i) {
      const int piece = i / 8;
      const dvec2 chord =
          glm::mix(curve.at(1.0 * piece / pieces), curve.at((piece + 1.0) / pieces), i % 8 / 8.0);
      farthest = std::max(farthest, glm::distance(chord, curve.at(i / 8.0 / pieces)));
    }
    return farthest;
  };
  int curves = 0;
  const auto check = [&](const auto& event) {
    if constexpr (requires { event.curve; }) {
      ++curves;
      EXPECT_LE(stray(event.curve, event.pieces), kTolerance);
      EXPECT_TRUE(event.pieces == 1 || stray(event.curve, event.pieces - 1) > kTolerance);
    }
  };
  for (const char32_t character : {U'g', U'@', U'é', U'Ω'}) {
    text::flatten(glyphAt(character, 200), kTolerance, check);
  }
  EXPECT_GT(curves, 50);
}

TEST(Glyphs, AStretchedBitmapIsBlocksAndAScaledOutlineIsTheLargerSize) {
  const Value result = resultOf("glyphs", "topic=scaling&size=14&scale=3,3");
  const auto stored = pixelsIn(result["stored"]);
  const auto stretched = pixelsIn(result["stretched"]);
  EXPECT_EQ(stretched.size(), 9 * stored.size());
  for (const ivec2 pixel : stretched) {
    ASSERT_EQ(std::count(stored.begin(), stored.end(), ivec2(glm::floor(dvec2(pixel) / 3.0))), 1);
  }
  EXPECT_EQ(pixelsIn(result["pixels"]), pixelsIn(resultOf("glyphs", "size=42")["pixels"]));
}

TEST(Glyphs, TheCacheHitsWhatIsAmongTheLatestDifferentCharacters) {
  Random random(4);
  for (int slots = 1; slots <= 6; ++slots) {
    std::string text;
    std::string latestFirst;
    int hits = 0;
    for (int i = 0; i < 60; ++i) {
      text += "iljt.-"[random.between(0, 5)];
      hits += latestFirst.find(text.back()) < static_cast<size_t>(slots) ? 1 : 0;
      std::erase(latestFirst, text.back());
      latestFirst.insert(0, 1, text.back());
    }
    const Value result = resultOf("glyphs", say("topic=cache&size=8&slots={}&text=", slots) + text);
    EXPECT_EQ(result["hits"].number(), hits);
    EXPECT_EQ(result["misses"].number(), 60 - hits);
  }
}

TEST(Glyphs, ClippingOutlinesIsTheSameAsTestingEachPixel) {
  const std::string line = "topic=clipping&size=23&text=Bg8@e&window=";
  const auto all = pixelsIn(resultOf("glyphs", line + "-50,-50,500,50")["pixels"]);
  Random random(9);
  for (int round = 0; round < 12; ++round) {
    const ivec2 low{random.between(0, 35), random.between(-6, 6)};
    const ivec2 high = low + ivec2{random.between(1, 45), random.between(1, 14)};
    std::vector<ivec2> wanted;
    std::copy_if(all.begin(), all.end(), std::back_inserter(wanted),
                 [&](ivec2 pixel) { return glm::clamp(pixel, low, high - 1) == pixel; });
    // The corners may come in any order.
    const std::string window = assign("", glm::ivec4(high, low)).text;
    ASSERT_EQ(pixelsIn(resultOf("glyphs", line + window)["pixels"]), wanted) << window;
  }
}

TEST(Glyphs, EachWayOfClippingKeepsWhatItShould) {
  const auto verdicts = [](const std::string& link) {
    return resultOf("glyphs", "topic=clipping&text=HH H&" + link)["verdicts"].markup();
  };
  EXPECT_EQ(verdicts("window=0,-1,27,30&clip=outline"), "(kept, cut, dropped)");
  EXPECT_EQ(verdicts("window=0,-1,27,30&clip=character"), "(kept, dropped, dropped)");
  EXPECT_EQ(verdicts("window=0,-1,27,30&clip=string"), "(dropped, dropped, dropped)");
  EXPECT_EQ(verdicts("window=0,0,99,30&clip=string"), "(kept, kept, kept)");
}

TEST(Glyphs, TextIsNeverMarkupAndWhatCannotBeDrawnIsRefused) {
  EXPECT_TRUE(contains(narrationOf("glyphs", "topic=cache&text=%7D%5Cθ≤"), "“}” is not in"));
  EXPECT_TRUE(contains(narrationOf("glyphs", "topic=cache&text=%7D%5Cθ≤"), "“θ” is not in"));
  EXPECT_TRUE(contains(narrationOf("glyphs", "character=≤"), "The font gives “≤”"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "character=字"), "character: the font has no “字”"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "character=ab"), "it takes just one"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "character=%20"), "a space has no outline"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "topic=cache&text="), "text: is empty"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "topic=cache&text=a%0Ab"), "no line breaks"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "topic=clipping&text=%20"), "only spaces"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "topic=scaling&size=400"), "the limit is 600"));
  EXPECT_TRUE(contains(refusalOf("glyphs", "topic=cache&size=400&text=abcdefghijklm"),
                       "the limit is 2,000,000"));
}

TEST(Glyphs, AGlyphTooSmallForAnyPixelIsStillALesson) {
  for (const char* link : {"character=_&size=4", "character=.&size=4&topic=scaling",
                           "text=_.&size=4&topic=cache", "text=_&size=4&topic=clipping"}) {
    const auto session = open("glyphs", link);
    for (size_t step = 0; step < session->run().stepCount(); ++step) {
      Figure figure({});
      session->run().draw(figure, {step});
      EXPECT_FALSE(session->run().step(step).narration.empty());
    }
  }
}

}  // namespace pixelstep::tests::glyphs
