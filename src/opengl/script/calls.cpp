#include <cmath>

#include "opengl/script/interpreter.hpp"
#include "trace/number_text.hpp"
#include "trace/strings.hpp"
#include "trace/value.hpp"

namespace pixelstep::opengl {
namespace {

constexpr size_t kLongestText = 90;

bool isWithinSinglePrecision(const dmat4& matrix) {
  for (int column = 0; column < 4; ++column) {
    if (!glm::all(glm::lessThan(glm::abs(matrix[column]), dvec4(1e38)))) {
      return false;
    }
  }
  return true;
}

// The call on one line, with a space only after each comma.
std::string spelledOut(std::span<const Token> tokens) {
  std::string text;
  for (const Token& token : tokens) {
    if (text.size() + token.text.size() > kLongestText) {
      return text + "…";
    }
    const bool isSpaced = token.text == "|";
    text.append(isSpaced ? " " : "")
        .append(token.text)
        .append(isSpaced || token.text == "," ? " " : "");
  }
  return text;
}

}  // namespace

std::span<const MathFunction> mathFunctions() {
  static constexpr MathFunction kFunctions[] = {
      {"sin", 1, [](double x, double) { return std::sin(x); }},
      {"cos", 1, [](double x, double) { return std::cos(x); }},
      {"tan", 1, [](double x, double) { return std::tan(x); }},
      {"sqrt", 1, [](double x, double) { return std::sqrt(x); }},
      {"fabs", 1, [](double x, double) { return std::abs(x); }},
      {"pow", 2, [](double x, double y) { return std::pow(x, y); }},
      {"atan2", 2, [](double y, double x) { return std::atan2(y, x); }}};
  return kFunctions;
}

Interpreter::Operand Interpreter::call(const Token& name) {
  const auto own = definitions_.find(name.text);
  const auto gl = functions().find(name.text);
  const MathFunction* math = nullptr;
  for (const MathFunction& function : mathFunctions()) {
    const bool isSingle =
        name.text.ends_with('f') && name.text.substr(0, name.text.size() - 1) == function.name;
    math = name.text == function.name || isSingle ? &function : math;
  }
  if (own == definitions_.end() && gl == functions().end() && math == nullptr) {
    return failUnknown(name, true);
  }

  take();
  std::vector<Operand> arguments;
  while (!atEnd() && peek().text != ")" && (arguments.empty() || accept(","))) {
    const Token& first = peek();
    const Operand argument = assignment();
    arguments.push_back(
        argument.isArray() ? argument : Operand{numberOf(first, argument), argument.isInteger});
  }
  expect(")");

  const size_t wanted =
      own != definitions_.end() ? own->second.parameters.size()
      : math != nullptr         ? math->arguments
                        : gl->second.scalars + (gl->second.last == LastArgument::number ? 0 : 1);
  if (problem_ || arguments.size() != wanted) {
    return fail(name, std::string(name.text) + " takes " +
                          counted(static_cast<long long>(wanted), "argument") +
                          say(", not {}", arguments.size()));
  }
  if (own != definitions_.end()) {
    return callOwn(name, own->second, arguments);
  }
  if (math != nullptr) {
    return {math->run(numberOf(name, arguments.front()), numberOf(name, arguments.back()))};
  }
  return callGl(name, gl->second, arguments);
}

Interpreter::Operand Interpreter::callOwn(const Token& name, const Definition& definition,
                                          const std::vector<Operand>& arguments) {
  const size_t back = at_;
  const size_t mark = declared_.size();
  for (size_t i = 0; i < arguments.size(); ++i) {
    const auto& [parameter, isInteger, isArray] = definition.parameters[i];
    if (isArray) {
      declare(parameter, arguments[i]);
    } else {
      const Operand place{.isInteger = isInteger,
                          .variable = std::make_shared<Variable>(Variable{{0}, {}, isInteger})};
      declare(parameter, store(name, place, arguments[i]));
    }
  }
  returned_.reset();
  jumpTo(definition.body);
  statement();
  forgetSince(mark);
  jumpTo(back);
  return std::exchange(returned_, std::nullopt).value_or(Operand());
}

std::vector<double> Interpreter::numbersFor(const Token& name, const Function& function,
                                            const std::vector<Operand>& arguments) {
  std::vector<double> numbers;
  for (int i = 0; i < function.scalars; ++i) {
    if (arguments[i].isArray()) {
      fail(name, say("argument {} of {} should be a number, not an array", i + 1, function.name));
    }
    numbers.push_back(arguments[i].value);
  }
  if (function.last == LastArgument::number) {
    return numbers;
  }
  const Operand& array = arguments.back();
  if (!array.isArray()) {
    fail(name,
         "the last argument of " + function.name + " should be an array, or an address such as &x");
  } else if (function.last == LastArgument::array) {
    const auto held = std::span(array.variable->numbers).subspan(array.offset);
    const int wanted = function.numbersWanted(numbers);
    if (std::ssize(held) < wanted) {
      fail(name, say("{} reads {} numbers here, but the array has {}", function.name, wanted,
                     held.size()));
    } else {
      numbers.insert(numbers.end(), held.begin(), held.begin() + wanted);
    }
  }
  return numbers;
}

Interpreter::Operand Interpreter::callGl(const Token& name, const Function& function,
                                         const std::vector<Operand>& arguments) {
  std::vector<double> numbers = numbersFor(name, function, arguments);
  if (function.name.starts_with("glut") && numbers.size() > 2 &&
      std::max(numbers.back(), numbers.end()[-2]) > kMostSlices) {
    fail(name, say("a shape may have up to {} slices and stacks", kMostSlices));
  }
  if (problem_) {
    return {};
  }
  execute(context_, function, numbers);
  const Report& report = context_.report();
  const Operand answer{report.effect == Effect::queried ? report.value.x : 0, true};
  if (function.last == LastArgument::output && report.effect == Effect::queried) {
    arguments.back().variable->numbers[arguments.back().offset] = answer.value;
  }
  record(name, function, std::move(numbers));
  return {answer.value, true};
}

void Interpreter::record(const Token& name, const Function& function, std::vector<double> numbers) {
  const State& state = context_.state();
  const MatrixStack& stack = state.stacks[state.stackInUse];
  std::array<uint32_t, 4> tops =
      program_.calls.empty() ? std::array<uint32_t, 4>{} : program_.calls.back().tops;
  if (stack.top() != program_.matrices[tops[state.stackInUse]]) {
    tops[state.stackInUse] = program_.matrices.size();
    program_.matrices.push_back(stack.top());
  }
  program_.calls.push_back({&function, std::move(numbers), name.line, spelledOut({&name, &peek()}),
                            context_.report(), state.stackInUse, stack.depth(), tops});

  if (!isWithinSinglePrecision(stack.top())) {
    fail(name, "the matrix grows past what OpenGL’s single precision can hold");
  } else if (program_.calls.size() > kMostCalls) {
    fail(name, "the script makes more than the limit of " + formatCount(kMostCalls) + " calls");
  } else if (context_.work().vertices > kMostVertices) {
    fail(name,
         "the script sends more than the limit of " + formatCount(kMostVertices) + " vertices");
  } else if (context_.work().pixels > kMostPixels) {
    fail(name, "the script paints more than the limit of " + formatCount(kMostPixels) + " pixels");
  }
}

}  // namespace pixelstep::opengl
