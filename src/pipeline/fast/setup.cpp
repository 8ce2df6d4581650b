#include "pipeline/fast/setup.hpp"

#include <bit>

#include "pipeline/plain/triangle.hpp"

namespace pixelstep::pipeline::fast {
namespace {

using plain::kSubpixelBits, plain::kSubpixels;

// A triangle whose box is this many times its area is a sliver, too steep for single precision.
constexpr int kSliverShift = 10;

// A run of pixels in a tile is a copy of a run of these.
constexpr auto kAllPixels = [] {
  std::array<uint8_t, kTileSide*(kTileSide + 2)> pixels{};
  for (size_t i = 0; i < pixels.size(); ++i) {
    pixels[i] = static_cast<uint8_t>(i);
  }
  return pixels;
}();

// For each set of lanes, their numbers, a byte each.
constexpr auto kLaneLists = [] {
  std::array<uint32_t, 16> lists{};
  for (uint32_t lanes = 0; lanes < 16; ++lanes) {
    for (uint32_t lane = 4; lane-- > 0;) {
      lists[lanes] = (lanes >> lane & 1) != 0 ? lists[lanes] << 8 | lane : lists[lanes];
    }
  }
  return lists;
}();

struct Point4 {
  I4 x, y;

  Point4 operator-(const Point4& other) const { return {x - other.x, y - other.y}; }
};

I4 cross(const Point4& a, const Point4& b) {
  return a.x * b.y - a.y * b.x;
}

// One corner of each of four triangles.
struct Corner4 {
  Point4 at;
  F4 depth;
  I4 code;

  [[gnu::always_inline]] Corner4(const ShadedVertices::Table& vertices, const uint32_t* index) {
    const auto placed = [&](int lane) { return load<F4>(&vertices.place(index[3 * lane])); };
    const Vec4x4 four = transpose(placed(0), placed(1), placed(2), placed(3));
    at = {bitsOf(four.x), bitsOf(four.y)};
    depth = four.z;
    code = bitsOf(four.w);
  }
};

// Where an edge crosses each row of a tile. Rounded, it is the first pixel whose centre is not left
// of the edge. As in an EdgeWalker, it starts half a step off, so single precision is exact.
struct Crossing4 {
  F4 asLeft, asRight;  // not a number where the edge is no such side
  F4 slope;

  // `value` is the edge function at the first pixel.
  [[gnu::always_inline]] Crossing4(const Point4& edge, I4 value, I4 clockwise) {
    const I4 rises = edge.y > 0;
    const I4 falls = edge.y < 0;
    const F4 scale = 1.0F / toFloat(edge.y);
    const F4 x = (toFloat((value + rises) >> kSubpixelBits) + 0.5F) * scale + 0.5F;
    const I4 level = ~(rises | falls);
    asLeft = fromBits(bitsOf(x) | (rises ^ clockwise) | level);
    asRight = fromBits(bitsOf(x) | (falls ^ clockwise) | level);
    slope = pinned(toFloat(edge.x) * scale);
  }

  void advance() {
    asLeft += slope;
    asRight += slope;
  }
};

struct Slopes4 {
  F4 origin, x, y;

