#include "figure/outline_editor.hpp"

#include "support.hpp"

namespace pixelstep::tests::outline_editor {

struct Edited {
  Drawing drawing;
  PlaneMapping mapping;

  Assignments click(dvec2 point) const { return drawing.click(mapping.toScreen(point)); }
};

Edited edit(std::vector<EditableOutline> outlines, double zoom = 1) {
  Figure figure({.size = {400, 400}, .viewpoint = {.zoom = zoom}});
  const Plane plane(figure, figure.bounds(), {dvec2(-10), dvec2(10)}, {.numbered = false});
  editOutlines(plane, std::move(outlines));
  return {std::move(figure).finish(), plane.mapping()};
}

const Points kSquare{{0, 0}, {4, 0}, {4, 4}, {0, 4}};

TEST(OutlineEditor, MovesAddsAndRemovesAVertex) {
  const Edited square = edit({{"p", kSquare}});
  EXPECT_EQ(square.drawing.handles[1].drag(square.mapping.toScreen({5, -1})),
            (Assignments{{"p", "0,0;5,-1;4,4;0,4"}}));
  EXPECT_EQ(square.drawing.handles[3].remove, (Assignments{{"p", "0,0;4,0;4,4"}}));
  EXPECT_EQ(square.click({0, 2}), (Assignments{{"p", "0,0;4,0;4,4;0,4;0,2"}}));
  EXPECT_TRUE(square.click({-8, -8}).empty());
}

TEST(OutlineEditor, KeepsToItsLimits) {
  const Edited square = edit(
      {{.param = "p", .points = kSquare, .fewest = 4, .most = 4, .limits = {dvec2(0), dvec2(5)}}});
  EXPECT_TRUE(square.drawing.handles[0].remove.empty());
  EXPECT_TRUE(square.click({2, 0}).empty());
  EXPECT_EQ(square.drawing.handles[0].drag(square.mapping.toScreen({-3, 9})),
            (Assignments{{"p", "0,5;4,0;4,4;0,4"}}));
}

TEST(OutlineEditor, AClickGoesToTheNearestOutlineAndLengthensAnOpenOne) {
  const Edited both =
      edit({{"p", kSquare}, {.param = "q", .points = {{-8, -8}, {-2, -8}}, .closed = false}});
  EXPECT_EQ(both.click({2, 0}), (Assignments{{"p", "0,0;2,0;4,0;4,4;0,4"}}));
  EXPECT_EQ(both.click({-5, -8}), (Assignments{{"q", "-8,-8;-5,-8;-2,-8"}}));
  EXPECT_EQ(both.click({-9, -4}), (Assignments{{"q", "-9,-4;-8,-8;-2,-8"}}));
  EXPECT_EQ(both.click({3, -8}), (Assignments{{"q", "-8,-8;-2,-8;3,-8"}}));
}

TEST(OutlineEditor, ACrowdIsThinnedUntilItIsZoomedInto) {
  Points row;
  for (int i = -500; i < 500; ++i) {
    row.emplace_back(i / 50.0, 0);
  }
  EXPECT_LT(edit({{"p", row}}).drawing.handles.size(), 12U);
  const std::vector<Handle> close = edit({{"p", row}}, 100).drawing.handles;
  ASSERT_GT(close.size(), 6U);
  EXPECT_NEAR(close[1].position.x - close[0].position.x, 40, 1e-6);
}

}  // namespace pixelstep::tests::outline_editor
