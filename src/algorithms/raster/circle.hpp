// The midpoint circle algorithm.
#pragma once

#include <algorithm>
#include <array>

#include "trace/vectors.hpp"

namespace pixelstep::raster {

struct CircleMove {
  int x, y;  // from the centre
  int d;     // after the move
};

struct ImagePlotted {
  ivec2 pixel;
  int image;  // its place in mirrorImages
};

struct OctantFinished {};

// On an axis or a diagonal, some mirror images coincide.
inline bool isRepeat(const std::array<ivec2, 8>& images, int i) {
  return std::count(images.begin(), images.begin() + i,
                    images[i]) > 0;
}

// listing: begin
inline std::array<ivec2, 8> mirrorImages(int x, int y) {
  return {{{x, y},
           {y, x},
           {y, -x},
           {x, -y},
           {-x, -y},
           {-y, -x},
           {-y, x},
           {-x, y}}};
}

void plotEight(ivec2 center, int x, int y, auto plot,
               auto observe) {
  const auto images = mirrorImages(x, y);
  for (int i = 0; i < 8; ++i) {
    if (!isRepeat(images, i)) {
      plot(center + images[i]);
      observe(ImagePlotted{center + images[i], i});
    }
  }
}

void midpointCircle(ivec2 center, int r, auto plot,
                    auto observe) {
  int x = 0;
  int y = r;
  int d = 1 - r;
  observe(CircleMove{x, y, d});
  plotEight(center, x, y, plot, observe);
  while (x < y) {
    if (d < 0) {  // the midpoint is inside: go east
      d += 2 * x + 3;
      observe(CircleMove{x + 1, y, d});
    } else {  // it is outside: go south-east
      d += 2 * (x - y) + 5;
      observe(CircleMove{x + 1, y - 1, d});
      --y;
    }
    ++x;
    if (x <= y) {  // past the diagonal, all eight are set
      plotEight(center, x, y, plot, observe);
    }
  }
  observe(OctantFinished{});
}
// listing: end

}  // namespace pixelstep::raster
