#include "lessons/common/params.hpp"

namespace pixelstep::lessons {

Param pixelParam(std::string name, std::string label, std::string help, std::string initial) {
  Param param{std::move(name), std::move(label), std::move(help), std::move(initial)};
  param.count = 2;
  param.whole = true;
  param.limits = {-kPixelLimit, kPixelLimit};
  return param;
}

Param vector3Param(std::string name, std::string label, std::string help, std::string initial) {
  Param param{std::move(name), std::move(label), std::move(help), std::move(initial)};
  param.count = 3;
  return param;
}

Param angleParam(std::string name, std::string label, std::string help, std::string initial) {
  Param param{std::move(name), std::move(label), std::move(help), std::move(initial)};
  param.slider = {-360, 360};
  param.snap = 5;
  param.unit = "°";
  return param;
}

Param colorParam(std::string name, std::string label, std::string help, std::string initial) {
  return {std::move(name), std::move(label), std::move(help), std::move(initial), ParamKind::color};
}

Param toggleParam(std::string name, std::string label, std::string help, bool initial) {
  return {std::move(name), std::move(label), std::move(help), initial ? "on" : "off",
          ParamKind::toggle};
}

Param choiceParam(std::string name, std::string label, std::string help,
                  std::vector<Option> options) {
  Param param{std::move(name), std::move(label), std::move(help), options.front().name,
              ParamKind::choice};
  param.options = std::move(options);
  return param;
}

Param convention(Param param) {
  param.convention = true;
  return param;
}

Param shownWhen(std::string condition, Param param) {
  param.shownWhen = std::move(condition);
  return param;
}

}  // namespace pixelstep::lessons
