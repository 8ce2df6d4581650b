// Runs the C of a display function straight from its tokens: declarations, arithmetic, if, for,
// while, and functions of the script's own. There are no exceptions to unwind with, so a failure
// jumps to the last token, at which every loop here stops.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "opengl/script/program.hpp"
#include "opengl/script/tokens.hpp"

namespace pixelstep::opengl {

class Interpreter {
 public:
  Interpreter(Program& program, std::vector<Token> tokens, ivec2 frameSize);

  std::optional<Problem> run();

 private:
  struct Variable {
    std::vector<double> numbers;
    std::vector<size_t> lengths;  // of an array
    bool isInteger = false;
  };

  // A number, or a place in a variable.
  struct Operand {
    double value = 0;
    bool isInteger = false;
    std::shared_ptr<Variable> variable;
    size_t offset = 0;
    size_t indices = 0;  // how many have been applied
    bool isAddress = false;

    bool isArray() const { return variable && (isAddress || indices < variable->lengths.size()); }
  };

  struct Parameter {
    std::string_view name;
    bool isInteger;
    bool isArray;
  };

  struct Definition {
    std::string_view name;
    std::vector<Parameter> parameters;
    size_t body;
  };

  // Counts a level of recursion for as long as it lives, and fails past the limit.
  class Descent {
   public:
    explicit Descent(Interpreter& interpreter);
    ~Descent() { --depth_; }

   private:
    int& depth_;
  };

  // interpreter.cpp
  const Token& peek(size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  const Token& take();
  bool accept(std::string_view text);
  void expect(std::string_view text);
  void jumpTo(size_t index) { at_ = problem_ ? at_ : index; }
  bool atEnd() const { return peek().kind == Token::Kind::end; }
  Operand fail(const Token& token, const std::string& cause);
  Operand failUnknown(const Token& name, bool isCall);
  void declare(std::string_view name, Operand operand);
  void forgetSince(size_t mark);
  void runDefinitions();

  // statements.cpp
  void statement();
  void skipStatement();
  void block();
  void conditional();
  void loop();
  bool condition();
  // Whether a type stands here, and if so takes it and tells if it is an integer type.
  std::optional<bool> takeType();
  void declaration(bool isInteger);
  std::shared_ptr<Variable> variable(bool isInteger);
  void initialize(Variable& variable, size_t level, size_t start, bool isOpen);
  void define(const Token& name);

  // expressions.cpp
  Operand expression();
  Operand assignment();
  Operand binary(int loosest);
  Operand unary();
  Operand postfix();
  Operand primary();
  Operand named(const Token& name);
  Operand index(Operand array);
  Operand combine(const Token& sign, const Operand& left, const Operand& right);
  Operand store(const Token& sign, const Operand& place, const Operand& value);
  double numberOf(const Token& token, const Operand& operand);

  // calls.cpp
  Operand call(const Token& name);
  Operand callOwn(const Token& name, const Definition& definition,
                  const std::vector<Operand>& arguments);
  Operand callGl(const Token& name, const Function& function,
                 const std::vector<Operand>& arguments);
  std::vector<double> numbersFor(const Token& name, const Function& function,
                                 const std::vector<Operand>& arguments);
  void record(const Token& name, const Function& function, std::vector<double> numbers);

  Program& program_;
  std::vector<Token> tokens_;
  ivec2 frameSize_;
  Context context_;
  size_t at_ = 0;
  size_t fuel_;
  size_t numbersDeclared_ = 0;
  int depth_ = 0;
  std::optional<Problem> problem_;
  std::optional<Operand> returned_;

  std::map<std::string_view, std::vector<Operand>> names_;  // the innermost last
  std::vector<std::string_view> declared_;
  std::vector<std::string_view> definitionOrder_;
  std::map<std::string_view, Definition> definitions_;
};

// The functions of <math.h> that a script may call.
struct MathFunction {
  std::string_view name;
  size_t arguments;
  double (*run)(double, double);
};
std::span<const MathFunction> mathFunctions();

}  // namespace pixelstep::opengl
