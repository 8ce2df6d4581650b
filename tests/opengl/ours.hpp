// The console behind an interface that has none of OpenGL's names in it.
#pragma once

#include <string>
#include <vector>

#include "pipeline/image.hpp"

namespace pixelstep::tests {

struct Aftermath {
  Image image;
  std::vector<dmat4> matrices;  // modelview, projection, texture
  std::vector<std::string> errors;
};

// Fails the test if the script is refused.
Aftermath runOurs(const std::string& script, ivec2 size);
std::vector<std::string> ourFunctions();

}  // namespace pixelstep::tests
