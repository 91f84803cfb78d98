/*
 * A place is an address, with the address space that it is in and the image that is mapped there.
 * Every name, line, breakpoint and count goes through a place, so code that no image matches has
 * none of them. A place depends only on the machine's present state.
 *
 * The main image is where its bytes were loaded, under any address that leads there. Any image is
 * also wherever its code is recognised. Such a place holds code, and never data.
 */
#pragma once

#include "program/image.h"

struct machine;

/* What to add to an image's addresses, of code and of data, to get those that a process uses. */
struct placement {
    uint64_t code;
    uint64_t data;
};

struct place {
    const struct image *image; /* NULL if none matches */
    uint64_t address;          /* in the image, as it was linked; with no image, as it was given */
    uint64_t space;
    struct placement placement;
};

struct place place_at(const struct machine *machine, uint64_t space, uint64_t address);

/* The same in the address space that is in use. */
struct place place_here(const struct machine *machine, uint64_t address);

/* The same for call tracking, whose results are machine state and so must be as they were recorded.
 */
struct place place_for_calls(const struct machine *machine, uint64_t address);

/* The place of an address that leads to `physical`, by the main image's addresses alone. */
struct place place_in_main(const struct machine *machine, uint64_t space, uint64_t address,
                           uint64_t physical);

static inline bool place_is_code(struct place place)
{
    const struct section *section =
        place.image ? image_section_at(place.image, place.address) : NULL;
    return section && section->is_code;
}

/* The address in the place's space. */
static inline uint64_t place_true_address(struct place place)
{
    return place.address + place.placement.code;
}

/* Each of the next three returns NULL if there is none. */
static inline const struct symbol *place_function(struct place place)
{
    return place.image ? image_function_at(place.image, place.address) : NULL;
}

const struct symbol *place_function_starting(struct place place);
const struct line *place_line(struct place place);

/* Adds "0x1a8 <main+16>", with the true address. */
void place_describe(struct place place, struct buffer *out);
