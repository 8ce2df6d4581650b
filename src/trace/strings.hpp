#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

std::string_view trim(std::string_view text);
std::string lowercase(std::string_view text);
std::string replaceAll(std::string text, std::string_view from, std::string_view to);
std::string join(std::span<const std::string> parts, std::string_view separator);

// Every part between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

// Removes the first UTF-8 character from the text and returns it; a broken one is U+FFFD.
char32_t takeCharacter(std::string_view& text);

// A user's text in quotes, on one line and cut short, for a message.
std::string inQuotes(std::string_view text);

}  // namespace pixelstep
