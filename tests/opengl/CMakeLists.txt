# The console against Mesa. A program of its own, since GL's headers define our constants' names.
add_executable(opengl_tests against_mesa.cpp ours.cpp)
find_library(OSMESA_LIBRARY OSMesa REQUIRED)
find_library(GLU_LIBRARY GLU REQUIRED)
# OSMesa comes first, so that GLU's calls reach it and not a window system's OpenGL.
target_link_libraries(opengl_tests PRIVATE opengl ${OSMESA_LIBRARY} ${GLU_LIBRARY} GTest::gtest_main)
add_shards(opengl_tests 2)
