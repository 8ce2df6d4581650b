// A classic OpenGL context on our pipeline. Each public call
// reports once what it did, or the error that it recorded.
#pragma once

#include <cstdint>
#include <optional>

#include "opengl/context/state.hpp"
#include "pipeline/renderer.hpp"
#include "trace/trace.hpp"

namespace pixelstep::opengl {

enum class Effect : uint8_t {
  refused,
  ignored,
  modeChosen,
  loaded,
  multiplied,
  pushed,
  popped,
  queried,
  viewportSet,
  switched,
  optionSet,
  cleared,
  flushed,
  colorSet,
  normalSet,
  texCoordSet,
  begun,
  vertexSent,
  ended,
  solidDrawn,
  lightPlaced,
  spotAimed,
  lightSet,
  materialSet,
  lightModelSet,
};

struct Report {
  Effect effect = Effect::ignored;
  dvec4 value{0};
  // Why a call was refused or ignored, or is worth a remark.
  const char* cause = nullptr;
  int error = GL_NO_ERROR;
  SourceLine line;
};

struct SurfacePoint {
  dvec3 position;
  dvec3 normal;
};

// Rows of points, each joined to the next by a strip of quads.
using Patch = std::vector<std::vector<SurfacePoint>>;

// What a script has asked for, so that it can be refused in time.
struct Work {
  double vertices = 0;
  double pixels = 0;
};

const pipeline::Texture& builtInTexture();

class Context {
 public:
  // Unless it `paints`, it keeps the state and only counts.
  Context(ivec2 size, bool paints);

  ivec2 size() const { return size_; }
  const State& state() const { return state_; }
  const pipeline::FrameBuffer& frame() const { return frame_; }
  const Report& report() const { return report_; }
  const Work& work() const { return work_; }
  // Between glBegin and glEnd: the kind, and the vertices so far.
  std::optional<int> primitive() const { return primitive_; }
  const std::vector<pipeline::ClipVertex>& vertices() const {
    return vertices_;
  }

  // matrices.cpp
  void matrixMode(int mode);
  void loadMatrix(const dmat4& matrix);
  void multMatrix(const dmat4& matrix);
  void pushMatrix();
  void popMatrix();
  void rotate(double angle, dvec3 axis);
  void frustum(double l, double r, double b, double t, double n,
               double f);
  void ortho(double l, double r, double b, double t, double n,
             double f);
  void perspective(double fovy, double aspect, double n,
                   double f);
  void lookAt(dvec3 eye, dvec3 center, dvec3 up);
  void viewport(ivec2 corner, ivec2 size);

  // drawing.cpp
  bool allows(bool betweenBeginAndEnd);
  void clear(int mask);
  void begin(int mode);
  void vertex(dvec4 position);
  void end();
  void color(dvec3 color);
  void normal(dvec3 normal);
  void texCoord(dvec4 texCoord);
  void rect(dvec2 from, dvec2 to);
  void solid(const std::vector<Patch>& patches, bool wire);

  // lighting.cpp. `count` is how many numbers the call can give.
  void light(int which, int property, dvec4 value, int count);
  void material(int face, int property, dvec4 value, int count);
  void lightModel(int property, dvec4 value, int count);
  void colorMaterial(int face, int property);

  // settings.cpp
  void enable(int feature, bool on);
  void choose(int State::*option, int value,
              std::initializer_list<int> choices);
  void setSize(double State::*size, double pixels);
  void clearColor(dvec3 color);
  void clearDepth(double depth);
  void depthMask(bool writes);
  void flush();
  void getInteger(int name);
  void getError();

 private:
  void observe(Effect effect, dvec4 value = dvec4(0),
               const char* remark = nullptr,
               SourceLine line = SourceLine::here());
  // Records the error. The call does nothing else.
  void fail(int error, const char* cause,
            SourceLine line = SourceLine::here());
  // Does nothing, and records no error.
  void ignore(const char* cause,
              SourceLine line = SourceLine::here());

  MatrixStack& stack() {
    return state_.stacks[state_.stackInUse];
  }
  bool* switchOf(int feature);
  void trackColor();
  void setMaterial(int face, int property, dvec4 value);
  pipeline::Colors lit(dvec4 eye, dvec3 n,
                       const Material& m) const;
  dvec3 eyeNormal(dvec3 normal) const;
  pipeline::ClipVertex shade(dvec4 position, dvec3 normal) const;

  // primitives.cpp
  void start(int mode);
  void assemble(const pipeline::ClipVertex& vertex);
  void finish();
  void drawPart(std::initializer_list<size_t> corners);
  void drawPatch(const Patch& patch, bool wire);

  State state_;
  bool paints_;
  ivec2 size_;
  pipeline::FrameBuffer frame_;
  pipeline::Renderer renderer_;
  // These two cannot change between glBegin and glEnd.
  pipeline::RasterState raster_;
  dmat3 modelviewInverse_{1};
  Report report_;
  Work work_;
  int errorFlag_ = GL_NO_ERROR;
  std::optional<int> primitive_;
  std::vector<pipeline::ClipVertex> vertices_;
};

}  // namespace pixelstep::opengl
