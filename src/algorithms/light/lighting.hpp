// The lighting model of the lessons and of the renderer.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "algorithms/transform/angle.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::light {

struct Spot {
  dvec3 direction{0, 0, -1};  // the cone's axis, from the light
  double cutoff = 30;         // degrees from the axis, up to 90
  double exponent = 1;
};

struct Light {
  // With w = 0, the direction toward a distant light.
  dvec4 position{0, 0, 1, 0};
  dvec3 color{1};
  dvec3 attenuation{1, 0, 0};  // a0, a1, a2
  std::optional<Spot> spot;
};

struct Material {
  dvec3 ambient{0.1};  // ka
  dvec3 diffuse{0.8};  // kd
  dvec3 specular{0};   // ks
  double shininess = 32;
};

enum class Highlight : uint8_t { phong, blinn };

struct Lighting {
  dvec3 ambient{1};
  std::vector<Light> lights;
  Highlight highlight = Highlight::blinn;
};

// The specular part is apart, so that a texture can spare it.
struct Reflected {
  dvec3 ambient{0};
  dvec3 diffuse{0};
  dvec3 specular{0};

  dvec3 total() const { return ambient + diffuse + specular; }
};

// At length 1; zero stays zero.
inline dvec3 direction(dvec3 v) {
  const double size = length(v);
  return size > 0 ? v / size : dvec3(0);
}

// From a point to a place, which is at infinity if its w is 0.
inline dvec3 toward(dvec4 place, dvec3 point) {
  return dvec3(place) - place.w * point;
}

struct AmbientTerm {
  dvec3 point, N, V;
  dvec3 term;
};

struct LightAimed {
  int light;  // counts from 0
  dvec3 L;
  double distance;  // means nothing for a distant light
};

struct RadialAttenuation {
  double factor;
};

struct AngularAttenuation {
  double factor;
  dvec3 arriving;  // the light's colour after both factors
};

struct LightBehind {
  double cosine;  // N·L
};

struct DiffuseTerm {
  double cosine;  // N·L
  dvec3 term;
};

struct HighlightAimed {
  dvec3 vector;   // R for Phong, H for Blinn
  double cosine;  // V·R or N·H
};

struct SpecularTerm {
  double falloff;  // the cosine to the power of the shininess
  dvec3 term;
};

struct LightSummed {
  Reflected sum;
};

// listing: begin
inline double radialAttenuation(const Light& light, double d) {
  if (light.position.w == 0) {
    return 1;  // a distant light does not fade
  }
  const dvec3 a = light.attenuation;
  return 1 / std::max(a[0] + a[1] * d + a[2] * d * d, 1e-9);
}

inline double angularAttenuation(const Light& light, dvec3 L) {
  if (!light.spot) {
    return 1;
  }
  const auto [axis, cutoff, exponent] = *light.spot;
  const double cosine = dot(-L, direction(axis));
  if (cosine <= 0 || cosine < transform::cosDegrees(cutoff)) {
    return 0;  // outside the cone
  }
  return std::pow(cosine, exponent);
}

double highlightCosine(Highlight model, dvec3 N, dvec3 L, dvec3 V,
                       auto observe) {
  if (model == Highlight::phong) {
    const dvec3 R = 2 * dot(N, L) * N - L;
    observe(HighlightAimed{R, dot(V, R)});
    return dot(V, R);
  }
  const dvec3 H = direction(L + V);
  observe(HighlightAimed{H, dot(N, H)});
  return dot(N, H);
}

// N is the unit normal, and V the unit vector toward the eye.
Reflected shade(dvec3 point, dvec3 N, dvec3 V,
                const Material& material,
                const Lighting& lighting, auto observe) {
  Reflected sum;
  sum.ambient = material.ambient * lighting.ambient;
  observe(AmbientTerm{point, N, V, sum.ambient});
  for (const Light& light : lighting.lights) {
    const dvec3 toLight = toward(light.position, point);
    const dvec3 L = direction(toLight);
    observe(LightAimed{int(&light - lighting.lights.data()), L,
                       length(toLight)});
    const double radial =
        radialAttenuation(light, length(toLight));
    observe(RadialAttenuation{radial});
    const double angular = angularAttenuation(light, L);
    observe(AngularAttenuation{angular,
                               radial * angular * light.color});
    const dvec3 arriving = radial * angular * light.color;

    const double lambert = dot(N, L);
    if (lambert <= 0) {  // from behind: no highlight either
      observe(LightBehind{lambert});
      continue;
    }
    sum.diffuse += material.diffuse * arriving * lambert;
    observe(DiffuseTerm{lambert,
                        material.diffuse * arriving * lambert});

    const double cosine =
        highlightCosine(lighting.highlight, N, L, V, observe);
    const double falloff =
        cosine > 0 ? std::pow(cosine, material.shininess) : 0;
    sum.specular += material.specular * arriving * falloff;
    observe(SpecularTerm{falloff,
                         material.specular * arriving * falloff});
  }
  observe(LightSummed{sum});
  return sum;
}
// listing: end

}  // namespace pixelstep::light
