#include "opengl/context/context.hpp"

namespace pixelstep::opengl {

// A checkerboard, redder along s and bluer along t, so that any
// turn or flip of it shows.
const pipeline::Texture& builtInTexture() {
  static const pipeline::Texture kTexture = [] {
    constexpr int kSide = 64;
    auto image = std::make_shared<Image>(ivec2(kSide));
    for (int t = 0; t < kSide; ++t) {
      for (int s = 0; s < kSide; ++s) {
        const bool dark = (s / 8 + t / 8) % 2 == 0;
        const glm::u8vec3 color =
            dark ? ivec3(20 + 3 * s, 70, 20 + 3 * t) : ivec3(245);
        image->at(s, kSide - 1 - t) = {color.r, color.g, color.b,
                                       255};
      }
    }
    return pipeline::Texture{image};
  }();
  return kTexture;
}

Context::Context(ivec2 size, bool paints)
    : paints_(paints),
      size_(size),
      frame_(paints ? size : ivec2(1)) {
  state_.viewport.size = size;
  frame_.clear();
}

void Context::observe(Effect effect, dvec4 value,
                      const char* remark, SourceLine line) {
  report_ = {effect, value, remark, GL_NO_ERROR, line};
}

void Context::fail(int error, const char* cause,
                   SourceLine line) {
  report_ = {Effect::refused, dvec4(0), cause, error, line};
  if (errorFlag_ == GL_NO_ERROR) {
    errorFlag_ = error;
  }
}

void Context::ignore(const char* cause, SourceLine line) {
  observe(Effect::ignored, dvec4(0), cause, line);
}

}  // namespace pixelstep::opengl
