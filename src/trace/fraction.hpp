// Exact rational numbers, for algorithms in which a rounding error would move a pixel.
#pragma once

#include <compare>
#include <cstdint>
#include <numeric>

namespace pixelstep {

// Always in lowest terms, with a positive denominator. Callers keep products within 64 bits.
class Fraction {
 public:
  constexpr Fraction(int64_t whole = 0) : numerator_(whole), denominator_(1) {}
  constexpr Fraction(int64_t numerator, int64_t denominator) {
    const int64_t divisor = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
    numerator_ = numerator / divisor;
    denominator_ = denominator / divisor;
  }

  constexpr int64_t numerator() const { return numerator_; }
  constexpr int64_t denominator() const { return denominator_; }
  constexpr bool isWhole() const { return denominator_ == 1; }
  constexpr double real() const {
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  }

  friend constexpr Fraction operator-(Fraction a) { return {-a.numerator_, a.denominator_}; }
  friend constexpr Fraction operator+(Fraction a, Fraction b) {
    return {a.numerator_ * b.denominator_ + b.numerator_ * a.denominator_,
            a.denominator_ * b.denominator_};
  }
  friend constexpr Fraction operator-(Fraction a, Fraction b) { return a + -b; }
  friend constexpr Fraction operator*(Fraction a, Fraction b) {
    return {a.numerator_ * b.numerator_, a.denominator_ * b.denominator_};
  }
  friend constexpr Fraction operator/(Fraction a, Fraction b) {
    return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
  }
  constexpr Fraction& operator+=(Fraction other) { return *this = *this + other; }

  friend constexpr bool operator==(Fraction a, Fraction b) = default;
  friend constexpr std::strong_ordering operator<=>(Fraction a, Fraction b) {
    return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
  }

  friend constexpr int floor(Fraction a) {
    const bool roundedUp = a.numerator_ % a.denominator_ < 0;
    return static_cast<int>(a.numerator_ / a.denominator_) - (roundedUp ? 1 : 0);
  }
  friend constexpr int ceil(Fraction a) { return -floor(-a); }

 private:
  int64_t numerator_;
  int64_t denominator_;
};

}  // namespace pixelstep
