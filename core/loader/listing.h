/* A program as text, for any machine: to read, and to stand in for source that is missing. */
#pragma once

#include "machine/machine.h"

/* Takes the next piece of a text. Returns 0, or else a status after which it is given no more. */
typedef int listing_printer(const struct buffer *piece);

/* Prints the program's header, symbols, lines and disassembly. Returns the printer's status. */
int listing_dump(const struct image *image, listing_printer *print);

/*
 * Gives a finished image that has no lines the lines of its own disassembly, kept as a file in
 * `cache_folder`, which is made if need be. A failure is only a warning.
 */
void listing_supply(struct image *image, const char *cache_folder, struct report *report);
