// A frame as a matrix, and the things that matrix can mean.
#pragma once

#include "algorithms/transform/elementary.hpp"

namespace pixelstep::transform {

enum class FrameStage {
  axisColumn,
  originColumn,
  walked,
  turned,
  carried,
  worldMove,
  localMove,
  axesAsRows,
  offset,
  measured,
  translation,
  combined,
};

struct FrameEvent {
  FrameStage stage;
  int index = 0;  // of an axis, or of a move
  dvec3 point{0};
  dmat4 matrix{1};
};

// listing: begin
// It describes a frame.
dmat4 describe(dmat3 axes, dvec3 origin, auto observe) {
  dmat4 M(1);
  for (int i = 0; i < 3; ++i) {
    M[i] = dvec4(axes[i], 0);  // M[i] is column i
    observe(FrameEvent{FrameStage::axisColumn, i, axes[i], M});
  }
  M[3] = dvec4(origin, 1);
  observe(FrameEvent{FrameStage::originColumn, 3, origin, M});
  return M;
}

// It converts a point. This is M * p, a column at a time.
dvec3 toWorld(dmat4 M, dvec3 p, auto observe) {
  dvec3 world = M[3];
  for (int i = 0; i < 3; ++i) {
    world += p[i] * dvec3(M[i]);
    observe(FrameEvent{FrameStage::walked, i, world, M});
  }
  return world;
}

// It moves an object. This too is M * p.
dvec3 carry(dmat4 M, dvec3 p, auto observe) {
  p = dmat3(M) * p;
  observe(FrameEvent{FrameStage::turned, 0, p, dmat3(M)});
  p += dvec3(M[3]);
  observe(FrameEvent{FrameStage::carried, 0, p, M});
  return p;
}

dmat4 moveInWorld(dmat4 M, dmat4 A, auto observe) {
  M = A * M;
  observe(FrameEvent{FrameStage::worldMove, 0, M[3], M});
  return M;
}

dmat4 moveLocally(dmat4 M, dmat4 A, auto observe) {
  M = M * A;
  observe(FrameEvent{FrameStage::localMove, 0, M[3], M});
  return M;
}

// The robot's axes, its origin O and the point P are all in the
// camera's coordinates.
dvec3 toRobot(dmat3 axes, dvec3 O, dvec3 P, auto observe) {
  const dmat3 R = transpose(axes);
  observe(FrameEvent{FrameStage::axesAsRows, 0, P, R});
  const dvec3 offset = P - O;
  observe(FrameEvent{FrameStage::offset, 0, offset, R});
  dvec3 seen(0);
  for (int i = 0; i < 3; ++i) {
    seen[i] = dot(axes[i], offset);  // row i of R
    observe(FrameEvent{FrameStage::measured, i, seen, R});
  }
  // The same, with the brackets multiplied out.
  const dvec3 T = -(R * O);
  observe(FrameEvent{FrameStage::translation, 0, T, R});
  seen = R * P + T;
  observe(FrameEvent{FrameStage::combined, 0, seen, R});
  return seen;
}
// listing: end

}  // namespace pixelstep::transform
