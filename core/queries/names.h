/* What the names of a program's source mean at a place. Each returns NULL if there is no such. */
#pragma once

#include "machine/place.h"

/* A global of the place's own unit comes first. A C++ name may have its innermost scope. */
const struct variable *names_find_global(struct place place, const char *name);

/* Sets `type` to its enumeration. */
const struct member *names_find_enumerator(const struct image *image, const char *name,
                                           const struct type **type);

/* A typedef, or the tag of a struct, union or enumeration. */
const struct type *names_find_type(const struct image *image, const char *name);

/* It may be in a base class, or in a member with no name. Adds its offset in bits to `offset`. */
const struct member *names_find_member(const struct type *record, const char *name,
                                       uint64_t *offset);
