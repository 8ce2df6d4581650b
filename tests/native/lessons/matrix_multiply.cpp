#include "algorithms/algebra/matrix_product.hpp"
#include "support.hpp"

namespace pixelstep::tests::matrix_multiply {

using pixelstep::algebra::Matrix;

// Padded with zeros, which leave a product as it is.
dmat4 padded(const Matrix& matrix) {
  dmat4 whole(0);
  for (int i = 0; i < 16; ++i) {
    whole[i % 4][i / 4] = matrix.at[i / 4][i % 4];
  }
  return whole;
}

TEST(MatrixMultiply, EveryPairOfShapesIsGlmsOrIsRefused) {
  Random random(51);
  const auto filled = [&](int rows, int columns) {
    Matrix matrix{rows, columns};
    for (int i = 0; i < rows * columns; ++i) {
      matrix.at[i / columns][i % columns] = random.between(-99, 99);
    }
    return matrix;
  };
  for (int shapes = 0; shapes < 256; ++shapes) {
    const Matrix a = filled(1 + shapes % 4, 1 + shapes / 4 % 4);
    const Matrix b = filled(1 + shapes / 16 % 4, 1 + shapes / 64);
    const auto c = product(a, b, unobserved);
    ASSERT_EQ(c.has_value(), a.columns == b.rows);
    if (c) {
      ASSERT_EQ(ivec2(c->rows, c->columns), ivec2(a.rows, b.columns));
      ASSERT_TRUE(near(padded(*c), padded(a) * padded(b), 0));
    }
  }
}

TEST(MatrixMultiply, TheWorkedExampleTakesOneTermAStep) {
  const auto session = open("matrix-multiply", "a=[1 2;3 4;5 6]&b=[7 8 9 10;11 12 13 14]");
  const Value result = session->run().result();
  EXPECT_TRUE(near(result["matrix"].items()[1], dvec4(65, 72, 79, 86), 0));
  EXPECT_EQ(result["swapped"].kind(), Value::Kind::null);
  EXPECT_EQ(session->run().stepCount(), 2U + 3 * 4 * 2);
}

TEST(MatrixMultiply, TheOtherOrderIsExplained) {
  EXPECT_TRUE(contains(narrationOf("matrix-multiply", "step=1"), "BA does not exist"));
  EXPECT_TRUE(
      contains(narrationOf("matrix-multiply", "a=0,-1;1,0&b=2,0;0,1"), "is −1 in AB but −2 in BA"));
  EXPECT_TRUE(contains(narrationOf("matrix-multiply", "a=0,-1;1,0&b=2,0;0,2"), "commute"));
  EXPECT_TRUE(contains(narrationOf("matrix-multiply", "a=1,2&b=3;4"), "BA is 2×2 where AB is 1×1"));
}

TEST(MatrixMultiply, ShapesThatDisagreeAreNamed) {
  EXPECT_TRUE(
      contains(refusalOf("matrix-multiply", "a=1,2,3&b=1;2"), "A has 3 columns but B has 2 rows"));
}

}  // namespace pixelstep::tests::matrix_multiply
