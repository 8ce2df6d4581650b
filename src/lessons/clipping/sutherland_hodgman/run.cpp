#include "lessons/clipping/sutherland_hodgman/run.hpp"

#include <algorithm>

namespace pixelstep::lessons::sutherland_hodgman {

// Left, right, bottom, top.
int bookPlaceOf(const clip::Boundary& side) {
  if (side.inward.y == 0) {
    return side.inward.x > 0 ? 0 : 1;
  }
  return side.inward.y > 0 ? 2 : 3;
}

std::string nameOf(const Vertex& vertex) {
  return (vertex.isCrossing ? "i_{" : "v_{") + std::to_string(vertex.number) + "}";
}

// Files each step's output in the lists, and gives every crossing a number.
struct PolygonRun::Observer {
  PolygonRun* run;
  std::vector<uint32_t>* received;  // by each clipper so far
  uint32_t* crossings;

  uint32_t receive(uint32_t boundary) const {
    Vertices& list = run->lists_[boundary];
    const uint32_t count = (*received)[boundary]++;
    if (boundary == 0 && run->settings_.chain && count < list.size()) {
      list[count].step = static_cast<uint32_t>(run->trace_.size());
    }
    return count % list.size();  // The chain's closing edge ends at the first vertex.
  }

  void operator()(const clip::EdgeClipped& edge, SourceLine line = SourceLine::here()) const {
    const auto boundary = static_cast<uint32_t>(edge.boundary);
    Vertices& next = run->lists_[boundary + 1];
    const Turn turn{boundary, receive(boundary), static_cast<uint32_t>(next.size()),
                    static_cast<uint8_t>(edge.output.size()), edge.kind};
    for (const dvec2& point : edge.output) {
      const bool isEnd = edge.kind != EdgeCase::leaves && &point + 1 == edge.output.end();
      next.push_back(isEnd ? run->lists_[boundary][turn.end] : Vertex{point, ++*crossings, true});
      next.back().step = static_cast<uint32_t>(run->trace_.size());
    }
    run->trace_.add(turn, line);
  }
  void operator()(clip::FirstVertexKept kept, SourceLine line = SourceLine::here()) const {
    receive(kept.boundary);
    run->trace_.add(FirstKept{static_cast<uint32_t>(kept.boundary)}, line);
  }
  void operator()(clip::PassFinished pass, SourceLine line = SourceLine::here()) const {
    if (!run->lists_[pass.boundary].empty()) {
      run->trace_.add(PassDone{static_cast<uint32_t>(pass.boundary)}, line);
    }
  }
  void operator()(PolygonClipped done, SourceLine line = SourceLine::here()) const {
    run->trace_.add(done, line);
  }
};

PolygonRun::PolygonRun(Points polygon, Points corners, Settings settings)
    : polygon_(std::move(polygon)),
      corners_(std::move(corners)),
      settings_(settings),
      window_(clip::windowOf(corners_, polygon_)),
      isUpright_(std::all_of(
          window_.begin(), window_.end(),
          [](const clip::Boundary& side) { return side.inward.x == 0 || side.inward.y == 0; })),
      lists_(window_.size() + 1) {
  if (isUpright_ && settings.sidesInBookOrder) {
    const clip::Window around = window_;
    for (clip::Boundary side : around) {
      side.index = bookPlaceOf(side);
      window_[side.index] = side;
    }
  }
  for (const dvec2 point : polygon_) {
    lists_[0].push_back({point, static_cast<uint32_t>(lists_[0].size() + 1), false, 0});
  }
  std::vector<uint32_t> received(window_.size());
  uint32_t crossings = 0;
  const Observer observer{this, &received, &crossings};
  clipped_ = settings.chain ? clip::clipByChain(polygon_, window_, observer)
                            : clip::clipPolygon(polygon_, window_, observer);

  Trace<BridgeFound, PiecesJoined> splitting;
  pieces_ = clip::splitPieces(clipped_, window_, splitting.recorder());
  for (const BridgeFound& bridge : splitting.all<BridgeFound>()) {
    bridges_.push_back(bridge.span);
  }
  for (size_t index = 0; settings.split && index < splitting.size(); ++index) {
    splitting.visit(index, [&](const auto& event) { trace_.add(event, splitting.line(index)); });
  }
}

double PolygonRun::motionSeconds(size_t index) const {
  const Turn* turn = trace_.at<Turn>(index);
  return settings_.chain && turn != nullptr && turn->count > 0 ? 0.45 : 0;
}

Value PolygonRun::result() const {
  Value pieces = Value::list({});
  for (const Points& piece : pieces_) {
    pieces.append(Value::listOf(piece));
  }
  return Value::record({{"polygon", Value::listOf(clipped_)},
                        {"area", std::abs(clip::signedArea(clipped_))},
                        {"pieces", pieces}});
}

std::span<const Vertex> PolygonRun::listAt(size_t boundary, size_t index) const {
  const Vertices& list = lists_[boundary];
  const auto end = std::partition_point(list.begin(), list.end(),
                                        [&](const Vertex& vertex) { return vertex.step <= index; });
  return std::span(list).first(end - list.begin());
}

std::pair<Vertex, Vertex> PolygonRun::edgeOf(const Turn& turn) const {
  const Vertices& list = lists_[turn.boundary];
  return {turn.end == 0 ? list.back() : list[turn.end - 1], list[turn.end]};
}

std::span<const Vertex> PolygonRun::outputOf(const Turn& turn) const {
  return std::span(lists_[turn.boundary + 1]).subspan(turn.output, turn.count);
}

std::optional<size_t> PolygonRun::boundaryAt(size_t index) const {
  std::optional<size_t> boundary;
  trace_.visit(index, [&](const auto& event) {
    if constexpr (requires { event.boundary; }) {
      boundary = event.boundary;
    }
  });
  return boundary;
}

std::string PolygonRun::nameOfBoundary(size_t boundary) const {
  constexpr const char* kNames[] = {"left", "right", "bottom", "top"};
  return isUpright_ ? kNames[bookPlaceOf(window_[boundary])] : say("side {}", boundary + 1);
}

}  // namespace pixelstep::lessons::sutherland_hodgman
