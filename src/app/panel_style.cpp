#include "app/panel.hpp"

namespace pixelstep {

void applyPanelStyle(Theme theme, double pixelRatio) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {12, 11};
  style.WindowBorderSize = 0;
  style.FramePadding = {8, 4};
  style.FrameRounding = 5;
  style.FrameBorderSize = 1;
  style.ItemSpacing = {4, 6};
  style.ItemInnerSpacing = {8, 4};
  style.GrabRounding = 4;
  style.GrabMinSize = 12;
  style.PopupRounding = 6;
  style.ScrollbarSize = 9;
  style.DisabledAlpha = 0.75F;
  style.AntiAliasedLinesUseTex = false;
  style.CircleTessellationMaxError = static_cast<float>(0.2 / pixelRatio);

  const std::pair<ImGuiCol, Paint> colors[] = {
      {ImGuiCol_Text, Tone::ink},
      {ImGuiCol_WindowBg, Tone::wash},
      {ImGuiCol_PopupBg, Tone::paper},
      {ImGuiCol_Border, {Tone::faint, 0.6}},
      {ImGuiCol_FrameBg, Tone::paper},
      {ImGuiCol_FrameBgHovered, {Tone::blue, 0.08}},
      {ImGuiCol_FrameBgActive, {Tone::blue, 0.16}},
      {ImGuiCol_Button, Tone::paper},
      {ImGuiCol_ButtonHovered, {Tone::blue, 0.08}},
      {ImGuiCol_ButtonActive, {Tone::blue, 0.16}},
      {ImGuiCol_Header, {Tone::blue, 0.16}},
      {ImGuiCol_HeaderHovered, {Tone::blue, 0.1}},
      {ImGuiCol_HeaderActive, {Tone::blue, 0.22}},
      {ImGuiCol_CheckMark, Tone::blue},
      {ImGuiCol_SliderGrab, {Tone::blue, 0}},
      {ImGuiCol_SliderGrabActive, {Tone::blue, 0}},
      {ImGuiCol_ScrollbarBg, {}},
      {ImGuiCol_ScrollbarGrab, Tone::faint},
      {ImGuiCol_ScrollbarGrabHovered, Tone::muted},
      {ImGuiCol_ScrollbarGrabActive, Tone::muted},
  };
  for (const auto& [part, paint] : colors) {
    style.Colors[part] = ImGui::ColorConvertU32ToFloat4(toImGui(paint, theme));
  }
}

}  // namespace pixelstep
