/*
 * How many parameters each function has. No binary says so, but a parameter shows as an argument
 * register that the function may read before it has written it.
 */
#pragma once

#include "why/file/object.h"

/* Sets the parameter count of every function among the image's symbols. */
void why_count_parameters(struct image *image, const struct why_object *object);
