// The two products of vectors, and the laws that they keep.
#pragma once

#include "algorithms/transform/direction.hpp"
#include "trace/trace.hpp"

namespace pixelstep::algebra {

enum class VectorStage {
  dotTerm,
  cosines,
  angle,
  projection,
  crossPart,
  normal,
  area,
  swapped,
  leftFirst,
  rightFirst,
  jacobi,
};

struct VectorEvent {
  VectorStage stage;
  double number = 0;
  dvec3 vector{0};
  int axis = 0;
};

using transform::lengthOf;
using transform::unit;

// listing: begin
double dotProduct(dvec3 a, dvec3 b, auto observe) {
  double sum = 0;
  for (int i = 0; i < 3; ++i) {
    sum += a[i] * b[i];
    observe(VectorEvent{VectorStage::dotTerm, sum, {}, i});
  }
  return sum;
}

// The same number, from the sides of a triangle alone.
double byLawOfCosines(dvec3 a, dvec3 b, auto observe) {
  const dvec3 gap = a - b;
  const double ab = (dot(a, a) + dot(b, b) - dot(gap, gap)) / 2;
  observe(VectorEvent{VectorStage::cosines, ab, gap});
  return ab;
}

// Neither vector may be zero. Near 0° and 180° the arc cosine
// loses half its digits, so the sine helps.
double angleBetween(dvec3 a, dvec3 b, auto observe) {
  const double cosine = dot(unit(a), unit(b));
  const double sine = lengthOf(cross(unit(a), unit(b)));
  const double angle = glm::degrees(std::atan2(sine, cosine));
  observe(VectorEvent{VectorStage::angle, angle});
  return angle;
}

dvec3 projectOnto(dvec3 a, dvec3 b, auto observe) {
  const double shadow = dot(unit(a), b);
  const dvec3 along = shadow * unit(a);
  observe(VectorEvent{VectorStage::projection, shadow, along});
  return along;
}

dvec3 crossProduct(dvec3 a, dvec3 b, auto observe) {
  dvec3 n(0);
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3, k = (i + 2) % 3;
    n[i] = a[j] * b[k] - a[k] * b[j];
    observe(VectorEvent{VectorStage::crossPart, n[i], n, i});
  }
  return n;
}

void checkLaws(dvec3 a, dvec3 b, dvec3 c, auto observe) {
  const dvec3 n = cross(a, b);
  const double lean = std::abs(dot(n, a)) + std::abs(dot(n, b));
  observe(VectorEvent{VectorStage::normal, lean, n});
  const double area = lengthOf(n);
  observe(VectorEvent{VectorStage::area, area, n});
  const dvec3 swapped = cross(b, a);
  observe(VectorEvent{VectorStage::swapped, 0, swapped});
  const dvec3 left = cross(cross(a, b), c);
  observe(VectorEvent{VectorStage::leftFirst, 0, left});
  const dvec3 right = cross(a, cross(b, c));
  observe(VectorEvent{VectorStage::rightFirst, 0, right});
  const dvec3 jacobi = cross(a, cross(b, c)) +
                       cross(b, cross(c, a)) +
                       cross(c, cross(a, b));
  observe(VectorEvent{VectorStage::jacobi, 0, jacobi});
}
// listing: end

}  // namespace pixelstep::algebra
