// The text after a link's "#": from=0,0&to=8,3&step=4. Stored links must open in every release.
#pragma once

#include <string>
#include <string_view>

#include "trace/inputs.hpp"

namespace pixelstep {

Outcome<Assignments> readLink(std::string_view link);
std::string writeLink(const Assignments& assignments);

}  // namespace pixelstep
