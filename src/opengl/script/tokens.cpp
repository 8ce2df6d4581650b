#include "opengl/script/tokens.hpp"

#include <cctype>
#include <cstdlib>
#include <map>
#include <optional>

#include "trace/number_reader.hpp"
#include "trace/number_text.hpp"
#include "trace/strings.hpp"
#include "trace/value.hpp"

namespace pixelstep::opengl {
namespace {

constexpr size_t kMostTokens = 1'500'000;
constexpr std::string_view kSigns = "()[]{},;=+-*/%|&!<>?:";
constexpr std::string_view kPairs[] = {
    "++", "--", "+=", "-=", "*=", "/=", "|=", "==", "!=", "<=", ">=", "&&", "||"};
constexpr std::string_view kOpening = "([{";
constexpr std::string_view kClosing = ")]}";

bool isDigit(char character) {
  return character >= '0' && character <= '9';
}
bool isLetter(char character) {
  return character == '_' || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
}

class Lexer {
 public:
  explicit Lexer(std::string_view script) : rest_(script) {}

  Outcome<std::vector<Token>> run() {
    for (Token token = next(); !problem_; token = next()) {
      if (token.text == "#") {
        directive(token);
        continue;
      }
      append(tokens_, token);
      if (token.kind == Token::Kind::end) {
        pairBrackets();
        break;
      }
    }
    if (problem_) {
      return *problem_;
    }
    return std::move(tokens_);
  }

 private:
  void fail(const Token& token, const std::string& cause) {
    if (!problem_) {
      problem_ = problemAt(token, cause);
    }
  }

  Token here() const { return {.line = line_, .column = column_}; }

