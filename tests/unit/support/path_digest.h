/* A digest of the address and the depth of calls of every instruction that a machine has run. */
#pragma once

#include "machine/machine.h"

/* All zeros is an empty one. */
struct path_digest {
    uint64_t hash;
    uint64_t depth;  /* at the end of the latest piece of the path */
    uint64_t logged; /* how many of the instructions came from a fast path */
};

void path_digest_add(struct path_digest *digest, uint64_t address, uint64_t depth);

/* Adds whatever a PROBE_PATH is told from now on. */
void path_digest_attach(struct path_digest *digest, struct probes *probes);
