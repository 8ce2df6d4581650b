#include "opengl/constants.hpp"

namespace pixelstep::opengl {

std::span<const Constant> constants() {
  static constexpr Constant kConstants[] = {
#define CONSTANT(name, value) {#name, value},
#include "opengl/constants.inc"
#undef CONSTANT
  };
  return kConstants;
}

std::string nameOfConstant(int value) {
  for (const Constant& constant : constants()) {
    if (constant.value == value) {
      return std::string(constant.name);
    }
  }
  return std::to_string(value);
}

}  // namespace pixelstep::opengl
