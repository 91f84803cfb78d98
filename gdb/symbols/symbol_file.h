/*
 * The file from which gdb learns a program's sections, symbols and lines, and how to unwind its
 * stack: an x86-64 ELF with DWARF 4, whatever the machine. It has the machine's byte order, which
 * gdb then takes for the target's (gdbarch_info_fill). The same image gives the same bytes.
 */
#pragma once

#include "machine/place.h"

/* Replaces the content of `out`. */
void symbol_file_build(const struct image *image, struct buffer *out);

/* The same for lldb: a little-endian shared library, without the code or what only gdb needs. */
void symbol_file_build_for_lldb(const struct image *image, struct buffer *out);

/*
 * A library, for a debugger that adds `placement.code` to all of its addresses. What is made up,
 * such as the trampolines, is left to the main file.
 */
void symbol_file_build_library(const struct image *image, struct placement placement,
                               bool is_for_lldb, struct buffer *out);

/* How many sections of such a file for gdb take up memory. */
size_t symbol_file_section_count(const struct image *image);
