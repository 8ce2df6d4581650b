#pragma once

#include <string>

namespace pixelstep {

// As a person writes it, in markup: 0.707, −2, 0.00012, 1×10^{−9}. Rounding noise is 0.
std::string formatNumber(double number, int decimals = 3);

// Short ASCII text that reads back as exactly this number: 0.1, -2, 1/3, 1e-09.
std::string spellNumber(double number);

// With commas between thousands, for counts in a sentence: 100,000.
std::string formatCount(long long count);

}  // namespace pixelstep
