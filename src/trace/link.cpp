#include "trace/link.hpp"

#include "trace/strings.hpp"

namespace pixelstep {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";

int hexValue(char digit) {
  const char upper = digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit;
  const size_t place = kHexDigits.find(upper);
  return place == std::string_view::npos ? -1 : static_cast<int>(place);
}

// A "+" stays a plus, as in 1e+3: only the query of a form has it for a space.
std::optional<std::string> decode(std::string_view text) {
  std::string decoded;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '%') {
      decoded += text[i];
      continue;
    }
    if (i + 2 >= text.size() || hexValue(text[i + 1]) < 0 || hexValue(text[i + 2]) < 0) {
      return std::nullopt;
    }
    decoded += static_cast<char>(hexValue(text[i + 1]) * 16 + hexValue(text[i + 2]));
    i += 2;
  }
  return decoded;
}

std::string encode(std::string_view text) {
  std::string encoded;
  for (const char character : text) {
    const bool isLetter = (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    if (isLetter ||
        std::string_view("0123456789-._,;/:").find(character) != std::string_view::npos) {
      encoded += character;
    } else {
      const auto byte = static_cast<unsigned char>(character);
      encoded += {'%', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    }
  }
  return encoded;
}

}  // namespace

Outcome<Assignments> readLink(std::string_view link) {
  Assignments assignments;
  for (std::string_view pair : split(link, '&')) {
    // A link copied out of HTML source has "&amp;" for each "&".
    if (pair.starts_with("amp;")) {
      pair.remove_prefix(4);
    }
    if (pair.empty()) {
      continue;
    }
    const size_t equals = pair.find('=');
    const auto name = decode(pair.substr(0, equals));
    if (!name || equals == std::string_view::npos) {
      return Problem{inQuotes(pair), "has no value; the link may have been cut off"};
    }
    const auto text = decode(pair.substr(equals + 1));
    if (!text) {
      return Problem{inQuotes(*name), "has a broken % escape; the link may have been cut off"};
    }
    assignments.push_back({*name, *text});
  }
  return assignments;
}

std::string writeLink(const Assignments& assignments) {
  std::string link;
  for (const auto& [name, text] : assignments) {
    link.append(link.empty() ? "" : "&").append(name).append("=").append(encode(text));
  }
  return link;
}

}  // namespace pixelstep
