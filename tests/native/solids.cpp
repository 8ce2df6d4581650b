#include "figure/solids.hpp"

#include <glm/ext/matrix_transform.hpp>

#include "algorithms/mesh/shapes.hpp"
#include "figure/scene.hpp"
#include "support.hpp"

namespace pixelstep::tests::solids {

const mesh::Mesh kCube = mesh::box(dvec3(-1), dvec3(1));

Drawing drawingOf(const std::function<void(Scene&)>& draw) {
  Figure figure({.size = {300, 200}, .viewpoint = {.pan = {0.1, -0.05}}});
  {
    Scene scene(figure, {{40, 10}, {290, 190}}, dvec3(0), 3);
    draw(scene);
  }
  return std::move(figure).finish();
}

template <class Form>
std::vector<Form> formsIn(const Drawing& drawing) {
  std::vector<Form> forms;
  for (const Mark& mark : drawing.marks) {
    if (const auto* form = std::get_if<Form>(&mark.form)) {
      forms.push_back(*form);
    }
  }
  return forms;
}

Picture pictureOf(const dmat4& model, Paint paint = Tone::blue) {
  return formsIn<Picture>(drawingOf([&](Scene& scene) { scene.solid(kCube, model, paint); })).at(0);
}

Rgba middleOf(const Picture& picture) {
  return picture.image->at(picture.image->size.x / 2 - 3, picture.image->size.y / 2 + 5);
}

TEST(Solids, StandWhereTheSceneProjectsThem) {
  Points corners;
  const Drawing drawing = drawingOf([&](Scene& scene) {
    scene.solid(kCube, dmat4(1), Tone::blue);
    for (const vec3 corner : kCube.positions) {
      corners.push_back(scene.toScreen(corner));
    }
  });
  const Picture picture = formsIn<Picture>(drawing).at(0);
  EXPECT_TRUE(picture.box.contains(Box::around(corners)));
  EXPECT_TRUE(Box::around(corners).grown(1).contains(picture.box));
  EXPECT_EQ(middleOf(picture).a, 255);
  EXPECT_EQ(picture.image->at(0, 0).a, 0);
  EXPECT_TRUE(std::any_of(picture.image->pixels.begin(), picture.image->pixels.end(),
                          [](Rgba pixel) { return pixel.a > 0 && pixel.a < 255; }));
}

TEST(Solids, AMirroredCubeLooksTheSame) {
  EXPECT_EQ(middleOf(pictureOf(glm::scale(dmat4(1), {-1, 1, 1}))), middleOf(pictureOf(dmat4(1))));
}

TEST(Solids, AFlattenedCubeIsLitLikeItsTop) {
  const Picture whole = pictureOf(dmat4(1));
  EXPECT_EQ(middleOf(pictureOf(glm::scale(dmat4(1), {1, 0, 1}))),
            whole.image->at(whole.image->size.x / 2, 8));
}

TEST(Solids, ACubeSquashedToALineStillShows) {
  const Drawing drawing = drawingOf([](Scene& scene) {
    scene.solid(kCube, glm::scale(dmat4(1), {1, 0, 0}), Tone::blue);
  });
  EXPECT_EQ(formsIn<Shape>(drawing).size(), 1);
}

TEST(Solids, AGhostIsTranslucent) {
  EXPECT_EQ(middleOf(pictureOf(dmat4(1), Paint(Tone::blue, 0.2))).a, 51);
}

TEST(Solids, ALineIsFaintOnlyWhereItIsHidden) {
  const auto shapes = formsIn<Shape>(drawingOf([](Scene& scene) {
    scene.solid(kCube, dmat4(1), Tone::blue);
    scene.line({-3, 0, 0}, {3, 0, 0}, {Tone::ink});
    scene.line({-1, 1, 1}, {1, 1, 1}, {Tone::red});
  }));
  std::vector<bool> faint;
  for (const Shape& shape : shapes) {
    faint.push_back(shape.stroke.paint.opacity() < 1);
  }
  EXPECT_EQ(faint, (std::vector{false, true, false, false}));
}

}  // namespace pixelstep::tests::solids
