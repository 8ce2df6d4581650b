// The scenes that the renderer is timed on. A frame is a clear to black and one draw.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "pipeline/state.hpp"

namespace pixelstep::pipeline {

inline constexpr std::array<std::string_view, 5> kBenchmarkScenes{
    "torus-2k", "torus-100k", "torus-100k-phong", "torus-1m", "fill"};
inline constexpr ivec2 kBenchmarkSize{1280, 720};

struct BenchmarkScene {
  Mesh mesh;
  DrawState state;
};

// The size sets the camera's aspect. None for a name that is not in the list.
std::optional<BenchmarkScene> benchmarkScene(std::string_view name, ivec2 size = kBenchmarkSize);

}  // namespace pixelstep::pipeline
