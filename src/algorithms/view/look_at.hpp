// The viewing matrix: from the world to a camera's own frame.
#pragma once

#include "algorithms/transform/direction.hpp"
#include "algorithms/transform/elementary.hpp"

namespace pixelstep::view {

using transform::rotationX, transform::rotationY;
using transform::rotationZ, transform::rows;
using transform::translation, transform::unit;

// Right, up and backward: the camera looks along -w.
struct Axes {
  dvec3 u{1, 0, 0};
  dvec3 v{0, 1, 0};
  dvec3 w{0, 0, 1};
};

enum class CameraStage {
  w,
  u,
  v,
  translate,
  rotate,
  turnY,
  turnX,
  turnZ,
  product
};

struct CameraEvent {
  CameraStage stage;
  dmat4 matrix{1};
};

// listing: begin
// The eye is not at the center, and up is not along the view.
Axes axesOf(dvec3 eye, dvec3 center, dvec3 up, auto observe) {
  const dvec3 w = unit(eye - center);
  observe(CameraEvent{CameraStage::w});
  const dvec3 u = unit(cross(unit(up), w));
  observe(CameraEvent{CameraStage::u});
  const dvec3 v = cross(w, u);
  observe(CameraEvent{CameraStage::v});
  return {u, v, w};
}

dmat4 lookAt(dvec3 eye, Axes axes, auto observe) {
  const auto [u, v, w] = axes;
  const dmat4 T = translation(-eye);
  observe(CameraEvent{CameraStage::translate, T});
  const dmat4 R = rows({u, 0}, {v, 0}, {w, 0});
  observe(CameraEvent{CameraStage::rotate, R});
  const dmat4 V = R * T;
  observe(CameraEvent{CameraStage::product, V});
  return V;
}

// The same, one axis at a time. Each takes a cosine and a sine.
dmat4 lookAtByTurns(dvec3 eye, Axes axes, auto observe) {
  const auto [u, v, w] = axes;
  const dmat4 T = translation(-eye);
  observe(CameraEvent{CameraStage::translate, T});
  const double d = std::hypot(w.x, w.z);
  const dmat4 Ry =
      d == 0 ? dmat4(1) : rotationY(w.z / d, -w.x / d);
  observe(CameraEvent{CameraStage::turnY, Ry});
  const dmat4 Rx = rotationX(d, w.y);
  observe(CameraEvent{CameraStage::turnX, Rx});
  const dvec4 turnedV = Rx * Ry * dvec4(v, 0);
  const dmat4 Rz = rotationZ(turnedV.y, turnedV.x);
  observe(CameraEvent{CameraStage::turnZ, Rz});
  const dmat4 V = Rz * Rx * Ry * T;
  observe(CameraEvent{CameraStage::product, V});
  return V;
}
// listing: end

}  // namespace pixelstep::view
