// The stages that the strip shows, and the switches that break them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace pixelstep::lessons::pipeline {

enum class Look : uint8_t {
  model,
  world,
  eye,
  clip,
  ndc,
  device,
  fragments,
  depth,
  color,
  gpu,
  difference
};

constexpr bool isSpace(Look look) {
  return look <= Look::device;
}

struct LookInfo {
  const char* name;
  const char* label;
  const char* caption;
};

inline constexpr std::array<LookInfo, 11> kLooks{{
    {"model", "Model", "Model coordinates: one object, as its vertex array has it."},
    {"world", "World", "World coordinates: each object in its place, and the camera."},
    {"eye", "Eye", "Eye coordinates: the camera is at the origin, looking down −z."},
    {"clip", "Clip", "Clip coordinates, as x, y and w: cut to the view volume."},
    {"ndc", "NDC", "Normalized device coordinates: the volume is now a cube."},
    {"device", "Device", "Device coordinates: pixels across and up, and depth behind."},
    {"fragments", "Fragments", "Fragments: the pixels of each triangle, in a false colour."},
    {"depth", "Depth", "The depth buffer: nearer is lighter."},
    {"color", "Colour", "The frame buffer."},
    {"gpu", "GPU", ""},
    {"difference", "Difference", ""},
}};

constexpr const LookInfo& infoOf(Look look) {
  return kLooks[static_cast<size_t>(look)];
}

enum class Switch : uint8_t {
  none,
  model,
  view,
  projection,
  clipping,
  divide,
  viewport,
  culling,
  correction,
  depth,
  lighting
};

struct SwitchInfo {
  const char* name;
  const char* label;
  Look look;  // the first stage to suffer
  const char* effect;
};

inline constexpr std::array<SwitchInfo, 11> kSwitches{{
    {"none", "Nothing", Look::color, ""},
    {"model", "Model matrices", Look::world, "No model matrices: all objects stand at the origin."},
    {"view", "View matrix", Look::eye, "No view matrix: the eye is stuck at the world's origin."},
    {"projection", "Perspective", Look::clip, "No perspective: w stays 1, so nothing shrinks."},
    {"clipping", "Clipping", Look::clip, "No clipping: what is behind the eye is drawn too."},
    {"divide", "Divide by w", Look::ndc, "No divide: x and y stay w times too large."},
    {"viewport", "Viewport", Look::device, "No viewport: the whole scene falls into pixel (0, 0)."},
    {"culling", "Back-face culling", Look::fragments, "No culling: back faces make fragments too."},
    {"correction", "Perspective correction", Look::fragments,
     "No perspective correction: textures bend."},
    {"depth", "Depth test", Look::depth, "No depth test: the last triangle drawn wins."},
    {"lighting", "Lighting", Look::color, "No lighting: each surface has its bare colour."},
}};

constexpr const SwitchInfo& infoOf(Switch off) {
  return kSwitches[static_cast<size_t>(off)];
}

// The entry's place in its table, or the table's size if there is none of that name.
constexpr size_t placeOf(const auto& table, std::string_view name) {
  size_t place = 0;
  while (place < table.size() && table[place].name != name) {
    ++place;
  }
  return place;
}

}  // namespace pixelstep::lessons::pipeline
