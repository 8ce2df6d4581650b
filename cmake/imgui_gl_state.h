// Put before Dear ImGui's OpenGL backend, which saves and restores GL state around each frame.
// In a browser some of these queries wait for the GPU to finish the last frame. Nothing of ours
// relies on this state being kept, so they are answered on the spot.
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
    case GL_ACTIVE_TEXTURE:
      *value = GL_TEXTURE0;
      break;
    case GL_CURRENT_PROGRAM:
    case GL_TEXTURE_BINDING_2D:
    case GL_SAMPLER_BINDING:
    case GL_ARRAY_BUFFER_BINDING:
    case GL_VERTEX_ARRAY_BINDING:
      *value = 0;
      break;
    default:
      glGetIntegerv(name, value);
  }
}

#define glGetIntegerv getIntegerWithoutWaiting
#define glIsEnabled(capability) GL_FALSE
