/* Short ways to a program, for the unit tests and the fuzzers. */
#pragma once

#include "loader/loader.h"

/* As program_file_read(), for a file that is only in memory. */
void program_file_init(struct program_file *file, const char *path, const void *bytes, size_t size);

/* Reads a file and loads it. The options may be NULL. Returns NULL on failure. */
struct image *program_load(const char *path, const struct load_options *options,
                           struct report *report);
