/* What the floating-point operations compute, on words that hold IEEE 754 binary64 numbers. */
#pragma once

#include "wgc/cpu/flags.h"
#include "wgc/opcodes.h"

static inline double wgc_to_double(uint64_t word)
{
    double number;
    memcpy(&number, &word, sizeof number);
    return number;
}

static inline uint64_t wgc_from_double(double number)
{
    uint64_t word;
    memcpy(&word, &number, sizeof word);
    return word;
}

/* Any member of the fmath family. `c` is the addend of ffma, or the random word of frand. */
uint64_t wgc_floating(enum wgc_operation operation, uint64_t a, uint64_t b, uint64_t c,
                      struct wgc_flags *flags);
