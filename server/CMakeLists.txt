file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_executable(whydbg ${sources})
target_include_directories(whydbg PRIVATE .)
target_link_libraries(whydbg PRIVATE whydbg_gdb PkgConfig::LIBUV)
