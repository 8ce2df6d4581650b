// The calls that a script may make, in all their f, d, i and v forms.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>

#include "opengl/context/context.hpp"

namespace pixelstep::opengl {

// A call's numbers, with an array's written out at the end.
struct Arguments {
  std::span<const double> numbers;
  const struct Function& function;

  double operator[](size_t index) const { return numbers[index]; }
  int whole(size_t index) const;
  // From this one on; those that are not given are 0, 0, 0, 1.
  dvec4 vector(size_t first) const;
  // The same for a colour or normal, where an integer type's whole range stands for −1 to 1.
  dvec4 fraction(size_t first) const;
};

enum class LastArgument : uint8_t { number, array, output };

struct Function {
  std::string name;
  std::string family;  // the name without its form: glVertex
  int scalars = 0;     // the arguments before an array
  LastArgument last = LastArgument::number;
  int arraySize = 0;     // 0 where the property that it sets decides
  double fullScale = 0;  // the largest value of an integer type; 0 for f and d
  bool betweenBeginAndEnd = false;
  const char* meaning = "";  // for narration, with a {} for each number that it uses
  void (*run)(Context& context, const Arguments& arguments) = nullptr;

  // How many numbers its array must hold, given the arguments before it.
  int numbersWanted(std::span<const double> before) const;
};

// A GLUT shape may have this many slices and stacks.
inline constexpr int kMostSlices = 500;

const std::map<std::string, Function, std::less<>>& functions();

void execute(Context& context, const Function& function, std::span<const double> numbers);

}  // namespace pixelstep::opengl
