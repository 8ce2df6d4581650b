// Any bytes are refused, or read as a value that a link carries unchanged.
#include <cstdlib>

#include "trace/link.hpp"
#include "trace/markup.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace pixelstep;
  static const Param kParams[] = {{.name = "number"},
                                  {.name = "pixel", .count = 2, .whole = true},
                                  {.name = "rectangle", .count = 4},
                                  {.name = "color", .kind = ParamKind::color},
                                  {.name = "polygon", .kind = ParamKind::rows, .count = 2},
                                  {.name = "matrix", .kind = ParamKind::rows, .count = 0},
                                  {.name = "toggle", .kind = ParamKind::toggle},
                                  {.name = "text", .kind = ParamKind::text}};
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  readLink(text);
  bool holds = markupToPlain(literal(text)) == text;
  for (const Param& param : kParams) {
    if (const auto value = readParam(param, text)) {
      const auto again =
          readParam(param, readLink(writeLink({{param.name, spell(*value)}}))->front().text);
      holds = holds && again && *again == *value;
    }
  }
  if (!holds) {
    std::abort();
  }
  return 0;
}
