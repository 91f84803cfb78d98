/*
 * An image's code, arranged for recognition. A window is a few neighbouring words. Its hash leaves
 * out their immediates, so it is the same wherever the code is relocated to.
 */
#pragma once

#include "program/image.h"

enum {
    WHY_WINDOW_LIMIT = 16
};

/* What a loader may do to a word's immediate. Fields of one kind all move by the same amount. */
enum why_field_kind {
    WHY_CODE_LOWER,
    WHY_CODE_UPPER,
    WHY_DATA_LOWER,
    WHY_DATA_UPPER,
    WHY_MOVING_KINDS,
    WHY_FIXED = WHY_MOVING_KINDS,
    WHY_ANY_IMMEDIATE,
    WHY_ANY_WORD, /* it is no instruction, but a whole address */
};

struct why_code_index {
    const struct image *image;
    uint64_t address; /* of the first word */
    const uint8_t *bytes;
    size_t count;
    uint8_t *kinds; /* of each word */

    /* Every word is the first or the last of a window. */
    size_t window;
    VECTOR(uint64_t) windows; /* a hash in the upper half and the first word in the lower; sorted */
};

/* The windows that have one hash. */
struct why_windows {
    const uint64_t *items;
    size_t count;
};

void why_code_index_build(struct why_code_index *index, const struct image *image);
void why_code_index_free(struct why_code_index *index);

uint64_t why_code_index_word(const struct why_code_index *index, size_t number);

/* Where the image may have these words, of which there are as many as a window holds. */
struct why_windows why_code_index_find(const struct why_code_index *index, const uint64_t *words);

/* Whether a word could be the image's, wherever that was relocated to. */
bool why_code_index_allows(const struct why_code_index *index, size_t number, uint64_t word);

static inline uint32_t why_fixed_part(uint64_t word)
{
    return (uint32_t)(word >> 32);
}
