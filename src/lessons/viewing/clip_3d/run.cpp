#include "lessons/viewing/clip_3d/run.hpp"

#include "algorithms/view/projection.hpp"

namespace pixelstep::lessons::clip_3d {

LineRun::LineRun(const Setting& setting)
    : setting_(setting),
      planes_(isMethod(Method::frustum) ? clip::frustumPlanes(-setting.near) : clip::boxPlanes()),
      ends_{setting.from, setting.to} {
  const double near = setting.near;
  if (!isMethod(Method::box)) {
    toBox_ = view::perspective({-near, near, -near, near, near, 1}, unobserved);
  }
  const std::array<dvec4, 2> undivided{toBox_ * setting.from, toBox_ * setting.to};
  truePieces_ = piecesOf(clip::clipHomogeneous(undivided[0], undivided[1], unobserved), false);

  const bool projects = isMethod(Method::homogeneous) || isMethod(Method::divideFirst);
  if (projects) {
    ends_ = undivided;
  }
  if (isMethod(Method::divideFirst)) {
    for (dvec4& end : ends_) {
      cannotDivide_ = cannotDivide_ || dividedByW(end).kind() == Value::Kind::null;
      end /= cannotDivide_ ? 1 : end.w;
    }
  }

  Trace<PlaneEvent> trace;
  std::array<std::optional<Range>, 2> ranges;
  if (isMethod(Method::homogeneous)) {
    ranges = clip::clipHomogeneous(ends_[0], ends_[1], trace.recorder());
  } else {
    ranges[0] = clip::clipLine(ends_[0], ends_[1], planes_, trace.recorder());
  }
  if (projects) {
    entries_.push_back({Entry::Kind::project, trace.line(0)});
  }
  int rounds = 0;
  for (size_t i = 0; i < trace.size() && !cannotDivide_; ++i) {
    const PlaneEvent& event = *trace.at<PlaneEvent>(i);
    rounds += event.stage == Stage::codeA ? 1 : 0;
    entries_.push_back({Entry::Kind::clipper, trace.line(i), event, rounds > 1});
  }
  if (projects) {
    entries_.push_back({Entry::Kind::conclude, entries_.back().line});
  }
  if (!cannotDivide_) {
    pieces_ = piecesOf(ranges, true);
  }
}

dvec4 LineRun::pointAt(double t) const {
  if (!isMethod(Method::divideFirst) || cannotDivide_) {
    return glm::mix(setting_.from, setting_.to, t);
  }
  // The ends were divided by their W, and the matrix is linear.
  return glm::mix(setting_.from / (toBox_ * setting_.from).w,
                  setting_.to / (toBox_ * setting_.to).w, t);
}

std::vector<Piece> LineRun::piecesOf(const std::array<std::optional<Range>, 2>& ranges,
                                     bool asClipped) const {
  std::vector<Range> found;
  for (const auto& range : ranges) {
    if (range) {
      found.insert(!found.empty() && range->enter < found[0].enter ? found.begin() : found.end(),
                   *range);
    }
  }
  const auto at = [&](double t) {
    return asClipped ? pointAt(t) : glm::mix(setting_.from, setting_.to, t);
  };
  std::vector<Piece> pieces;
  for (const Range range : found) {
    const dvec4 first = at(range.enter);
    const dvec4 last = at(range.leave);
    // (0, 0, 0, 0) is on every plane, but it is no point.
    if (dividedByW(first).kind() != Value::Kind::null ||
        dividedByW(last).kind() != Value::Kind::null) {
      const auto divided = [](dvec4 p, dvec4 other) {
        const dvec4 usable = dividedByW(p).kind() == Value::Kind::null ? other : p;
        return dvec3(usable) / usable.w;
      };
      pieces.push_back({divided(first, last), divided(last, first)});
    }
  }
  return pieces;
}

Range LineRun::rangeAfter(const Entry& entry) const {
  Range range = entry.event.range;
  if (entry.event.stage == Stage::plane) {
    if (clip::depthIn(planes_[entry.event.plane], endOf(entry, 0)) < 0) {
      range.enter = std::max(range.enter, entry.event.t);
    } else {
      range.leave = std::min(range.leave, entry.event.t);
    }
  }
  return range;
}

double LineRun::motionSeconds(size_t index) const {
  return entries_[index].event.stage == Stage::plane ? 0.7 : 0;
}

Value LineRun::result() const {
  Value pieces = Value::list({});
  for (const Piece& piece : pieces_) {
    pieces.append(Value::listOf(piece));
  }
  return Value::record(
      {{"segment", pieces_.empty() ? Value() : pieces.items()[0]}, {"pieces", pieces}});
}

}  // namespace pixelstep::lessons::clip_3d
