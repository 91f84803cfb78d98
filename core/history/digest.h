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

/* The pages that may hold more than zeros. A digest does not depend on which others are listed. */
struct used_pages {
    uint64_t *bitmap;
    VECTOR(uint32_t) numbers;
};

/* For a new machine: lists the pages that its program was loaded into. */
void used_pages_init(struct used_pages *pages, const struct machine *machine);
void used_pages_free(struct used_pages *pages);
void used_pages_add(struct used_pages *pages, uint64_t number);

/* The first position after this one at which a recorder takes a digest. */
uint64_t digest_due_after(uint64_t position);

/* The last one of a run reads more pages. */
struct digest digest_take(struct machine *machine, const struct used_pages *pages, bool is_last);

/* Returns NULL if the machine is as recorded, or else what differs. */
const char *digest_compare(const struct digest *recorded, struct machine *machine,
                           const struct used_pages *pages);
