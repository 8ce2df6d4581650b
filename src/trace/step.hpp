// One step in words and numbers. It is made on demand from the recorded event, so a long trace
// holds no text.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "trace/inputs.hpp"
#include "trace/trace.hpp"
#include "trace/value.hpp"

namespace pixelstep {

struct Column {
  std::string key;        // its name in JSON and CSV
  std::string heading;    // markup
  bool fineOnly = false;  // left out while stepping coarsely
};

// A matrix to show beside the figure.
struct MatrixView {
  std::string title;  // markup
  Value rows;
  // If given, the entries that differ from these are marked.
  Value before;

  // As the reader sees it: a difference below the printed digits is none.
  bool isChanged(size_t row, size_t column) const {
    return row < before.items().size() && column < before.items()[row].items().size() &&
           before.items()[row].items()[column].markup() !=
               rows.items()[row].items()[column].markup();
  }
};

// What practice asks before it shows the step. The narration is then the reason.
struct Question {
  std::string prompt;  // markup
  Value answer;        // a number, a list of numbers, or one of the choices
  std::vector<std::string> choices;
  bool byClickingPixel = false;
};

// The way from a step to the lesson that teaches it.
struct LessonLink {
  std::string lesson;  // its id
  std::string label;   // plain text
  Assignments values;  // none opens its own example
};

struct Step {
  SourceLine line;
  // One sentence in markup: what was decided and why, with the numbers.
  std::string narration;
  // Beneath the listing, by their names in the code.
  std::vector<Field> variables;
  // The table's row, a cell to a column. A step without cells shows its narration there.
  std::vector<Value> cells;
  std::vector<MatrixView> matrices;
  std::optional<Question> question;
  std::optional<LessonLink> link;
};

// A variable that this step changed: its value is `after`, shown as "−6 → 0".
inline Value changed(const Value& before, const Value& after) {
  return after.shownAs(say("{} → {}", before, after));
}

}  // namespace pixelstep
