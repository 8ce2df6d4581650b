#pragma once

#include <string>

#include "algorithms/view/visibility.hpp"

namespace pixelstep::lessons::visibility {

inline constexpr double kDistance = 5;

// In eye coordinates, turned by so many degrees about y and then x, in the order of a model file.
std::vector<view::Face> facesOf(const std::string& scene, dvec2 turn);

}  // namespace pixelstep::lessons::visibility
