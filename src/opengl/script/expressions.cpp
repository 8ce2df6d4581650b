#include <cmath>

#include "opengl/script/interpreter.hpp"
#include "trace/number_text.hpp"
#include "trace/strings.hpp"
#include "trace/value.hpp"

namespace pixelstep::opengl {
namespace {

// What single precision holds with room to spare.
constexpr double kLargest = 1e30;

// How tightly a sign binds; 0 for what is no operator.
int bindingOf(std::string_view sign) {
  constexpr std::pair<std::string_view, int> kBindings[] = {
      {"||", 1}, {"&&", 2}, {"|", 3}, {"&", 4}, {"==", 5}, {"!=", 5}, {"<", 6}, {">", 6},
      {"<=", 6}, {">=", 6}, {"+", 7}, {"-", 7}, {"*", 8},  {"/", 8},  {"%", 8}};
  for (const auto& [text, binding] : kBindings) {
    if (text == sign) {
      return binding;
    }
  }
  return 0;
}

bool compare(std::string_view sign, double a, double b) {
  if (sign == "||" || sign == "&&") {
    return sign == "||" ? a != 0 || b != 0 : a != 0 && b != 0;
  }
  if (sign == "!=") {
    return a != b;
  }
  return (a < b && sign[0] == '<') || (a > b && sign[0] == '>') || (a == b && sign.ends_with('='));
}

int64_t bitsOf(double number) {
  return static_cast<int64_t>(std::fmod(number, 0x1p32));
}

}  // namespace

double Interpreter::numberOf(const Token& token, const Operand& operand) {
  if (operand.isArray()) {
    fail(token, "a number should come here, not an array");
    return 0;
  }
  const double number =
      operand.variable ? operand.variable->numbers[operand.offset] : operand.value;
  if (!(std::abs(number) <= kLargest)) {
    fail(token, std::isnan(number) ? "this has no value as a real number"
                                   : "this is larger than the limit of 1e30");
    return 0;
  }
  return number;
}

Interpreter::Operand Interpreter::expression() {
  Operand value = assignment();
  while (accept(",")) {
    value = assignment();
  }
  return value;
}

Interpreter::Operand Interpreter::assignment() {
  const Descent descent(*this);
  Operand left = binary(1);
  const Token& sign = peek();
  if (accept("?")) {
    const bool holds = numberOf(sign, left) != 0;
    const Operand yes = assignment();
    expect(":");
    const Operand no = assignment();
    Operand chosen = holds ? yes : no;
    return chosen.isArray() ? chosen
                            : Operand{numberOf(sign, chosen), yes.isInteger && no.isInteger};
  }
  if (sign.kind != Token::Kind::sign || !sign.text.ends_with('=') || sign.text[0] == '"') {
    return left;
  }
  take();
  const Operand right = assignment();
  return store(sign, left, sign.text == "=" ? right : combine(sign, left, right));
}

Interpreter::Operand Interpreter::store(const Token& sign, const Operand& place,
                                        const Operand& value) {
  if (!place.variable || place.isArray()) {
    return fail(sign, "only a variable, or one entry of an array, can be given a value");
  }
  const double number = numberOf(sign, value);
  place.variable->numbers[place.offset] = place.isInteger ? std::trunc(number) : number;
  return place;
}

Interpreter::Operand Interpreter::binary(int loosest) {
  Operand left = unary();
  for (int binding = bindingOf(peek().text); binding >= loosest; binding = bindingOf(peek().text)) {
    const Token& sign = take();
    const Operand right = binary(binding + 1);
    left =
        binding <= 2 || binding == 5 || binding == 6
            ? Operand{compare(sign.text, numberOf(sign, left), numberOf(sign, right)) ? 1.0 : 0.0,
                      true}
            : combine(sign, left, right);
  }
  return left;
}

// As in C, two integers give an integer: 1/2 is 0.
Interpreter::Operand Interpreter::combine(const Token& sign, const Operand& left,
                                          const Operand& right) {
  const double a = numberOf(sign, left);
  const double b = numberOf(sign, right);
  const bool whole = left.isInteger && right.isInteger;
  const char operation = sign.text[0];
  if (!whole && (operation == '|' || operation == '&' || operation == '%')) {
    return fail(sign, inQuotes(sign.text) + " takes whole numbers");
  }
  if (b == 0 && (operation == '/' || operation == '%')) {
    return fail(sign, "this divides by zero");
  }
  switch (operation) {
    case '+':
      return {a + b, whole};
    case '-':
      return {a - b, whole};
    case '*':
      return {a * b, whole};
    case '/':
      return {whole ? std::trunc(a / b) : a / b, whole};
    case '%':
      return {std::fmod(a, b), true};
    default:
      return {static_cast<double>(operation == '|' ? bitsOf(a) | bitsOf(b) : bitsOf(a) & bitsOf(b)),
              true};
  }
}

Interpreter::Operand Interpreter::unary() {
  const Descent descent(*this);
  const Token& sign = peek();
  if (accept("-") || accept("+")) {
    const Operand operand = unary();
    return combine(sign, {0, true}, operand);
  }
  if (accept("!")) {
    return {numberOf(sign, unary()) == 0 ? 1.0 : 0.0, true};
  }
  if (accept("++") || accept("--")) {
    const Operand place = unary();
    return store(sign, place, combine(sign, place, {1, true}));
  }
  if (accept("&")) {
    Operand place = unary();
    place.isAddress = true;
    return place.variable ? place : fail(sign, "only a variable has an address");
  }
  return postfix();
}

Interpreter::Operand Interpreter::postfix() {
  Operand operand = primary();
  while (peek().text == "[") {
    operand = index(operand);
  }
  const Token& sign = peek();
  if (accept("++") || accept("--")) {
    Operand before{numberOf(sign, operand), operand.isInteger};
    store(sign, operand, combine(sign, operand, {1, true}));
    return before;
  }
  return operand;
}

Interpreter::Operand Interpreter::index(Operand array) {
  const Token& bracket = take();
  const double place = std::trunc(numberOf(bracket, expression()));
  expect("]");
  if (!array.isArray() || array.indices >= array.variable->lengths.size()) {
    return fail(bracket, "only an array takes an index");
  }
  const std::vector<size_t>& lengths = array.variable->lengths;
  if (place < 0 || place >= static_cast<double>(lengths[array.indices])) {
    return fail(bracket, say("the index is {}, but the array’s run from 0 to {}",
                             spellNumber(place), lengths[array.indices] - 1));
  }
  auto distance = static_cast<size_t>(place);
  for (size_t level = ++array.indices; level < lengths.size(); ++level) {
    distance *= lengths[level];
  }
  array.offset += distance;
  return array;
}

Interpreter::Operand Interpreter::primary() {
  const Token& token = peek();
  if (const auto isInteger = takeType()) {
    const double number = numberOf(token, primary());  // float(x)
    return {*isInteger ? std::trunc(number) : number, *isInteger};
  }
  take();
  if (token.kind == Token::Kind::number) {
    return {token.value, token.isInteger};
  }
  if (token.kind == Token::Kind::name) {
    return peek().text == "(" ? call(token) : named(token);
  }
  if (token.text != "(") {
    return fail(token, token.kind == Token::Kind::end
                           ? "the script stops in the middle of a statement"
                           : "a value should come here, not " + inQuotes(token.text));
  }
  const size_t start = at_;
  const auto castsToInteger = takeType();
  if (castsToInteger && peek().text == "[") {
    return {.isInteger = *castsToInteger, .variable = variable(*castsToInteger)};
  }
  if (castsToInteger && accept(")")) {
    const double number = numberOf(token, unary());
    return {*castsToInteger ? std::trunc(number) : number, *castsToInteger};
  }
  jumpTo(start);
  Operand inner = expression();
  expect(")");
  return inner;
}

Interpreter::Operand Interpreter::named(const Token& name) {
  const auto found = names_.find(name.text);
  return found != names_.end() && !found->second.empty() ? found->second.back()
                                                         : failUnknown(name, false);
}

}  // namespace pixelstep::opengl
