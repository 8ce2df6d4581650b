#include "trace/strings.hpp"

#include <bit>

namespace pixelstep {

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  const size_t first = text.find_first_not_of(kBlanks);
  if (first == std::string_view::npos) {
    return {};
  }
  return text.substr(first, text.find_last_not_of(kBlanks) - first + 1);
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') {
      letter = static_cast<char>(letter - 'A' + 'a');
    }
  }
  return lower;
}

std::string replaceAll(std::string text, std::string_view from, std::string_view to) {
  size_t found = text.find(from);
  if (found == std::string::npos) {
    return text;
  }
  std::string replaced;
  size_t start = 0;
  for (; found != std::string::npos; found = text.find(from, start)) {
    replaced.append(text, start, found - start).append(to);
    start = found + from.size();
  }
  return replaced.append(text, start);
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
  std::string joined;
  for (size_t i = 0; i < parts.size(); ++i) {
    joined.append(i == 0 ? "" : separator).append(parts[i]);
  }
  return joined;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = text.find(separator); end != std::string_view::npos;
       end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

char32_t takeCharacter(std::string_view& text) {
  constexpr char32_t kBroken = 0xFFFD;
  const auto first = static_cast<unsigned char>(text.front());
  const int length = std::countl_one(first);
  text.remove_prefix(1);
  if (length == 0) {
    return first;
  }
  char32_t character = first & (0x7FU >> length);
  for (int i = 1; i < length; ++i) {
    if (text.empty() || (static_cast<unsigned char>(text.front()) & 0xC0U) != 0x80U) {
      return kBroken;
    }
    character = character << 6U | (static_cast<unsigned char>(text.front()) & 0x3FU);
    text.remove_prefix(1);
  }
  return length == 1 || length > 4 ? kBroken : character;
}

std::string inQuotes(std::string_view text) {
  constexpr int kLongest = 40;
  std::string quoted = "“";
  for (int count = 0; !text.empty() && count < kLongest; ++count) {
    const std::string_view before = text;
    const char32_t character = takeCharacter(text);
    if (character < ' ' || character == 0x7F) {
      quoted += ' ';
    } else {
      quoted += character == 0xFFFD ? "?" : before.substr(0, before.size() - text.size());
    }
  }
  return quoted + (text.empty() ? "”" : "…”");
}

}  // namespace pixelstep
