# Every fuzz_*.c is one libFuzzer program; scripts/fuzz runs them.
add_library(fuzz_support OBJECT support.c ../unit/support/fake_host.c
            ../unit/support/path_digest.c ../unit/support/programs.c)
target_include_directories(fuzz_support PUBLIC . ../unit)
target_compile_definitions(fuzz_support PUBLIC PROJECT_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(fuzz_support PUBLIC whydbg_gdb)

file(GLOB fuzzers CONFIGURE_DEPENDS fuzz_*.c)
if(NOT WHYDBG_FUZZ)
  # Any compiler can at least see that they keep up with the code, and clang-tidy needs their flags.
  add_library(fuzz_sources OBJECT ${fuzzers})
  target_link_libraries(fuzz_sources fuzz_support)
  return()
endif()

add_custom_target(fuzzers)
foreach(source ${fuzzers})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} fuzz_support)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer -Wl,--wrap=file_read)
  add_dependencies(fuzzers ${name})
endforeach()
