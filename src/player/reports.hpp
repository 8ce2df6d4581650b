// A lesson and its state as plain records, for the page and the command line.
// web/engine/types.ts has their shapes.
#pragma once

#include "lessons/catalog.hpp"
#include "player/stage.hpp"

namespace pixelstep {

Value reportLesson(const lessons::CatalogEntry& entry);
Value reportState(Stage& stage);
Value reportStep(const Session& session, size_t position);
Value reportRow(const Session& session, size_t position);
Value reportColumns(const Session& session);
Value reportParams(const Session& session);
Value reportPalette();

}  // namespace pixelstep
