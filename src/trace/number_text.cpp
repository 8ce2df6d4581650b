#include "trace/number_text.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace pixelstep {
namespace {

constexpr double kNoise = 1e-13;

std::string printed(const char* format, int precision, double number) {
  char text[48];
  std::snprintf(text, sizeof text, format, precision, number);
  return text;
}

std::string withoutTrailingZeros(std::string digits) {
  if (digits.find('.') != std::string::npos) {
    digits.erase(digits.find_last_not_of('0') + 1);
    digits.erase(digits.find_last_not_of('.') + 1);
  }
  return digits;
}

std::string formatMagnitude(double size, int decimals) {
  if (size < 1e-6 || size >= 1e15) {
    const std::string scientific = printed("%.*e", 2, size);
    const size_t mark = scientific.find('e');
    return withoutTrailingZeros(scientific.substr(0, mark)) + "×10^{" +
           formatNumber(std::strtod(&scientific[mark + 1], nullptr)) + "}";
  }
  std::string digits = withoutTrailingZeros(printed("%.*f", decimals, size));
  if (digits != "0") {
    return digits;
  }
  // Too small for these decimals, yet not zero: two significant digits.
  return withoutTrailingZeros(
      printed("%.*f", 1 - static_cast<int>(std::floor(std::log10(size))), size));
}

}  // namespace

std::string formatNumber(double number, int decimals) {
  if (std::isnan(number)) {
    return "NaN";  // Never meant to be seen: the tests of every lesson look for it.
  }
  const double size = std::abs(number);
  if (size < kNoise) {
    return "0";
  }
  return (number < 0 ? "−" : "") + (std::isinf(size) ? "∞" : formatMagnitude(size, decimals));
}

std::string spellNumber(double number) {
  if (number == 0) {
    return "0";
  }
  const auto readsBack = [&](const std::string& text) {
    return std::strtod(text.c_str(), nullptr) == number;
  };
  if (std::string text = printed("%.*g", 15, number); readsBack(text)) {
    return text;
  }
  for (int denominator = 3; denominator < 100 && std::abs(number) < 1e6; ++denominator) {
    const double numerator = std::round(number * denominator);
    if (numerator / denominator == number) {
      return printed("%.*f", 0, numerator) + "/" + std::to_string(denominator);
    }
  }
  const std::string text = printed("%.*g", 16, number);
  return readsBack(text) ? text : printed("%.*g", 17, number);
}

std::string formatCount(long long count) {
  std::string digits = std::to_string(std::abs(count));
  for (int place = static_cast<int>(digits.size()) - 3; place > 0; place -= 3) {
    digits.insert(place, ",");
  }
  return (count < 0 ? "−" : "") + digits;
}

}  // namespace pixelstep
