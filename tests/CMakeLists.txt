# Every unit/test_*.c and e2e/*/test_*.py is one ctest test; there is no list to keep.
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
find_program(PYTEST NAMES pytest-3 pytest REQUIRED)

file(GLOB support CONFIGURE_DEPENDS unit/support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC unit)
target_compile_definitions(test_support PUBLIC TEST_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/programs")
target_link_libraries(test_support PUBLIC whydbg_gdb PkgConfig::CMOCKA)

file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
foreach(source ${unit_tests})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} test_support)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  add_test(NAME unit/${name} COMMAND ${name})
  set_tests_properties(unit/${name} PROPERTIES TIMEOUT 600)
endforeach()

file(GLOB e2e_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} e2e/*/test_*.py)
foreach(source ${e2e_tests})
  string(REPLACE .py "" name ${source})
  add_test(NAME ${name} COMMAND ${PYTEST} -q ${CMAKE_CURRENT_SOURCE_DIR}/${source})
  set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT
    "WHYDBG=${PROJECT_BINARY_DIR}/whydbg;WHYDBG_SANITIZE=${WHYDBG_SANITIZE}")
endforeach()
