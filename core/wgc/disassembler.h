/* Instructions as the source text that assembles to them. */
#pragma once

#include "program/image.h"

size_t wgc_disassemble(const struct image *image, uint64_t address, const uint8_t *bytes,
                       size_t size, struct buffer *out);
