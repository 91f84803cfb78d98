# CPack runs this while it lays out a package; for a Debian package, that is under DESTDIR. Debian's
# gdb sources every file in this folder. A link is no conffile, so it goes with the package.
if(CPACK_GENERATOR STREQUAL DEB AND IS_DIRECTORY "$ENV{DESTDIR}")
  set(folder "$ENV{DESTDIR}/etc/gdb/gdbinit.d")
  file(MAKE_DIRECTORY "${folder}")
  file(CREATE_LINK ../../../usr/share/whydbg/autoload.py "${folder}/whydbg.py" SYMBOLIC)
endif()
