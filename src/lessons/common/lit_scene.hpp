// What the lessons on light share: a scene that they light and render themselves, the lamp and the
// eye in it, and graphs beside it.
#pragma once

#include <functional>
#include <string>

#include "algorithms/ray/intersect.hpp"
#include "figure/plane.hpp"
#include "figure/scene.hpp"
#include "figure/solids.hpp"
#include "trace/trace.hpp"

namespace pixelstep::lessons {

inline constexpr Tone kNormalTone = Tone::green;
inline constexpr Tone kLightTone = Tone::gold;
inline constexpr Tone kEyeTone = Tone::blue;

// An observer that records the trace's own kinds of event, and lets others pass.
template <class... Events>
struct Selective {
  Trace<Events...>* trace;

  template <class Event>
  void operator()(const Event& event, SourceLine line = SourceLine::here()) const {
    if constexpr ((std::is_same_v<Event, Events> || ...)) {
      trace->add(event, line);
    }
  }
};

template <class... Events>
Selective<Events...> selectInto(Trace<Events...>& trace) {
  return {&trace};
}

// One number, with a slider. With a snap of 0 it is a whole number.
Param sliderParam(const char* name, const char* label, const char* help, const char* initial,
                  Interval limits, Interval slider, double snap);
// A place in a scene of everyday size.
Param placeParam(const char* name, const char* label, const char* help, const char* initial,
                 int count = 3);

// To a tenth of a degree, for showing.
double degreesOfCosine(double cosine);
// To this step in each part.
dvec3 snapped(dvec3 vector, double step);

// Right, up and backward, for an upright eye that looks against this direction.
dmat3 axesFacing(dvec3 backward);
dmat4 viewFrom(dvec3 eye, const dmat3& axes);
// For a picture that reaches this far right and up, one unit in front of the eye.
dmat4 perspectiveOf(dvec2 reach, double nearest, double farthest);

// Renders with the scene's camera, beneath its lines. All that is drawn lies between the corners.
void renderInto(Scene& scene, dvec3 low, dvec3 high,
                const std::function<void(pipeline::FrameBuffer&, const pipeline::Camera&)>& draw);
// A mesh in its own colours, with no light.
void drawUnlit(pipeline::FrameBuffer& frame, const mesh::Mesh& mesh,
               const pipeline::Camera& camera);

// From the viewer through a place on the screen.
ray::Ray rayThrough(const SceneCamera& camera, dvec2 place);
// The direction from the centre of the unit ball to where the ray meets it, or passes nearest.
dvec3 pickOnBall(const ray::Ray& ray);

// A sun and an eye, to stand beneath their handles.
void drawSun(Figure& figure, dvec2 place);
void drawEye(Figure& figure, dvec2 place, dvec2 lookingAt);

// Graph paper under a title.
Plane drawGraph(Figure& figure, const Box& area, const Box& range, const std::string& title);
Points curveOf(const std::function<double(double)>& function, double from, double to);
// A dot with a line down to the axis.
void markOnGraph(const Plane& graph, dvec2 point, Tone tone, const std::string& label);

// A line of text that ends at a patch of the colour, if there is one.
void drawReading(Figure& figure, const Box& area, const std::string& markup,
                 std::optional<dvec3> color);

}  // namespace pixelstep::lessons
