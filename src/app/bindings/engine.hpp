// One lesson, as JavaScript holds it. The page and the command line both go through this.
#pragma once

#include <emscripten/val.h>

#include "player/stage.hpp"

namespace pixelstep {

struct Engine {
  explicit Engine(Lesson lesson) : session(std::move(lesson)), stage(session) {}

  Session session;
  Stage stage;
};

// Markup becomes plain text on the way.
emscripten::val toJavaScript(const Value& value);

}  // namespace pixelstep
