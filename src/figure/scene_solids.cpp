// A scene's shaded solids, drawn with the scene's own camera.
#include <algorithm>
#include <deque>

#include "figure/scene_matrices.hpp"
#include "figure/solids.hpp"

namespace pixelstep {

pipeline::Camera matricesOf(const SceneCamera& camera, const Box& area) {
  dmat4 view(glm::transpose(camera.axes));
  view[3] = dvec4(-camera.eye() * camera.axes, 1);
  const dvec2 focus = 2 * camera.scale * camera.distance / area.size();
  const dvec2 shift = 2.0 * (camera.center - area.center()) / area.size();
  // The far plane is at infinity.
  const double near = camera.distance * SceneCamera::kNearestShare;
  return {
      view,
      {{focus.x, 0, 0, 0}, {0, focus.y, 0, 0}, {-shift.x, shift.y, -1, -1}, {0, 0, -2 * near, 0}}};
}

namespace {

// Whether the matrix leaves no area to draw: it takes all of space to a line or a point.
bool collapses(const dmat4& model) {
  const dmat3 m(model);
  const double size = glm::length(m[0]) + glm::length(m[1]) + glm::length(m[2]);
  const double area = glm::length(glm::cross(m[0], m[1])) + glm::length(glm::cross(m[1], m[2])) +
                      glm::length(glm::cross(m[2], m[0]));
  return area <= 1e-9 * size * size;
}

// The two ends of a mesh that the matrix has put on one line.
Points3 endsOf(const mesh::Mesh& mesh, const dmat4& model) {
  const auto farthestFrom = [&](dvec3 start) {
    dvec3 best = start;
    for (const vec3 position : mesh.positions) {
      const dvec4 moved = model * dvec4(position, 1);
      const dvec3 point = dvec3(moved) / moved.w;
      best = glm::distance(point, start) > glm::distance(best, start) ? point : best;
    }
    return best;
  };
  const dvec4 first = model * dvec4(mesh.positions.front(), 1);
  const dvec3 end = farthestFrom(dvec3(first) / first.w);
  return {end, farthestFrom(end)};
}

}  // namespace

class Scene::RenderedSolids : public Scene::Solids {
 public:
  explicit RenderedSolids(const Scene& scene) : scene_(scene) {}

  void add(const mesh::Mesh& mesh, const dmat4& model, Paint paint) {
    solids_.push_back({&meshes_.emplace_back(mesh), model, paint});
    vec3 sum(0);
    for (const vec3 position : mesh.positions) {
      sum += position;
    }
    const dvec4 center = model * dvec4(sum, mesh.positions.size());
    centers_.push_back(dvec3(center) / center.w);
  }

  double depth() const override { return scene_.meanDepth(centers_); }

  void draw() override {
    const Box& area = scene_.area();
    Figure& figure = scene_.figure();
    pictures_ = renderSolids(figure.setup(), area, area.intersection(figure.bounds()),
                             matricesOf(scene_.camera(), area), solids_);
    for (const SolidsPicture& picture : pictures_) {
      picture.addTo(figure);
    }
  }

  bool hides(dvec3 point) const override {
    return !pictures_.empty() && pictures_.back().hides(point);
  }

 private:
  const Scene& scene_;
  std::deque<mesh::Mesh> meshes_;
  std::vector<Solid> solids_;
  Points3 centers_;
  std::vector<SolidsPicture> pictures_;
};

void Scene::solid(const mesh::Mesh& mesh, const dmat4& model, Paint paint) {
  if (mesh.positions.empty()) {
    return;
  }
  if (collapses(model)) {
    const Points3 ends = endsOf(mesh, model);
    if (std::isfinite(glm::distance(ends[0], ends[1]))) {
      polyline(ends, {paint, 3});
      dot(ends[0], paint, 2);
      dot(ends[1], paint, 2);
    }
    return;
  }
  if (!solids_) {
    solids_ = std::make_unique<RenderedSolids>(*this);
  }
  static_cast<RenderedSolids&>(*solids_).add(mesh, model, paint);
}

}  // namespace pixelstep
