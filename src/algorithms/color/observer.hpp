// How the standard eye weighs each wavelength, in nanometres.
#pragma once

#include "trace/vectors.hpp"

namespace pixelstep::color {

inline constexpr int kShortest = 380;
inline constexpr int kLongest = 780;
inline constexpr int kTableStep = 5;
// Longer waves are dimmer, but of the same colour.
inline constexpr int kReddest = 700;

// The CIE 1931 curves x̄, ȳ and z̄, straight between their entries.
dvec3 matching(double wavelength);

// The long, medium and short cones' responses to a colour, by the
// matrix of Hunt, Pointer and Estévez. Even light gives equal
// ones.
inline dvec3 conesOf(dvec3 xyz) {
  return {dot(xyz, dvec3(0.38971, 0.68898, -0.07868)),
          dot(xyz, dvec3(-0.22981, 1.18340, 0.04641)), xyz.z};
}

}  // namespace pixelstep::color