  std::string_view take(size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    for (std::string_view left = taken; !left.empty();) {
      const bool endsLine = takeCharacter(left) == '\n';
      line_ += endsLine ? 1 : 0;
      column_ = endsLine ? 1 : column_ + 1;
    }
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skipBlanks(bool acrossLines = true) {
    while (!rest_.empty()) {
      if (rest_.starts_with("//")) {
        take(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        const size_t end = rest_.find("*/", 2);
        if (end == std::string_view::npos) {
          fail(here(), "this comment is never closed");
        }
        take(end == std::string_view::npos ? end : end + 2);
      } else if (rest_[0] == ' ' || rest_[0] == '\f' || (acrossLines && rest_[0] == '\n')) {
        take(1);
      } else {
        return;
      }
    }
  }

  size_t wordLength(bool ofNumber) const {
    const auto continues = [&](size_t i) {
      const bool isExponentSign = (rest_[i] == '-' || rest_[i] == '+') &&
                                  (rest_[i - 1] | 0x20) == 'e' && !rest_.starts_with("0x");
      return isLetter(rest_[i]) || isDigit(rest_[i]) ||
             (ofNumber && (rest_[i] == '.' || isExponentSign));
    };
    size_t length = 1;
    while (length < rest_.size() && continues(length)) {
      ++length;
    }
    return length;
  }

  void readValue(Token& token) {
    const std::string text = lowercase(token.text);
    token.isInteger = text.starts_with("0x") || text.find_first_of(".ef") == std::string::npos;
    char* end = nullptr;
    token.value = token.isInteger ? static_cast<double>(std::strtoull(text.c_str(), &end, 0))
                                  : std::strtod(text.c_str(), &end);
    const std::string_view suffix(end);
    if (suffix.size() > 2 ||
        suffix.find_first_not_of(token.isInteger ? "ul" : "fl") != std::string_view::npos) {
      fail(token, inQuotes(token.text) + " is not a number");
    }
  }

  Token next() {
    skipBlanks();
    Token token = here();
    if (rest_.empty()) {
      return token;
    }
    if (isLetter(rest_[0])) {
      token.kind = Token::Kind::name;
      token.text = take(wordLength(false));
    } else if (isDigit(rest_[0]) || (rest_.size() > 1 && rest_[0] == '.' && isDigit(rest_[1]))) {
      token.kind = Token::Kind::number;
      token.text = take(wordLength(true));
      readValue(token);
    } else {
      token.kind = Token::Kind::sign;
      token.text = take(signLength(token));
    }
    return token;
  }

  size_t signLength(const Token& token) {
    // A string is one token, so that a main() with a window's title can be passed over.
    if (const size_t end = rest_.find_first_of("\"\n", 1);
        rest_[0] == '"' && end != std::string_view::npos && rest_[end] == '"') {
      return end + 1;
    }
    for (const std::string_view pair : kPairs) {
      if (rest_.starts_with(pair)) {
        return 2;
      }
    }
    if (rest_[0] != '#' && kSigns.find(rest_[0]) == std::string_view::npos) {
      std::string_view after = rest_;
      takeCharacter(after);
      fail(token,
           inQuotes(rest_.substr(0, rest_.size() - after.size())) + " is not a sign that we read");
    }
    return 1;
  }

  void append(std::vector<Token>& list, const Token& token) {
    const auto macro = token.kind == Token::Kind::name ? macros_.find(token.text) : macros_.end();
    const std::span<const Token> parts =
        macro == macros_.end() ? std::span(&token, 1) : std::span<const Token>(macro->second);
    count_ += parts.size();
    if (count_ > kMostTokens) {
      return fail(token,
                  "the script has more than " + formatCount(kMostTokens) + " words and signs");
    }
    for (Token part : parts) {
      part.line = token.line;
      part.column = token.column;
      list.push_back(part);
    }
  }

  void directive(const Token& hash) {
    const Token word = next();
    if (word.text == "include" || word.text == "pragma") {
      take(rest_.find('\n'));
      return;
    }
    const Token name = word.text == "define" ? next() : Token();
    if (name.kind != Token::Kind::name || rest_.starts_with('(')) {
      return fail(
          hash, "of the lines that start with #, we read only #include, and #define of a constant");
    }
    std::vector<Token> body;
    for (skipBlanks(false); !rest_.empty() && rest_[0] != '\n' && !problem_; skipBlanks(false)) {
      append(body, next());
    }
    macros_[name.text] = std::move(body);
  }

  void pairBrackets() {
    std::vector<size_t> open;
    for (size_t i = 0; i < tokens_.size() && !problem_; ++i) {
      const Token& token = tokens_[i];
      const char sign = token.kind == Token::Kind::sign ? token.text[0] : ' ';
      if (kOpening.find(sign) != std::string_view::npos) {
        open.push_back(i);
        if (open.size() > kDeepestNesting) {
          fail(token, say("brackets are nested deeper than the limit of {}", kDeepestNesting));
        }
      } else if (const size_t kind = kClosing.find(sign); kind != std::string_view::npos) {
        if (open.empty()) {
          return fail(token, inQuotes(token.text) + " closes nothing");
        }
        if (tokens_[open.back()].text[0] != kOpening[kind]) {
          break;
        }
        tokens_[open.back()].partner = i;
        open.pop_back();
      }
    }
    if (!open.empty()) {
      fail(tokens_[open.back()],
           "this " + inQuotes(tokens_[open.back()].text) + " is never closed");
    }
  }

  std::string_view rest_;
  int line_ = 1;
  int column_ = 1;
  size_t count_ = 0;
  std::vector<Token> tokens_;
  std::map<std::string_view, std::vector<Token>> macros_;
  std::optional<Problem> problem_;
};

}  // namespace

std::string plainScript(std::string_view script) {
  std::string plain = normalizeTypography(replaceAll(std::string(script), "\r\n", "\n"));
  constexpr std::pair<std::string_view, std::string_view> kForms[] = {
      {"ﬂ", "fl"}, {"ﬁ", "fi"}, {"ﬀ", "ff"}, {"∗", "*"}, {"“", "\""}, {"”", "\""}};
  for (const auto& [form, spelled] : kForms) {
    plain = replaceAll(std::move(plain), form, spelled);
  }
  return plain;
}

Outcome<std::vector<Token>> tokenize(std::string_view script) {
  return Lexer(script).run();
}

Problem problemAt(const Token& token, const std::string& cause) {
  return {"script", say("line {}, column {}: ", token.line, token.column) + cause};
}

}  // namespace pixelstep::opengl
