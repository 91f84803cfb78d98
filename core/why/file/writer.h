/* From an object to the bytes of a binary, in the form that the original tools read. */
#pragma once

#include "why/file/object.h"

/* Gives the sections their addresses, and fills in every reference to a symbol. */
void why_write_object(struct why_object *object, struct buffer *bytes);
