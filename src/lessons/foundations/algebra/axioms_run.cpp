#include "lessons/foundations/algebra/axioms_run.hpp"

#include "trace/strings.hpp"

namespace pixelstep::lessons::algebra {

// The highest name that this many axioms earn, or null.
const char* rungOf(int passed) {
  const char* name = nullptr;
  for (const Rung& rung : kLadder) {
    name = rung.axioms <= passed ? rung.name : name;
  }
  return name;
}

std::string withArticle(const std::string& noun) {
  return (noun.starts_with('A') ? "an " : "a ") + noun;
}

AxiomsRun::AxiomsRun(FiniteSet set) : set_(std::move(set)) {
  maths::Checker check(set_.structure.size,
                       [&](const AxiomTried& tried, SourceLine line) { trace_.add(tried, line); });
  classify(set_.structure, check);
}

Value AxiomsRun::result() const {
  const AxiomTried& last = event(stepCount() - 1);
  const char* rung = rungOf(passedAt(stepCount() - 1));
  return Value::record({{"structure", rung != nullptr ? Value(rung) : Value()},
                        {"fails", last.holds ? Value() : kAxiomNames[static_cast<int>(last.axiom)]},
                        {"counterexample", last.holds ? Value() : workingOf(last)}});
}

std::vector<Column> AxiomsRun::columns() const {
  return {{"axiom", "Axiom"}, {"a", "a", true}, {"case", "A case"}, {"holds", "Holds?"}};
}

const maths::Table& AxiomsRun::tableOf(Axiom axiom) const {
  return axiom > Axiom::commutative && set_.structure.second ? *set_.structure.second
                                                             : set_.structure.first;
}

std::string AxiomsRun::lawOf(Axiom axiom) const {
  constexpr const char* kLaws[] = {"a * b is in the set",
                                   "(a * b) * c = a * (b * c)",
                                   "some e has e * a = a * e = a",
                                   "every a has some b with a * b = e",
                                   "a * b = b * a",
                                   "(a * b) * c = a * (b * c)",
                                   "a × (b + c) = a × b + a × c",
                                   "some e ≠ 0 has e * a = a * e = a",
                                   "a × b = 0 only if a or b is 0",
                                   "every a ≠ 0 has some b with a × b = 1",
                                   "a * b = b * a"};
  return replaceAll(kLaws[static_cast<int>(axiom)], "*", signOf(axiom));
}

AxiomTried AxiomsRun::caseOf(size_t index) const {
  AxiomTried tried = event(index);
  const int size = set_.structure.size;
  if (tried.axiom == Axiom::identity || tried.axiom == Axiom::timesIdentity) {
    tried.b = size - 1;
  } else if (tried.holds && tried.axiom != Axiom::inverses && tried.axiom != Axiom::timesInverses) {
    tried.b = 2 % size;
    tried.c = 3 % size;
  }
  return tried;
}

std::string AxiomsRun::workingOf(const AxiomTried& tried) const {
  const auto [axiom, holds, a, b, c] = tried;
  const maths::Table& table = tableOf(axiom);
  const maths::Table& add = set_.structure.first;
  const auto written = [&](const char* pattern, std::initializer_list<int> elements) {
    std::string text = replaceAll(replaceAll(pattern, "*", signOf(tried.axiom)), "~",
                                  tried.holds ? " and" : ", but");
    for (const int element : elements) {
      const bool isResult = text.find("= {}") + 2 == text.find("{}");
      text = say(text, isResult ? nameOf(element) : operand(nameOf(element)));
    }
    return text;
  };
  switch (axiom) {
    case Axiom::associative:
    case Axiom::timesAssociative:
      return written("({} * {}) * {} = {}~ {} * ({} * {}) = {}",
                     {a, b, c, table[table[a][b]][c], a, b, c, table[a][table[b][c]]});
    case Axiom::distributive:
      return written(
          "{} × ({} + {}) = {}~ {} + {} = {}",
          {a, b, c, table[a][add[b][c]], table[a][b], table[a][c], add[table[a][b]][table[a][c]]});
    case Axiom::identity:
    case Axiom::timesIdentity:
      if (!holds) {
        return "no element leaves all others alone";
      }
      [[fallthrough]];
    case Axiom::commutative:
    case Axiom::timesCommutative:
      return written("{} * {} = {}~ {} * {} = {}", {a, b, table[a][b], b, a, table[b][a]});
    case Axiom::inverses:
    case Axiom::timesInverses:
      if (!holds) {
        return written("{} * b is never 1", {a});
      }
      return axiom == Axiom::timesInverses && a == 0 ? "0 needs no inverse"
                                                     : written("{} * {} = {}", {a, b, table[a][b]});
    default:
      return written("{} * {} = {}", {a, b, table[a][b]});
  }
}

std::string AxiomsRun::verdict(size_t index) const {
  const int passed = passedAt(index);
  const char* rung = rungOf(passed);
  if (event(index).holds) {
    const bool isNew = endsAxiom(index) && rung != rungOf(passed - 1);
    return isNew ? say(" That makes {} @green{{}}.", set_.name, withArticle(rung)) : "";
  }
  const Rung* missed = std::find_if(std::begin(kLadder), std::end(kLadder),
                                    [&](const Rung& each) { return each.axioms > passed; });
  return say(" So {} is {}@red{not {}}.", set_.name,
             rung != nullptr ? withArticle(rung) + ", but " : "", withArticle(missed->name));
}

Step AxiomsRun::step(size_t index) const {
  const AxiomTried tried = caseOf(index);
  const char* axiom = kAxiomNames[static_cast<int>(tried.axiom)];
  const std::string law = lawOf(tried.axiom);
  const std::string working = workingOf(tried);
  const bool isSearch = tried.axiom == Axiom::identity || tried.axiom == Axiom::timesIdentity;
  const std::string a = tried.a < set_.structure.size ? nameOf(tried.a) : "none";
  Step step{.line = trace_.line(index), .variables = {{isSearch ? "e" : "a", a}}};
  if (!tried.holds) {
    step.narration = say("“{}” fails: @red{{}}.", law, working);
  } else if (isSearch) {
    step.narration = say(
        "The identity for {} is {}, since its row and its column repeat the headings: {}, for one.",
        signOf(tried.axiom), a, working);
  } else if (endsAxiom(index)) {
    step.narration = say("“{}” holds in every case, such as {}.", law, working);
  } else {
    step.narration = say("“{}” holds when a is {}: for one, {}.", law, a, working);
  }
  step.narration += verdict(index);
  step.cells = {axiom, a, working, tried.holds ? "yes" : "no"};
  if (endsAxiom(index)) {
    step.question =
        Question{say("Does this hold here: “{}”?", law), step.cells.back(), {"yes", "no"}};
  }
  return step;
}

RunOutcome checkAxioms(FiniteSet set) {
  return makeRun<AxiomsRun>(std::move(set));
}

}  // namespace pixelstep::lessons::algebra
