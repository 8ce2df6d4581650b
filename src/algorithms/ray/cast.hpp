// Ray casting, with shadow and mirror rays, in a world of spheres
// on a chequered floor.
#pragma once

#include <vector>

#include "algorithms/light/lighting.hpp"
#include "algorithms/ray/intersect.hpp"
#include "trace/trace.hpp"

namespace pixelstep::ray {

inline constexpr int kNothing = -2;
inline constexpr int kFloor = -1;
inline constexpr int kFloorReach = 4;
inline constexpr dvec3 kSky{0.72, 0.84, 0.96};

struct Finish {
  light::Material material;
  double mirror = 0;  // the share that a mirror ray supplies
};

inline Finish finishOf(dvec3 color, double shine, double mirror) {
  return {{0.25 * color, 0.75 * color, dvec3(shine), 40}, mirror};
}

// Of the square whose lowest corner is at (x, z).
inline dvec3 floorColor(int x, int z) {
  return (x + z) % 2 == 0 ? dvec3(1, 0.97, 0.9)
                          : dvec3(0.62, 0.64, 0.68);
}

struct World {
  std::vector<Sphere> spheres;
  std::vector<Finish> finishes;  // one to a sphere
  light::Lighting lighting;      // with one point light
  bool shadows = true;

  Finish finishAt(int object, dvec3 point) const {
    if (object != kFloor) {
      return finishes[object];
    }
    const ivec3 square = floor(point);
    return finishOf(floorColor(square.x, square.z), 0, 0);
  }

  // On the side that the ray comes from.
  dvec3 normalAt(int object, dvec3 point, const Ray& ray) const {
    const dvec3 N =
        object == kFloor
            ? dvec3(0, 1, 0)
            : light::direction(point - spheres[object].center);
    return dot(N, ray.direction) > 0 ? -N : N;
  }
};

// A pinhole, and its picture one unit in front of it.
struct Pinhole {
  dvec3 eye;
  dmat3 axes;  // right, up and backward
  ivec2 pixels;
  double pixelSize;
};

struct Hit {
  int object = kNothing;
  double t = kNever;
};

struct RayStarted {
  Ray ray;
  dvec3 normal{0};  // of the mirror that it leaves
};

struct NearestChosen {
  Ray ray;
  Hit hit;
};

struct ShadowTested {
  Ray ray;
  Hit blocker;
  double distance;  // to the light
};

struct DirectLight {
  dvec3 color;
  double lambert;
  bool shadowed;
};

struct MirrorBlended {
  Ray ray;  // that met the mirror
  Hit hit;
  dvec3 direct, mirrored, color;
  double share;
};

struct PixelColored {
  dvec3 color;
};

// listing: begin
Hit nearestHit(const World& world, const Ray& ray, auto observe) {
  Hit nearest;
  for (int i = 0; i < std::ssize(world.spheres); ++i) {
    const double t = hitSphere(ray, world.spheres[i], observe);
    nearest = t < nearest.t ? Hit{i, t} : nearest;
  }
  const double t = hitFloor(ray, kFloorReach, observe);
  nearest = t < nearest.t ? Hit{kFloor, t} : nearest;
  observe(NearestChosen{ray, nearest});
  return nearest;
}

bool isShadowed(const World& world, dvec3 point, auto observe) {
  const dvec3 toLight =
      light::toward(world.lighting.lights[0].position, point);
  const Ray feeler{point, light::direction(toLight)};
  const Hit blocker = nearestHit(world, feeler, unobserved);
  observe(ShadowTested{feeler, blocker, length(toLight)});
  return blocker.t < length(toLight);
}

dvec3 follow(const World& world, const Ray& ray, int bounces,
             auto observe) {
  const Hit hit = nearestHit(world, ray, observe);
  if (hit.object == kNothing) {
    return kSky;
  }
  const dvec3 P = ray.at(hit.t);
  const dvec3 N = world.normalAt(hit.object, P, ray);
  const auto [material, mirror] = world.finishAt(hit.object, P);
  const bool dark =
      world.shadows && isShadowed(world, P, observe);
  const light::Reflected terms = light::shade(
      P, N, -ray.direction, material, world.lighting, unobserved);
  const dvec3 direct = dark ? terms.ambient : terms.total();
  observe(DirectLight{
      direct,
      dot(N, light::direction(light::toward(
                 world.lighting.lights[0].position, P))),
      dark});
  if (mirror == 0 || bounces == 0) {
    return direct;
  }
  const dvec3 D = ray.direction;
  const Ray bounced{P, D - 2 * dot(D, N) * N};
  observe(RayStarted{bounced, N});
  const dvec3 seen = follow(world, bounced, bounces - 1, observe);
  const dvec3 color = (1 - mirror) * direct + mirror * seen;
  observe(MirrorBlended{ray, hit, direct, seen, color, mirror});
  return color;
}

dvec3 castPixel(const World& world, const Pinhole& camera,
                ivec2 pixel, int bounces, auto observe) {
  const dvec2 offset =
      dvec2(pixel) + 0.5 - dvec2(camera.pixels) / 2.0;
  const dvec3 through(offset * camera.pixelSize, -1);
  const Ray ray{camera.eye, normalize(camera.axes * through)};
  observe(RayStarted{ray});
  const dvec3 color =
      min(follow(world, ray, bounces, observe), 1.0);
  observe(PixelColored{color});
  return color;
}
// listing: end

// Every pixel, row by row from the top.
std::vector<glm::u8vec3> castPicture(const World& world,
                                     const Pinhole& camera,
                                     int bounces);

}  // namespace pixelstep::ray
