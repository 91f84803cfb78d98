/* From the bytes of a binary to an object. */
#pragma once

#include "why/file/object.h"

/* A program runs without its symbols, lines and relocations, but it cannot be linked so. */
enum why_tolerance {
    WHY_WARN_OF_DAMAGE,
    WHY_REFUSE_DAMAGE,
};

/* The object is the caller's to free, even after a failure. */
bool why_read_object(struct why_object *object, const char *path, const struct buffer *bytes,
                     enum why_tolerance tolerance, struct report *report);
