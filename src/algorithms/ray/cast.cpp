#include "algorithms/ray/cast.hpp"

namespace pixelstep::ray {

std::vector<glm::u8vec3> castPicture(const World& world,
                                     const Pinhole& camera,
                                     int bounces) {
  std::vector<glm::u8vec3> colors;
  colors.reserve(size_t(camera.pixels.x) * camera.pixels.y);
  for (int y = camera.pixels.y - 1; y >= 0; --y) {
    for (int x = 0; x < camera.pixels.x; ++x) {
      const dvec3 color =
          castPixel(world, camera, {x, y}, bounces, unobserved);
      colors.emplace_back(color * 255.0 + 0.5);
    }
  }
  return colors;
}

}  // namespace pixelstep::ray
