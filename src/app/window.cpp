#include "app/window.hpp"

#include <emscripten/emscripten.h>
#include <emscripten/html5.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <cmath>
#include <utility>

namespace pixelstep {
namespace {

constexpr int kFramesAfterInput = 3;
constexpr double kZoomPerNotch = 1.25;

bool isListOpen() {
  return ImGui::GetCurrentContext()->OpenPopupStack.Size > 0;
}

}  // namespace

std::unique_ptr<Window> Window::open(Stage& stage) {
  // The canvas never has the focus, so SDL takes no keys from the page.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  if (SDL_VideoInit(nullptr) != 0) {
    return nullptr;
  }
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 8);
  // SDL would otherwise give the page an empty title.
  const std::string title = emscripten_get_window_title();
  SDL_Window* window = SDL_CreateWindow(title.c_str(), 0, 0, 1, 1, SDL_WINDOW_OPENGL);
  if (window == nullptr || SDL_GL_CreateContext(window) == nullptr) {
    return nullptr;
  }
  // Its handler would keep the page out of the browser's back-forward cache.
  emscripten_set_beforeunload_callback(nullptr, nullptr);
  return std::make_unique<Window>(stage, window);
}

Window::Window(Stage& stage, SDL_Window* window) : stage_(stage), window_(window) {
  stage_.forgetDrawing();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui_ImplOpenGL3_Init("#version 300 es");
}

void Window::forgetContext() {
  stage_.forgetDrawing();
  painter_.forgetContext();
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
}

// The SDL window is measured in device pixels, so its mouse positions are too.
void Window::fitCanvas() {
  const double deviceRatio = emscripten_get_device_pixel_ratio();
  const ivec2 pixels = glm::max(glm::round(layout_.cssSize * deviceRatio), 1.0);
  if (pixels != pixels_) {
    pixels_ = pixels;
    SDL_SetWindowSize(window_, pixels.x, pixels.y);
  }
  const double ratio = deviceRatio * layout_.magnification;
  ImGuiIO& io = ImGui::GetIO();
  // ImGui truncates size × scale, so a hair is added to reach the last pixel.
  io.DisplaySize = toImGui((dvec2(pixels) + 0.01) / ratio);
  io.DisplayFramebufferScale = toImGui(dvec2(ratio));
  typeface_.prepare(ratio);
  applyPanelStyle(layout_.theme, ratio);
  stage_.setScreen(layout_.figure.size(), layout_.theme, ratio);
}

bool Window::isOverFigure() const {
  return layout_.figure.contains(pointer_) && !isListOpen();
}

void Window::handle(const SDL_Event& event) {
  ImGuiIO& io = ImGui::GetIO();
  const auto pointAt = [&](int x, int y) {
    pointer_ = dvec2(x, y) / fromImGui(io.DisplayFramebufferScale);
    io.AddMousePosEvent(static_cast<float>(pointer_.x), static_cast<float>(pointer_.y));
  };
  if (event.type == SDL_MOUSEMOTION) {
    pointAt(event.motion.x, event.motion.y);
    if (stage_.isPressed()) {
      return;  // A drag on the figure is none of ImGui's business.
    }
  } else if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
    if (event.button.which == SDL_TOUCH_MOUSEID) {
      pointAt(event.button.x, event.button.y);
    }
    handleButton(event.button);
  } else if (event.type == SDL_MOUSEWHEEL && isOverFigure()) {
    stage_.zoomAt(pointer_, std::pow(kZoomPerNotch, std::clamp(event.wheel.preciseY, -3.0F, 3.0F)));
  } else if (event.type == SDL_MOUSEWHEEL) {
    io.AddMouseWheelEvent(0, event.wheel.preciseY);
  } else if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_LEAVE) {
    io.AddMousePosEvent(-FLT_MAX, -FLT_MAX);
  } else {
    return;
  }
  framesOwed_ = kFramesAfterInput;
}

void Window::handleButton(const SDL_MouseButtonEvent& button) {
  if (button.button != SDL_BUTTON_LEFT) {
    return;
  }
  const bool down = button.type == SDL_MOUSEBUTTONDOWN;
  // A finger that the browser took for scrolling lets go with no clicks, and over no widget.
  if (button.clicks == 0) {
    stage_.cancel();
    ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX);
  }
  ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down);
  if (down && isOverFigure()) {
    stage_.press(pointer_, button.which == SDL_TOUCH_MOUSEID);
  } else if (!down) {
    stage_.move(pointer_);
    stage_.release(button.clicks);
  }
}

bool Window::frame(double seconds) {
  fitCanvas();
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
    handle(event);
  }
  // Once, however many motions came in: each one runs the algorithm again.
  stage_.move(pointer_);

  ImGui::GetIO().DeltaTime = static_cast<float>(std::max(seconds, 1e-3));
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();
  if (layout_.panel.width() > 0) {
    panel_.show(layout_.panel, layout_.theme);
    // ImGui decides on a scroll bar from the sizes of the frame before.
    const dvec2 heights(layout_.panel.height(), panel_.contentHeight());
    if (std::exchange(panelHeights_, heights) != heights) {
      framesOwed_ = std::max(framesOwed_, 2);
    }
  }
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  list._FringeScale = 1 / ImGui::GetIO().DisplayFramebufferScale.x;
  painter_.paint(list, stage_.drawing(), layout_.theme);
  ImGui::Render();

  const ImVec4 paper = ImGui::ColorConvertU32ToFloat4(toImGui(Tone::paper, layout_.theme));
  glViewport(0, 0, pixels_.x, pixels_.y);
  glClearColor(paper.x, paper.y, paper.z, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());

  framesOwed_ = std::max(framesOwed_ - 1, 0);
  return framesOwed_ > 0 || !ImGui::GetCurrentContext()->InputEventsQueue.empty();
}

bool Window::wantsWheel(dvec2 place) const {
  return isListOpen() || (layout_.panel.contains(place / layout_.magnification) &&
                          panel_.contentHeight() > layout_.panel.height());
}

void Window::pushFinger(Uint32 type, dvec2 place, int clicks) {
  const ivec2 at = place * emscripten_get_device_pixel_ratio();
  SDL_Event event{};
  if (type == SDL_MOUSEMOTION) {
    event.motion = {.type = type, .which = SDL_TOUCH_MOUSEID, .x = at.x, .y = at.y};
  } else {
    event.button = {.type = type,
                    .which = SDL_TOUCH_MOUSEID,
                    .button = SDL_BUTTON_LEFT,
                    .clicks = static_cast<Uint8>(clicks),
                    .x = at.x,
                    .y = at.y};
  }
  SDL_PushEvent(&event);
}

const char* Window::cursor() {
  if (isOverFigure() || stage_.isPressed()) {
    constexpr const char* kNames[] = {"default", "grab", "grabbing", "move", "crosshair"};
    return kNames[static_cast<size_t>(stage_.cursorAt(pointer_))];
  }
  if (ImGui::GetMouseCursor() == ImGuiMouseCursor_ResizeEW) {
    return "ew-resize";
  }
  return ImGui::IsAnyItemHovered() ? "pointer" : "default";
}

}  // namespace pixelstep
