// Declarations that many lessons share.
#pragma once

#include <string>

#include "trace/param.hpp"

namespace pixelstep::lessons {

inline constexpr int kPixelLimit = 10'000;

Param pixelParam(std::string name, std::string label, std::string help, std::string initial);
Param vector3Param(std::string name, std::string label, std::string help, std::string initial);
Param angleParam(std::string name, std::string label, std::string help, std::string initial);
Param colorParam(std::string name, std::string label, std::string help, std::string initial);
Param toggleParam(std::string name, std::string label, std::string help, bool initial);
// The first option is the initial one.
Param choiceParam(std::string name, std::string label, std::string help,
                  std::vector<Option> options);

// See the fields of the same names in Param.
Param convention(Param param);
Param shownWhen(std::string condition, Param param);

}  // namespace pixelstep::lessons
