#include "algorithms/display/buffering.hpp"
#include "support.hpp"

namespace pixelstep::tests::raster_display {

Value resultFor(const std::string& link) {
  return resultOf("raster-display", link);
}

TEST(RasterDisplay, TheBitmapIsThePictureWithRowsFromTheTop) {
  // The corners are in pixels (0, 2), (3, 2) and (0, 0) of a 4 × 3 screen.
  const Value result = resultFor("rows=3&picture=0,0;16,0;0,12");
  EXPECT_EQ(result["bitmap"].markup(), "(1000, 1110, 1111)");
  EXPECT_EQ(result["vector_path"].number(), 16 + 20 + 12);
}

TEST(RasterDisplay, OnlyTheVectorBeamsPathDependsOnThePicture) {
  const Value small = resultFor("picture=1,1;4,1;4,5");
  const Value large = resultFor("picture=1,1;7,1;7,9");
  EXPECT_EQ(small["vector_path"].number(), 12);
  EXPECT_EQ(large["vector_path"].number(), 24);
  EXPECT_EQ(small["raster_path"].number(), 16 * 12);
  EXPECT_EQ(large["raster_path"].number(), 16 * 12);
  EXPECT_EQ(refusalOf("raster-display", "picture=1,1;4,1;4,13"),
            "picture: (4, 13) is off the screen, which is 16 wide and 12 high");
}

TEST(RasterDisplay, MemoryOfWellKnownFormats) {
  const auto bytes = [](const std::string& link) {
    return resultFor("topic=memory&" + link)["bytes"].number();
  };
  EXPECT_EQ(bytes("size=320,200&bits=8"), 64'000);
  EXPECT_EQ(bytes("size=512,342&bits=1"), 21'888);
  EXPECT_EQ(bytes("size=1024,1024&bits=24"), 3 << 20);
  EXPECT_EQ(bytes("size=1024,1024&bits=32&double=on&stereo=on&depth=24"), (4 * 4 + 3) << 20);
  EXPECT_EQ(bytes("size=3,3&bits=1"), 2);
  EXPECT_EQ(bytes("size=32768,32768&bits=128&double=on&stereo=on&depth=64"), 72 * 0x1p30);
}

TEST(RasterDisplay, OnlyFrontBuffersAreRead) {
  EXPECT_EQ(resultFor("topic=memory&size=100,100&bits=8&double=on&stereo=on&depth=16&hertz=50")
                ["bytes_per_second"]
                    .number(),
            2 * 10'000 * 50);
}

TEST(RasterDisplay, EachRowShowsTheFrameThatTheClockGives) {
  for (int rows = 3; rows <= 12; ++rows) {
    for (int drawTime = 1; drawTime <= 30; ++drawTime) {
      const auto single = [&](int refresh, int row, int frame) {
        ASSERT_EQ(frame, 1 + ((refresh - 1) * rows + row) / drawTime);
      };
      // The same in every row, so there is no tear. A frame lasts a whole number of refreshes.
      const auto doubled = [&](int refresh, int /*row*/, int frame) {
        ASSERT_EQ(frame, 1 + (refresh - 1) / ((drawTime + rows - 1) / rows));
      };
      display::animate({rows, 12, drawTime, false}, single, unobserved);
      display::animate({rows, 12, drawTime, true}, doubled, unobserved);
    }
  }
}

TEST(RasterDisplay, TheTearMovesDownWithOneBufferAndIsGoneWithTwo) {
  EXPECT_TRUE(
      near(resultFor("topic=tearing")["tears"], Value::list({2, 2, 3, 4, 4, 6, 5, 8, 6, 10})));
  EXPECT_TRUE(resultFor("topic=tearing&double=on")["tears"].items().empty());
  EXPECT_TRUE(contains(narrationOf("raster-display", "topic=tearing&draw_time=12"), "by luck"));
}

}  // namespace pixelstep::tests::raster_display
