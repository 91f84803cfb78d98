/* All the functions that a user may mean by a name, in every image. */
#pragma once

#include "machine/machine.h"

struct named_functions {
    VECTOR(struct place) starts; /* as they were linked; the caller frees the vector */
    bool is_inlined;             /* somewhere */
};

/* The text is a name, `FILE:NAME`, or a function's address as machine_parse_value() reads it. */
struct named_functions functions_named(struct machine *machine, const char *text);
