// Sine and cosine of degrees that are exact where a student's
// are: cos 90° is 0, not 6e-17, and sin 30° is 1/2.
#pragma once

#include <cmath>
#include <numbers>

namespace pixelstep::transform {

inline double sinDegrees(double degrees) {
  const double turn = std::remainder(degrees, 360);
  const double size = std::abs(turn);
  const double acute = size > 90 ? 180 - size : size;
  const double sine =
      acute == 30 ? 0.5
                  : std::sin(acute * std::numbers::pi / 180);
  return turn < 0 ? 0 - sine : sine;
}

inline double cosDegrees(double degrees) {
  return sinDegrees(90 - std::abs(std::remainder(degrees, 360)));
}

}  // namespace pixelstep::transform
