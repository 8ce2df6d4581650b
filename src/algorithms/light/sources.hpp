// Sources that are built from the plain ones: a glowing panel,
// and lamps with part of their light shut off.
#pragma once

#include <array>

#include "algorithms/light/lighting.hpp"

namespace pixelstep::light {

// Two planes (a, b, c, d). Light reaches the points where
// ax + by + cz + d is not negative for either.
using Blades = std::array<dvec4, 2>;

struct EmittersPlaced {
  int count;
};

struct BladeTested {
  int blade;
  double side;
};

// listing: begin
// A level, square panel as n × n lights that share its power.
std::vector<Light> emitterGrid(Light panel, double side, int n,
                               auto observe) {
  std::vector<Light> emitters;
  for (int i = 0; i < n * n; ++i) {
    const dvec2 cell = dvec2(ivec2(i % n, i / n)) + 0.5;
    const dvec2 offset = (cell / double(n) - 0.5) * side;
    Light emitter = panel;
    emitter.position += dvec4(offset.x, 0, offset.y, 0);
    emitter.color /= n * n;
    emitters.push_back(emitter);
  }
  observe(EmittersPlaced{n * n});
  return emitters;
}

// Warn's flaps keep the light to a range of the world's x.
inline Blades flaps(double xMin, double xMax) {
  return {dvec4(1, 0, 0, -xMin), dvec4(-1, 0, 0, xMax)};
}

// Barn doors are hinged at the lamp, and open to each side of its
// axis. The two unit vectors are at right angles.
inline Blades barnDoors(dvec3 lamp, dvec3 axis, dvec3 sideways,
                        double degrees) {
  const dvec3 ahead = transform::sinDegrees(degrees) * axis;
  const dvec3 aside = transform::cosDegrees(degrees) * sideways;
  return {dvec4(ahead + aside, -dot(ahead + aside, lamp)),
          dvec4(ahead - aside, -dot(ahead - aside, lamp))};
}

bool getsPast(const Blades& blades, dvec3 point, auto observe) {
  for (int i = 0; i < 2; ++i) {
    const double side = dot(blades[i], dvec4(point, 1));
    observe(BladeTested{i, side});
    if (side < 0) {
      return false;
    }
  }
  return true;
}
// listing: end

}  // namespace pixelstep::light
