/* Makes a program's sections and symbols: from its labels, and for functions that have none. */
#pragma once

#include "asm/symbols.h"

/*
 * Adds sections and symbols to an image that has its bytes. `is_code` has a byte for each word,
 * and `labels` are all defined.
 */
void risc_add_symbols(struct image *image, const uint8_t *is_code,
                      const struct asm_symbols *labels);
