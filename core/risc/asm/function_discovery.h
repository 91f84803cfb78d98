/*
 * Finds a program's functions. A compiler's listing has no labels, and calls through registers
 * name no target, so the shape of the code has to tell.
 *
 * A function that is missed is the worse mistake: gdb's `step` into it would run on to the start
 * of the function before. One too many only gives a part of a function a name of its own.
 */
#pragma once

#include "program/image.h"

enum risc_word_kind {
    RISC_DATA_WORD,
    RISC_CODE_WORD,
    RISC_FUNCTION_START,
    RISC_MAIN_START, /* of the top-level code, which the program reaches by jumping over functions
                      */
};

/* Each array has a byte for each word of the image. The result holds kinds; free it. */
uint8_t *risc_find_functions(const struct image *image, const uint8_t *is_code,
                             const uint8_t *is_labelled);
