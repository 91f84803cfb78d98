file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(whydbg_core STATIC ${sources})
target_include_directories(whydbg_core PUBLIC .)
target_link_libraries(whydbg_core PUBLIC PkgConfig::LIBMD m)
