file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(whydbg_gdb STATIC ${sources})
target_include_directories(whydbg_gdb PUBLIC .)
target_link_libraries(whydbg_gdb PUBLIC whydbg_core)

# The program looks for the extension beside itself, and then in ../share/whydbg.
configure_file(extension/__init__.py ${PROJECT_BINARY_DIR}/whydbg.py COPYONLY)
install(FILES ${PROJECT_BINARY_DIR}/whydbg.py DESTINATION share/whydbg)
