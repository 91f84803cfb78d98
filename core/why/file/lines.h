/*
 * From an object's locations to an image's lines. Compilers leave instructions without a location,
 * and give a prologue the line of whatever follows it; both are put right here.
 */
#pragma once

#include "why/file/analysis.h"

/* The image must know its functions already. */
void why_add_lines(struct image *image, const struct why_analysis *analysis);

/*
 * The offset nearest to `body` that is reached once in every call, going from `offset` in a
 * function's prologue: it is before any jump, and before any loop's head.
 */
uint64_t why_find_prologue_end(const struct image *image, const struct why_analysis *analysis,
                               uint64_t offset, uint64_t body);
