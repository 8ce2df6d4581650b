#pragma once

#include <GLES3/gl3.h>

namespace pixelstep {

// Compiles and links two of the shaders in shaders/. A failure is logged to the console.
GLuint linkProgram(const char* vertexSource, const char* fragmentSource);

}  // namespace pixelstep
