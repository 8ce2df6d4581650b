// A view of the x-y plane, with y up, fitted to its content.
#pragma once

#include <string>

#include "figure/figure.hpp"

namespace pixelstep {

// Between world and screen. It is small, so a handle's action can capture it.
struct PlaneMapping {
  dvec2 origin{0};  // where (0, 0) is on the screen
  dvec2 scale{1};   // screen pixels to a unit

  dvec2 toScreen(dvec2 point) const { return origin + point * scale * dvec2(1, -1); }
  dvec2 toWorld(dvec2 place) const { return (place - origin) / scale * dvec2(1, -1); }
  // The point under the pointer, on a round step of a few screen pixels.
  dvec2 toTidy(dvec2 place) const;
};

struct PlaneOptions {
  bool movable = true;     // follows the reader's pan and zoom
  bool numbered = true;    // has room for numbers along the left and bottom
  bool stretched = false;  // x and y are scaled apart, as in a graph
};

class Plane {
 public:
  // Also clips the figure to the view. The content must have some width and height.
  Plane(Figure& figure, const Box& area, const Box& content, const PlaneOptions& options = {});

  Figure& figure() const { return figure_; }
  const PlaneMapping& mapping() const { return mapping_; }
  // The part of the screen that shows the plane, without the numbers.
  const Box& area() const { return area_; }
  // The part of the plane that shows.
  Box visible() const;

  dvec2 toScreen(dvec2 point) const { return mapping_.toScreen(point); }
  Points toScreen(Points points) const;
  Box toScreen(const Box& box) const;

  // Graph paper with its axes and numbers.
  void grid() const;

  void line(dvec2 from, dvec2 to, const Stroke& stroke) const;
  void arrow(dvec2 from, dvec2 to, const Stroke& stroke) const;
  void polyline(const Points& points, const Stroke& stroke) const;
  void polygon(const Points& points, Paint fill, const Stroke& stroke = {}) const;
  void dot(dvec2 point, Paint paint, double radius = 4) const;
  void ring(dvec2 point, Paint paint, double radius = 4) const;
  void label(dvec2 point, std::string markup, const LabelStyle& style = {}) const;
  // Drags a parameter that is one point.
  void handle(const std::string& param, dvec2 point, Paint paint) const;

 protected:
  // Lines at offset + every multiple of the step.
  void rule(dvec2 step, double offset, const Stroke& stroke) const;
  void number(dvec2 step) const;
  // The finest round steps whose numbers do not crowd.
  dvec2 numberingStep() const;

 private:
  Figure& figure_;
  Box whole_;
  Box area_;
  PlaneMapping mapping_;
};

}  // namespace pixelstep
