// The ObjModule interface in web/shell/model-file.ts.
#include <emscripten/bind.h>

#include "app/obj_module/parcel.hpp"

namespace pixelstep::obj {

EMSCRIPTEN_BINDINGS(obj) {
  // The bytes are a view into the module's memory, good until the next call.
  emscripten::function(
      "readObj", +[](const std::string& text) {
        static std::string parcel;
        parcel = pack(read(text));
        return emscripten::val(emscripten::typed_memory_view(
            parcel.size(), reinterpret_cast<const uint8_t*>(parcel.data())));
      });
}

}  // namespace pixelstep::obj
