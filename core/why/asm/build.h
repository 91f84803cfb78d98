/* From files to one program: assembling sources, reading objects, following includes, linking. */
#pragma once

#include "why/asm/assembler.h"

enum {
    WHY_INCLUDE_DEPTH_LIMIT = 64
};

struct why_recipe {
    const struct why_dialect *dialect;
    bool is_guess; /* the dialect is */
    const struct program_file *files;
    size_t count;
    bool is_final; /* so there must be code */
    bool allows_undefined;
};

/* The program is the caller's to free, even after a failure. */
bool why_build_program(const struct why_recipe *recipe, struct why_object *program,
                       struct buffer *bytes, struct report *report);
