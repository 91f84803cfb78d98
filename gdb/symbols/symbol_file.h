/*
 * The file from which gdb learns a program's sections, symbols and lines, and how to unwind its
 * stack: an x86-64 ELF with DWARF 4, whatever the machine. It has the machine's byte order, which
 * gdb then takes for the target's (gdbarch_info_fill). The same image gives the same bytes.
 */
#pragma once

#include "program/image.h"

/* Replaces the content of `out`. */
void symbol_file_build(const struct image *image, struct buffer *out);

/* The same for lldb: a little-endian shared library, without the code or what only gdb needs. */
void symbol_file_build_for_lldb(const struct image *image, struct buffer *out);
