#include "algorithms/color/spectrum.hpp"

namespace pixelstep::color {

dvec3 weigh(Spectrum spectrum) {
  dvec3 sum(0);
  for (size_t i = 1; i < spectrum.size(); ++i) {
    const dvec2 from = spectrum[i - 1];
    const dvec2 to = spectrum[i];
    const auto product = [&](double wavelength) {
      const double t = (wavelength - from.x) / (to.x - from.x);
      return glm::mix(from.y, to.y, t) * matching(wavelength);
    };
    // Between the table's entries both curves are straight, so
    // Simpson's rule is exact, however narrow a peak is.
    double a = from.x;
    while (a < to.x) {
      const double b = std::min(
          to.x, (std::floor(a / kTableStep) + 1) * kTableStep);
      sum +=
          (b - a) / 6 *
          (product(a) + 4.0 * product((a + b) / 2) + product(b));
      a = b;
    }
  }
  return sum;
}

dvec3 weighEvenLight() {
  constexpr dvec2 kEven[] = {{kShortest, 1}, {kLongest, 1}};
  static const dvec3 sum = weigh(kEven);
  return sum;
}

const std::vector<dvec2>& spectralLocus() {
  static const std::vector<dvec2> locus = [] {
    std::vector<dvec2> points;
    for (int at = kShortest; at <= kReddest; at += kTableStep) {
      points.push_back(chromaticity(matching(at), unobserved));
    }
    return points;
  }();
  return locus;
}

Border borderToward(dvec2 white, dvec2 direction) {
  const std::vector<dvec2>& locus = spectralLocus();
  const auto leftOfRay = [&](dvec2 point) {
    return determinant(dmat2(direction, point - white));
  };
  // The locus runs clockwise round white, so the ray leaves where
  // the locus passes from its left to its right.
  for (size_t i = 1; i < locus.size(); ++i) {
    const double before = leftOfRay(locus[i - 1]);
    const double after = leftOfRay(locus[i]);
    if (before >= 0 && after < 0) {
      const double share = before / (before - after);
      const double start = kShortest + double(i - 1) * kTableStep;
      // Equal steps of wavelength are not equal steps in xy: the
      // brighter end pulls harder.
      const double near = dot(matching(start), dvec3(1));
      const double far =
          dot(matching(start + kTableStep), dvec3(1));
      const double t = share * near / glm::mix(far, near, share);
      return {mix(locus[i - 1], locus[i], share),
              start + t * kTableStep};
    }
  }
  const double red = leftOfRay(locus.back());
  const double share = red / (red - leftOfRay(locus.front()));
  // Past 700 nm the colour moves only in the table's last digit.
  if (share < 0.005) {
    return {locus.back(), kReddest};
  }
  return {mix(locus.back(), locus.front(), share), std::nullopt};
}

dvec3 linearSrgb(dvec3 xyz) {
  static const dmat3 fromXyz = [] {
    const auto lifted = [](dvec2 xy) {
      return dvec3(xy, 1 - xy.x - xy.y);
    };
    const dvec3 amounts =
        sharesOf(kD65, kSrgb, unobserved) / kD65.y;
    return inverse(dmat3(lifted(kSrgb[0]) * amounts.r,
                         lifted(kSrgb[1]) * amounts.g,
                         lifted(kSrgb[2]) * amounts.b));
  }();
  return fromXyz * xyz;
}

dvec3 encodeSrgb(dvec3 linear) {
  const auto encode = [](double level) {
    return level <= 0.0031308
               ? 12.92 * level
               : 1.055 * std::pow(level, 1 / 2.4) - 0.055;
  };
  return {encode(linear.r), encode(linear.g), encode(linear.b)};
}

}  // namespace pixelstep::color
