/*
 * Joins objects into one: code after code and data after data, in the order given. A name that
 * begins with a dot, like a compiler's `.str`, belongs to its object; any other is shared by all.
 */
#pragma once

#include "why/file/object.h"

/* `linked` is the caller's to free in any case. */
bool why_link_objects(struct why_object *linked, const struct why_object *objects, size_t count,
                      bool allows_undefined, struct report *report);
