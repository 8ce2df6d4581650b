// Groups vertices into points, lines and triangles, and draws
// each as soon as it is whole, so that it shows at its own step.
#include <algorithm>
#include <cmath>

#include "opengl/context/context.hpp"

namespace pixelstep::opengl {
namespace {

using namespace pipeline;

constexpr double kWidestLine = 255;

int wholePixels(double size) {
  return static_cast<int>(
      std::clamp(std::round(size), 1.0, kWidestLine));
}

RasterState rasterStateOf(const State& state) {
  const Cull cull = state.cullFace == GL_BACK    ? Cull::back
                    : state.cullFace == GL_FRONT ? Cull::front
                                                 : Cull::both;
  return {
      .viewport = state.viewport,
      .cull = state.on.cullFace ? cull : Cull::none,
      .frontIsClockwise = state.frontFace == GL_CW,
      .provoking = state.shadeModel == GL_FLAT ? Provoking::last
                                               : Provoking::none,
      .depthTest = state.on.depthTest,
      .depthCompare =
          static_cast<Compare>(state.depthFunc - GL_NEVER),
      .depthWrite = state.on.depthTest && state.depthMask,
      .texture = state.on.texture ? builtInTexture() : Texture(),
      .lineWidth = wholePixels(state.lineWidth),
      .pointSize = wholePixels(state.pointSize)};
}

// An upper bound: the size of the part's box on the screen.
dvec2 extentOf(std::span<const ClipVertex> part, dvec2 viewport,
               dvec2 frame) {
  dvec2 low(1);
  dvec2 high(-1);
  for (const ClipVertex& v : part) {
    if (!(v.position.w > 0)) {
      return frame;
    }
    const dvec2 place = clamp(
        dvec2(v.position) / double{v.position.w}, -1.0, 1.0);
    low = min(low, place);
    high = max(high, place);
  }
  return min((high - low) * viewport / 2.0 + 1.0, frame);
}

}  // namespace

void Context::start(int mode) {
  primitive_ = mode;
  vertices_.clear();
  raster_ = rasterStateOf(state_);
  const dmat4& m = state_.modelview();
  modelviewInverse_ = determinant(m) != 0 ? inverse(m) : dmat4(1);
}

// The last corner is the one whose colour a flat part takes.
void Context::drawPart(std::initializer_list<size_t> corners) {
  std::array<ClipVertex, 3> all;
  std::transform(corners.begin(), corners.end(), all.begin(),
                 [&](size_t index) { return vertices_[index]; });
  const auto part = std::span(all).first(corners.size());
  const dvec2 extent =
      extentOf(part, state_.viewport.size, size_);
  const double costs[] = {
      1.0 * raster_.pointSize * raster_.pointSize,
      (extent.x + extent.y) * raster_.lineWidth,
      extent.x * extent.y / 2};
  work_.pixels += costs[part.size() - 1];
  constexpr Topology kKinds[] = {
      Topology::points, Topology::lines, Topology::triangles};
  if (paints_) {
    renderer_.draw(frame_, part, kKinds[part.size() - 1],
                   raster_);
  }
}

void Context::assemble(const ClipVertex& vertex) {
  vertices_.push_back(vertex);
  ++work_.vertices;
  const size_t i = vertices_.size() - 1;
  const int mode = *primitive_;
  if (mode == GL_POINTS) {
    drawPart({i});
  } else if (mode <= GL_LINE_STRIP) {
    if (mode == GL_LINES ? i % 2 == 1 : i > 0) {
      drawPart({i - 1, i});
    }
  } else if (i < 2) {
    return;
  } else if (mode == GL_TRIANGLES && i % 3 == 2) {
    drawPart({i - 2, i - 1, i});
  } else if (mode == GL_TRIANGLE_STRIP) {
    drawPart({i - 2 + i % 2, i - 1 - i % 2, i});
  } else if (mode == GL_TRIANGLE_FAN) {
    drawPart({0, i - 1, i});
  } else if (mode == GL_POLYGON) {
    drawPart({i - 1, i, 0});
  } else if (mode == GL_QUADS && i % 4 == 3) {
    // OpenGL leaves the choice of diagonal open. This is Mesa's.
    drawPart({i - 3, i - 2, i});
    drawPart({i - 2, i - 1, i});
  } else if (mode == GL_QUAD_STRIP && i % 2 == 1) {
    drawPart({i - 3, i - 2, i});
    drawPart({i - 1, i - 3, i});
  }
}

void Context::finish() {
  if (primitive_ == GL_LINE_LOOP && vertices_.size() > 1) {
    drawPart({vertices_.size() - 1, 0});
  }
  primitive_.reset();
}

void Context::drawPatch(const Patch& patch, bool wire) {
  const auto send = [&](const SurfacePoint& point) {
    assemble(shade({point.position, 1}, point.normal));
  };
  for (size_t row = wire ? 0 : 1; row < patch.size(); ++row) {
    start(wire ? GL_LINE_STRIP : GL_QUAD_STRIP);
    for (size_t i = 0; i < patch[row].size(); ++i) {
      send(patch[row][i]);
      if (!wire) {
        send(patch[row - 1][i]);
      }
    }
    finish();
  }
  for (size_t i = 0; wire && i < patch.front().size(); ++i) {
    start(GL_LINE_STRIP);
    for (const auto& row : patch) {
      send(row[i]);
    }
    finish();
  }
}

}  // namespace pixelstep::opengl
