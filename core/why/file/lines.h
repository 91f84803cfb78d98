/*
 * From an object's locations to an image's lines. Compilers leave instructions without a location,
 * and give a prologue the line of whatever follows it; both are put right here.
 */
#pragma once

#include "why/file/analysis.h"

/* The image must know its functions already. */
void why_add_lines(struct image *image, const struct why_analysis *analysis);
