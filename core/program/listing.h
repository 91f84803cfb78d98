/* A program as text, for any machine: to read, and to stand in for source that is missing. */
#pragma once

#include "machine/machine.h"

/* Adds everything that is known of the program: header, symbols, lines and disassembly. */
void listing_dump(const struct image *image, struct buffer *out);

/*
 * Gives a finished image that has no lines the lines of its own disassembly, kept as a file in
 * `cache_folder`, which is made if need be. A failure is only a warning.
 */
void listing_supply(struct image *image, const char *cache_folder, struct report *report);
