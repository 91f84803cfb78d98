/* WGC has no binary format: a program is its source text, assembled as it is loaded. */
#pragma once

#include "machine/machine.h"

enum confidence wgc_recognize(const struct program_file *file);
bool wgc_load_source(struct image *image, const struct program_file *file, struct report *report);
