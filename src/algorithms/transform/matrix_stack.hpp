// A stack of matrices, as classic OpenGL keeps. The top one is
// the current matrix, by which everything is drawn.
#pragma once

#include <array>

#include "trace/vectors.hpp"

namespace pixelstep::transform {

inline constexpr int kStackDepth = 32;

enum class StackOutcome { done, overflow, underflow };

// listing: begin
class MatrixStack {
 public:
  // A call that would fail changes nothing.
  void push(auto observe) {
    if (depth_ == kStackDepth) {
      observe(StackOutcome::overflow);
      return;
    }
    ++depth_;
    stack_[depth_ - 1] = stack_[depth_ - 2];
    observe(StackOutcome::done);
  }

  void pop(auto observe) {
    if (depth_ == 1) {
      observe(StackOutcome::underflow);
      return;
    }
    --depth_;
    observe(StackOutcome::done);
  }

  void load(const dmat4& m, auto observe) {
    stack_[depth_ - 1] = m;
    observe(StackOutcome::done);
  }

  // On the right, so m is the first to reach a point.
  void multiply(const dmat4& m, auto observe) {
    stack_[depth_ - 1] = top() * m;
    observe(StackOutcome::done);
  }

  // Drawing does this to each vertex.
  dvec4 place(dvec4 vertex, auto observe) const {
    const dvec4 placed = top() * vertex;
    observe(StackOutcome::done);
    return placed;
  }

  const dmat4& top() const { return stack_[depth_ - 1]; }
  int depth() const { return depth_; }

 private:
  std::array<dmat4, kStackDepth> stack_{dmat4(1)};
  int depth_ = 1;
};
// listing: end

}  // namespace pixelstep::transform
