#include "lessons/transforms/quaternion_rotation/run.hpp"

namespace pixelstep::lessons::quaternion_rotation {

QuaternionRun::QuaternionRun(const Inputs& inputs)
    : axis_(inputs.vector<dvec3>("axis")),
      angle_(inputs.number("angle")),
      point_(inputs.vector<dvec3>("point")),
      u_(transform::unit(axis_)),
      along_(glm::dot(point_, u_) * u_),
      across_(point_ - along_),
      size_(glm::length(point_) > 1e-9 ? glm::length(point_) : 1),
      q_(transform::rotor(axis_, angle_, trace_.recorder())),
      rotated_(transform::rotate(q_, point_, trace_.recorder())) {
  transform::rotateDirectly(q_, point_, trace_.recorder());
  matrix_ = transform::toMatrix(q_, trace_.recorder());

  Trace<QuaternionEvent> again;
  transform::rotate(-q_, point_, again.recorder());
  trace_.add(again.all<QuaternionEvent>().back(), again.line(again.size() - 1));
}

size_t QuaternionRun::stepOf(Stage stage) const {
  size_t index = 0;
  while (event(index).stage != stage) {
    ++index;
  }
  return index;
}

double QuaternionRun::motionSeconds(size_t index) const {
  switch (event(index).stage) {
    case Stage::firstTerm:
    case Stage::secondTerm:
    case Stage::crossTerm:
      return 0.45;
    case Stage::halfway:
    case Stage::rotated:
    case Stage::matrix:
      return 1.1;
    default:
      return 0;
  }
}

Value QuaternionRun::result() const {
  return Value::record({{"point", rotated_}, {"quaternion", valueOf(q_)}, {"matrix", matrix_}});
}

}  // namespace pixelstep::lessons::quaternion_rotation
