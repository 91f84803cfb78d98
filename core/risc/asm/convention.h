/*
 * Finds the register in which a program's functions return their results. The machine has no
 * calling convention: most compilers use R1, and some R29.
 */
#pragma once

#include "program/image.h"

/* The one of the two that the program's calls more often read when they come back. */
unsigned risc_result_register(const struct image *image);
