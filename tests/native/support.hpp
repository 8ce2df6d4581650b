// What the native tests share. Each test file has a namespace of its own, since they are compiled
// in batches.
#ifndef PIXELSTEP_TESTS_SUPPORT_HPP
#define PIXELSTEP_TESTS_SUPPORT_HPP

#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <vector>

#include "lessons/catalog.hpp"
#include "player/stage.hpp"

namespace pixelstep::tests {

// The lesson opened on a link that it must accept.
std::unique_ptr<Session> open(const std::string& id, const std::string& link);
Value resultOf(const std::string& id, const std::string& link);
// The message for a link that it must refuse.
std::string refusalOf(const std::string& id, const std::string& link);
// The plain narration of all steps.
std::string narrationOf(const std::string& id, const std::string& link);

// All numbers in a value, in order: a matrix by rows.
std::vector<double> numbersIn(const Value& value);

// EXPECT_TRUE(near(result["point"], dvec3(0, 0, -1)))
testing::AssertionResult near(const Value& actual, const Value& expected, double tolerance = 1e-9);
testing::AssertionResult contains(const std::string& text, const std::string& part);

}  // namespace pixelstep::tests

#endif
