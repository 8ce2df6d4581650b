// The plain path: one triangle at a time, through every stage.
// It is the one to read and step through; Renderer is the quick
// one, and covers the same pixels.
//
// For a pixel's history, set the state's scissor to that pixel,
// and call drawPrimitive with an observer for each of
// trianglesAt's answers.
#pragma once

#include "pipeline/plain/triangle.hpp"

namespace pixelstep::pipeline::plain {

// Gives all corners the provoking vertex's colours, if any.
inline void provoke(const Pass& pass,
                    std::array<ClipVertex, 3>& v) {
  if (pass.raster.provoking != Provoking::none) {
    const ClipVertex source =
        v[pass.raster.provoking == Provoking::first ? 0 : 2];
    for (ClipVertex& corner : v) {
      corner.front = source.front;
      corner.back = source.back;
    }
  }
}

void drawLine(const Pass& pass, ClipVertex from, ClipVertex to);
void drawPoint(const Pass& pass, const ClipVertex& point);

struct TriangleStarted {
  Corners corners;
};

// listing: begin
void drawTriangle(const Pass& pass,
                  const std::array<ClipVertex, 3>& triangle,
                  auto observe) {
  const Polygon polygon = clipTriangle(pass, triangle, observe);
  const auto fill = [&](const auto& piece) {
    rasterize(pass, piece, observe);
  };
  forEachPiece(pass, polygon, fill, observe);
}

std::array<ClipVertex, 3> assemble(const Pass& pass,
                                   const Mesh& mesh,
                                   Corners corners,
                                   auto observe) {
  std::array<ClipVertex, 3> triangle;
  observe(TriangleStarted{corners});
  for (int i = 0; i < 3; ++i) {
    triangle[i] = shadeVertex(pass, mesh, corners[i], observe);
  }
  if (pass.shading == Shading::flat) {
    lightFace(pass, triangle, observe);
  }
  provoke(pass, triangle);  // unlisted
  return triangle;
}
// listing: end

// Lines and points report nothing after their vertices.
void drawAssembled(const Pass& pass, Topology topology,
                   const std::array<ClipVertex, 3>& v,
                   auto observe) {
  if (mesh::cornerCount(topology) == 3) {
    drawTriangle(pass, v, observe);
  } else if (topology == Topology::points) {
    drawPoint(pass, v[0]);
  } else {
    drawLine(pass, v[0], v[1]);
  }
}

void drawPrimitive(const Pass& pass, const Mesh& mesh,
                   Corners corners, auto observe) {
  drawAssembled(pass, mesh.topology,
                assemble(pass, mesh, corners, observe), observe);
}

// The whole mesh, with nobody watching.
void draw(FrameBuffer& frame, const Mesh& mesh,
          const DrawState& state);

struct Touch {
  size_t number;  // in the mesh, from 0
  Corners corners;
};

// The triangles that cover the pixel's centre, in the order of
// drawing, even those that culling or the depth test would drop.
std::vector<Touch> trianglesAt(const Pass& pass, const Mesh& mesh,
                               ivec2 pixel);

}  // namespace pixelstep::pipeline::plain
