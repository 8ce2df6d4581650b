// A set through the reader's camera and switches: the draw calls of one frame.
#pragma once

#include "lessons/surfaces/pipeline/scenes.hpp"
#include "lessons/surfaces/pipeline/stages.hpp"

namespace pixelstep::lessons::pipeline {

struct Shot {
  Shot(std::shared_ptr<const Set> set, const Inputs& inputs);

  // A whole frame on the tuned path, from the clear on.
  void draw(FrameBuffer& frame) const;
  size_t triangleCount() const;

  std::shared_ptr<const Set> set;
  ivec2 size;
  Switch off;
  Camera camera;
  std::vector<DrawCall> calls;  // one to an object

  // The camera as other lessons take it.
  dvec3 eye;
  dvec3 center;
  dvec3 up;
  bool isParallel = false;
  std::array<double, 6> volume{};  // left, right, bottom, top, near, far
};

// One for all runs, so that its working memory is there already.
Renderer& sharedRenderer();

}  // namespace pixelstep::lessons::pipeline
