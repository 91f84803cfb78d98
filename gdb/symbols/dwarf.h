/* The DWARF 4 sections of the symbol file. Every address takes eight bytes. */
#pragma once

#include "program/image.h"

enum {
    DWARF_VERSION = 4,
    DWARF_ADDRESS_SIZE = 8,
};

struct dwarf {
    struct buffer abbreviations;
    struct buffer info;
    struct buffer lines;
    struct buffer ranges;
    struct buffer frames;
};

/* Fills sections that are empty. */
void dwarf_write(const struct image *image, struct dwarf *out);

/*
 * The rest is for the writers themselves.
 */

struct dwarf_range {
    uint64_t start;
    uint64_t end;
};

/* A compilation unit: the functions and lines in some ranges of addresses. */
struct dwarf_unit {
    const struct image *image;
    const char *producer;
    bool has_variables;
    VECTOR(struct dwarf_range) ranges; /* ascending */
    size_t lines_offset;
    size_t ranges_offset;
};

void dwarf_write_info(const struct dwarf_unit *unit, struct buffer *out);
void dwarf_write_lines(const struct dwarf_unit *unit, struct buffer *out);
void dwarf_write_abbreviations(struct buffer *out);
void dwarf_write_frames(struct buffer *out);

/* The encodings that the writers share. The numbers are LEB128. */
void dwarf_add_unsigned(struct buffer *out, uint64_t value);
void dwarf_add_signed(struct buffer *out, int64_t value);
void dwarf_add_string(struct buffer *out, const char *text);

/* Leaves room for the length of what follows, which dwarf_end_length() fills in. */
size_t dwarf_begin_length(struct buffer *out);
void dwarf_end_length(struct buffer *out, size_t start);
