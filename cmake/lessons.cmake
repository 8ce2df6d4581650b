# Turns src/lessons/table.cmake into targets. Sets LESSON_MODULES and, for each module M,
# MODULE_M_LESSONS; ALL_LESSONS has every id in the order of the course.

macro(chapter folder title)
  set(chapter_folder ${folder})
  set(chapter_title ${title})
endmacro()

# lesson(ID [MODULE])  A chapter's lessons share one module, which the browser then caches.
# Naming another module keeps the pages of a heavy chapter light.
macro(lesson id)
  if(NOT PIXELSTEP_LESSONS OR "${id}" IN_LIST PIXELSTEP_LESSONS)
    string(REPLACE "-" "_" stem ${id})
    set(module ${chapter_folder})
    if(NOT "${ARGN}" STREQUAL "")
      set(module ${ARGN})
    endif()
    list(APPEND ALL_LESSONS ${id})
    list(APPEND LESSON_MODULES ${module})
    list(APPEND MODULE_${module}_LESSONS ${id})
    set(LESSON_${id}_ENTRY "{\"${id}\", \"${chapter_title}\", \"${module}\", ${stem}::lesson}")
    # A lesson is one file or, when it outgrows that, a folder of the same name.
    set(place ${PROJECT_SOURCE_DIR}/src/lessons/${chapter_folder}/${stem})
    file(GLOB sources CONFIGURE_DEPENDS ${place}.cpp ${place}/*.cpp)
    if(NOT sources)
      message(FATAL_ERROR "The lesson ${id} is in the table, but ${place}.cpp does not exist.")
    endif()
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${stem})
    list(APPEND MODULE_${module}_SOURCES ${sources})
  endif()
endmacro()

include(${PROJECT_SOURCE_DIR}/src/lessons/table.cmake)
list(REMOVE_DUPLICATES LESSON_MODULES)

foreach(module IN LISTS LESSON_MODULES)
  add_library(lessons_${module} STATIC ${MODULE_${module}_SOURCES})
  target_link_libraries(lessons_${module} PUBLIC lessons_common)
  tune_target(lessons_${module})
  set_target_properties(lessons_${module} PROPERTIES UNITY_BUILD ${PIXELSTEP_MERGE})
  if(EMSCRIPTEN)
    set_target_properties(lessons_${module} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
  list(APPEND ALL_LESSON_LIBRARIES lessons_${module})
endforeach()

# add_catalog(TARGET ID...)  Compiles catalog() for these lessons into the target.
function(add_catalog target)
  foreach(id IN LISTS ARGN)
    string(REPLACE "-" "_" stem ${id})
    string(APPEND DECLARATIONS "namespace ${stem} { Lesson lesson(); }\n")
    string(APPEND ENTRIES "    ${LESSON_${id}_ENTRY},\n")
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/catalogs/${target}.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/catalog.cpp.in ${source} @ONLY)
  target_sources(${target} PRIVATE ${source})
endfunction()
