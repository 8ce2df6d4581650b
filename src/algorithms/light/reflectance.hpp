// W(θ): how the share of light that a surface mirrors grows with
// the angle of incidence.
#pragma once

#include <algorithm>
#include <cmath>

namespace pixelstep::light {

struct ReflectanceFound {
  double cosine;
  double W;
};

// listing: begin
// Schlick's curve: ks head-on, rising to 1 at a grazing angle.
double reflectance(double ks, double cosTheta, auto observe) {
  const double grazing = 1 - std::max(cosTheta, 0.0);
  const double W = ks + (1 - ks) * std::pow(grazing, 5);
  observe(ReflectanceFound{cosTheta, W});
  return W;
}
// listing: end

}  // namespace pixelstep::light
