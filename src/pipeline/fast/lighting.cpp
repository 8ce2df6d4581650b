// Each term has a short loop of its own: in one long loop the processor would wait on a chain of
// square roots and divisions, rather than overlap those of several fours.
#include "pipeline/fast/lighting.hpp"

namespace pixelstep::pipeline::fast {
namespace {

// For x > 0, by the series of artanh about a mantissa of 1.
F4 log2Of(F4 x) {
  const I4 exponent = (bitsOf(x) - bitsOf(splat(0.70710678F))) >> 23;
  const F4 mantissa = fromBits(bitsOf(x) - (exponent << 23));
  const F4 s = (mantissa - 1.0F) / (mantissa + 1.0F);
  const F4 square = s * s;
  return toFloat(exponent) + s * (2.88539008F + square * (0.96179669F + square * 0.59F));
}

// By Taylor's series about the nearest whole number. It stops short of the slow subnormal floats.
F4 exp2Of(F4 x) {
  x = min(max(splat(-60.0F), x), splat(60.0F));
  const I4 whole = roundToInt(x);
  const F4 f = x - toFloat(whole);
  const F4 series = 1.0F + f * (0.69314718F + f * (0.24022651F + f * (0.05583F + f * 0.00967F)));
  return fromBits(bitsOf(series) + (whole << 23));
}

// Zero where the cosine is not positive.
F4 power(F4 cosine, float exponent) {
  return keep(cosine > 0.0F, exp2Of(log2Of(cosine) * exponent));
}

F4 wholePower(F4 base, int exponent) {
  F4 product = splat(1.0F);
  for (; exponent > 1; exponent >>= 1, base *= base) {
    if ((exponent & 1) != 0) {
      product *= base;
    }
  }
  return product * base;
}

struct Place {
  Vec3x4 xyz;
  F4 w;

  explicit Place(dvec4 place) : xyz(splat3(place)), w(pinned(splat(static_cast<float>(place.w)))) {}
  Vec3x4 from(const Vec3x4& point) const { return xyz - point * w; }
};

bool fades(const light::Light& light) {
  return light.spot || (light.position.w != 0 && light.attenuation != dvec3(1, 0, 0));
}

void attenuate(const light::Light& light, std::span<Surface> surfaces) {
  const Place place(light.position);
  const Vec3x4 a = splat3(light.position.w != 0 ? light.attenuation : dvec3(1, 0, 0));
  const light::Spot spot = light.spot.value_or(light::Spot{});
  const Vec3x4 backAlongAxis = splat3(-light::direction(spot.direction));
  const auto least = static_cast<float>(transform::cosDegrees(spot.cutoff));
  for (Surface& surface : surfaces) {
    const Vec3x4 toLight = place.from(surface.point);
    const F4 d = length(toLight);
    surface.strength = 1.0F / max(splat(1e-9F), a.x + (a.y + a.z * d) * d);
    if (light.spot) {
      const F4 cosine = dot(toLight, backAlongAxis) / d;
      surface.strength *= keep(cosine >= least, power(cosine, static_cast<float>(spot.exponent)));
    }
  }
}

void addDiffuse(const DrawState& state, const light::Light& light, std::span<Surface> surfaces) {
  const Place place(light.position);
  const Vec3x4 color = splat3(light.color * state.material.diffuse);
  const bool faded = fades(light);
  for (Surface& surface : surfaces) {
    const Vec3x4 toLight = place.from(surface.point);
    const F4 distance = length(toLight);
    const F4 height = dot(surface.normal, toLight);
    const F4 strength = keep(height > 0.0F, faded ? surface.strength : splat(1.0F));
    surface.primary = surface.primary + color * (strength * height / distance);
    surface.distance = distance;
    surface.strength = strength;
  }
}

void aimHighlight(const DrawState& state, const light::Light& light, std::span<Surface> surfaces) {
  const Place place(light.position);
  const bool blinn = state.lighting.highlight == light::Highlight::blinn;
  for (Surface& surface : surfaces) {
    const Vec3x4 toLight = place.from(surface.point);
    if (blinn) {
      const Vec3x4 half = toLight + surface.toEye * surface.distance;
      surface.cosine = dot(surface.normal, half) / length(half);
    } else {
      const Vec3x4 mirrored = surface.normal * (2.0F * dot(surface.normal, toLight)) - toLight;
      surface.cosine = dot(surface.toEye, mirrored) / surface.distance;
    }
  }
}

void addSpecular(const DrawState& state, const light::Light& light, std::span<Surface> surfaces) {
  const Vec3x4 color = splat3(light.color * state.material.specular);
  const auto shininess = static_cast<float>(state.material.shininess);
  // Below this cosine the highlight is under 2⁻¹², and most of a surface is.
  const F4 faintest = -12.0F - log2Of(max(splat(1.0F), max(color.x, max(color.y, color.z))));
  const F4 least = pinned(keep(splat(shininess) > 0.0F, exp2Of(faintest / shininess)));
  // A whole exponent takes a few squarings.
  const int whole = shininess >= 1 && shininess <= 256 ? static_cast<int>(shininess) : 0;
  const bool isWhole = whole > 0 && static_cast<float>(whole) == shininess;
  for (Surface& surface : surfaces) {
    const I4 shows = (surface.cosine > least) | (surface.strength > 1.0F);
    if (signs(shows) != 0) {
      const F4 cosine = keep(shows, max(F4{}, surface.cosine));
      const F4 falloff = isWhole ? wholePower(cosine, whole) : power(cosine, shininess);
      surface.secondary = surface.secondary + color * (surface.strength * falloff);
    }
  }
}

}  // namespace

void lightSurfaces(const Pass& pass, std::span<Surface> surfaces, bool tinted) {
  const DrawState& state = *pass.state;
  const bool shiny = state.material.specular != dvec3(0);
  const Place eye(pass.eye);
  const Vec3x4 ambient = splat3(state.material.ambient * state.lighting.ambient);
  for (Surface& surface : surfaces) {
    surface.normal = direction(surface.normal);
    surface.primary = ambient;
    surface.secondary = {};
    if (shiny) {
      surface.toEye = direction(eye.from(surface.point));
    }
  }
  for (const light::Light& light : state.lighting.lights) {
    if (fades(light)) {
      attenuate(light, surfaces);
    }
    addDiffuse(state, light, surfaces);
    if (shiny) {
      aimHighlight(state, light, surfaces);
      addSpecular(state, light, surfaces);
    }
  }
  const bool apart = pass.keepsSpecularApart();
  for (Surface& surface : surfaces) {
    const Vec3x4 matte = tinted ? surface.primary * surface.tint : surface.primary;
    if (apart) {
      surface.primary = saturate(matte);
      surface.secondary = saturate(surface.secondary);
    } else {
      surface.primary = saturate(matte + surface.secondary);
    }
  }
}

}  // namespace pixelstep::pipeline::fast
