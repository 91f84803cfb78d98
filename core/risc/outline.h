/*
 * Finds the functions and variables of a program. The text format has only labels, and a
 * compiler's listing has not even those, so the shape of the code has to tell.
 */
#pragma once

#include "asm/symbols.h"

/*
 * Adds sections and symbols to an image that has its bytes. `is_code` has a byte for each word,
 * and `labels` are all defined.
 */
void risc_outline(struct image *image, const uint8_t *is_code, const struct asm_symbols *labels);
