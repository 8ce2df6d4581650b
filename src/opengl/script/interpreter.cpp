#include "opengl/script/interpreter.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "trace/strings.hpp"
#include "trace/value.hpp"

namespace pixelstep::opengl {
namespace {

// Tokens that a script may pass through, loops included: a few times its longest length.
constexpr size_t kFuel = 6'000'000;
// A bracket is a few levels here, and so is a call of the script's own.
constexpr int kDeepestDescent = 6 * kDeepestNesting;

// Edits between two names, ignoring case.
size_t distanceBetween(const std::string& a, const std::string& b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t i = 1; i < row.size(); ++i) {
      const size_t replaced = diagonal + (letter == b[i - 1] ? 0 : 1);
      diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
    }
  }
  return row.back();
}

std::string_view nearestTo(std::string_view name, const std::vector<std::string_view>& known) {
  const std::string wanted = lowercase(name.substr(0, 64));
  // Of two that are equally near, the f form is the likelier.
  const auto cost = [&](std::string_view other) {
    return 2 * distanceBetween(wanted, lowercase(other.substr(0, 64))) +
           (other.ends_with('f') ? 0 : 1);
  };
  return *std::min_element(known.begin(), known.end(), [&](std::string_view a, std::string_view b) {
    return cost(a) < cost(b);
  });
}

}  // namespace

Interpreter::Descent::Descent(Interpreter& interpreter) : depth_(interpreter.depth_) {
  if (++depth_ > kDeepestDescent) {
    interpreter.fail(interpreter.peek(),
                     say("this is nested deeper than the limit of {}", kDeepestNesting));
  }
}

Interpreter::Interpreter(Program& program, std::vector<Token> tokens, ivec2 frameSize)
    : program_(program),
      tokens_(std::move(tokens)),
      frameSize_(frameSize),
      context_(frameSize, false),
      fuel_(kFuel) {
  for (const Constant& constant : constants()) {
    declare(constant.name, {static_cast<double>(constant.value), true});
  }
  declare("M_PI", {glm::radians(180.0)});
  declare("true", {1, true});
  declare("false", {0, true});
}

std::optional<Problem> Interpreter::run() {
  while (!atEnd() && !returned_) {
    statement();
  }
  runDefinitions();
  program_.lacksEnd = context_.primitive().has_value();
  return problem_;
}

// As GLUT would call them: set-up, then reshape(width, height), then drawing. main() is passed
// over, and a function that another one calls is left to that one.
void Interpreter::runDefinitions() {
  const auto main = definitions_.find("main");
  const size_t mainStart = main == definitions_.end() ? 0 : main->second.body;
  const size_t mainEnd = main == definitions_.end() ? 0 : tokens_[mainStart].partner;
  std::set<std::string_view> called{"main"};
  for (size_t i = 0; i + 1 < tokens_.size(); ++i) {
    const bool isCall = tokens_[i + 1].text == "(" &&
                        tokens_[tokens_[i + 1].partner + 1].text != "{" &&
                        (i == 0 || tokens_[i - 1].text != "void");
    if (isCall && (i < mainStart || i >= mainEnd)) {
      called.insert(tokens_[i].text);
    }
  }
  const auto turnOf = [](const Definition& definition) {
    const std::string name = lowercase(definition.name);
    const bool setsUp =
        name.find("init") != std::string::npos || name.find("setup") != std::string::npos;
    const size_t count = definition.parameters.size();
    return count == 0                                         ? (setsUp ? 0 : 2)
           : count == 2 && definition.parameters[0].isInteger ? 1
                                                              : -1;
  };
  for (int turn = 0; turn < 3; ++turn) {
    for (size_t i = 0; i < definitionOrder_.size() && !problem_; ++i) {
      const Definition& definition = definitions_.at(definitionOrder_[i]);
      if (turnOf(definition) == turn && !called.contains(definition.name)) {
        std::vector<Operand> size{{1.0 * frameSize_.x, true}, {1.0 * frameSize_.y, true}};
        size.resize(definition.parameters.size());
        callOwn(tokens_[definition.body], definition, size);
      }
    }
  }
}

const Token& Interpreter::take() {
  const Token& token = peek();
  if (fuel_ == 0) {
    fail(token, "the script runs too long; does this loop ever end?");
  } else if (!atEnd()) {
    --fuel_;
    ++at_;
  }
  return token;
}

bool Interpreter::accept(std::string_view text) {
  if (peek().text != text) {
    return false;
  }
  take();
  return true;
}

void Interpreter::expect(std::string_view text) {
  if (accept(text)) {
    return;
  }
  const Token& before = tokens_[std::max<size_t>(at_, 1) - 1];
  if (atEnd() || peek().line > before.line) {
    Token after = before;
    after.column += static_cast<int>(before.text.size());
    fail(after, inQuotes(text) + " is missing after " + inQuotes(before.text));
  } else {
    fail(peek(), inQuotes(text) + " should come here, not " + inQuotes(peek().text));
  }
}

Interpreter::Operand Interpreter::fail(const Token& token, const std::string& cause) {
  if (!problem_) {
    problem_ = problemAt(token, cause);
  }
  at_ = tokens_.size() - 1;
  return {};
}

Interpreter::Operand Interpreter::failUnknown(const Token& name, bool isCall) {
  if (problem_) {
    return {};
  }
  std::vector<std::string_view> known;
  if (isCall) {
    known = definitionOrder_;
    for (const auto& [key, function] : functions()) {
      known.push_back(key);
    }
    for (const MathFunction& function : mathFunctions()) {
      known.push_back(function.name);
    }
  }
  for (const auto& [key, operands] : names_) {
    if (!isCall && !operands.empty() && known.size() < 2000) {
      known.push_back(key);
    }
  }
  const char* fault = isCall                        ? " is not a call that we support"
                      : name.text.starts_with("GL") ? " is not a constant that we support"
                                                    : " is not declared";
  return fail(name, inQuotes(name.text) + fault + "; the nearest is " +
                        inQuotes(nearestTo(name.text, known)));
}

void Interpreter::declare(std::string_view name, Operand operand) {
  names_[name].push_back(std::move(operand));
  declared_.push_back(name);
}

void Interpreter::forgetSince(size_t mark) {
  for (; declared_.size() > mark; declared_.pop_back()) {
    names_[declared_.back()].pop_back();
  }
}

Outcome<Program> readScript(std::string_view script, ivec2 frameSize) {
  Program program{plainScript(script)};
  auto tokens = tokenize(program.source);
  if (!tokens) {
    return tokens.problem();
  }
  if (auto problem = Interpreter(program, std::move(*tokens), frameSize).run()) {
    return *problem;
  }
  return program;
}

}  // namespace pixelstep::opengl
