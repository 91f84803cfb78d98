/*
 * A digest is a pair of checksums of what the guest can see at one position, by which a replay
 * knows that it is still the recorded run. It reads a sample of the pages, so it is cheap at any
 * size of memory.
 */
#pragma once

#include "machine/machine.h"

struct digest {
    uint64_t position;
    uint32_t registers;
    uint32_t memory;
    unsigned sampling_bits; /* one page in 2 to this power was read */
};

typedef VECTOR(struct digest) digest_list; /* by position */

/* The first position after this one at which a recorder takes a digest. */
uint64_t digest_due_after(uint64_t position);

/* The last one of a run reads more pages. */
struct digest digest_take(struct machine *machine, bool is_last);

/* Returns NULL if the machine is as recorded, or else what differs. */
const char *digest_compare(const struct digest *recorded, struct machine *machine);
