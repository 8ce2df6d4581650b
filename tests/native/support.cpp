#include "support.hpp"

namespace pixelstep::tests {

std::unique_ptr<Session> open(const std::string& id, const std::string& link) {
  auto session = std::make_unique<Session>(lessons::findLesson(id)->make());
  if (const auto problem = session->openLink(link)) {
    ADD_FAILURE() << id << " refused " << link << ": " << problem->message();
  }
  return session;
}

Value resultOf(const std::string& id, const std::string& link) {
  return open(id, link)->run().result();
}

std::string refusalOf(const std::string& id, const std::string& link) {
  const auto problem = Session(lessons::findLesson(id)->make()).openLink(link);
  EXPECT_TRUE(problem) << id << " accepted " << link;
  return problem ? problem->message() : "";
}

std::string narrationOf(const std::string& id, const std::string& link) {
  const auto session = open(id, link);
  std::string text;
  for (size_t step = 0; step < session->run().stepCount(); ++step) {
    text += markupToPlain(session->run().step(step).narration) + "\n";
  }
  return text;
}

std::vector<double> numbersIn(const Value& value) {
  if (value.kind() == Value::Kind::number) {
    return {value.number()};
  }
  std::vector<double> numbers;
  for (const Value& item : value.items()) {
    const std::vector<double> inner = numbersIn(item);
    numbers.insert(numbers.end(), inner.begin(), inner.end());
  }
  return numbers;
}

testing::AssertionResult near(const Value& actual, const Value& expected, double tolerance) {
  const std::vector<double> found = numbersIn(actual);
  const std::vector<double> wanted = numbersIn(expected);
  bool same = actual.kind() == expected.kind() && found.size() == wanted.size();
  for (size_t i = 0; same && i < found.size(); ++i) {
    same = std::abs(found[i] - wanted[i]) <= tolerance;
  }
  if (same) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << testing::PrintToString(found) << " is not within "
                                     << tolerance << " of " << testing::PrintToString(wanted);
}

testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "“" << part << "” is not in: " << text;
}

}  // namespace pixelstep::tests
