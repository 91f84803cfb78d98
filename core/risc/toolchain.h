/* RISC programs as text, which is the only form that they have: reading it, and writing it. */
#pragma once

#include "machine/machine.h"

enum confidence risc_recognize(const struct program_file *file);
bool risc_load(struct image *image, const struct program_file *file, struct report *report);
size_t risc_disassemble(const struct image *image, uint64_t address, const uint8_t *bytes,
                        size_t size, struct buffer *out);
