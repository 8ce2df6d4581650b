// How much memory a frame buffer takes, and how fast it is read.
#pragma once

#include <cstdint>

namespace pixelstep::display {

struct Format {
  int width, height;
  int colorBits, depthBits;
  bool doubled, stereo;
  int hertz;
};

enum class Quantity {
  pixels,
  color,
  doubled,
  stereo,
  depth,
  rate
};

struct Counted {
  Quantity quantity;
  int64_t value;
};

struct Needs {
  int64_t bytes;
  int64_t bytesPerSecond;
};

// Pixels are packed with no gaps, and the last byte is whole.
inline int64_t bytesFor(int64_t bits) {
  return (bits + 7) / 8;
}

// listing: begin
Needs needsOf(const Format& f, auto observe) {
  const int64_t pixels = int64_t{f.width} * f.height;
  observe(Counted{Quantity::pixels, pixels});
  const int64_t buffer = bytesFor(pixels * f.colorBits);
  observe(Counted{Quantity::color, buffer});
  int64_t bytes = buffer;
  if (f.doubled) {
    bytes *= 2;
    observe(Counted{Quantity::doubled, bytes});
  }
  if (f.stereo) {
    bytes *= 2;
    observe(Counted{Quantity::stereo, bytes});
  }
  if (f.depthBits > 0) {
    bytes += bytesFor(pixels * f.depthBits);
    observe(Counted{Quantity::depth, bytes});
  }
  const int64_t rate = buffer * (f.stereo ? 2 : 1) * f.hertz;
  observe(Counted{Quantity::rate, rate});
  return {bytes, rate};
}
// listing: end

}  // namespace pixelstep::display
