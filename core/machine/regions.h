/* An address space as a list of regions, each of which is alike throughout in its rights. */
#pragma once

#include "machine/probes.h"

struct memory_region {
    struct span span;
    bool is_mapped; /* and so the debugger can read it */
    bool is_writable;
    bool is_executable;
};

/* The region that holds an address. Huge page tables may give a region in several parts. */
struct memory_region machine_region_at(const struct machine *machine, uint64_t space,
                                       uint64_t address);
