cmake_minimum_required(VERSION 3.18)
project(whydbg VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "GDB remote stub for the Why virtual machine")

option(WHYDBG_TESTS "Build the tests (needs cmocka, pytest and gdb)" OFF)
option(WHYDBG_WERROR "Treat warnings as errors" OFF)
option(WHYDBG_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(WHYDBG_FUZZ "Build the fuzzers, with both sanitizers (needs clang)" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_definitions(_GNU_SOURCE)
add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(WHYDBG_WERROR)
  add_compile_options(-Werror)
endif()
if(WHYDBG_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(WHYDBG_SANITIZE OR WHYDBG_FUZZ)
  add_compile_definitions(WHYDBG_SANITIZED)
  add_compile_options(-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBUV REQUIRED IMPORTED_TARGET libuv)
pkg_check_modules(LIBMD REQUIRED IMPORTED_TARGET libmd)
pkg_check_modules(LIBZSTD REQUIRED IMPORTED_TARGET libzstd)
find_library(LIBIBERTY iberty REQUIRED)
find_file(DWARF_H_OF_LIBDW dwarf.h REQUIRED) # only its constants are used, so nothing is linked

# A layer sees its own headers and those of the layers it links, so an include that runs the
# wrong way does not compile.
add_subdirectory(core)
add_subdirectory(gdb)
add_subdirectory(server)
add_subdirectory(packaging)

if(WHYDBG_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(WHYDBG_TESTS OR WHYDBG_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
