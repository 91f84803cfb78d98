/* The DWARF 4 sections of the symbol file. Every address takes eight bytes. */
#pragma once

#include <dwarf.h>

#include "base/table.h"
#include "program/image.h"

enum {
    DWARF_VERSION = 4,
    DWARF_ADDRESS_SIZE = 8,
};

/* lldb keeps 32 bits of the size of the range that an unwind rule is for. */
#define LLDB_UNWIND_LIMIT UINT32_MAX

/* What an abbreviation says of an entry. */
struct dwarf_shape {
    uint8_t tag;
    bool has_children;
    struct {
        uint8_t name;
        uint8_t form;
    } attributes[15]; /* more than any entry has */
};

struct dwarf {
    bool is_for_lldb;
    bool is_big_endian;
    struct buffer abbreviations;
    struct buffer info;
    struct buffer strings;
    struct buffer lines;
    struct buffer ranges;
    struct buffer locations;
    struct buffer frames;
    TABLE(struct dwarf_shape, sizeof(struct dwarf_shape)) shapes; /* only while it is written */
};

/*
 * Whether gdb finds the image's globals through a global offset table. A kernel on its own does
 * without, because gdb 13's update_watchpoint() may watch the slot too, and then shows each hit of
 * `rwatch` or `awatch` twice.
 */
static inline bool dwarf_has_slots(const struct image *image)
{
    return image->number || (image->variables.may_run_at_alias && image_count(image) > 1);
}

/* Fills sections that are empty. */
void dwarf_write(const struct image *image, struct dwarf *out);

/*
 * The rest is for the writers themselves.
 */

/* DWARF's numbers for x86-64 registers. */
enum {
    COLUMN_RBP = 6,
    COLUMN_RSP = 7,
    COLUMN_R8 = 8,
    COLUMN_R9 = 9,
    COLUMN_R12 = 12,
    COLUMN_RETURN = 16,
};

void dwarf_write_frames(struct dwarf *dwarf);

/* The encodings that the writers share. */
void dwarf_add_string(struct buffer *out, const char *text);

/* Adds a number of `size` bytes, in the file's byte order. */
void dwarf_add_fixed(const struct dwarf *dwarf, struct buffer *out, size_t size, uint64_t value);

/* A range of all zeros ends a list. */
void dwarf_add_range(const struct dwarf *dwarf, struct buffer *out, struct address_range range);

/* Leaves room for the length of what follows, which dwarf_end_length() fills in. */
size_t dwarf_begin_length(struct buffer *out);
void dwarf_end_length(const struct dwarf *dwarf, struct buffer *out, size_t start);
