// The library is one header, compiled here.
#define TINYOBJLOADER_IMPLEMENTATION
#include <tiny_obj_loader.h>
