/*
 * The pointers that globals begin with. Such a pointer may be the end of one symbol as well as the
 * start of the next, so its object has no bounds. It needs a tag all the same, or the distance
 * between two of them would pass for a plain number.
 */
#pragma once

#include "why/checker/state.h"

void find_initial_pointers(struct checked_image *checked, const struct image *image);

/* Call when the pc is at the entry point of an image. */
void tag_initial_pointers(struct why_checker *checker);
