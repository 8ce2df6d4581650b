#include "pipeline/fast/fragments.hpp"

namespace pixelstep::pipeline::fast {
namespace {

// One axis of a texture; plain/texture.hpp has the same steps for one fragment.
struct TextureAxis {
  int size;
  bool repeats;

  F4 placeOf(F4 coordinate) const {
    return saturate(repeats ? coordinate - floor(coordinate) : coordinate) *
           static_cast<float>(size);
  }
  // For a texel that is at most one beyond an edge.
  I4 wrapped(I4 texel) const {
    return repeats ? texel + ((texel < 0) & size) - ((texel >= size) & size)
                   : min(max(texel, splat(0)), splat(size - 1));
  }
};

// From 0 to 255.
Vec3x4 gatherTexels(const Image& image, I4 x, I4 y) {
  const I4 index = (image.size.y - 1 - y) * image.size.x + x;
  const auto texel = [&](int lane) { return load<int32_t>(&image.pixels[index[lane]]); };
  const I4 texels{texel(0), texel(1), texel(2), texel(3)};
  return {toFloat(texels & 255), toFloat(texels >> 8 & 255), toFloat(texels >> 16 & 255)};
}

Vec3x4 mix(const Vec3x4& a, const Vec3x4& b, F4 share) {
  return a + (b - a) * share;
}

Vec3x4 sampleFour(const Texture& texture, F4 s, F4 t) {
  const Image& image = *texture.image;
  const TextureAxis across{image.size.x, texture.wrap == Wrap::repeat};
  const TextureAxis up{image.size.y, across.repeats};
  const float center = texture.filter == Filter::nearest ? 0 : 0.5F;
  const F4 x = across.placeOf(s) - center;
  const F4 y = up.placeOf(t) - center;
  const I4 column = roundToInt(floor(x));
  const I4 row = roundToInt(floor(y));
  const I4 left = across.wrapped(column);
  const I4 bottom = up.wrapped(row);
  const Vec3x4 first = gatherTexels(image, left, bottom);
  if (texture.filter == Filter::nearest) {
    return first;
  }
  const I4 right = across.wrapped(column + 1);
  const I4 top = up.wrapped(row + 1);
  const F4 share = x - floor(x);
  return mix(mix(first, gatherTexels(image, right, bottom), share),
             mix(gatherTexels(image, left, top), gatherTexels(image, right, top), share),
             y - floor(y));
}

}  // namespace

inline Vec4x4 FragmentQueue::varying(int four, int index) const {
  const F4* from = &values[index][4 * four];
  const Vec4x4 stored{from[0], from[1], from[2], from[3]};
  return form_ == Form::fours ? stored : transpose(stored.x, stored.y, stored.z, stored.w);
}

inline Vec3x4 FragmentQueue::valueOf(int four, int index) const {
  const Vec4x4 overW = varying(four, index);
  return overW.xyz() * (1.0F / overW.w);
}

void FragmentQueue::applyTexture(const Texture& texture, std::span<Surface> surfaces) const {
  for (int four = 0; Surface & surface : surfaces) {
    const Vec4x4 at = varying(four++, layout_.texCoord);
    surface.primary =
        surface.primary * sampleFour(texture, at.x / at.z, at.y / at.z) * splat(1.0F / 255);
  }
}

void FragmentQueue::write(const Pass& pass, std::span<const Surface> surfaces,
                          bool hasSecondary) const {
  Rgba* image = pass.frame.colors();
  const bool inRange = layout_.world != Layout::kAbsent && !hasSecondary;
  for (const int32_t* pixel = pixels.data(); const Surface& surface : surfaces) {
    Vec3x4 color = hasSecondary ? surface.primary + surface.secondary : surface.primary;
    color = (inRange ? color : saturate(color)) * splat(255.0F);
    const I4 packed = pinned(packPixels(color.x, color.y, color.z));
    const bool whole = signs(load<I4>(pixel)) == 0;
    if (whole && form_ == Form::fours) {
      store(image + pixel[0], packed);
    } else {
#pragma clang loop unroll(full)
      for (int lane = 0; lane < 4; ++lane) {
        if (whole || pixel[lane] != kNoPixel) {
          store(image + pixel[lane], packed[lane]);
        }
      }
    }
    pixel += 4;
  }
}

void FragmentQueue::flush(const Pass& pass) {
  if (size == 0) {
    return;
  }
  for (; size % 4 != 0; ++size) {
    pixels[size] = kNoPixel;
    for (auto& varying : values) {
      varying[size] = varying[0];
    }
  }
  const std::span surfaces(surfaces_.data(), size / 4);
  const Layout layout = layout_;
  const bool toBeLit = layout.world != Layout::kAbsent;
  for (int four = 0; Surface & surface : surfaces) {
    if (toBeLit) {
      surface.point = valueOf(four, layout.world);
      surface.normal = varying(four, layout.normal).xyz();
    }
    if (layout.color != Layout::kAbsent) {
      (toBeLit ? surface.tint : surface.primary) = valueOf(four, layout.color);
    }
    if (layout.secondary != Layout::kAbsent) {
      surface.secondary = valueOf(four, layout.secondary);
    }
    ++four;
  }
  if (toBeLit) {
    lightSurfaces(pass, surfaces, layout.color != Layout::kAbsent);
  }
  if (layout.texCoord != Layout::kAbsent) {
    applyTexture(pass.raster.texture, surfaces);
  }
  write(pass, surfaces, toBeLit ? pass.keepsSpecularApart() : layout.secondary != Layout::kAbsent);
  size = 0;
}

}  // namespace pixelstep::pipeline::fast