  void storeIn(Survivors::Slopes& slopes, int slot) const {
    store(&slopes.origin[slot], origin);
    store(&slopes.x[slot], x);
    store(&slopes.y[slot], y);
  }
};

// Writes each triangle's pixels, in tiles of this size, and returns how many they are.
[[gnu::always_inline]] inline I4 listPixels(Crossing4 a, Crossing4 b, Crossing4 c, Point4 size,
                                            Survivors::Pixels* lists) {
  const F4 width = toFloat(size.x);
  I4 counts{};
  I4 rowsLeft = size.y;
  const uint8_t* row = kAllPixels.data();
  do {
    const F4 left = min(max(max(max(F4{}, a.asLeft), b.asLeft), c.asLeft), width);
    const F4 right = max(left, min(min(min(width, a.asRight), b.asRight), c.asRight));
    const I4 first = roundToInt(left);
#pragma clang loop unroll(full)
    for (int lane = 0; lane < 4; ++lane) {
      store(lists[lane].data() + counts[lane], load<I4>(row + first[lane]));
    }
    counts += (roundToInt(right) - first) & (rowsLeft > 0);
    a.advance();
    b.advance();
    c.advance();
    row += kTileSide;
    rowsLeft -= 1;
  } while (signs(rowsLeft > 0) != 0);
  return counts;
}

}  // namespace

const uint32_t* setUpTriangles(const Pass& pass, ShadedVertices::Table vertices,
                               const uint32_t* indices, const uint32_t* end, Survivors& survivors) {
  const I4 keepsCounterClockwise = splat(pass.culls(pass.isFront(true)) ? 0 : -1);
  const I4 keepsClockwise = splat(pass.culls(pass.isFront(false)) ? 0 : -1);
  const auto all = [](int value) { return pinned(splat(value)); };
  const I4 counterClockwiseIsFront = all(pass.isFront(true) ? -1 : 0);
  const Point4 lowest{all(pass.low.x), all(pass.low.y)};
  const Point4 beyond{all(pass.high.x + 1), all(pass.high.y + 1)};
  const I4 frameWidth = all(pass.frame.size().x);
  const I4 topRow = all(pass.frame.size().y - 1);
  const I4 back = all(vertices.back);
  const auto pixelFrom = [](I4 subpixel) {
    return (subpixel + (kSubpixels / 2 - 1)) >> kSubpixelBits;
  };
  int count = 0;
  int slot = 0;
  for (; indices != end && slot < Survivors::kSlots; indices += 12) {
    const Corner4 a(vertices, indices);
    const Corner4 b(vertices, indices + 1);
    const Corner4 c(vertices, indices + 2);
    const Point4 ab = b.at - a.at;
    const Point4 ca = a.at - c.at;
    const Point4 low{min(a.at.x, min(b.at.x, c.at.x)), min(a.at.y, min(b.at.y, c.at.y))};
    const Point4 high{max(a.at.x, max(b.at.x, c.at.x)), max(a.at.y, max(b.at.y, c.at.y))};
    const Point4 extent = high - low;
    // The area is meaningless for the others, where it may overflow.
    const I4 inside = ((a.code | b.code | c.code) & PlacedVertex::kFlags) == 0;
    const I4 small = inside & ((extent.x | extent.y) < kTileSide * kSubpixels);
    const I4 area = cross(ca, ab);
    const I4 clockwise = area < 0;
    const I4 kept = small & ((clockwise & keepsClockwise) | ((area > 0) & keepsCounterClockwise));
    if (signs(kept | ~small) == 0) {
      continue;
    }

    const Point4 tile{max(pixelFrom(low.x), lowest.x), max(pixelFrom(low.y), lowest.y)};
    const Point4 room =
        Point4{min(pixelFrom(high.x), beyond.x), min(pixelFrom(high.y), beyond.y)} - tile;
    const I4 hasRoom = min(room.x, room.y) > 0;
    const I4 listed = kept & hasRoom;
    I4 counts{};
    if (signs(listed) != 0) {
      const Point4 center{(tile.x << kSubpixelBits) + kSubpixels / 2,
                          (tile.y << kSubpixelBits) + kSubpixels / 2};
      const Point4 fromA = center - a.at;
      const I4 second = cross(ca, fromA);
      const I4 third = cross(ab, fromA);
      const F4 perArea = 1.0F / toFloat(area);
      const F4 perPixel = perArea * float{kSubpixels};
      const Slopes4 u{toFloat(second) * perArea, toFloat(-ca.y) * perPixel,
                      toFloat(ca.x) * perPixel};
      const Slopes4 v{toFloat(third) * perArea, toFloat(-ab.y) * perPixel,
                      toFloat(ab.x) * perPixel};
      const F4 toB = b.depth - a.depth;
      const F4 toC = c.depth - a.depth;
      u.storeIn(survivors.second, slot);
      v.storeIn(survivors.third, slot);
      Slopes4{a.depth + (u.origin * toB + v.origin * toC), u.x * toB + v.x * toC,
              u.y * toB + v.y * toC}
          .storeIn(survivors.depth, slot);
      store(&survivors.tile[slot], (topRow - tile.y) * frameWidth + tile.x);
      const I4 front = clockwise ^ counterClockwiseIsFront;
      const I4 side = ~front & back;
      store(&survivors.front[slot], front);
      store(&survivors.varyings[0][slot], (a.code >> PlacedVertex::kFlagBits) + side);
      store(&survivors.varyings[1][slot], (b.code >> PlacedVertex::kFlagBits) + side);
      store(&survivors.varyings[2][slot], (c.code >> PlacedVertex::kFlagBits) + side);
      const I4 sliver = max(area, -area) < (extent.x * extent.y) >> kSliverShift;
      counts = listPixels({ab, third, clockwise}, {ca, second, clockwise},
                          {c.at - b.at, area - second - third, clockwise},
                          {room.x & listed, room.y & listed}, &survivors.pixels[slot]);
      counts |= sliver & (counts > 0);
    }
    if (signs(small) != kAllLanes) {
      const I4 mayShow = (a.code & b.code & c.code & PlacedVertex::kOutcode) == 0;
      counts |=
          select(inside, ~small & hasRoom & Survivors::kLarge, mayShow & Survivors::kToBeClipped);
    }
    store(&survivors.counts[slot], counts);
    survivors.fours[slot / 4] = indices;
    const auto lanes = static_cast<unsigned>(signs(counts != 0));
    store(&survivors.order[count], kLaneLists[lanes] + 0x01010101U * slot);
    count += std::popcount(lanes);
    slot += lanes != 0 ? 4 : 0;
  }
  survivors.size = count;
  return indices;
}

}  // namespace pixelstep::pipeline::fast
