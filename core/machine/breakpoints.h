/*
 * Everything at which the debugger wants a machine to stop. A breakpoint stops it before the
 * instruction at an address, a watchpoint after an instruction that accesses a range of bytes, and
 * a caught event on entering an interrupt's handler or before the exit. None of it is machine
 * state, and none of it touches guest memory. All zeros is empty.
 */
#pragma once

#include "base/buffer.h"
#include "base/table.h"
#include "machine/register_watches.h"

enum access {
    ACCESS_READ = 1,
    ACCESS_WRITE = 2,
    ACCESS_ANY = ACCESS_READ | ACCESS_WRITE,
};

/* Why an address is marked. An address may be marked for several reasons at once. */
enum breakpoint_kind {
    BREAKPOINT_SOFTWARE = 1,
    BREAKPOINT_HARDWARE = 2,
    BREAKPOINT_COUNTER = 4, /* never stops; counts how often it is reached, by any alias */
    BREAKPOINT_RETURN = 8,  /* stands for one on the next byte, where no instruction begins */
    BREAKPOINT_LIFTED = 16, /* stands for one that the debugger took out to step over it */
};

struct breakpoint {
    uint64_t address;
    unsigned kinds;
    uint64_t count;
    struct buffer condition; /* for evaluate_condition(); empty if it always stops */
};

struct watchpoint {
    uint64_t first;
    uint64_t last;
    enum access access;
};

#define WATCHPOINT_KEY_SIZE (offsetof(struct watchpoint, access) + sizeof(enum access))

/* Addresses from `first` to `last`, both included, so that one can end at the top of memory. */
struct span {
    uint64_t first;
    uint64_t last;
};

struct breakpoints {
    TABLE(struct breakpoint, sizeof(uint64_t)) by_address;
    TABLE(struct watchpoint, WATCHPOINT_KEY_SIZE) watchpoints;
    VECTOR(struct span) watched[2]; /* their union for reads, and for writes, in order */
    struct register_watches registers;

    /* A machine that caches what it learned here compares these to know when to forget. */
    uint64_t breakpoint_version;
    uint64_t watchpoint_version;
    uint64_t watched_version;

    uint64_t caught_interrupts; /* a bit for each interrupt number */
    bool catches_exit;
    bool has_counters;
    bool has_caught; /* something, such as a break instruction, that a replay would meet again */
    bool muted;      /* nothing stops while the history is on its way somewhere */

    bool (*evaluate_condition)(void *context, const struct buffer *condition);
    void *condition_context;
};

static inline bool breakpoints_watch_registers(const struct breakpoints *breakpoints)
{
    return breakpoints->registers.count && !breakpoints->registers.are_suspended &&
           !breakpoints->muted;
}

void breakpoints_free(struct breakpoints *breakpoints);

/* Forgets breakpoints and watchpoints. Counters, caught events and register watches stay. */
void breakpoints_clear(struct breakpoints *breakpoints);

/* Adding what is there already, or removing what is not, changes nothing. */
struct breakpoint *breakpoints_add(struct breakpoints *breakpoints, uint64_t address,
                                   enum breakpoint_kind kind);
void breakpoints_remove(struct breakpoints *breakpoints, uint64_t address,
                        enum breakpoint_kind kind);
void breakpoints_add_watchpoint(struct breakpoints *breakpoints, struct watchpoint watchpoint);
void breakpoints_remove_watchpoint(struct breakpoints *breakpoints, struct watchpoint watchpoint);

struct breakpoint *breakpoints_at(const struct breakpoints *breakpoints, uint64_t address);

/* The lowest watchpoint that a read or a write of `span` sets off, or NULL. */
const struct watchpoint *breakpoints_watchpoint_in(struct breakpoints *breakpoints,
                                                   enum access access, struct span span);

/*
 * Narrows `span` to the part around `address` that can be read, or written, unwatched.
 * Returns false if the address itself is watched.
 */
bool breakpoints_unwatched_around(struct breakpoints *breakpoints, enum access access,
                                  uint64_t address, struct span *span);
