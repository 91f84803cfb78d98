/* The lists from which debuggers learn the libraries of disguise/libraries.h, and their files. */
#pragma once

#include "protocol.h"

/* Adds gdb's list. */
bool libraries_add_xml(struct session *session, struct request annex, struct buffer *out);

/* The library that has this name in gdb's list, or NULL. */
const struct library *libraries_named(const struct session *session, const struct buffer *name);
