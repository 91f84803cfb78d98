file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(whydbg_gdb STATIC ${sources})
target_include_directories(whydbg_gdb PUBLIC .)
target_link_libraries(whydbg_gdb PUBLIC whydbg_core)
