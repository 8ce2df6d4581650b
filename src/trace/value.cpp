#include "trace/value.hpp"

#include "trace/number_text.hpp"

namespace pixelstep {

Value::Value() = default;
Value::Value(double number) : kind_(Kind::number), number_(number + 0.0) {}  // −0 + 0 is 0.
Value::Value(const char* markup) : Value(std::string(markup)) {}
Value::Value(std::string markup) : kind_(Kind::text), shown_(std::move(markup)) {}
Value::Value(std::vector<Value> items) : kind_(Kind::list), items_(std::move(items)) {}

Value::Value(Fraction fraction) : Value(fraction.real()) {
  if (!fraction.isWhole()) {
    shown_ = say("{}/{}", fraction.numerator(), fraction.denominator());
  }
}

Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value Value::list(std::initializer_list<Value> items) {
  return std::vector<Value>(items);
}

Value Value::record(std::initializer_list<Field> fields) {
  Value record;
  record.kind_ = Kind::record;
  for (const Field& field : fields) {
    record.set(field.name, field.value);
  }
  return record;
}

Value Value::shownAs(std::string markup) const {
  Value copy = *this;
  copy.shown_ = std::move(markup);
  return copy;
}

void Value::append(Value item) {
  items_.push_back(std::move(item));
}

void Value::set(std::string key, Value value) {
  value.key_ = std::move(key);
  append(std::move(value));
}

const Value& Value::operator[](std::string_view key) const {
  static const Value kNull;
  for (const Value& item : items_) {
    if (item.key_ == key) {
      return item;
    }
  }
  return kNull;
}

std::string Value::markup() const {
  if (!shown_.empty() || kind_ == Kind::null || kind_ == Kind::text) {
    return shown_;
  }
  if (kind_ == Kind::boolean) {
    return number_ != 0 ? "true" : "false";
  }
  if (kind_ == Kind::number) {
    return formatNumber(number_);
  }
  std::string text = "(";
  for (const Value& item : items_) {
    text.append(&item == items_.data() ? "" : ", ").append(item.markup());
  }
  return text + ")";
}

std::string fillIn(std::string_view pattern, std::initializer_list<Value> values) {
  std::string text;
  for (const Value& value : values) {
    const size_t place = pattern.find("{}");
    if (place == std::string_view::npos) {
      break;
    }
    text.append(pattern.substr(0, place)).append(value.markup());
    pattern.remove_prefix(place + 2);
  }
  return text.append(pattern);
}

std::string operand(const Value& number) {
  const std::string text = number.markup();
  return text.starts_with("−") ? "(" + text + ")" : text;
}

std::string counted(long long count, std::string_view noun, std::string_view plural) {
  std::string text = formatCount(count) + " ";
  if (count == 1) {
    return text.append(noun);
  }
  return plural.empty() ? text.append(noun).append("s") : text.append(plural);
}

}  // namespace pixelstep
