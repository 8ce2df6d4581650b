// On a page, obj::read hands the text to the reader's own module.
#include <emscripten/val.h>

#include "app/obj_module/parcel.hpp"

namespace pixelstep::obj {

Outcome<Model> read(std::string_view text) {
  using emscripten::val;
  const val reader = val::global("pixelstepObj");
  if (reader.isUndefined()) {
    return Problem{"obj", "cannot be set this way; use “Load a model”"};
  }
  const val bytes(
      emscripten::typed_memory_view(text.size(), reinterpret_cast<const uint8_t*>(text.data())));
  return unpack(reader["readObj"](bytes).as<std::string>());
}

}  // namespace pixelstep::obj
