/*
 * Decoded code outlasts a change in what is recognised. So the decoder marks each instruction that
 * resembles a probed one of any image, and the slow path asks whose code it is.
 */
#pragma once

#include "base/vector.h"

struct why;

/* An instruction of an image that has a probe. */
struct why_probed_word {
    uint64_t fixed_part; /* which no relocation changes */
    unsigned image;
    size_t word;
};

struct why_probed_code {
    VECTOR(struct why_probed_word) words; /* by fixed part */
    uint64_t sites_version;
};

/*
 * Whether an image's probe might be on the instruction at this physical address, if that image were
 * recognised there. Only words that are decoded along with it are read, so the answer lasts as long
 * as its slot does.
 */
bool why_resembles_probed(struct why *cpu, uint64_t physical);
