/*
 * C++ names as people write them. Template arguments can make one thousands of characters long, so
 * a name is shown without them, and without a template function's result: `std::swap(int&, int&)`.
 */
#pragma once

#include "base/buffer.h"

/* Rewrites each mangled name in the text from offset `start` on. */
void demangle_text(struct buffer *text, size_t start);

/* The same as c++filt does it, for a message that must tell a template's instances apart. */
void demangle_text_in_full(struct buffer *text, size_t start);

/* A string to free: the name as it is, if it is not a mangled one or would cost too much. */
NEVER_NULL char *demangle(const char *name);

/* Whether `typed` is the mangled name in full or as it is shown, with or without its parameters. */
bool demangle_matches(const char *name, const char *typed);

/* The same, but `typed` may lack the outer namespaces and classes, and a method's `const`. */
bool demangle_matches_in_any_scope(const char *name, const char *typed);

/*
 * What to put before a name that a debugger will read, so that it does not hang in its own
 * demangler. For any name that a compiler wrote, that is nothing.
 */
NEVER_NULL const char *demangle_guard(const char *name);
