file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(whydbg_core STATIC ${sources})
target_include_directories(whydbg_core PUBLIC .)
target_compile_definitions(whydbg_core PUBLIC WHYDBG_VERSION="${PROJECT_VERSION}")
target_link_libraries(whydbg_core PUBLIC PkgConfig::LIBMD PkgConfig::LIBZSTD ${LIBIBERTY} m)

# With the fuzzer's counters added, clang takes minutes to optimize threaded code.
if(WHYDBG_FUZZ)
  set_source_files_properties(risc/cpu/interpreter.c risc/cpu/slow_path.c
    wgc/cpu/interpreter.c why/cpu/interpreter.c why/cpu/slow_path.c why/checker/interpreter.c
    PROPERTIES COMPILE_OPTIONS -O0)
endif()
