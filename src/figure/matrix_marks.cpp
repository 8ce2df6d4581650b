#include "figure/matrix_marks.hpp"

#include "figure/text_layout.hpp"
#include "trace/number_text.hpp"

namespace pixelstep {
namespace {

// With fewer decimals where the cell is narrow.
std::string fitted(const Value& entry, double width) {
  std::string text = entry.markup();
  for (int decimals = 2; layOutText(text, TextSize::small).size.x > width; --decimals) {
    if (decimals < 0) {
      return "…";
    }
    text = formatNumber(entry.number(), decimals);
  }
  return text;
}

}  // namespace

void drawMatrixView(Figure& figure, const Box& box, const MatrixView& matrix) {
  const auto rows = matrix.rows.items();
  const auto [title, body] = box.splitY(1.0 / static_cast<double>(rows.size() + 1));
  figure.text(title.center(), matrix.title, {Tone::muted, TextSize::small});
  for (const double side : {0.0, 1.0}) {
    const dvec2 serif(side == 0 ? 4 : -4, 0);
    const dvec2 top = body.at({side, 0});
    const dvec2 bottom = body.at({side, 1});
    figure.polyline({top + serif, top, bottom, bottom + serif}, {Tone::muted, 1});
  }
  for (size_t row = 0; row < rows.size(); ++row) {
    const auto entries = rows[row].items();
    const dvec2 size = (body.size() - dvec2(4, 0)) / dvec2(entries.size(), rows.size());
    for (size_t column = 0; column < entries.size(); ++column) {
      const Box cell =
          Box::centered(body.min + dvec2(2, 0) + size * (dvec2(column, row) + 0.5), size);
      if (matrix.isChanged(row, column)) {
        figure.tile(cell.grown(-1), {Tone::orange, 0.2}, {}, 3);
      }
      const std::string text = fitted(entries[column], size.x - 3);
      figure.text(cell.center(), text, {text == "0" ? Tone::muted : Tone::ink, TextSize::small});
    }
  }
}

}  // namespace pixelstep
