#include <cmath>

#include "opengl/context/context.hpp"
#include "pipeline/plain/fragment.hpp"

namespace pixelstep::opengl {
namespace {

constexpr int kBufferBits =
    GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT |
    GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
// A clear is this much quicker, for each pixel, than a triangle.
constexpr double kClearShare = 0.125;

// Within what single precision can hold.
vec4 narrowed(dvec4 v) {
  return clamp(v, -1e37, 1e37);
}

}  // namespace

using pipeline::ClipVertex, pipeline::plain::toBytes;

// listing: begin
bool Context::allows(bool betweenBeginAndEnd) {
  if (primitive_ && !betweenBeginAndEnd) {
    fail(GL_INVALID_OPERATION,
         "it may not come between glBegin and glEnd");
    return false;
  }
  return true;
}

void Context::clear(int mask) {
  if ((mask & ~kBufferBits) != 0) {
    return fail(GL_INVALID_VALUE, "it takes only buffer bits");
  }
  if ((mask & GL_COLOR_BUFFER_BIT) != 0) {
    frame_.clearColor(toBytes(state_.clearColor));
  }
  if ((mask & GL_DEPTH_BUFFER_BIT) != 0 && state_.depthMask) {
    frame_.clearDepth(static_cast<float>(state_.clearDepth));
  }
  observe(Effect::cleared,
          {state_.clearColor, state_.clearDepth});
  work_.pixels += kClearShare * size_.x * size_.y;  // unlisted
}

void Context::color(dvec3 color) {
  state_.color = color;
  trackColor();
  observe(Effect::colorSet, {color, 1},
          state_.on.lighting && !state_.on.colorMaterial
              ? "lighting is on and colour material is off, so "
                "it will not show"
              : nullptr);
}

void Context::normal(dvec3 normal) {
  state_.normal = normal;
  observe(Effect::normalSet, {normal, 0});
}

void Context::texCoord(dvec4 texCoord) {
  state_.texCoord = texCoord;
  observe(Effect::texCoordSet, texCoord);
}

// A normal goes by the inverse's transpose, to stay upright.
dvec3 Context::eyeNormal(dvec3 normal) const {
  const dmat3& back = modelviewInverse_;
  const dvec3 n = normal * back;
  if (state_.on.normalize) {
    return length(n) > 0 ? normalize(n) : n;
  }
  return state_.on.rescaleNormal
             ? n / length(dvec3(0, 0, 1) * back)
             : n;
}

ClipVertex Context::shade(dvec4 position, dvec3 normal) const {
  const dvec4 eye = state_.modelview() * position;
  const vec4 st =
      narrowed(state_.textureMatrix() * state_.texCoord);
  ClipVertex v{.position = narrowed(state_.projection() * eye),
               .front = {clamp(state_.color, 0.0, 1.0)},
               .texCoord = {st.s, st.t, st.q}};
  v.back = v.front;
  if (state_.on.lighting && paints_) {
    const dvec3 n = eyeNormal(normal);
    v.front = lit(eye, n, state_.front);
    v.back = state_.lightModel.twoSided
                 ? lit(eye, -n, state_.back)
                 : v.front;
  }
  return v;
}

void Context::begin(int mode) {
  if (mode < GL_POINTS || mode > GL_POLYGON) {
    return fail(GL_INVALID_ENUM, "that is not a primitive");
  }
  start(mode);
  observe(Effect::begun);
}

void Context::vertex(dvec4 position) {
  if (!primitive_) {
    return ignore("a vertex means nothing outside glBegin");
  }
  assemble(shade(position, state_.normal));
  observe(Effect::vertexSent, state_.modelview() * position);
}

void Context::end() {
  if (!primitive_) {
    return fail(GL_INVALID_OPERATION, "there was no glBegin");
  }
  const int mode = *primitive_;  // unlisted
  finish();
  observe(Effect::ended, {mode, vertices_.size(), 0, 0});
}

void Context::rect(dvec2 from, dvec2 to) {
  start(GL_POLYGON);
  for (const dvec2 corner :
       {from, {to.x, from.y}, to, {from.x, to.y}}) {
    assemble(shade({corner, 0, 1}, state_.normal));
  }
  finish();
  observe(Effect::solidDrawn, dvec4(4));
}

// GLUT's shapes are only vertices, each with its normal.
void Context::solid(const std::vector<Patch>& patches,
                    bool wire) {
  const double before = work_.vertices;  // unlisted
  for (const Patch& patch : patches) {
    drawPatch(patch, wire);
  }
  observe(Effect::solidDrawn, dvec4(work_.vertices - before));
}
// listing: end

}  // namespace pixelstep::opengl
