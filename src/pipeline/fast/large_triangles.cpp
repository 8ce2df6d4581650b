#include "pipeline/fast/large_triangles.hpp"

#include "pipeline/plain/triangle.hpp"
#include "trace/trace.hpp"

namespace pixelstep::pipeline::fast {
namespace {

using plain::kSubpixelBits, plain::kSubpixels;

// In subpixels: as far out as an EdgeWalker is exact.
constexpr int kWalkerReach = 1 << 23;
// How far single precision may magnify its rounding before a colour could be a level out.
constexpr double kMostMagnification = 2048;

// The first row whose centre is not below y.
int rowFrom(int y) {
  return (y + kSubpixels / 2 - 1) >> kSubpixelBits;
}

// The first pixel of each row whose centre is not left of an edge. A crossing is a multiple of
// 1 / height, and this starts half of that off, so its fixed-point error never changes the answer.
class EdgeWalker {
 public:
  EdgeWalker(ivec2 lower, ivec2 upper, int row) {
    const int64_t width = upper.x - lower.x;
    const int64_t height = upper.y - lower.y;
    const ivec2 offset = plain::centerOf({0, row}) - lower;
    const int64_t crossing =
        (width * offset.y - height * offset.x + kSubpixels - 1) >> kSubpixelBits;
    const double scale = 0x1p40 / static_cast<double>(height);
    x_ = static_cast<int64_t>((static_cast<double>(crossing) - 0.5) * scale) + (int64_t{1} << 40);
    // An edge lower than a pixel meets one row at most, and its slope might not fit.
    step_ = height < kSubpixels ? 0 : static_cast<int64_t>(static_cast<double>(width) * scale);
  }

  int next() {
    const auto pixel = static_cast<int>(x_ >> 40);
    x_ += step_;
    return pixel;
  }

 private:
  int64_t x_;
  int64_t step_;
};

// A quantity that is linear on the screen, from the centre of pixel (0, 0).
struct Slopes {
  double origin, x, y;

  double at(int column, int row) const { return origin + x * column + y * row; }
};

struct Span {
  int x, y;
  int length;
  int pixel;  // its start's place in the frame
};

class LargeTriangle {
 public:
  LargeTriangle(const Pass& pass, const Triangle& triangle, FragmentQueue& queue);
  void draw();

 private:
  enum class Method : uint8_t { affineColor, perspectiveColor, general };

  Method chooseMethod() const;
  template <Method kMethod>
  void drawRows(EdgeWalker& left, EdgeWalker& right, int from, int to);
  template <bool kPerspective>
  void colorSpan(const Span& span, F4 start, F4 step, F4 depthStep, float* depths, Rgba* colors);
  void generalSpan(Span span);
  I4 testDepth(F4 depth, I4 covered, int pixel) const;

