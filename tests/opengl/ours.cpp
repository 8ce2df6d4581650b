#include "ours.hpp"

#include <gtest/gtest.h>

#include "opengl/script/program.hpp"

namespace pixelstep::tests {

Aftermath runOurs(const std::string& script, ivec2 size) {
  const auto program = opengl::readScript(script, size);
  EXPECT_TRUE(program) << program.problem().message();
  opengl::Context context(size, true);
  std::vector<std::string> errors;
  for (const opengl::Call& call : program ? program->calls : std::vector<opengl::Call>()) {
    execute(context, *call.function, call.numbers);
    if (context.report().error != 0) {
      errors.push_back(opengl::nameOfConstant(context.report().error));
    }
  }
  const opengl::State& state = context.state();
  return {*context.frame().image(),
          {state.modelview(), state.projection(), state.textureMatrix()},
          errors};
}

std::vector<std::string> ourFunctions() {
  std::vector<std::string> names;
  for (const auto& [name, function] : opengl::functions()) {
    names.push_back(name);
  }
  return names;
}

}  // namespace pixelstep::tests
