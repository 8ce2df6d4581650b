#include "algorithms/algebra/vector_products.hpp"
#include "random_space.hpp"
#include "support.hpp"

namespace pixelstep::tests::vectors {

namespace products = pixelstep::algebra;

TEST(Vectors, TheWorkedExample) {
  const Value result = resultOf("vectors", "a=1,2,3&b=4,5,6");
  EXPECT_TRUE(near(result["dot"], 32, 0));
  EXPECT_TRUE(near(result["cross"], dvec3(-3, 6, -3), 0));
  EXPECT_TRUE(near(result["area"], std::sqrt(54.0)));
}

TEST(Vectors, EachProductIsGlms) {
  Random random(41);
  for (int round = 0; round < 500; ++round) {
    const dvec3 a = randomPoint(random);
    const dvec3 b = randomPoint(random);
    const double cosine = glm::dot(glm::normalize(a), glm::normalize(b));
    ASSERT_TRUE(near(products::dotProduct(a, b, unobserved), glm::dot(a, b)));
    ASSERT_TRUE(near(products::byLawOfCosines(a, b, unobserved), glm::dot(a, b)));
    ASSERT_TRUE(near(products::angleBetween(a, b, unobserved), glm::degrees(std::acos(cosine))));
    ASSERT_TRUE(near(products::projectOnto(a, b, unobserved), a * glm::dot(a, b) / glm::dot(a, a)));
    ASSERT_TRUE(near(products::crossProduct(a, b, unobserved), glm::cross(a, b)));
  }
}

TEST(Vectors, TheLawsOfTheCrossProduct) {
  const std::string narration = narrationOf("vectors", "a=1,0,0&b=1,1,0&c=0,1,0");
  EXPECT_TRUE(contains(narration, "b × a = (0, 0, −1)"));
  EXPECT_TRUE(contains(narration, "(a × b) × c = (−1, 0, 0)"));
  EXPECT_TRUE(contains(narration, "a × (b × c) = (0, −1, 0)"));
  EXPECT_TRUE(contains(narration, "not associative"));
  EXPECT_TRUE(contains(narrationOf("vectors", "a=1,0,0&b=0,1,0&c=0,0,1"), "happen to agree"));
}

TEST(Vectors, JacobisSumShowsNoRoundingNoise) {
  EXPECT_TRUE(
      contains(narrationOf("vectors", "a=1000.1,7.3,99.7&b=0.3,5000.7,11.9&c=17.1,33.3,900.1"),
               "c × (a × b) = (0, 0, 0)"));
}

TEST(Vectors, ZeroAndParallelVectorsAreExplained) {
  EXPECT_EQ(resultOf("vectors", "a=0,0,0")["angle"].kind(), Value::Kind::null);
  EXPECT_TRUE(contains(narrationOf("vectors", "b=0,0,0"), "no direction"));
  EXPECT_TRUE(near(resultOf("vectors", "a=0.1,0.2,0.3&b=0.3,0.6,0.9")["angle"], 0));
  EXPECT_TRUE(contains(narrationOf("vectors", "a=0.1,0.2,0.3&b=0.3,0.6,0.9"), "on one line"));
}

}  // namespace pixelstep::tests::vectors