  const Pass& pass_;
  const Triangle& triangle_;
  FragmentQueue& queue_;
  double area_;
  Slopes second_, third_;  // the weights of those corners
  Slopes depth_;
  Method method_;
};

LargeTriangle::LargeTriangle(const Pass& pass, const Triangle& triangle, FragmentQueue& queue)
    : pass_(pass), triangle_(triangle), queue_(queue) {
  const auto [a, b, c] = triangle.at;
  area_ = static_cast<double>(plain::edge(a, b, c));
  const auto weightOpposite = [scale = 1 / area_](ivec2 from, ivec2 to) {
    return Slopes{static_cast<double>(plain::edge(from, to, plain::centerOf({0, 0}))) * scale,
                  (from.y - to.y) * (kSubpixels * scale), (to.x - from.x) * (kSubpixels * scale)};
  };
  second_ = weightOpposite(c, a);
  third_ = weightOpposite(a, b);
  const dvec3 z = dvec3(triangle.depths) - dvec3(0, 1, 1) * double{triangle.depths[0]};
  depth_ = {z[0] + second_.origin * z[1] + third_.origin * z[2], second_.x * z[1] + third_.x * z[2],
            second_.y * z[1] + third_.y * z[2]};
  method_ = chooseMethod();
}

LargeTriangle::Method LargeTriangle::chooseMethod() const {
  if (triangle_.layout.count != 1 || !hasUsualDepthTest(pass_.raster)) {
    return Method::general;
  }
  I4 inRange = splat(-1);
  F4 least = triangle_.varyings[0][0];
  F4 most = least;
  for (const Varyings& corner : triangle_.varyings) {
    inRange &= (corner[0] >= 0.0F) & (corner[0] <= spread<3>(corner[0]) * 1.0001F);
    least = min(least, corner[0]);
    most = max(most, corner[0]);
  }
  const auto [a, b, c] = triangle_.at;
  const dvec2 size = glm::max(a, glm::max(b, c)) - glm::min(a, glm::min(b, c));
  // A sliver has steep slopes, and a deep triangle has a divisor that nearly cancels.
  if (signs(inRange) != kAllLanes ||
      !(size.x * size.y * most[3] < kMostMagnification * std::abs(area_) * least[3])) {
    return Method::general;
  }
  return least[3] == most[3] ? Method::affineColor : Method::perspectiveColor;
}

void LargeTriangle::draw() {
  auto [low, middle, high] = triangle_.at;
  const auto order = [](ivec2& lower, ivec2& upper) {
    if (upper.y < lower.y) {
      std::swap(lower, upper);
    }
  };
  order(low, middle);
  order(middle, high);
  order(low, middle);
  const int first = std::max(rowFrom(low.y), pass_.low.y);
  const int end = std::min(rowFrom(high.y), pass_.high.y + 1);
  if (first >= end) {
    return;
  }
  queue_.prepare(pass_, triangle_.layout, FragmentQueue::Form::fours);
  if (method_ != Method::general) {
    queue_.flush(pass_);
  }
  const int turn = std::clamp(rowFrom(middle.y), first, end);
  const bool middleOnLeft = plain::edge(low, high, middle) > 0;
  EdgeWalker longEdge(low, high, first);
  for (const bool upper : {false, true}) {
    const int from = upper ? turn : first;
    const int to = upper ? end : turn;
    if (from == to) {
      continue;
    }
    EdgeWalker shortEdge(upper ? middle : low, upper ? high : middle, from);
    EdgeWalker& left = middleOnLeft ? shortEdge : longEdge;
    EdgeWalker& right = middleOnLeft ? longEdge : shortEdge;
    if (method_ == Method::affineColor) {
      drawRows<Method::affineColor>(left, right, from, to);
    } else if (method_ == Method::perspectiveColor) {
      drawRows<Method::perspectiveColor>(left, right, from, to);
    } else {
      drawRows<Method::general>(left, right, from, to);
    }
  }
}

template <LargeTriangle::Method kMethod>
[[gnu::noinline]] void LargeTriangle::drawRows(EdgeWalker& leftEdge, EdgeWalker& rightEdge,
                                               int from, int to) {
  // Copies, which a store to the frame cannot change, stay in registers.
  EdgeWalker left = leftEdge;
  EdgeWalker right = rightEdge;
  const ivec2 size = pass_.frame.size();
  const int lowest = pass_.low.x;
  const int beyond = pass_.high.x + 1;
  float* depths = pass_.frame.depths();
  Rgba* colors = pass_.frame.colors();

  // Colours run to 255, and are measured from a pixel by the first corner.
  const auto& corners = triangle_.varyings;
  const F4 scale = F4{255, 255, 255, 1} / (kMethod == Method::affineColor ? corners[0][0][3] : 1);
  const F4 toSecond = (corners[1][0] - corners[0][0]) * scale;
  const F4 toThird = (corners[2][0] - corners[0][0]) * scale;
  const auto blend = [&](double second, double third) {
    return toSecond * static_cast<float>(second) + toThird * static_cast<float>(third);
  };
  const ivec2 anchor = triangle_.at[0] >> kSubpixelBits;
  const F4 origin =
      corners[0][0] * scale + blend(second_.at(anchor.x, anchor.y), third_.at(anchor.x, anchor.y));
  const F4 stepX = blend(second_.x, third_.x);
  const F4 stepY = blend(second_.y, third_.y);
  const F4 depthStep = splat(static_cast<float>(depth_.x));

  for (int y = from, row = (size.y - 1 - from) * size.x; y < to; ++y, row -= size.x) {
    const int x = std::max(left.next(), lowest);
    const Span span{x, y, std::min(right.next(), beyond) - x, row + x};
    if (span.length <= 0) {
      continue;
    }
    if constexpr (kMethod == Method::general) {
      generalSpan(span);
    } else if (span.pixel + span.length + 3 > size.x * size.y) [[unlikely]] {
      // A whole four would pass the end of the frame.
      generalSpan(span);
      queue_.flush(pass_);
    } else {
      const F4 start =
          origin + stepX * toFloat(splat(x - anchor.x)) + stepY * toFloat(splat(y - anchor.y));
      colorSpan<kMethod == Method::perspectiveColor>(span, start, stepX, depthStep,
                                                     depths + span.pixel, colors + span.pixel);
    }
  }
  leftEdge = left;
  rightEdge = right;
}

template <bool kPerspective>
[[gnu::always_inline]] inline void LargeTriangle::colorSpan(const Span& span, F4 start, F4 step,
                                                            F4 depthStep, float* depths,
                                                            Rgba* colors) {
  const F4 firstDepth = splat(static_cast<float>(depth_.at(span.x, span.y)));
  const auto pixelsAt = [&](F4 x) {
    Vec3x4 color{spread<0>(start) + spread<0>(step) * x, spread<1>(start) + spread<1>(step) * x,
                 spread<2>(start) + spread<2>(step) * x};
    if constexpr (kPerspective) {
      color = color * (1.0F / (spread<3>(start) + spread<3>(step) * x));
    }
    return packPixels(color.x, color.y, color.z);
  };
  F4 x = kRamp;
  int left = span.length;
  // Whole fours that all pass need not read the colours that they replace.
  for (; left > 4; left -= 4, x += 4.0F, depths += 4, colors += 4) {
    const F4 depth = firstDepth + depthStep * x;
    const F4 stored = load<F4>(depths);
    const I4 passes = depth < stored;
    if (signs(passes) == kAllLanes) [[likely]] {
      store(depths, depth);
      store(colors, pixelsAt(x));
    } else if (signs(passes) != 0) {
      store(depths, min(stored, depth));
      store(colors, select(passes, pixelsAt(x), load<I4>(colors)));
    }
  }
  const F4 depth = firstDepth + depthStep * x;
  const F4 stored = load<F4>(depths);
  const I4 passes = (depth < stored) & (I4{0, 1, 2, 3} < left);
  store(depths, select(passes, depth, stored));
  store(colors, select(passes, pixelsAt(x), load<I4>(colors)));
}

// Any depth test, on the covered ones of four pixels. Returns those that pass.
inline I4 LargeTriangle::testDepth(F4 depth, I4 covered, int pixel) const {
  const RasterState& raster = pass_.raster;
  float* depths = pass_.frame.depths() + pixel;
  if (raster.depthBits > 0) {
    for (int lane = 0; lane < 4; ++lane) {
      depth[lane] = plain::roundToBits(depth[lane], raster.depthBits);
    }
  }
  const F4 stored = load<F4>(depths);
  const int compare = static_cast<int>(raster.depthTest ? raster.depthCompare : Compare::always);
  const I4 outcome = ((depth < stored) & 1) | ((depth == stored) & 2) | ((depth > stored) & 4);
  const I4 passes = covered & ((outcome & compare) != 0);
  if (raster.depthWrite) {
    store(depths, select(passes, depth, stored));
  }
  return passes;
}

// Each span starts afresh from weights in double precision, so that slivers come out right.
[[gnu::noinline]] void LargeTriangle::generalSpan(Span span) {
  const int count = static_cast<uint8_t>(triangle_.layout.count);
  const auto& corners = triangle_.varyings;
  const auto blend = [&](int i, double whole, double second, double third) {
    return corners[0][i] * static_cast<float>(whole - second - third) +
           corners[1][i] * static_cast<float>(second) + corners[2][i] * static_cast<float>(third);
  };
  std::array<Vec4x4, kMostVaryings> starts;
  std::array<Vec4x4, kMostVaryings> steps;
  const auto spreadAll = [](F4 v) {
    return Vec4x4{spread<0>(v), spread<1>(v), spread<2>(v), spread<3>(v)};
  };
  for (int i = 0; i < count; ++i) {
    starts[i] = spreadAll(blend(i, 1, second_.at(span.x, span.y), third_.at(span.x, span.y)));
    steps[i] = spreadAll(blend(i, 0, second_.x, third_.x));
  }
  const F4 firstDepth = splat(static_cast<float>(depth_.at(span.x, span.y)));
  const F4 depthStep = splat(static_cast<float>(depth_.x));
  constexpr I4 kLanes{0, 1, 2, 3};
  F4 x = kRamp;
  for (int done = 0; done < span.length; done += 4, x += 4.0F) {
    const int pixel = span.pixel + done;
    const I4 passes = testDepth(firstDepth + depthStep * x, kLanes < span.length - done, pixel);
    if (signs(passes) == 0) {
      continue;
    }
    store(&queue_.pixels[queue_.size], (kLanes + pixel) | ~passes);
    Varyings* to = &queue_.values[queue_.size];
    for (int i = 0; i < count; ++i) {
      to[0][i] = starts[i].x + steps[i].x * x;
      to[1][i] = starts[i].y + steps[i].y * x;
      to[2][i] = starts[i].z + steps[i].z * x;
      to[3][i] = starts[i].w + steps[i].w * x;
    }
    queue_.size += 4;
    if (queue_.size == FragmentQueue::kCapacity) {
      queue_.flush(pass_);
    }
  }
}

Varyings varyingsOf(const Pass& pass, const plain::WindowVertex& vertex, Layout layout,
                    bool front) {
  Varyings varyings{};
  const float inverseW = pass.raster.perspectiveCorrect ? vertex.inverseW : 1;
  const auto put = [&](int index, vec3 value) {
    if (index != Layout::kAbsent) {
      varyings[index] = F4{value.x, value.y, value.z, 1} * inverseW;
    }
  };
  const ClipVertex& values = *vertex.values;
  const Colors& colors = front ? values.front : values.back;
  put(layout.color, colors.primary);
  put(layout.secondary, colors.secondary);
  put(layout.texCoord, values.texCoord);
  put(layout.world, values.world);
  put(layout.normal, !front && pass.state && pass.state->twoSided ? -values.normal : values.normal);
  return varyings;
}

void drawPiece(const Pass& pass, const std::array<plain::WindowVertex, 3>& v,
               FragmentQueue& queue) {
  const int64_t area = plain::edge(v[0].at, v[1].at, v[2].at);
  const bool front = pass.isFront(area > 0);
  if (area == 0 || pass.culls(front)) {
    return;
  }
  bool hasSecondary = false;
  bool tinted = false;
  for (const plain::WindowVertex& vertex : v) {
    if (std::max(std::abs(vertex.at.x), std::abs(vertex.at.y)) > kWalkerReach) {
      queue.flush(pass);
      plain::rasterize(pass, v, unobserved);
      return;
    }
    const Colors& colors = front ? vertex.values->front : vertex.values->back;
    hasSecondary = hasSecondary || colors.secondary != vec3(0);
    tinted = tinted || colors.primary != vec3(1);
  }
  Triangle triangle{.layout = pass.shading == Shading::perPixel
                                  ? Layout::toBeLit(pass, tinted)
                                  : Layout::colored(pass, hasSecondary)};
  for (int i = 0; i < 3; ++i) {
    triangle.at[i] = v[i].at;
    triangle.depths[i] = v[i].depth;
    triangle.varyings[i] = varyingsOf(pass, v[i], triangle.layout, front);
  }
  drawLargeTriangle(pass, triangle, queue);
}

}  // namespace

void drawLargeTriangle(const Pass& pass, const Triangle& triangle, FragmentQueue& queue) {
  LargeTriangle(pass, triangle, queue).draw();
}

void clipAndDraw(const Pass& pass, const std::array<ClipVertex, 3>& corners, FragmentQueue& queue) {
  const auto draw = [&](const auto& piece) { drawPiece(pass, piece, queue); };
  plain::forEachPiece(pass, plain::clipTriangle(pass, corners, unobserved), draw, unobserved);
}

}  // namespace pixelstep::pipeline::fast
