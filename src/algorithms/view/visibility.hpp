// Deciding, a whole face at a time, what the eye sees.
#pragma once

#include <algorithm>
#include <vector>

#include "trace/vectors.hpp"

namespace pixelstep::view {

// Flat and convex, in eye coordinates: the eye is at the origin
// and looks down -z. The front is the counter-clockwise side.
struct Face {
  std::vector<dvec3> corners;
  int number;
};

struct FacesOrdered {};

struct FaceJudged {
  int number;
  double facing;
  bool culled;
};

// listing: begin
inline dvec3 centerOf(const Face& face) {
  dvec3 sum(0);
  for (const dvec3 corner : face.corners) {
    sum += corner;
  }
  return sum / double(face.corners.size());
}

inline dvec3 normalOf(const Face& face) {
  const auto& p = face.corners;
  return normalize(cross(p[1] - p[0], p[2] - p[0]));
}

inline bool isFarther(const Face& a, const Face& b) {
  return centerOf(a).z < centerOf(b).z;
}

void drawFaces(std::vector<Face> faces, bool painter, bool cull,
               auto draw, auto observe) {
  if (painter) {
    std::stable_sort(faces.begin(), faces.end(), isFarther);
    observe(FacesOrdered{});
  }
  for (const Face& face : faces) {
    const dvec3 toEye = normalize(-centerOf(face));
    const double facing = dot(normalOf(face), toEye);
    if (cull && facing <= 0) {
      observe(FaceJudged{face.number, facing, true});
      continue;
    }
    draw(face);
    observe(FaceJudged{face.number, facing, false});
  }
}
// listing: end

}  // namespace pixelstep::view
