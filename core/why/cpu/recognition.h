/*
 * Finds which image's code is mapped at an address, by its bytes. An image matches at an offset if
 * every word of its code that is mapped there is as it was linked, apart from the fields that
 * relocation changes, and all of those have moved alike. Of several that match, the one with the
 * most words mapped wins, and then the one whose data is most like its own. A tie names none.
 *
 * The answer is a function of the machine's state. What is kept here only makes it quick.
 */
#pragma once

#include "machine/machine.h"
#include "why/cpu/code_index.h"

struct why;

enum {
    WHY_VERDICT_BITS = 8,
    WHY_COMPARISON_COST = 32, /* of one word, as the bytes that copy in the same time */
};

/* What came of comparing all of an image's code with a space, at one offset. */
struct why_verdict {
    const struct why_code_index *index; /* NULL in an empty one */
    uint64_t space;
    uint64_t offset;

    /* A match holds while the same frames are mapped. Their bytes are guarded. */
    bool is_match;
    VECTOR(uint64_t) frames; /* for each page of the code; UINT64_MAX if it is not mapped */
    uint64_t mapped_words;   /* other than zeros, which any fresh memory has */
    uint64_t data_offset;

    /* A mismatch holds while these two words, which may be one, still cannot both be the image's.
     */
    size_t witnesses[2];
};

/* An image that may begin at an address. */
struct why_candidate {
    const struct why_code_index *index;
    uint64_t start;
};

/* The candidates for an address, which follow from the words around it and nothing else. */
struct why_shortlist {
    uint64_t address; /* 1 + that address, or 0 in an empty one */
    unsigned first_image;
    uint8_t bytes[(2 * WHY_WINDOW_LIMIT - 1) * sizeof(uint64_t)];
    struct why_candidate candidates[4];
    size_t count; /* if it is more than they hold, the list is of no use */
};

struct why_recognition {
    struct why_code_index *indexes; /* by the images' numbers, each built when it is first needed */
    struct why_verdict verdicts[1 << WHY_VERDICT_BITS];
    struct why_shortlist shortlists[64];
    uint64_t comparisons; /* of parts of that code, since the whole was last compared */
};

void why_recognition_free(struct why *cpu);

/* With `guards`, why_forget_places() is called before any byte changes that this has read. */
struct place why_recognize_place(struct why *cpu, uint64_t space, uint64_t address, bool guards);

/* The index of the image with this number. */
const struct why_code_index *why_code_index_of(struct why *cpu, unsigned number);

/* For a write to guarded code, and for a machine whose whole state was replaced. */
void why_forget_matches_at(struct why *cpu, uint64_t physical);
void why_forget_matches(struct why *cpu);
