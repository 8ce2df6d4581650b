// The vertex shader, four vertices at a time and each vertex once.
#pragma once

#include <vector>

#include "pipeline/fast/lighting.hpp"
#include "pipeline/fast/varyings.hpp"

namespace pixelstep::pipeline::fast {

// Exactly what plain::toWindow gives, if the code has no flag.
struct alignas(F4) PlacedVertex {
  static constexpr int kOutcode = 63;
  // Not finite, behind the eye or far off the screen: the plain stages must look at it.
  static constexpr int kUnusual = 64;
  static constexpr int kFlags = kOutcode | kUnusual;
  // Above the flags, the code says where the vertex's varyings are.
  static constexpr int kFlagBits = 7;

  ivec2 at;
  float depth;
  int32_t code;
};

class ShadedVertices {
 public:
  // Forgets the last mesh.
  void start(const Pass& pass, const Mesh& mesh);
  // Makes the vertices from `first` to `last` ready. It may drop earlier ones. False if it
  // would have to keep more than a code can count.
  bool shade(const Pass& pass, const Mesh& mesh, uint32_t first, uint32_t last);

  Layout layout() const { return layout_; }

  // A view for inner loops, good until the next call of shade.
  struct Table {
    const PlacedVertex* placed;
    const F4* varyings;
    uint32_t mask;
    int back;  // from a vertex's varyings to those of its back

    const PlacedVertex& place(uint32_t index) const { return placed[index & mask]; }
  };
  Table table() const { return {placed_.data(), varyings_.data(), mask_, back_}; }

 private:
  void makeRoom(size_t vertices);
  const vec3* batchOf(const std::vector<vec3>& values, uint32_t first);
  void shadeBatch(const Pass& pass, const Mesh& mesh, uint32_t first, int fours);
  void placeBatch(const Pass& pass, const Mesh& mesh, uint32_t first, int fours);
  void moveToWorld(const Pass& pass, const Mesh& mesh, uint32_t first, int fours);
  void putTexCoords(const Mesh& mesh, uint32_t first, int fours);
  void lightSide(const Pass& pass, uint32_t first, int fours, bool tinted, int side);
  void put(uint32_t first, int fours, int index, Vec3x4 Surface::*value);

  Layout layout_;
  uint32_t stride_ = 0;
  int back_ = 0;
  uint32_t mask_ = 0;
  // The vertices from begin_ up to end_ are ready.
  uint32_t begin_ = 0;
  uint32_t end_ = 0;
  std::vector<PlacedVertex> placed_;
  std::vector<F4> varyings_;
  std::array<Surface, kBatchFours> surfaces_{};
  std::array<F4, kBatchFours> inverseW_{};
  std::array<vec3, 4 * kBatchFours + 1> padded_{};
};

}  // namespace pixelstep::pipeline::fast
