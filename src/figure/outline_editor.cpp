#include "figure/outline_editor.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

namespace pixelstep {
namespace {

constexpr double kClickReach = 18;
// Up to this many vertices in view all get a handle. More are thinned to this spacing.
constexpr size_t kCrowd = 40;
constexpr double kCrowdSpacing = 48;

// An outline with its link text, which each edit splices rather than spells again.
class Editor {
 public:
  Editor(EditableOutline outline, const PlaneMapping& mapping)
      : outline_(std::move(outline)), mapping_(mapping) {
    for (const dvec2 point : outline_.points) {
      starts_.push_back(text_.size());
      text_ += assign("", point).text + ";";
    }
    starts_.push_back(text_.size());
  }

  const EditableOutline& outline() const { return outline_; }
  size_t size() const { return outline_.points.size(); }
  dvec2 placeOf(size_t vertex) const { return mapping_.toScreen(outline_.points[vertex % size()]); }

  Assignments moved(size_t vertex, dvec2 place) const { return splice(vertex, 1, spell(place)); }
  Assignments added(size_t before, dvec2 place) const { return splice(before, 0, spell(place)); }
  Assignments removed(size_t vertex) const {
    return size() > outline_.fewest ? splice(vertex, 1, "") : Assignments{};
  }

 private:
  std::string spell(dvec2 place) const {
    const dvec2 exact = mapping_.toWorld(place);
    const double step = outline_.snap;
    const dvec2 point =
        step > 0 ? dvec2(snapTo(exact.x, step), snapTo(exact.y, step)) : mapping_.toTidy(place);
    return assign("", glm::clamp(point, outline_.limits.min, outline_.limits.max)).text + ";";
  }

  Assignments splice(size_t first, size_t count, const std::string& inserted) const {
    std::string text = text_;
    text.replace(starts_[first], starts_[first + count] - starts_[first], inserted).pop_back();
    return {{outline_.param, std::move(text)}};
  }

  EditableOutline outline_;
  PlaneMapping mapping_;
  std::string text_;
  std::vector<size_t> starts_;
};

using SharedEditor = std::shared_ptr<const Editor>;

double distanceToEdge(dvec2 place, dvec2 from, dvec2 to) {
  const dvec2 edge = to - from;
  const double square = glm::dot(edge, edge);
  const double share = square > 0 ? std::clamp(glm::dot(place - from, edge) / square, 0.0, 1.0) : 0;
  return glm::distance(place, from + share * edge);
}

Assignments addVertex(const std::vector<SharedEditor>& editors, dvec2 place) {
  double nearest = HUGE_VAL;
  const Editor* chosen = nullptr;
  size_t before = 0;
  const auto offer = [&](const Editor& editor, size_t position, double distance) {
    if (distance < nearest && editor.size() < editor.outline().most) {
      nearest = distance;
      chosen = &editor;
      before = position;
    }
  };
  for (const SharedEditor& editor : editors) {
    const size_t count = editor->size();
    const bool closed = editor->outline().closed;
    for (size_t end = 1; end < count + (closed ? 1 : 0); ++end) {
      const double distance = distanceToEdge(place, editor->placeOf(end - 1), editor->placeOf(end));
      offer(*editor, end, distance <= kClickReach ? distance : HUGE_VAL);
    }
    if (!closed) {
      offer(*editor, count, glm::distance(place, editor->placeOf(count - 1)));
      offer(*editor, 0, glm::distance(place, editor->placeOf(0)));
    }
  }
  return chosen != nullptr ? chosen->added(before, place) : Assignments{};
}

void addHandles(const Plane& plane, const SharedEditor& editor) {
  std::vector<size_t> inView;
  for (size_t vertex = 0; vertex < editor->size(); ++vertex) {
    if (plane.area().contains(editor->placeOf(vertex))) {
      inView.push_back(vertex);
    }
  }
  Points taken;
  for (const size_t vertex : inView) {
    const dvec2 position = editor->placeOf(vertex);
    const auto isClose = [&](dvec2 other) {
      return glm::distance(other, position) < kCrowdSpacing;
    };
    if (inView.size() > kCrowd && std::any_of(taken.begin(), taken.end(), isClose)) {
      continue;
    }
    taken.push_back(position);
    plane.figure().handle({say("{} {}", editor->outline().param, vertex + 1), position,
                           [editor, vertex](dvec2 place) { return editor->moved(vertex, place); },
                           editor->removed(vertex)},
                          editor->outline().paint);
  }
}

}  // namespace

void editOutlines(const Plane& plane, std::vector<EditableOutline> outlines) {
  plane.figure().clip(plane.area());
  std::vector<SharedEditor> editors;
  for (EditableOutline& outline : outlines) {
    editors.push_back(std::make_shared<const Editor>(std::move(outline), plane.mapping()));
    addHandles(plane, editors.back());
  }
  plane.figure().onClick([editors, area = plane.area()](dvec2 place) {
    return area.contains(place) ? addVertex(editors, place) : Assignments{};
  });
}

}  // namespace pixelstep
