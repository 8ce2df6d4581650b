#include "opengl/glut_shapes.hpp"

#include "algorithms/transform/angle.hpp"

namespace pixelstep::opengl {
namespace {

// A point of a profile: its distance from the axis and its height, and its normal likewise.
struct ProfilePoint {
  dvec2 place;
  dvec2 normal;
};

dvec2 onCircle(double degrees) {
  return {transform::cosDegrees(degrees), transform::sinDegrees(degrees)};
}

// `profile` is given the share of the way along it, with the outside on its right.
std::vector<Patch> revolve(int slices, int stacks, auto profile) {
  if (slices < 1 || stacks < 1) {
    return {};
  }
  Patch patch(stacks + 1);
  for (int stack = 0; stack <= stacks; ++stack) {
    const ProfilePoint point = profile(static_cast<double>(stack) / stacks);
    for (int slice = 0; slice <= slices; ++slice) {
      const dvec2 outward = onCircle(360.0 * slice / slices);
      patch[stack].push_back(
          {{point.place.x * outward, point.place.y}, {point.normal.x * outward, point.normal.y}});
    }
  }
  return {patch};
}

}  // namespace

std::vector<Patch> cube(double size) {
  std::vector<Patch> faces;
  for (int axis = 0; axis < 3; ++axis) {
    for (const double sign : {1.0, -1.0}) {
      const dvec3 normal = dmat3(sign)[axis];
      const auto corner = [&](double u, double v) {
        return SurfacePoint{
            (normal + dmat3(u * sign)[(axis + 1) % 3] + dmat3(v)[(axis + 2) % 3]) * size / 2.0,
            normal};
      };
      faces.push_back({{corner(-1, -1), corner(1, -1)}, {corner(-1, 1), corner(1, 1)}});
    }
  }
  return faces;
}

std::vector<Patch> sphere(double radius, int slices, int stacks) {
  return revolve(slices, stacks, [&](double share) {
    const dvec2 normal = onCircle(180 * share - 90);
    return ProfilePoint{radius * normal, normal};
  });
}

std::vector<Patch> cone(double base, double height, int slices, int stacks, bool closed) {
  const double slant = std::hypot(base, height);
  const dvec2 normal = slant > 0 ? dvec2(height, base) / slant : dvec2(0, 1);
  std::vector<Patch> patches = revolve(slices, stacks, [&](double share) {
    return ProfilePoint{{base * (1 - share), height * share}, normal};
  });
  if (closed && !patches.empty()) {
    patches.push_back(revolve(slices, 1, [&](double share) {
                        return ProfilePoint{{base * share, 0}, {0, -1}};
                      }).front());
  }
  return patches;
}

std::vector<Patch> torus(double tubeRadius, double radius, int sides, int rings) {
  return revolve(rings, sides, [&](double share) {
    const dvec2 normal = onCircle(360 * share);
    return ProfilePoint{dvec2(radius, 0) + tubeRadius * normal, normal};
  });
}

}  // namespace pixelstep::opengl
