# The WebAssembly modules: one for each group of pages, and a headless one for Node.

include(${CMAKE_CURRENT_LIST_DIR}/platform_libraries.cmake)

# Each file in shaders/ becomes a string: magnifier.frag is shaders::magnifier_frag.
file(GLOB shader_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_files})
foreach(file IN LISTS shader_files)
  get_filename_component(name ${file} NAME)
  string(MAKE_C_IDENTIFIER ${name} name)
  file(READ ${file} text)
  string(APPEND shader_strings "inline constexpr char ${name}[] = R\"glsl(${text})glsl\";\n")
endforeach()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/generated/shaders.hpp @ONLY
  CONTENT "#pragma once\nnamespace pixelstep::shaders {\n@shader_strings@}\n")

# Object libraries, since nothing refers to a file of bindings and an archive would drop it.
file(GLOB binding_sources CONFIGURE_DEPENDS src/app/bindings/*.cpp)
add_library(bindings OBJECT ${binding_sources})
target_link_libraries(bindings PUBLIC player)
tune_target(bindings)

file(GLOB app_sources CONFIGURE_DEPENDS src/app/*.cpp)
add_library(app OBJECT ${app_sources})
target_link_libraries(app PUBLIC player sdl imgui)
set_target_properties(app PROPERTIES UNITY_BUILD ON)
target_include_directories(app SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)

function(link_as_module target)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY modules)
  # At -O1 the link skips wasm-opt, which would take longer than the rest of a rebuild.
  target_link_options(${target} PRIVATE -O1 --bind --no-entry
    -Wl,--strip-all,--compress-relocations -sMODULARIZE -sEXPORT_NAME=createPixelstep
    -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0)
endfunction()

function(add_module target)
  add_executable(${target})
  add_catalog(${target} ${ARGN})
  tune_target(${target})
  link_as_module(${target})
endfunction()

add_module(headless ${ALL_LESSONS})
target_link_libraries(headless PRIVATE bindings ${ALL_LESSON_LIBRARIES})
target_link_options(headless PRIVATE -sENVIRONMENT=web)

foreach(module IN LISTS LESSON_MODULES)
  add_module(page_${module} ${MODULE_${module}_LESSONS})
  target_link_libraries(page_${module} PRIVATE app bindings lessons_${module})
  target_link_options(page_${module} PRIVATE -sENVIRONMENT=web
    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
endforeach()
