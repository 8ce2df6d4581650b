// Put before Dear ImGui's OpenGL backend, which saves and restores GL state around each frame.
// In a browser these queries wait for the GPU to finish the last frame. Nothing of ours relies on
// this state being kept, so they are answered on the spot.
#pragma once

#include <GLES3/gl3.h>

inline void getIntegerWithoutWaiting(GLenum name, GLint* value) {
  switch (name) {
    case GL_VIEWPORT:
    case GL_SCISSOR_BOX:
      value[0] = value[1] = value[2] = value[3] = 0;
      break;
    case GL_BLEND_SRC_RGB:
    case GL_BLEND_SRC_ALPHA:
      *value = GL_ONE;
      break;
    case GL_BLEND_DST_RGB:
    case GL_BLEND_DST_ALPHA:
      *value = GL_ZERO;
      break;
    case GL_BLEND_EQUATION_RGB:
    case GL_BLEND_EQUATION_ALPHA:
      *value = GL_FUNC_ADD;
      break;
    default:
      glGetIntegerv(name, value);
  }
}

#define glGetIntegerv getIntegerWithoutWaiting
