/*
 * The debugger's breakpoints and watchpoints. Each is one of the session's probes. A breakpoint has
 * a shown address (disguise/libraries.h). One in an image stops wherever that image is mapped.
 */
#pragma once

#include "disguise/trampolines.h"
#include "machine/stop.h"

struct session;

/* Why an address has a breakpoint. It may have one for several reasons at once. */
enum breakpoint_kind {
    BREAKPOINT_SOFTWARE = 1,
    BREAKPOINT_HARDWARE = 2,
    BREAKPOINT_INSERTED = BREAKPOINT_SOFTWARE | BREAKPOINT_HARDWARE,
    BREAKPOINT_STEP_OVER = 4, /* it stands for one that the debugger took out to step over it */
    BREAKPOINT_ORPHAN = 8,    /* its library has moved, so gdb may have forgotten it */
    BREAKPOINT_ANY = 15,
};

struct breakpoint {
    uint64_t address;
    unsigned kinds;
    struct buffer conditions; /* as conditions.h has them; with none it always stops */
    const char *error;        /* why they could not be evaluated the last time, or NULL */

    struct probe probe; /* which it shares with the other breakpoints of the same code */

    /* If the address is a trampoline's, this is where the machine must stop. Otherwise zeros. */
    struct trampoline trampoline;
};

typedef TABLE(struct breakpoint, sizeof(uint64_t)) breakpoint_table;

/* The result lasts until a breakpoint is added or removed. It is NULL if there is none. */
struct breakpoint *breakpoints_at(const struct session *session, uint64_t address);

/* Whether an address has a breakpoint of any of these kinds. */
bool breakpoints_have(const struct session *session, uint64_t address, unsigned kinds);

/* The same for the pc as it is shown. */
bool breakpoints_have_here(const struct session *session, unsigned kinds);

/* Adding a kind that is there already, or removing one that is not, changes nothing. */
struct breakpoint *breakpoints_add(struct session *session, uint64_t address, unsigned kinds);
void breakpoints_remove(struct session *session, uint64_t address, unsigned kinds);
void breakpoints_remove_everywhere(struct session *session, unsigned kinds);

/* Removes all breakpoints and watchpoints. Catches and register watches stay. */
void breakpoints_clear(struct session *session);

/* Call when the images have been loaded again. */
void breakpoints_renew_probes(struct session *session);

/*
 * disable_breakpoints_in_unloaded_shlib() forgets the user's breakpoints in a window that has left
 * the list, but keeps those of commands such as `advance`. So all stay until gdb shows a stop.
 */
void breakpoints_orphan_moved(struct session *session);
void breakpoints_remove_orphans(struct session *session);

/*
 * A breakpoint that is hit here though it is not at the shown pc; or else NULL. It is at a
 * trampoline whose frame goes on at the pc, or at another library's address for the same code.
 */
const struct breakpoint *breakpoints_indirect_here(const struct session *session);

/* Whether a hit is that of such a breakpoint. */
bool breakpoints_is_indirect(const struct hit *hit);

/* Adds the hits of the breakpoints that would stop the machine at the pc. */
void breakpoints_probe_pc(struct session *session, struct stop *stop);
