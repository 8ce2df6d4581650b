#include "trace/markup.hpp"

#include <algorithm>

namespace pixelstep {
namespace {

// If the text starts with "_{", "^{" or "@tone{", removes that and applies it to the style.
bool takeOpening(std::string_view& text, TextRun& style) {
  if (text.starts_with("_{") || text.starts_with("^{")) {
    style.script = text.front() == '_' ? Script::sub : Script::super;
    text.remove_prefix(2);
    return true;
  }
  for (size_t tone = 0; text.front() == '@' && tone < kToneNames.size(); ++tone) {
    const std::string_view name = kToneNames[tone];
    if (text.substr(1).starts_with(name) && text.substr(1 + name.size()).starts_with('{')) {
      style.tone = static_cast<Tone>(tone);
      text.remove_prefix(name.size() + 2);
      return true;
    }
  }
  return false;
}

// How much of the text, from its start, cannot be markup.
size_t plainLength(std::string_view text) {
  const auto isSign = [](char c) {
    return c == '_' || c == '^' || c == '@' || c == '}' || c == '\\';
  };
  return std::find_if(text.begin(), text.end(), isSign) - text.begin();
}

}  // namespace

std::vector<TextRun> parseMarkup(std::string_view markup) {
  std::vector<TextRun> runs;
  std::vector<TextRun> styles(1);
  while (!markup.empty()) {
    TextRun style = styles.back();
    if (takeOpening(markup, style)) {
      styles.push_back(style);
      continue;
    }
    if (markup.front() == '}' && styles.size() > 1) {
      styles.pop_back();
      markup.remove_prefix(1);
    } else {
      if (markup.front() == '\\' && markup.size() > 1) {
        markup.remove_prefix(1);
      }
      if (runs.empty() || runs.back().script != style.script || runs.back().tone != style.tone) {
        runs.push_back(style);
      }
      const size_t length = 1 + plainLength(markup.substr(1));
      runs.back().text.append(markup.substr(0, length));
      markup.remove_prefix(length);
    }
  }
  return runs;
}

std::string markupToHtml(std::string_view markup) {
  std::string html;
  for (const TextRun& run : parseMarkup(markup)) {
    if (run.script == Script::normal && !run.tone) {
      html += escapeXml(run.text);
      continue;
    }
    constexpr const char* kTags[] = {"span", "sub", "sup"};
    const char* tag = kTags[static_cast<size_t>(run.script)];
    html.append("<").append(tag);
    if (run.tone) {
      html.append(" class=\"tone-").append(nameOf(*run.tone)).append("\"");
    }
    html.append(">").append(escapeXml(run.text)).append("</").append(tag).append(">");
  }
  return html;
}

std::string markupToPlain(std::string_view markup) {
  if (plainLength(markup) == markup.size()) {
    return std::string(markup);
  }
  constexpr const char* kSigns[] = {"", "_", "^"};
  std::string plain;
  for (const TextRun& run : parseMarkup(markup)) {
    plain.append(kSigns[static_cast<size_t>(run.script)]).append(run.text);
  }
  return plain;
}

std::string tinted(Tone tone, std::string_view markup) {
  return std::string("@").append(nameOf(tone)).append("{").append(markup).append("}");
}

std::string literal(std::string_view text) {
  std::string markup;
  for (const char character : text) {
    if (character == '{' || character == '}' || character == '\\') {
      markup += '\\';
    }
    markup += character;
  }
  return markup;
}

std::string escapeXml(std::string_view text) {
  std::string escaped;
  for (const char character : text) {
    switch (character) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      default:
        // XML has no way to write most control characters.
        escaped += static_cast<unsigned char>(character) < ' ' ? ' ' : character;
    }
  }
  return escaped;
}

}  // namespace pixelstep
