// A pixel's history in words: the steps of the lesson.
#pragma once

#include "lessons/surfaces/pipeline/history.hpp"
#include "trace/markup.hpp"
#include "trace/step.hpp"

namespace pixelstep::lessons::pipeline {

// A step, and what the figure shows for it.
struct Page {
  Step step;
  Look look;
  std::optional<size_t> visit;  // the triangle that it is about
  bool showsCorners = false;    // the row holds their new coordinates
  bool showsWeights = false;
};

std::vector<Column> storyColumns();
// A, B or C in its tone, with a prime for a corner that clipping has made.
std::string cornerLabel(int corner, bool isNew);

class Story {
 public:
  Story(const Shot& shot, const History& history);

  std::vector<Page> pages;

 private:
  // A row of the table: a value for each corner, one for the pixel, or both.
  struct Row {
    std::string what;
    std::array<Value, 3> corners;
    Value pixel;
  };
  Step& add(Look look, SourceLine line, std::string narration, const Row& row, LessonLink link);
  std::string nameOf(const Visit& visit) const;

  // story.cpp
  void tellOpening();
  void tellLoser(const Visit& visit);
  void tellWinner(const Visit& visit);
  void tellEnding();

  // story_geometry.cpp
  void tellVertices(const Visit& visit);
  void tellClipping();
  void tellWindow();
  void tellFacing(const Visit& visit);

  // story_shading.cpp
  void tellWeights();
  void tellValues(Shading shading);
  void tellDepthTest(const Visit& visit);
  void tellLighting(const Visit& visit, Shading shading);
  void tellColor();

  // Which of the clipped polygon's corners the triangle over the pixel has.
  std::array<size_t, 3> pieceCorners() const {
    return {0, record_.piece() + 1, record_.piece() + 2};
  }
  std::string cornerName(int corner) const { return cornerLabel(corner, history_.isClipped()); }

  const Shot& shot_;
  const History& history_;
  const Record& record_;
  std::optional<size_t> visit_;
};

// Without the noise of single precision.
Value tidy(double number, int decimals = 3);
template <glm::length_t Size, class Number>
Value tidy(const glm::vec<Size, Number>& vector) {
  Value list = Value::list({});
  for (glm::length_t i = 0; i < Size; ++i) {
    list.append(tidy(vector[i]));
  }
  return list;
}
Value depthValue(double depth);
Value bytesOf(Rgba color);
// A parameter of another lesson, to four decimals.
Assignment handOver(std::string name, const Value& value);

inline constexpr std::array kCornerTones{Tone::blue, Tone::green, Tone::purple};

}  // namespace pixelstep::lessons::pipeline
