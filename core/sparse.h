/*
 * Keeps a memory sparse after a sweep through it. Writing zeros to an untouched page makes it
 * resident, and on some hosts so does reading it.
 */
#pragma once

#include "memory.h"

/* Gives a range that holds only zeros back to the host. Its content stays the same. */
void sparse_release_zeros(struct memory *memory, uint64_t offset, uint64_t size);
