#include "app/gl_program.hpp"

#include <cstdio>
#include <initializer_list>

namespace pixelstep {

GLuint linkProgram(const char* vertexSource, const char* fragmentSource) {
  const GLuint program = glCreateProgram();
  for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, stage == GL_VERTEX_SHADER ? &vertexSource : &fragmentSource, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }
  glLinkProgram(program);
  GLint linked = 0;
  glGetProgramiv(program, GL_LINK_STATUS, &linked);
  if (linked == 0) {
    char log[1024] = "";
    glGetProgramInfoLog(program, sizeof log, nullptr, log);
    std::fprintf(stderr, "A shader did not link: %s\n", log);
  }
  return program;
}

}  // namespace pixelstep
