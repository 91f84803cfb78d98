/*
 * What a program's IR says about its objects, which its code does not. Every address is an image's
 * own, as it was linked. The checker asks once for each instruction or symbol, and keeps the
 * answer.
 */
#pragma once

#include "program/image.h"

/* The name lasts as long as the image. With no IR it is NULL, and the size is 0. */
struct why_declared {
    const char *name;
    uint64_t size; /* without padding; 0 if nothing is known beyond the room that it has */
};

/* The local that the instruction at `address`, a subtraction from $sp, makes room for. */
struct why_declared why_declared_local(const struct image *image, uint64_t address);

struct why_declared why_declared_global(const struct image *image, const struct symbol *symbol);

/* NULL if the instruction at `address` has none. The result lasts as long as the image. */
const struct index_check *why_index_check_at(const struct image *image, uint64_t address);
