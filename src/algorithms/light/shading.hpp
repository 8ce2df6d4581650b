// Three ways to find the intensity inside a triangle. Each calls
// lit(point, normal), the lighting model, at different places.
#pragma once

#include <cstdint>

#include "trace/vectors.hpp"

namespace pixelstep::light {

// A column to each corner, so that a product with barycentric
// weights interpolates.
struct Facet {
  dmat3 corners;
  dmat3 normals;
};

enum class ShadingStage : uint8_t {
  located,
  faceNormal,
  flat,
  corner,
  gouraud,
  blendedNormal,
  unitNormal,
  perPixel
};

struct ShadingEvent {
  ShadingStage stage;
  dvec3 point;
  dvec3 normal{0};
  double intensity = 0;
  int corner = 0;
};

// listing: begin
// The weights are those of the corners, and add up to 1.
dvec3 pointIn(const Facet& facet, dvec3 weights, auto observe) {
  const dvec3 point = facet.corners * weights;
  observe(ShadingEvent{ShadingStage::located, point});
  return point;
}

double shadeFlat(const Facet& facet, auto lit, auto observe) {
  const dmat3& p = facet.corners;
  const dvec3 center = (p[0] + p[1] + p[2]) / 3.0;
  const dvec3 N = normalize(cross(p[1] - p[0], p[2] - p[0]));
  observe(ShadingEvent{ShadingStage::faceNormal, center, N});
  const double I = lit(center, N);
  observe(ShadingEvent{ShadingStage::flat, center, N, I});
  return I;
}

double shadeGouraud(const Facet& facet, dvec3 weights, auto lit,
                    auto observe) {
  dvec3 atCorners;
  for (int i = 0; i < 3; ++i) {
    atCorners[i] = lit(facet.corners[i], facet.normals[i]);
    observe(ShadingEvent{ShadingStage::corner, facet.corners[i],
                         facet.normals[i], atCorners[i], i});
  }
  const double I = dot(weights, atCorners);
  observe(ShadingEvent{ShadingStage::gouraud,
                       facet.corners * weights, dvec3(0), I});
  return I;
}

double shadePerPixel(const Facet& facet, dvec3 weights, auto lit,
                     auto observe) {
  const dvec3 point = facet.corners * weights;
  const dvec3 blend = facet.normals * weights;
  observe(
      ShadingEvent{ShadingStage::blendedNormal, point, blend});
  const dvec3 N = normalize(blend);
  observe(ShadingEvent{ShadingStage::unitNormal, point, N});
  const double I = lit(point, N);
  observe(ShadingEvent{ShadingStage::perPixel, point, N, I});
  return I;
}
// listing: end

}  // namespace pixelstep::light
