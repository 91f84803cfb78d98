/* C++ names as people write them. */
#pragma once

#include "base/buffer.h"

/* Rewrites each mangled name in the text from offset `start` on, as c++filt does. */
void demangle_text(struct buffer *text, size_t start);

/* A string to free: the name as it is, if it is not a mangled one. */
NEVER_NULL char *demangle(const char *name);
