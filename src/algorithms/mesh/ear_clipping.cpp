#include "algorithms/mesh/ear_clipping.hpp"

#include <algorithm>

namespace pixelstep::mesh {

bool clipEars(std::span<const dvec3> face, int64_t& budget,
              const std::function<void(Corners)>& emit) {
  const auto count = static_cast<uint32_t>(face.size());
  if (count == 3) {
    emit({0, 1, 2});
    return true;
  }
  dvec3 normal(0);
  for (uint32_t i = 2; i < count; ++i) {
    normal += cross(face[i - 1] - face[0], face[i] - face[0]);
  }
  // Positive if a, b, c run the same way round as the face.
  const auto turn = [&](uint32_t a, uint32_t b, uint32_t c) {
    return dot(normal,
               cross(face[b] - face[a], face[c] - face[a]));
  };

  // If any corner lies in a triangle, one that is not convex
  // does.
  std::vector<uint32_t> next(count);
  std::vector<uint32_t> dents;
  for (uint32_t i = 0; i < count; ++i) {
    next[i] = (i + 1) % count;
    if (turn((i + count - 1) % count, i, next[i]) <= 0) {
      dents.push_back(i);
    }
  }
  const auto isEar = [&](uint32_t a, uint32_t b, uint32_t c) {
    const auto intrudes = [&](uint32_t p) {
      return turn(a, b, p) >= 0 && turn(b, c, p) >= 0 &&
             turn(c, a, p) >= 0 && next[p] != kRestart &&
             face[p] != face[a] && face[p] != face[b] &&
             face[p] != face[c];
    };
    const double area = turn(a, b, c);
    budget -= area > 0 ? std::ssize(dents) : 1;
    return area == 0 ||
           (area > 0 &&
            std::none_of(dents.begin(), dents.end(), intrudes));
  };

  uint32_t a = 0;
  for (uint32_t left = count, misses = 0; left >= 3;) {
    const uint32_t b = next[a];
    const uint32_t c = next[b];
    // A face that crosses itself may have no ear left.
    if (isEar(a, b, c) || misses++ >= left) {
      emit({a, b, c});
      next[a] = c;
      next[b] = kRestart;
      misses = 0;
      --left;
    } else {
      a = b;
    }
    if (budget < 0) {
      return false;
    }
  }
  return true;
}

}  // namespace pixelstep::mesh
