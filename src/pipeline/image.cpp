#include "pipeline/image.hpp"

namespace pixelstep {

// Flattened, or the linker may fill the pixels with a copy of std::vector from unoptimised code.
[[gnu::flatten]] Image::Image(ivec2 size)
    : size(size), pixels(static_cast<size_t>(size.x) * size.y) {}

}  // namespace pixelstep
