// The 4×4 matrices that all others are built from. Points are
// columns, so in A·B it is B that acts first.
#pragma once

#include <array>
#include <optional>

#include "algorithms/transform/angle.hpp"
#include "trace/vectors.hpp"

namespace pixelstep::transform {

// GLM stores columns, but a matrix is read by rows.
inline dmat4 rows(dvec4 first, dvec4 second, dvec4 third,
                  dvec4 last = {0, 0, 0, 1}) {
  return transpose(dmat4(first, second, third, last));
}

// clang-format off
// listing: begin
// Where rows() is given three rows, the last is 0, 0, 0, 1.
inline dmat4 translation(dvec3 t) {
  return rows({1, 0, 0, t.x},
              {0, 1, 0, t.y},
              {0, 0, 1, t.z});
}

inline dmat4 scaling(dvec3 s) {
  return rows({s.x, 0,   0,   0},
              {0,   s.y, 0,   0},
              {0,   0,   s.z, 0});
}

// c and s are the angle's cosine and sine. It takes y toward z.
inline dmat4 rotationX(double c, double s) {
  return rows({1, 0,  0, 0},
              {0, c, -s, 0},
              {0, s,  c, 0});
}

// It takes z toward x.
inline dmat4 rotationY(double c, double s) {
  return rows({ c, 0, s, 0},
              { 0, 1, 0, 0},
              {-s, 0, c, 0});
}

// It takes x toward y.
inline dmat4 rotationZ(double c, double s) {
  return rows({c, -s, 0, 0},
              {s,  c, 0, 0},
              {0,  0, 1, 0});
}

// x and z slide in proportion to y.
inline dmat4 shearByY(double a, double b) {
  return rows({1, a, 0, 0},
              {0, 1, 0, 0},
              {0, b, 1, 0});
}

// x and y slide in proportion to z - zRef.
inline dmat4 shearByZ(double a, double b, double zRef = 0) {
  return rows({1, 0, a, -a * zRef},
              {0, 1, b, -b * zRef},
              {0, 0, 1, 0});
}
// listing: end
// clang-format on

// Axes are numbered: x is 0, y is 1 and z is 2.
inline dmat4 rotation(int axis, double degrees) {
  constexpr std::array kAbout{rotationX, rotationY, rotationZ};
  return kAbout[axis](cosDegrees(degrees), sinDegrees(degrees));
}

// In the plane through the origin that faces along this axis.
inline dmat4 reflection(int axis) {
  dmat4 m(1);
  m[axis][axis] = -1;
  return m;
}

// The same move, with the pivot in the part of the origin.
inline dmat4 about(dvec3 pivot, const dmat4& m) {
  return translation(pivot) * m * translation(-pivot);
}

// Where an affine matrix takes a point.
inline dvec3 moved(const dmat4& m, dvec3 point) {
  return m * dvec4(point, 1);
}

// For a rotation followed by a translation.
inline dmat4 rigidInverse(const dmat4& m) {
  return dmat4(transpose(dmat3(m))) * translation(-dvec3(m[3]));
}

// Nothing if the matrix flattens space. The rows of the inverse
// are at right angles to the other two columns.
inline std::optional<dmat4> affineInverse(const dmat4& m) {
  const dvec3 x = m[0], y = m[1], z = m[2];
  const double volume = dot(x, cross(y, z));
  // A volume this far below its terms is their rounding error.
  const dvec3 ay = abs(y), az = abs(z);
  const dvec3 terms(ay.y * az.z + ay.z * az.y,
                    ay.z * az.x + ay.x * az.z,
                    ay.x * az.y + ay.y * az.x);
  if (!std::isnormal(volume) ||
      std::abs(volume) <= 1e-14 * dot(abs(x), terms)) {
    return std::nullopt;
  }
  const dmat3 normals(cross(y, z), cross(z, x), cross(x, y));
  return dmat4(transpose(normals) / volume) *
         translation(-dvec3(m[3]));
}

}  // namespace pixelstep::transform
