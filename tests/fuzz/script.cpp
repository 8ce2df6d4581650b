// Any bytes are a script that runs, or get a message.
#include <cstdlib>

#include "opengl/script/program.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace pixelstep;
  const ivec2 frame{24, 16};
  const auto program = opengl::readScript({reinterpret_cast<const char*>(data), size}, frame);
  if (!program) {
    if (!program.problem().cause.starts_with("line ")) {
      std::abort();
    }
    return 0;
  }
  opengl::Context context(frame, true);
  for (const opengl::Call& call : program->calls) {
    execute(context, *call.function, call.numbers);
  }
  return 0;
}
