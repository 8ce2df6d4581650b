// Where a ray first meets a shape, as a distance along it.
#pragma once

#include <cmath>
#include <optional>

#include "trace/vectors.hpp"

namespace pixelstep::ray {

inline constexpr double kNever = HUGE_VAL;
// A ray that leaves a surface must not meet it again at once
// through rounding.
inline constexpr double kNearest = 1e-6;

struct Ray {
  dvec3 origin;
  dvec3 direction;  // of length 1

  dvec3 at(double t) const { return origin + t * direction; }
};

struct Sphere {
  dvec3 center;
  double radius;
};

struct SphereTested {
  double b, c, discriminant;
  double t;
};

struct FloorTested {
  double crossing;  // of the whole plane
  double t;
};

// listing: begin
// |origin + t·direction − center|² = r² is t² + 2bt + c = 0.
double hitSphere(const Ray& ray, const Sphere& sphere,
                 auto observe) {
  const dvec3 m = ray.origin - sphere.center;
  const double b = dot(m, ray.direction);
  const double c = dot(m, m) - sphere.radius * sphere.radius;
  const double discriminant = b * b - c;
  if (discriminant < 0) {
    observe(SphereTested{b, c, discriminant, kNever});
    return kNever;
  }
  const double in = -b - std::sqrt(discriminant);
  const double out = -b + std::sqrt(discriminant);
  const double first = in > kNearest ? in : out;
  const double t = first > kNearest ? first : kNever;
  observe(SphereTested{b, c, discriminant, t});
  return t;
}

// The square in y = 0 that reaches this far from the origin.
double hitFloor(const Ray& ray, double reach, auto observe) {
  if (std::abs(ray.direction.y) < 1e-12) {
    observe(FloorTested{kNever, kNever});
    return kNever;
  }
  const double crossing = -ray.origin.y / ray.direction.y;
  const dvec3 away = abs(ray.at(crossing));
  const bool inside = away.x <= reach && away.z <= reach;
  const double t =
      crossing > kNearest && inside ? crossing : kNever;
  observe(FloorTested{crossing, t});
  return t;
}
// listing: end

// The barycentric weights of the point where the ray meets the
// triangle whose corners are the columns.
inline std::optional<dvec3> hitTriangle(const Ray& ray,
                                        const dmat3& corners) {
  const dvec3 a = corners[0] - ray.origin;
  const dvec3 b = corners[1] - ray.origin;
  const dvec3 c = corners[2] - ray.origin;
  // The volumes that the ray makes with each edge.
  const dvec3 volumes =
      ray.direction *
      dmat3(cross(b, c), cross(c, a), cross(a, b));
  const double sum = volumes.x + volumes.y + volumes.z;
  if (std::abs(sum) < 1e-12) {
    return std::nullopt;
  }
  const dvec3 weights = volumes / sum;
  if (any(lessThan(weights, dvec3(-1e-12))) ||
      dot(dmat3(a, b, c) * weights, ray.direction) <= 0) {
    return std::nullopt;
  }
  return weights;
}

}  // namespace pixelstep::ray
