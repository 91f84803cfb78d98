/*
 * The traps that an instruction does not ask for: PROTEC, PFAULT, INEXEC and BWRITE. Each keeps its
 * cause, for a catch to show.
 *
 * A handler that itself faults is entered again, perhaps for ever. The machine stops only once that
 * is certain: a handler is about to be entered with the same registers as before, and since then
 * memory has not changed and no device could have interrupted. To know that, it runs the code after
 * a fault on the slow path. Almost any handler ends that with its first store.
 */
#pragma once

#include "why/cpu/code_cache.h"

struct why;

struct why_fault {
    const char *action;  /* such as "write to"; NULL if there is no fault */
    const char *problem; /* with the address, such as "which is read-only"; NULL for PROTEC */
    uint64_t address;
    uint64_t pc;
    uint64_t space;
};

struct why_faults {
    struct why_fault first; /* the outermost whose handler has not returned */
    uint64_t first_depth;   /* the index of that handler's call */
    uint64_t first_origin;

    /* The search for a cycle, by Brent's method, among checksums of the registers at each entry. */
    unsigned left; /* instructions in which the next fault must come; 0 when there is no search */
    uint64_t count;
    uint64_t latest;
    uint64_t marked;
};

/*
 * Fails the current instruction, and returns false. It ends in the interrupt's handler with `e2` in
 * $e2, or else the machine stops. The fault's pc and space are filled in here.
 */
bool why_raise_fault(struct why *cpu, unsigned interrupt, struct why_fault fault, uint64_t e2);

/* Call on entering the handler of a trap, whether or not it is a fault. */
void why_note_trap(struct why *cpu);

/* Call during a search, after an instruction that ran or was a system call. */
void why_faults_watch(struct why *cpu, const struct why_slot *slot);

/* Call when memory or a register changes in a way that may let a handler get further. */
static inline void why_faults_note_progress(struct why_faults *faults)
{
    faults->left = 0;
}
