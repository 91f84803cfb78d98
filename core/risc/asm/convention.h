/* The machine has no calling convention. Most compilers return a result in R1, and some in R29. */
#pragma once

#include "program/image.h"

/* The one of the two that the program's calls more often read when they come back. */
unsigned risc_result_register(const struct image *image);
