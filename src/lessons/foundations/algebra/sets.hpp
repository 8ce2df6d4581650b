// The finite sets on offer, with the names of their elements and operations.
#pragma once

#include "algorithms/algebra/axioms.hpp"
#include "lessons/lesson.hpp"

namespace pixelstep::lessons::algebra {

namespace maths = pixelstep::algebra;

struct FiniteSet {
  std::string name;
  std::vector<std::string> elements;
  std::string sign;  // of the first operation; a second is always ×
  maths::Structure structure;
};

// By the options of the parameter "set".
FiniteSet finiteSet(const std::string& option, int n);

// The product of two of 1, i, j and k, which are numbered from 0: "−k".
std::string unitProduct(int left, int right);

RunOutcome checkAxioms(FiniteSet set);
RunOutcome calculate(dvec4 a, dvec4 b);

}  // namespace pixelstep::lessons::algebra
