# The course, in order. The build, index, navigation, tests and command line all come from here.

chapter(raster "Rasterization")
lesson(bresenham)
lesson(triangle-fill)

chapter(transforms "Transforms")
lesson(quaternion-rotation)
