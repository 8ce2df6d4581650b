// Finds what kind of structure a finite set is, by trying each
// axiom on all of its elements.
#pragma once

#include <array>
#include <optional>

#include "trace/trace.hpp"

namespace pixelstep::algebra {

inline constexpr int kMostElements = 12;

// The elements are numbered from 0. A result of kOutside is not
// in the set.
using Table =
    std::array<std::array<int, kMostElements>, kMostElements>;
inline constexpr int kOutside = -1;

struct Structure {
  int size = 0;
  Table first{};                // called + here
  std::optional<Table> second;  // called ×
};

// In the order in which they are tried.
enum class Axiom {
  closure,
  associative,
  identity,
  inverses,
  commutative,
  timesAssociative,
  distributive,
  timesIdentity,
  noZeroDivisors,
  timesInverses,
  timesCommutative,
};

// One axiom, for one a and all b and c. If it fails, b and c are
// the counterexample; if it asks for an element, b is the one.
struct AxiomTried {
  Axiom axiom;
  bool holds;
  int a;
  int b = 0;
  int c = 0;
};

// The first element that passes the test, or n.
int firstOf(int n, auto test) {
  int found = 0;
  while (found < n && !test(found)) {
    ++found;
  }
  return found;
}

// Tries the laws on the elements 0 to n - 1. After one has
// failed it tries no more.
template <class Observer>
class Checker {
 public:
  Checker(int n, Observer observe) : n_(n), observe_(observe) {}

  int passed() const { return passed_; }
  bool failed() const { return failed_; }

  void forAll(Axiom axiom, auto law,
              SourceLine line = SourceLine::here()) {
    for (int a = 0; a < n_ && !failed_; ++a) {
      const int bad = firstOf(n_ * n_, [&](int pair) {
        return !law(a, pair / n_, pair % n_);
      });
      failed_ = bad < n_ * n_;
      observe_({axiom, !failed_, a, bad / n_, bad % n_}, line);
    }
    passed_ += failed_ ? 0 : 1;
  }

  // Each a has some b.
  void forEachSome(Axiom axiom, auto law,
                   SourceLine line = SourceLine::here()) {
    for (int a = 0; a < n_ && !failed_; ++a) {
      const int b =
          firstOf(n_, [&](int other) { return law(a, other); });
      failed_ = b == n_;
      observe_({axiom, !failed_, a, b}, line);
    }
    passed_ += failed_ ? 0 : 1;
  }

  // Some e suits all a. Returns it.
  int someForAll(Axiom axiom, auto law,
                 SourceLine line = SourceLine::here()) {
    if (failed_) {
      return n_;
    }
    const int e = firstOf(n_, [&](int candidate) {
      return firstOf(n_, [&](int a) {
               return !law(candidate, a);
             }) == n_;
    });
    failed_ = e == n_;
    observe_({axiom, !failed_, e, e}, line);
    passed_ += failed_ ? 0 : 1;
    return e;
  }

 private:
  int n_;
  Observer observe_;
  int passed_ = 0;
  bool failed_ = false;
};

// clang-format off
// listing: begin
// `check` tries a law on every element, and stops for good at
// the first counterexample. Returns how many axioms hold.
int classify(const Structure& set, auto& check) {
  const Table& add = set.first;
  check.forAll(Axiom::closure, [&](int a, int b, int) {
    return add[a][b] != kOutside;
  });
  check.forAll(Axiom::associative, [&](int a, int b, int c) {
    return add[add[a][b]][c] == add[a][add[b][c]];
  });
  const int zero = check.someForAll(
      Axiom::identity, [&](int e, int a) {
    return add[e][a] == a && add[a][e] == a;
  });
  check.forEachSome(Axiom::inverses, [&](int a, int b) {
    return add[a][b] == zero && add[b][a] == zero;
  });
  // So far, a group.
  check.forAll(Axiom::commutative, [&](int a, int b, int) {
    return add[a][b] == add[b][a];
  });
  // An Abelian group. The rest needs a second operation.
  if (!set.second) {
    return check.passed();
  }
  const Table& mul = *set.second;
  check.forAll(Axiom::timesAssociative, [&](int a, int b, int c) {
    return mul[mul[a][b]][c] == mul[a][mul[b][c]];
  });
  check.forAll(Axiom::distributive, [&](int a, int b, int c) {
    return mul[a][add[b][c]] == add[mul[a][b]][mul[a][c]] &&
           mul[add[b][c]][a] == add[mul[b][a]][mul[c][a]];
  });
  // A ring.
  const int one = check.someForAll(
      Axiom::timesIdentity, [&](int e, int a) {
    return e != zero && mul[e][a] == a && mul[a][e] == a;
  });
  check.forAll(Axiom::noZeroDivisors, [&](int a, int b, int) {
    return a == zero || b == zero || mul[a][b] != zero;
  });
  // A domain.
  check.forEachSome(Axiom::timesInverses, [&](int a, int b) {
    return a == zero || (mul[a][b] == one && mul[b][a] == one);
  });
  // A division ring.
  check.forAll(Axiom::timesCommutative, [&](int a, int b, int) {
    return mul[a][b] == mul[b][a];
  });
  // A field.
  return check.passed();
}
// listing: end
// clang-format on

}  // namespace pixelstep::algebra
