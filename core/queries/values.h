/* Values in their own types, spelled as gdb's `print` does. An answer then needs no debugger. */
#pragma once

#include "machine/probes.h"
#include "program/image.h"

/* How many bytes a value takes; 0 if that is not known. */
uint64_t value_size(const struct type *type);

/* Whether it is a number, an enumerator or a pointer, of at most 64 bits. */
bool value_is_scalar(const struct type *type);

/* Drops the bits that a scalar does not have, and extends its sign if it has one. */
uint64_t value_extend(const struct type *type, uint64_t bits);

/* Adds a scalar, or "..." for anything else. A pointer is named by the image, if there is one. */
void value_add(const struct type *type, uint64_t bits, const struct image *image,
               struct buffer *out);

/* Adds bytes as a string literal of C. */
void value_add_string(const void *bytes, size_t size, struct buffer *out);

/* A scalar within a value. */
struct value_part {
    const char *path; /* such as ".items[2].count"; empty for the value itself */
    const struct type *type;
    struct span bytes;  /* as offsets in the value */
    unsigned first_bit; /* of a bit-field, in its first byte */
    unsigned bit_size;  /* 0 unless it is a bit-field */
};

/* Returns whether to go on. */
typedef bool part_visitor(void *context, const struct value_part *part);

/* Visits the scalars that overlap these offsets. Of a union, it takes the member that fits best. */
void value_visit_parts(const struct type *type, struct span offsets, part_visitor *visit,
                       void *context);

/* Adds all of a struct, as in `{.x = 3, .keys[0] = 1}`. */
void value_add_parts(const struct type *type, const uint8_t *bytes, const struct image *image,
                     struct buffer *out);

/* Reads a part, given its first byte. */
uint64_t value_part_load(const struct value_part *part, const uint8_t *bytes, bool is_big_endian);
