# Checks as ctest tests. With whydbg on the PATH, or named by -DWHYDBG=FILE:
#
#   cmake -S examples/ci -B build-checks && ctest --test-dir build-checks
#
# The scripts are those of examples/recurse; registers.check shows `monitor watch`.
# A script that fails leaves build-checks/recordings/NAME.check.whyrec, for `whydbg debug`.
cmake_minimum_required(VERSION 3.18)
project(checks LANGUAGES NONE)
enable_testing()

find_program(WHYDBG whydbg REQUIRED)
set(folder ${PROJECT_SOURCE_DIR}/../recurse)

file(GLOB scripts CONFIGURE_DEPENDS ${folder}/*.check)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME ${name} COMMAND ${WHYDBG} check ${folder}/recurse.why ${script}
    --record ${PROJECT_BINARY_DIR}/recordings)
endforeach()
