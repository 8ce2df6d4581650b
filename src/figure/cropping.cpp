#include "figure/cropping.hpp"

#include <algorithm>

namespace pixelstep {

std::optional<std::pair<dvec2, dvec2>> cropSegment(dvec2 from, dvec2 to, const Box& box) {
  double enter = 0;
  double leave = 1;
  for (int axis = 0; axis < 2; ++axis) {
    const double delta = to[axis] - from[axis];
    if (delta != 0) {
      const double atMin = (box.min[axis] - from[axis]) / delta;
      const double atMax = (box.max[axis] - from[axis]) / delta;
      enter = std::max(enter, std::min(atMin, atMax));
      leave = std::min(leave, std::max(atMin, atMax));
    } else if (from[axis] < box.min[axis] || from[axis] > box.max[axis]) {
      return std::nullopt;
    }
  }
  if (enter > leave) {
    return std::nullopt;
  }
  return std::pair(glm::mix(from, to, enter), glm::mix(from, to, leave));
}

std::vector<Points> cropPolyline(const Points& points, const Box& box) {
  std::vector<Points> pieces;
  for (size_t i = 1; i < points.size(); ++i) {
    if (const auto segment = cropSegment(points[i - 1], points[i], box)) {
      if (pieces.empty() || pieces.back().back() != segment->first) {
        pieces.push_back({segment->first});
      }
      pieces.back().push_back(segment->second);
    }
  }
  return pieces;
}

Points cropPolygon(Points points, const Box& box) {
  if (points.empty() || box.contains(Box::around(points))) {
    return points;
  }
  for (int side = 0; side < 4; ++side) {
    const int axis = side % 2;
    const auto depth = [&](dvec2 point) {
      return side < 2 ? point[axis] - box.min[axis] : box.max[axis] - point[axis];
    };
    Points kept;
    for (size_t i = 0; i < points.size(); ++i) {
      const dvec2 from = points[i];
      const dvec2 to = points[(i + 1) % points.size()];
      if (!(depth(from) < 0)) {
        kept.push_back(from);
      }
      if ((depth(from) < 0) != (depth(to) < 0)) {
        kept.push_back(glm::mix(from, to, depth(from) / (depth(from) - depth(to))));
      }
    }
    points = std::move(kept);
  }
  return points;
}

}  // namespace pixelstep
