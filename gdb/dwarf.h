/*
 * The DWARF 4 sections of the symbol file. Each writer fills an empty buffer. There is one
 * compilation unit, and every address takes eight bytes.
 */
#pragma once

#include "image.h"

enum {
    DWARF_VERSION = 4,
    DWARF_ADDRESS_SIZE = 8,
};

void dwarf_write_abbreviations(const struct image *image, struct buffer *out);
void dwarf_write_info(const struct image *image, struct buffer *out);
void dwarf_write_lines(const struct image *image, struct buffer *out);
void dwarf_write_frames(const struct image *image, struct buffer *out);

/* The encodings that the writers share. The numbers are LEB128. */
void dwarf_add_unsigned(struct buffer *out, uint64_t value);
void dwarf_add_signed(struct buffer *out, int64_t value);
void dwarf_add_string(struct buffer *out, const char *text);

/* Leaves room for the length of what follows, which dwarf_end_length() fills in. */
size_t dwarf_begin_length(struct buffer *out);
void dwarf_end_length(struct buffer *out, size_t start);
