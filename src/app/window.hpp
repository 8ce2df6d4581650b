// The canvas: an SDL window with a WebGL2 context, which shows the figure and the panel.
// The page calls frame() only when something may have changed, so an idle page draws nothing.
#pragma once

#include <SDL.h>

#include <memory>

#include "app/painter.hpp"
#include "app/panel.hpp"

namespace pixelstep {

struct WindowLayout {
  dvec2 cssSize{1};
  double magnification = 1;  // CSS pixels to a unit of the figure; more than 1 on a projector
  Box figure;                // both in those units; the figure's corner is (0, 0)
  Box panel;                 // without area when it is hidden
  Theme theme = Theme::light;
};

class Window {
 public:
  // Null when the browser has no WebGL2.
  static std::unique_ptr<Window> open(Stage& stage);
  Window(Stage& stage, SDL_Window* window);

  void setLayout(const WindowLayout& layout) { layout_ = layout; }
  // Returns whether it needs another frame.
  bool frame(double seconds);
  // The context was lost. The next frame makes its objects again.
  void forgetContext();

  // Whether the wheel here, in CSS pixels, would scroll something in the panel.
  bool wantsWheel(dvec2 place) const;
  // Queues a finger's event as SDL's own. The page decides which touches are ours.
  void pushFinger(Uint32 type, dvec2 place, int clicks);
  // The CSS name of the pointer's shape.
  const char* cursor();
  const Panel& panel() const { return panel_; }

 private:
  void fitCanvas();
  void handle(const SDL_Event& event);
  void handleButton(const SDL_MouseButtonEvent& button);
  bool isOverFigure() const;

  Stage& stage_;
  SDL_Window* window_;
  WindowLayout layout_;
  ivec2 pixels_{0};
  Typeface typeface_;
  Painter painter_{typeface_};
  Panel panel_{stage_, typeface_};
  dvec2 pointer_{-1};
  dvec2 panelHeights_{0};  // of its area and its content
  // ImGui answers input over a few frames: a click opens a list, which is laid out, then shown.
  int framesOwed_ = 2;
};

}  // namespace pixelstep
