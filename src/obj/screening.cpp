#include "obj/screening.hpp"

#include <algorithm>
#include <optional>

#include "trace/number_text.hpp"
#include "trace/strings.hpp"

namespace pixelstep::obj {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
constexpr size_t kLongestIndex = 9;

bool isSpace(char character) {
  return character == ' ' || character == '\t' || character == '\f' || character == '\v';
}

bool isLineEnd(char character) {
  return character == '\n' || character == '\r';
}

// Removes the longest start that passes the test, and returns it.
std::string_view takeWhile(std::string_view& text, auto test) {
  const auto length = std::find_if_not(text.begin(), text.end(), test) - text.begin();
  const std::string_view taken = text.substr(0, length);
  text.remove_prefix(length);
  return taken;
}

bool takeOneOf(std::string_view& text, std::string_view characters) {
  const bool found = !text.empty() && characters.find(text[0]) != std::string_view::npos;
  text.remove_prefix(found ? 1 : 0);
  return found;
}

size_t takeDigits(std::string_view& text) {
  return takeWhile(text, [](char character) { return character >= '0' && character <= '9'; })
      .size();
}

bool isNumber(std::string_view word) {
  takeOneOf(word, "+-");
  size_t digits = takeDigits(word);
  digits += takeOneOf(word, ".") ? takeDigits(word) : 0;
  if (takeOneOf(word, "eE")) {
    takeOneOf(word, "+-");
    const size_t exponent = takeDigits(word);
    digits = exponent >= 1 && exponent <= 3 ? digits : 0;
  }
  return digits > 0 && word.empty();
}

// v, v/vt, v//vn or v/vt/vn. Returns what is wrong with it, if anything.
const char* faultOfCorner(std::string_view word) {
  for (int part = 0; part < 3; ++part) {
    const bool hasSign = takeOneOf(word, "+-");
    const std::string_view start = word;
    const std::string_view digits = start.substr(0, takeDigits(word));
    if (digits.empty() && (part != 1 || hasSign)) {
      break;
    }
    if (digits.size() > kLongestIndex) {
      return "has an index that is out of range";
    }
    if (!digits.empty() && digits.find_first_not_of('0') == std::string_view::npos) {
      return "has an index that is out of range: they count from 1";
    }
    if (word.empty()) {
      return nullptr;
    }
    if (!takeOneOf(word, "/")) {
      break;
    }
  }
  return "is not a face's corner, such as 7 or 7/2/3";
}

class Screener {
 public:
  explicit Screener(std::string_view text) : rest_(text) {}

  Outcome<Screened> run() {
    screened_.text.reserve(rest_.size());
    while (!rest_.empty()) {
      const uint32_t line = line_;
      readStatement();
      if (auto problem = words_.empty() ? std::nullopt : keepStatement(line)) {
        return *problem;
      }
      if (triangles_ > kMostTriangles) {
        return Problem{"obj", "has more than the limit of 2 million triangles"};
      }
    }
    if (screened_.faces.empty()) {
      return Problem{"obj", "has no faces; an OBJ file lists them in lines such as “f 1 2 3”"};
    }
    return std::move(screened_);
  }

 private:
  // The words of one line, and of those that a backslash joins to it.
  void readStatement() {
    words_.clear();
    for (bool continues = true; continues && !rest_.empty(); ++line_) {
      std::string_view line = takeWhile(rest_, [](char next) { return !isLineEnd(next); });
      rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : rest_.empty() ? 0 : 1);
      line = trim(line.substr(0, line.find('#')));
      // Joined files may have one at the start of any line.
      line.remove_prefix(line.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
      continues = line.ends_with('\\');
      line.remove_suffix(continues ? 1 : 0);
      for (takeWhile(line, isSpace); !line.empty(); takeWhile(line, isSpace)) {
        words_.push_back(takeWhile(line, [](char next) { return !isSpace(next); }));
      }
      // A folder's name may end in a backslash too.
      continues = continues && !words_.empty() && words_[0].size() <= 2 && words_[0] != "o" &&
                  words_[0] != "g";
    }
  }

  std::optional<Problem> checkNumbers(uint32_t line) const {
    for (size_t i = 1; i < words_.size(); ++i) {
      if (!isNumber(words_[i])) {
        const bool hasComma = words_[i].find(',') != std::string_view::npos;
        return problemAt(line, inQuotes(words_[i]) + " is not a number" +
                                   (hasComma ? "; decimals take a point, not a comma" : ""));
      }
    }
    return words_.size() < 4 ? std::optional(problemAt(line, "a vertex needs x, y and z"))
                             : std::nullopt;
  }

  std::optional<Problem> addFace(uint32_t line) {
    for (size_t i = 1; i < words_.size(); ++i) {
      words_[i] = words_[i].substr(0, words_[i].find_last_not_of('/') + 1);
      if (const char* fault = faultOfCorner(words_[i])) {
        return problemAt(line, inQuotes(words_[i]) + " " + fault);
      }
    }
    screened_.faces.push_back({static_cast<uint32_t>(words_.size() - 1), line});
    triangles_ += words_.size() - 3;
    return std::nullopt;
  }

  std::optional<Problem> keepStatement(uint32_t line) {
    const std::string_view kind = words_[0];
    std::optional<Problem> problem;
    if (kind == "v") {
      problem = checkNumbers(line);
    } else if (kind == "f" && words_.size() > 3) {
      problem = addFace(line);
    } else if (kind == "vt" || (kind == "vn" && checkNumbers(line))) {
      // Only their count matters. Tools write "nan" for the normal of a face without area.
      words_ = {kind, "0"};
    } else if (kind != "vn") {
      return std::nullopt;
    }
    for (const std::string_view word : words_) {
      screened_.text.append(word).push_back(' ');
    }
    screened_.text.back() = '\n';
    return problem;
  }

  std::string_view rest_;
  uint32_t line_ = 1;
  std::vector<std::string_view> words_;
  size_t triangles_ = 0;
  Screened screened_;
};

}  // namespace

Problem problemAt(uint32_t line, const std::string& cause) {
  return {"obj", "line " + formatCount(line) + ": " + cause};
}

Outcome<Screened> screen(std::string_view text) {
  return Screener(text).run();
}

}  // namespace pixelstep::obj
