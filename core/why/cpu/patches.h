/*
 * The debugger's changes to an image's code. Recognition sees each word as it was before, so a
 * patched program keeps its names and its breakpoints.
 */
#pragma once

#include "base/base.h"

struct why;

enum {
    WHY_PATCH_LIMIT = 32
};

struct why_patch {
    uint64_t physical;
    uint64_t before;
    uint64_t after;
};

/* These are machine state. Past the limit, the oldest is forgotten. */
struct why_patches {
    struct why_patch items[WHY_PATCH_LIMIT];
    unsigned count;
};

/* Call before the debugger writes these bytes, which lie in one page. */
void why_note_patch(struct why *cpu, uint64_t space, uint64_t address, const uint8_t *bytes,
                    size_t size);

/* The word at a physical address, which must exist, as it was before any patch. */
uint64_t why_unpatched_word(const struct why *cpu, uint64_t physical);
