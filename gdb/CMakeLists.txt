file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(whydbg_gdb STATIC ${sources})
target_include_directories(whydbg_gdb PUBLIC .)
target_link_libraries(whydbg_gdb PUBLIC whydbg_core)

# The extension's modules go into the one file that users source, as a raw string in bundle.py.
file(GLOB modules CONFIGURE_DEPENDS extension/*.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${modules})
set(extension_modules "")
foreach(module IN LISTS modules)
  get_filename_component(name "${module}" NAME_WE)
  file(READ "${module}" text)
  if(text MATCHES "'''|(^|\n)### ")
    message(FATAL_ERROR "${module}: bundle.py cannot hold ''' or a line that starts with ###")
  endif()
  string(APPEND extension_modules "\n### ${name}\n${text}")
endforeach()

# The program looks for the extension beside itself, and then in ../share/whydbg.
configure_file(bundle.py ${PROJECT_BINARY_DIR}/whydbg.py @ONLY)
configure_file(autoload.py ${PROJECT_BINARY_DIR}/autoload.py COPYONLY)
configure_file(lldb/whydbg_lldb.py ${PROJECT_BINARY_DIR}/whydbg_lldb.py COPYONLY)
install(FILES ${PROJECT_BINARY_DIR}/whydbg.py ${PROJECT_BINARY_DIR}/autoload.py
              ${PROJECT_BINARY_DIR}/whydbg_lldb.py
        DESTINATION share/whydbg)
