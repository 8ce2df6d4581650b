// OpenGL 2.1's fixed-function state, with its initial values.
#pragma once

#include <array>
#include <vector>

#include "opengl/constants.hpp"
#include "pipeline/state.hpp"

namespace pixelstep::opengl {

struct MatrixStack {
  int mode;
  int capacity;
  std::vector<dmat4> matrices{dmat4(1)};

  dmat4& top() { return matrices.back(); }
  const dmat4& top() const { return matrices.back(); }
  int depth() const { return static_cast<int>(matrices.size()); }
};

// Position and direction are in eye coordinates.
struct Light {
  bool enabled = false;
  dvec3 ambient{0};
  dvec3 diffuse{0};
  dvec3 specular{0};
  dvec4 position{0, 0, 1, 0};
  dvec3 spotDirection{0, 0, -1};
  double spotExponent = 0;
  double spotCutoff = 180;
  dvec3 attenuation{1, 0, 0};  // constant, linear, quadratic
};

struct Material {
  dvec3 ambient{0.2};
  dvec3 diffuse{0.8};
  dvec3 specular{0};
  dvec3 emission{0};
  double shininess = 0;
};

struct LightModel {
  dvec3 ambient{0.2};
  bool localViewer = false;
  bool twoSided = false;
  bool separateSpecular = false;
};

struct Switches {
  bool depthTest = false;
  bool cullFace = false;
  bool lighting = false;
  bool colorMaterial = false;
  bool normalize = false;
  bool rescaleNormal = false;
  bool texture = false;
};

struct State {
  // OpenGL promises 32, 2, 2 and 2; these are Mesa's.
  std::array<MatrixStack, 4> stacks{{{GL_MODELVIEW, 32},
                                     {GL_PROJECTION, 32},
                                     {GL_TEXTURE, 10},
                                     {GL_COLOR, 10}}};
  size_t stackInUse = 0;
  pipeline::Rect viewport;

  dvec3 color{1};
  dvec3 normal{0, 0, 1};
  dvec4 texCoord{0, 0, 0, 1};

  std::array<Light, 8> lights{
      {{.diffuse = dvec3(1), .specular = dvec3(1)}}};
  Material front;
  Material back;
  LightModel lightModel;
  int trackedFace = GL_FRONT_AND_BACK;  // glColorMaterial's
  int trackedProperty = GL_AMBIENT_AND_DIFFUSE;

  Switches on;
  dvec3 clearColor{0};
  double clearDepth = 1;
  int depthFunc = GL_LESS;
  bool depthMask = true;
  int cullFace = GL_BACK;
  int frontFace = GL_CCW;
  int shadeModel = GL_SMOOTH;
  double lineWidth = 1;
  double pointSize = 1;

  const dmat4& modelview() const { return stacks[0].top(); }
  const dmat4& projection() const { return stacks[1].top(); }
  const dmat4& textureMatrix() const { return stacks[2].top(); }
};

}  // namespace pixelstep::opengl
