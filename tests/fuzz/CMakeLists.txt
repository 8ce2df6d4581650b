# libFuzzer programs, for ./build.sh fuzz. The whole build is instrumented, so it has its own folder.
foreach(name script values)
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE opengl)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
