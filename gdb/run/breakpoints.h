/* The debugger's breakpoints and watchpoints. Each is one of the session's probes. */
#pragma once

#include "machine/stop.h"

struct session;

/* Why an address has a breakpoint. It may have one for several reasons at once. */
enum breakpoint_kind {
    BREAKPOINT_SOFTWARE = 1,
    BREAKPOINT_HARDWARE = 2,
    BREAKPOINT_INSERTED = BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE,
    BREAKPOINT_RETURN = 4,    /* it stands for one on the next byte, where no instruction begins */
    BREAKPOINT_STEP_OVER = 8, /* it stands for one that the debugger took out to step over it */
    BREAKPOINT_ANY = 15,
};

struct breakpoint {
    uint64_t address;
    unsigned kinds;
    struct buffer conditions; /* as conditions.h has them; with none it always stops */
    const char *error;        /* why they could not be evaluated the last time, or NULL */
};

typedef TABLE(struct breakpoint, sizeof(uint64_t)) breakpoint_table;

/* The result lasts until a breakpoint is added or removed. It is NULL if there is none. */
struct breakpoint *breakpoints_at(const struct session *session, uint64_t address);

/* Whether an address has a breakpoint of any of these kinds. */
bool breakpoints_have(const struct session *session, uint64_t address, unsigned kinds);

/* Adding a kind that is there already, or removing one that is not, changes nothing. */
struct breakpoint *breakpoints_add(struct session *session, uint64_t address, unsigned kinds);
void breakpoints_remove(struct session *session, uint64_t address, unsigned kinds);
void breakpoints_remove_everywhere(struct session *session, unsigned kinds);

/* Removes all breakpoints and watchpoints. Catches and register watches stay. */
void breakpoints_clear(struct session *session);

/* Adds the hit of a breakpoint at the pc, if there is one and it would stop the machine. */
void breakpoints_probe_pc(struct session *session, struct stop *stop);
