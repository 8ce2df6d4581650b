# The course, in order. The build, index, navigation, tests and command line all come from here.

chapter(foundations "Foundations")
lesson(vectors)
lesson(matrix-multiply)
lesson(algebra)
lesson(raster-display)

chapter(raster "Rasterization")
lesson(line-dda)
lesson(bresenham)
lesson(circle)
lesson(triangle-fill)
lesson(edge-functions)
lesson(antialiasing)
lesson(glyphs ALONE)

chapter(clipping "2D viewing and clipping")
lesson(window-viewport)
lesson(cohen-sutherland)
lesson(liang-barsky)
lesson(sutherland-hodgman)

chapter(transforms "Transforms")
lesson(transforms)
lesson(frames)
lesson(matrix-stack)
lesson(axis-rotation)
lesson(euler-angles)
lesson(quaternion-rotation)
lesson(slerp)

chapter(viewing "3D viewing")
lesson(camera)
lesson(projection)
lesson(clip-3d)

chapter(surfaces "Surfaces and the pipeline")
lesson(pipeline ALONE)

chapter(light "Light and colour")
