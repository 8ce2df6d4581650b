#include "pipeline/plain/draw.hpp"

#include "trace/trace.hpp"

namespace pixelstep::pipeline::plain {
namespace {

bool covers(const std::array<WindowVertex, 3>& v, ivec2 pixel) {
  const ivec2 p = centerOf(pixel);
  const int64_t area = edge(v[0].at, v[1].at, v[2].at);
  return area != 0 && isInside(v[1].at, v[2].at, p, area < 0) &&
         isInside(v[2].at, v[0].at, p, area < 0) &&
         isInside(v[0].at, v[1].at, p, area < 0);
}

// Bits for the sides of the pixel that a vertex is well beyond.
uint8_t sidesBeyond(const Pass& pass, vec4 clip, ivec2 pixel) {
  if (!(clip.w > 0) || !pass.raster.divide) {
    return 0;
  }
  const vec2 away = vec2(clip) / clip.w * pass.viewportHalf +
                    pass.viewportCenter - (vec2(pixel) + 0.5F);
  return int{away.x < -1} | int{away.x > 1} << 1 |
         int{away.y < -1} << 2 | int{away.y > 1} << 3;
}

}  // namespace

void draw(FrameBuffer& frame, const Mesh& mesh,
          const DrawState& state) {
  const Pass pass(frame, mesh, state);
  forEachPrimitive(mesh, [&](Corners corners) {
    drawPrimitive(pass, mesh, corners, unobserved);
  });
}

std::vector<Touch> trianglesAt(const Pass& pass, const Mesh& mesh,
                               ivec2 pixel) {
  std::vector<Touch> touches;
  if (mesh::cornerCount(mesh.topology) < 3 ||
      pixel != clamp(pixel, pass.low, max(pass.low, pass.high))) {
    return touches;
  }
  const auto clipOf = [&](size_t index) {
    return pass.modelViewProjection *
           vec4(mesh.positions[index], 1);
  };
  std::vector<uint8_t> sides(mesh.positions.size());
  for (size_t i = 0; i < sides.size(); ++i) {
    sides[i] = sidesBeyond(pass, clipOf(i), pixel);
  }
  size_t count = 0;
  forEachPrimitive(mesh, [&](Corners corners) {
    const size_t number = count++;
    const auto [a, b, c] = corners;
    if ((sides[a] & sides[b] & sides[c]) != 0) {
      return;
    }
    const Polygon polygon = clipTriangle(
        pass, {{{clipOf(a)}, {clipOf(b)}, {clipOf(c)}}},
        unobserved);
    bool touched = false;
    const auto test = [&](const auto& piece) {
      touched = touched || covers(piece, pixel);
    };
    forEachPiece(pass, polygon, test, unobserved);
    if (touched) {
      touches.push_back({number, corners});
    }
  });
  return touches;
}

}  // namespace pixelstep::pipeline::plain
