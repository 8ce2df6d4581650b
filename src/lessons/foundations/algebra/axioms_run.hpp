#pragma once

#include "lessons/foundations/algebra/sets.hpp"

namespace pixelstep::lessons::algebra {

using maths::Axiom;
using maths::AxiomTried;

// In the order of Axiom.
inline constexpr const char* kAxiomNames[] = {
    "closed",           "associative",    "identity",     "inverses",
    "commutative",      "× associative",  "distributive", "identity for ×",
    "no zero divisors", "inverses for ×", "× commutative"};

// A name that a set earns once this many axioms hold.
struct Rung {
  int axioms;
  const char* name;
};
inline constexpr Rung kLadder[] = {{4, "group"},  {5, "Abelian group"},  {7, "ring"},
                                   {9, "domain"}, {10, "division ring"}, {11, "field"}};

class AxiomsRun : public Run {
 public:
  explicit AxiomsRun(FiniteSet set);

  size_t stepCount() const override { return trace_.size(); }
  bool isCoarse(size_t index) const override { return endsAxiom(index); }
  Value result() const override;
  std::vector<Column> columns() const override;
  Step step(size_t index) const override;

  // axioms_figure.cpp
  void draw(Figure& figure, Moment moment) const override;

 private:
  const AxiomTried& event(size_t index) const { return *trace_.at<AxiomTried>(index); }
  bool endsAxiom(size_t index) const {
    return index + 1 == stepCount() || event(index + 1).axiom != event(index).axiom;
  }
  // How many axioms have been seen to hold by this step.
  int passedAt(size_t index) const {
    return static_cast<int>(event(index).axiom) + (endsAxiom(index) && event(index).holds ? 1 : 0);
  }
  const maths::Table& tableOf(Axiom axiom) const;
  std::string signOf(Axiom axiom) const { return axiom > Axiom::commutative ? "×" : set_.sign; }
  // Only a product of 0 ever falls outside a set.
  std::string nameOf(int element) const {
    return element == maths::kOutside ? "0" : set_.elements[element];
  }
  std::string lawOf(Axiom axiom) const;
  // The counterexample, or else one case of the law.
  AxiomTried caseOf(size_t index) const;
  std::string workingOf(const AxiomTried& tried) const;
  std::string verdict(size_t index) const;

  void drawTable(Figure& figure, const Box& area, size_t index) const;
  void markEntries(Figure& figure, const std::function<Box(int, int)>& at, size_t index) const;
  void drawLadder(Figure& figure, const Box& area, size_t index) const;
  void drawRungs(Figure& figure, const Box& area, size_t index) const;

  FiniteSet set_;
  Trace<AxiomTried> trace_;
};

}  // namespace pixelstep::lessons::algebra
