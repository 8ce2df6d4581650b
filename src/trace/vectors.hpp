// GLM's names, as the listings use them.
#pragma once

#include <glm/glm.hpp>

namespace pixelstep {

using glm::dmat2, glm::dmat3, glm::dmat4;
using glm::dvec2, glm::dvec3, glm::dvec4;
using glm::ivec2, glm::ivec3;

}  // namespace pixelstep
