# What `cmake --install` puts where, and the Debian package that CPack makes of the same files.
include(GNUInstallDirs)

# The extension, which gdb/ installs, is found from here, so an installed tree can be moved.
install(TARGETS whydbg RUNTIME DESTINATION bin)
install(FILES whydbg.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME whydbg)

configure_file(whydbg.1.in whydbg.1 @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/whydbg.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# Laid out as in the source tree, so that the links between them hold.
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CHANGELOG.md
        DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples
        DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS
        PATTERN build EXCLUDE PATTERN *.elf EXCLUDE)

set(WHYDBG_MAINTAINER "whydbg developers" CACHE STRING "The Debian package's Maintainer field")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "${WHYDBG_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION
    "whydbg runs programs for Why and a few other small machines, and lets an
unmodified gdb debug them, with symbols, source lines, backtraces and
reverse execution.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/gdbinit.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS gdb)
else()
  set(CPACK_DEBIAN_PACKAGE_DEPENDS gdb-multiarch)
endif()
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, lcov")
include(CPack)
