#include "pipeline/fast/vertices.hpp"

#include "pipeline/plain/triangle.hpp"

namespace pixelstep::pipeline::fast {
namespace {

// Most meshes use their vertices roughly in order. Those go round a ring that stays in the cache.
constexpr uint32_t kRingSize = 8192;
constexpr uint32_t kNoRing = ~0U;
// In subpixels: as far as roundToInt reaches.
constexpr float kFarthest = 0x1p22F;

template <class T>
bool has(const Mesh& mesh, const std::vector<T>& values) {
  return values.size() >= mesh.positions.size();
}

// Four vectors, and one float past them.
[[gnu::always_inline]] inline Vec3x4 loadFour(const vec3* from) {
  return transpose(load<F4>(from), load<F4>(from + 1), load<F4>(from + 2), load<F4>(from + 3))
      .xyz();
}

struct MatrixRow {
  Vec3x4 linear;
  F4 offset;

  MatrixRow(const mat4& m, int row)
      : linear(splat3(vec3(m[0][row], m[1][row], m[2][row]))), offset(splat(m[3][row])) {}
  // Summed in GLM's order, so that both paths round alike.
  F4 operator*(const Vec3x4& p) const {
    return (linear.x * p.x + linear.y * p.y) + (linear.z * p.z + offset);
  }
};

I4 codesOf(const RasterState& raster, const Vec4x4& clip, I4 usual) {
  const auto [x, y, z, w] = clip;
  I4 codes = ((x < -w) & 4) | ((x > w) & 8) | ((y < -w) & 16) | ((y > w) & 32);
  if (raster.clipping) {
    codes |= ((z < -w) & 1) | ((z > w) & 2);
  } else {
    codes &= w > 0.0F;
  }
  return codes | (~usual & PlacedVertex::kUnusual);
}

}  // namespace

void ShadedVertices::start(const Pass& pass, const Mesh& mesh) {
  const bool gouraud = pass.shading == Shading::gouraud;
  layout_ = gouraud || pass.shading == Shading::unlit
                ? Layout::colored(pass, gouraud && pass.keepsSpecularApart())
                : Layout::toBeLit(pass, has(mesh, mesh.colors));
  const bool hasBacks = gouraud && pass.state->twoSided && !pass.culls(false);
  back_ = hasBacks ? static_cast<uint8_t>(layout_.count) : 0;
  stride_ = layout_.count + back_;
  begin_ = end_ = 0;
  mask_ = kRingSize - 1;
  makeRoom(std::min<size_t>(mesh.positions.size(), kRingSize));
}

void ShadedVertices::makeRoom(size_t vertices) {
  placed_.resize(std::max(placed_.size(), vertices + 3));
  varyings_.resize(std::max(varyings_.size(), (vertices + 3) * stride_ + kMostVaryings));
}

bool ShadedVertices::shade(const Pass& pass, const Mesh& mesh, uint32_t first, uint32_t last) {
  constexpr uint32_t kBatch = 4 * kBatchFours;
  const auto count = static_cast<uint32_t>(mesh.positions.size());
  if (mask_ != kNoRing && (first < begin_ || last - first >= kRingSize - kBatch)) {
    if (count + kBatch > (INT32_MAX >> PlacedVertex::kFlagBits) / stride_) {
      return false;
    }
    mask_ = kNoRing;
    begin_ = end_ = 0;
    makeRoom(count);
  }
  for (; end_ <= last; end_ += kBatch) {
    shadeBatch(pass, mesh, end_, static_cast<int>(std::min(count - end_ + 3, kBatch) / 4));
  }
  if (mask_ != kNoRing && end_ > kRingSize) {
    begin_ = end_ - kRingSize;
  }
  return true;
}

// A batch's values, where it is safe to read in whole fours and one more.
const vec3* ShadedVertices::batchOf(const std::vector<vec3>& values, uint32_t first) {
  if (first + padded_.size() <= values.size()) {
    return &values[first];
  }
  std::fill(std::copy(values.begin() + first, values.end(), padded_.begin()), padded_.end(),
            values.back());
  return padded_.data();
}

void ShadedVertices::placeBatch(const Pass& pass, const Mesh& mesh, uint32_t first, int fours) {
  const mat4& matrix = pass.modelViewProjection;
  const MatrixRow rows[] = {{matrix, 0}, {matrix, 1}, {matrix, 2}, {matrix, 3}};
  const vec2 half = pass.viewportHalf * float{plain::kSubpixels};
  const vec2 center = pass.viewportCenter * float{plain::kSubpixels};
  const vec2 reach = glm::abs(center) + glm::abs(half) * 1.01F;
  const bool divide = pass.raster.divide;
  const bool correct = pass.raster.perspectiveCorrect;
  // The lanes that must be inside the view volume for four vertices to need no closer look.
  const int trusted = divide && std::max(reach.x, reach.y) < kFarthest ? kAllLanes : -1;
  PlacedVertex* to = &placed_[first & mask_];
  const vec3* from = batchOf(mesh.positions, first);
  const auto step = static_cast<int>(stride_ << PlacedVertex::kFlagBits);
  I4 places = (I4{0, 1, 2, 3} + static_cast<int>(first & mask_)) * step;
  for (int four = 0; four < fours; ++four, from += 4, to += 4, places += 4 * step) {
    const Vec3x4 point = loadFour(from);
    surfaces_[four].point = point;
    const Vec4x4 clip{rows[0] * point, rows[1] * point, rows[2] * point, rows[3] * point};
    const F4 inverseW = 1.0F / clip.w;
    const F4 x = (divide ? clip.x * inverseW : clip.x) * half.x + center.x;
    const F4 y = (divide ? clip.y * inverseW : clip.y) * half.y + center.y;
    const F4 depth = clip.z * inverseW * 0.5F + 0.5F;
    const I4 sound = (inverseW > 1e-30F) & (inverseW < 1e30F);
    const I4 inside = (abs(clip.x) <= clip.w) & (abs(clip.y) <= clip.w) & (abs(clip.z) <= clip.w);
    I4 codes = places;
    if (signs(sound & inside) != trusted) [[unlikely]] {
      codes |= codesOf(pass.raster, {clip.x, clip.y, clip.z, clip.w},
                       sound & (abs(x) < kFarthest) & (abs(y) < kFarthest) & (abs(depth) < 1e6F));
    }
    store(to, transpose(fromBits(roundToInt(x)), fromBits(roundToInt(y)), depth, fromBits(codes)));
    inverseW_[four] = correct ? inverseW : splat(1.0F);
  }
}

void ShadedVertices::moveToWorld(const Pass& pass, const Mesh& mesh, uint32_t first, int fours) {
  const std::span surfaces(surfaces_.data(), fours);
  const MatrixRow rows[] = {{pass.model, 0}, {pass.model, 1}, {pass.model, 2}, {pass.model, 3}};
  const bool affine = glm::transpose(pass.model)[3] == vec4(0, 0, 0, 1);
  for (Surface& surface : surfaces) {
    const Vec3x4 point = surface.point;
    const Vec3x4 world{rows[0] * point, rows[1] * point, rows[2] * point};
    surface.point = affine ? world : world * (1.0F / (rows[3] * point));
  }
  if (pass.shading == Shading::flat) {
    return;
  }
  const mat3& m = pass.normalMatrix;
  const Vec3x4 columns[] = {splat3(m[0]), splat3(m[1]), splat3(m[2])};
  for (const vec3* from = batchOf(mesh.normals, first); Surface & surface : surfaces) {
    const Vec3x4 normal = loadFour(from);
    surface.normal = columns[0] * normal.x + columns[1] * normal.y + columns[2] * normal.z;
    from += 4;
  }
}

// Stores one member of the batch's surfaces as the varying with this index, if there is one.
void ShadedVertices::put(uint32_t first, int fours, int index, Vec3x4 Surface::*value) {
  if (index == Layout::kAbsent) {
    return;
  }
  const size_t stride = stride_;
  F4* to = &varyings_[(first & mask_) * stride + index];
  for (int four = 0; four < fours; ++four, to += 4 * stride) {
    const F4 inverseW = inverseW_[four];
    const Vec3x4 overW = surfaces_[four].*value * inverseW;
    const Vec4x4 vertices = transpose(overW.x, overW.y, overW.z, inverseW);
    to[0] = vertices.x;
    to[stride] = vertices.y;
    to[2 * stride] = vertices.z;
    to[3 * stride] = vertices.w;
  }
}

// They pass through the tints, before those are set.
void ShadedVertices::putTexCoords(const Mesh& mesh, uint32_t first, int fours) {
  const size_t known = has(mesh, mesh.texCoords) ? mesh.texCoords.size() : 0;
  for (size_t i = 0; i < padded_.size(); ++i) {
    padded_[i] = {first + i < known ? mesh.texCoords[first + i] : vec2(0), 1};
  }
  for (int four = 0; four < fours; ++four) {
    surfaces_[four].tint = loadFour(&padded_[4 * four]);
  }
  put(first, fours, layout_.texCoord, &Surface::tint);
  put(first, fours, back_ > 0 ? layout_.texCoord + back_ : Layout::kAbsent, &Surface::tint);
}

void ShadedVertices::shadeBatch(const Pass& pass, const Mesh& mesh, uint32_t first, int fours) {
  const std::span surfaces(surfaces_.data(), fours);
  const bool tinted = has(mesh, mesh.colors);
  const bool unlit = pass.shading == Shading::unlit;
  placeBatch(pass, mesh, first, fours);
  if (layout_.texCoord != Layout::kAbsent) {
    putTexCoords(mesh, first, fours);
  }
  if (tinted || unlit) {
    const vec3* colors = tinted ? batchOf(mesh.colors, first) : nullptr;
    const Vec3x4 base = splat3(unlit ? pass.state->material.diffuse : dvec3(1));
    for (int four = 0; four < fours; ++four) {
      surfaces[four].tint = saturate(tinted ? base * loadFour(colors + 4 * four) : base);
    }
  }
  if (!unlit) {
    moveToWorld(pass, mesh, first, fours);
  }
  if (pass.shading != Shading::gouraud) {
    put(first, fours, layout_.color, &Surface::tint);
    put(first, fours, layout_.world, &Surface::point);
    if (pass.shading == Shading::perPixel) {
      for (Surface& surface : surfaces) {
        surface.normal = direction(surface.normal);
      }
      put(first, fours, layout_.normal, &Surface::normal);
    }
    return;
  }
  lightSide(pass, first, fours, tinted, 0);
  if (back_ > 0) {
    for (Surface& surface : surfaces) {
      surface.normal = surface.normal * splat(-1.0F);
    }
    lightSide(pass, first, fours, tinted, back_);
  }
}

void ShadedVertices::lightSide(const Pass& pass, uint32_t first, int fours, bool tinted, int side) {
  lightSurfaces(pass, std::span(surfaces_.data(), fours), tinted);
  put(first, fours, layout_.color + side, &Surface::primary);
  if (layout_.secondary != Layout::kAbsent) {
    put(first, fours, layout_.secondary + side, &Surface::secondary);
  }
}

}  // namespace pixelstep::pipeline::fast
