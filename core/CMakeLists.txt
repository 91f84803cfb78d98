file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(whydbg_core STATIC ${sources})
target_include_directories(whydbg_core PUBLIC .)
target_link_libraries(whydbg_core PUBLIC PkgConfig::LIBMD PkgConfig::LIBZSTD ${LIBIBERTY} m)

# The interpreter holds hundreds of copies of Why's semantics, and compiles in reasonable time only
# if they are inlined and have no pointer checks. The slow path has the same semantics with every check.
if(WHYDBG_SANITIZE)
  set_source_files_properties(why/cpu/interpreter.c PROPERTIES COMPILE_OPTIONS
    "-UWHYDBG_SANITIZED;-fno-sanitize=null,alignment,pointer-overflow,object-size")
endif()

# With the fuzzer's counters added, clang takes minutes to optimize threaded code.
if(WHYDBG_FUZZ)
  set_source_files_properties(risc/cpu/interpreter.c risc/cpu/slow_path.c
    wgc/cpu/interpreter.c why/cpu/interpreter.c why/cpu/slow_path.c
    PROPERTIES COMPILE_OPTIONS -O0)
endif()
