/* C++ names as people write them. */
#pragma once

#include "base/buffer.h"

/* Rewrites each mangled name in the text from offset `start` on, as c++filt does. */
void demangle_text(struct buffer *text, size_t start);

/* A string to free: the name as it is, if it is not a mangled one or would cost too much. */
NEVER_NULL char *demangle(const char *name);

/*
 * What to put before a name that a debugger will read, so that it does not hang in its own
 * demangler. For any name that a compiler wrote, that is nothing.
 */
NEVER_NULL const char *demangle_guard(const char *name);
