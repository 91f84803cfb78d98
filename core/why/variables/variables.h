/* Gives a Why program its variables: from its `.ll` files where they match, else from its code. */
#pragma once

#include "program/image.h"
#include "why/file/analysis.h"

/*
 * The image has its functions and lines already. A file that cannot be used is only a warning.
 * Every place where one could be goes into the report's sources, even if the options skip
 * variables.
 */
void why_add_variables(struct image *image, const struct why_analysis *analysis,
                       struct report *report);
