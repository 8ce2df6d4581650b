// Finds each label a place where it touches no other text and as few lines as possible.
#pragma once

#include <string>
#include <vector>

#include "figure/drawing.hpp"

namespace pixelstep {

struct LabelStyle {
  Paint paint = Tone::ink;
  dvec2 toward{1, -1};  // the preferred side on the screen
  TextSize size = TextSize::normal;
  double gap = 9;  // between the anchor and the text
  // Dropped when there is no room close by. Other labels move away and get a leader line.
  bool optional = false;
};

class LabelPlacer {
 public:
  void avoidSegment(dvec2 from, dvec2 to) { segments_.emplace_back(from, to); }
  void avoidPoint(dvec2 center, double radius);
  // Hides the optional text beneath the box, and keeps earlier labels out of it.
  void cover(const Box& box);

  void addFixed(Text text, const Box& clip, bool optional);
  void addLabel(dvec2 anchor, std::string markup, const LabelStyle& style, const Box& clip);

  // Appends all text to the drawing.
  void placeAll(Drawing& drawing);

 private:
  struct Fixed {
    Text text;
    Box clip;
    bool optional;
  };
  struct Label {
    dvec2 anchor;
    std::string markup;
    LabelStyle style;
    Box clip;
    size_t firstCover;  // covers from this one on lie over it
  };

  bool isFree(const Box& box) const;
  double clutter(const Box& box) const;
  std::optional<Box> bestPlace(const Label& label) const;
  void place(const Label& label, Drawing& drawing);

  std::vector<std::pair<dvec2, dvec2>> segments_;
  std::vector<Box> points_;
  std::vector<Box> covers_;
  std::vector<Box> taken_;
  std::vector<Fixed> fixed_;
  std::vector<Label> labels_;
};

}  // namespace pixelstep
