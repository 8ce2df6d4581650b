#include <algorithm>
#include <cmath>

#include "opengl/script/interpreter.hpp"
#include "trace/number_text.hpp"
#include "trace/strings.hpp"

namespace pixelstep::opengl {
namespace {

constexpr size_t kMostNumbers = 4'000'000;

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

}  // namespace

void Interpreter::statement() {
  const Descent descent(*this);
  const Token& first = peek();
  if (first.text == "{") {
    block();
  } else if (first.text == "if") {
    conditional();
  } else if (first.text == "for" || first.text == "while") {
    loop();
  } else if (accept("return")) {
    const Operand value = peek().text == ";" ? Operand() : expression();
    expect(";");
    returned_ = Operand{numberOf(first, value), value.isInteger};
  } else if (isAmong(first.text, {"do", "switch", "break", "continue", "goto", "struct", "typedef",
                                  "enum", "class"})) {
    fail(first, inQuotes(first.text) + " is C that we do not support; if, for and while are");
  } else if (const auto isInteger = takeType()) {
    declaration(*isInteger);
  } else if (!accept(";")) {
    expression();
    // The last line of a paste often loses its semicolon.
    if (!atEnd()) {
      expect(";");
    }
  }
}

// Passes over a branch that is not taken.
void Interpreter::skipStatement() {
  const Descent descent(*this);
  const std::string_view first = peek().text;
  if (first == "{") {
    jumpTo(peek().partner + 1);
  } else if (isAmong(first, {"if", "for", "while"}) && peek(1).text == "(") {
    jumpTo(peek(1).partner + 1);
    skipStatement();
    if (first == "if" && accept("else")) {
      skipStatement();
    }
  } else {
    while (!atEnd() && peek().text != "}" && !accept(";")) {
      jumpTo(std::max(at_, peek().partner));
      take();
    }
  }
}

void Interpreter::block() {
  const size_t end = take().partner;
  const size_t mark = declared_.size();
  while (at_ < end && !returned_) {
    statement();
  }
  forgetSince(mark);
  jumpTo(end + 1);
}

bool Interpreter::condition() {
  const Token& first = peek();
  return numberOf(first, expression()) != 0;
}

void Interpreter::conditional() {
  take();
  expect("(");
  const bool holds = condition();
  expect(")");
  holds ? statement() : skipStatement();
  if (accept("else")) {
    holds ? skipStatement() : statement();
  }
}

void Interpreter::loop() {
  const bool isFor = take().text == "for";
  const size_t close = peek().partner;
  const size_t mark = declared_.size();
  expect("(");
  if (isFor) {
    statement();
  }
  for (const size_t test = at_; !problem_; jumpTo(test)) {
    const bool goesOn = ((isFor && peek().text == ";") || condition()) && !returned_;
    expect(isFor ? ";" : ")");
    const size_t advance = at_;
    jumpTo(close + 1);
    if (!goesOn) {
      skipStatement();
      break;
    }
    statement();
    if (isFor && advance != close && !returned_) {
      jumpTo(advance);
      expression();
      expect(")");
    }
  }
  forgetSince(mark);
}

std::optional<bool> Interpreter::takeType() {
  std::optional<bool> isInteger;
  for (;; take()) {
    const std::string_view word = peek().text;
    if (isAmong(word, {"float", "double", "GLfloat", "GLdouble", "GLclampf", "GLclampd", "void",
                       "GLvoid"})) {
      isInteger = false;
    } else if (isAmong(word, {"const", "static", "signed", "unsigned", "int", "long", "short",
                              "char", "bool", "GLint", "GLuint", "GLshort", "GLushort", "GLbyte",
                              "GLubyte", "GLsizei", "GLenum", "GLboolean", "GLbitfield"})) {
      isInteger = isInteger.value_or(true);
    } else {
      return isInteger;
    }
  }
}

void Interpreter::declaration(bool isInteger) {
  do {
    const Token& name = take();
    if (name.kind != Token::Kind::name) {
      fail(name, name.text == "*" ? "pointers are not supported; use an array"
                                  : "a name should come here");
    } else if (peek().text == "(") {
      return define(name);
    }
    declare(name.text, {.isInteger = isInteger, .variable = variable(isInteger)});
  } while (accept(","));
  expect(";");
}

// Reads the lengths and the initial values after a name, or in (GLfloat[]){…}.
std::shared_ptr<Interpreter::Variable> Interpreter::variable(bool isInteger) {
  auto made = std::make_shared<Variable>(Variable{.isInteger = isInteger});
  const Token& first = peek();
  double size = 1;
  bool isOpen = false;
  while (accept("[")) {
    isOpen = isOpen || (made->lengths.empty() && peek().text == "]");
    const double length =
        isOpen && made->lengths.empty() ? 1 : std::trunc(numberOf(first, assignment()));
    size *= length;
    if (length < 1 || size > kMostNumbers || made->lengths.size() == 3) {
      fail(first, "an array has up to three lengths, each at least 1, and up to " +
                      formatCount(kMostNumbers) + " numbers");
      return std::make_shared<Variable>(Variable{{0}});
    }
    made->lengths.push_back(static_cast<size_t>(length));
    expect("]");
  }
  const bool hasValues = accept("=") || (peek().text == ")" && peek(1).text == "{" && accept(")"));
  if (isOpen && !hasValues) {
    fail(first, "an array without a length needs its values");
  }
  const auto row = static_cast<size_t>(size);
  made->numbers.resize(row);
  if (hasValues) {
    initialize(*made, 0, 0, isOpen);
  }
  if (isOpen) {
    made->lengths[0] = (made->numbers.size() + row - 1) / row;
    made->numbers.resize(made->lengths[0] * row);
  }
  numbersDeclared_ += made->numbers.size();
  if (numbersDeclared_ > 4 * kMostNumbers) {
    fail(first, "the script declares too many numbers");
  }
  return made;
}

// Fills the part of the variable at this level of its braces, from `start`.
void Interpreter::initialize(Variable& variable, size_t level, size_t start, bool isOpen) {
  const auto sizeFrom = [&](size_t from) {
    size_t size = 1;
    for (size_t i = from; i < variable.lengths.size(); ++i) {
      size *= variable.lengths[i];
    }
    return size;
  };
  const auto put = [&](size_t place) {
    const Token& first = peek();
    const double number = numberOf(first, assignment());
    variable.numbers.resize(std::max(variable.numbers.size(), place + 1));
    variable.numbers[place] = variable.isInteger ? std::trunc(number) : number;
  };
  if (level >= variable.lengths.size()) {
    return put(start);
  }
  const size_t end = isOpen ? kMostNumbers : start + sizeFrom(level);
  expect("{");
  for (size_t place = start; !atEnd() && peek().text != "}";) {
    const bool isRow = peek().text == "{" && level + 1 < variable.lengths.size();
    const size_t room = isRow ? sizeFrom(level + 1) : 1;
    if (place + room > end) {
      fail(peek(), "the array has no room for this value");
      return;
    }
    isRow ? initialize(variable, level + 1, place, false) : put(place);
    place += room;
    if (!accept(",")) {
      break;
    }
  }
  expect("}");
}

// A function's body is kept for later, and its prototype is passed over.
void Interpreter::define(const Token& name) {
  const size_t close = take().partner;
  Definition definition{name.text};
  while (at_ < close) {
    Parameter parameter{.isInteger = takeType().value_or(false)};
    while (at_ < close && !accept(",")) {
      const Token& token = take();
      parameter.isArray = parameter.isArray || token.text == "*" || token.text == "[";
      parameter.name = token.kind == Token::Kind::name ? token.text : parameter.name;
    }
    if (!parameter.name.empty()) {
      definition.parameters.push_back(parameter);
    }
  }
  expect(")");
  if (accept(";")) {
    return;
  }
  definition.body = at_;
  if (peek().text != "{") {
    return expect("{");
  }
  if (!definitions_.emplace(name.text, definition).second) {
    fail(name, inQuotes(name.text) + " is defined twice");
  }
  definitionOrder_.push_back(name.text);
  jumpTo(peek().partner + 1);
}

}  // namespace pixelstep::opengl
