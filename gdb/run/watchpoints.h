/*
 * The debugger's watchpoints. Each is a probe, which is bound to the address space that its address
 * had when the user set it (machine/watched_bytes.h).
 *
 * gdb removes its watchpoints at every stop that it shows, and inserts them again in whichever
 * space is then in use. So a binding lasts until the machine is resumed without its watchpoint.
 */
#pragma once

#include "disguise/variable_spaces.h"
#include "run/watch_scopes.h"

struct session;

enum {
    WATCHPOINT_LIMIT = 1 << 18,
    WATCHPOINT_FOLLOWED_LIMIT = 256, /* among more watchpoints than this, no pointer is followed */
};

struct watchpoint {
    struct probe request; /* as the debugger asks for it; only a twin's has a binding */
    struct probe_binding binding;
    uint64_t pointer; /* if gdb has lost it, 1 + the watched address that leads to it; else 0 */
    struct global_copy global;
    enum {
        WATCHPOINT_MEANT,
        WATCHPOINT_NEW,      /* since the last resume, and not announced */
        WATCHPOINT_STAND_IN, /* gdb has put it in place of a lost one; it has no probe */
    } role;
};

/* What the extension has said that a new watchpoint is on. */
struct announced_watch {
    struct span span;
    struct probe_binding binding;
    struct global_copy global;
};

struct watchpoints {
    TABLE(struct watchpoint, sizeof(struct probe)) known;
    VECTOR(struct announced_watch) announced; /* since the last resume */
    bool is_rereading;                        /* the extension is having gdb read their values */
    struct watch_scopes scopes;
};

static inline struct probe watchpoint_probe(const struct watchpoint *watchpoint)
{
    struct probe probe = watchpoint->request;
    probe.binding = watchpoint->binding;
    return probe;
}

/*
 * gdb sends one request for the globals of two programs that have the same address. The older one
 * becomes a twin of the newer. gdb passes over a write that leaves a value as it was, so a twin
 * does no harm once the user has deleted it. Reads have no twins.
 */
static inline bool watchpoint_is_twin(const struct watchpoint *watchpoint)
{
    return probe_is_bound(&watchpoint->request);
}

/* Whether a probe watches a pointer in some page table, and the address lies where that points. */
bool watchpoint_points_near(struct machine *machine, const struct probe *probe, uint64_t address);

void watchpoints_free(struct watchpoints *watchpoints);

void watchpoints_insert(struct session *session, struct probe request);
void watchpoints_remove(struct session *session, struct probe request);

/*
 * gdb inserts a new watchpoint only at the next resume, when another thread may be selected, and
 * it then looks like any older one on those addresses. The extension calls this as it is set.
 */
void watchpoints_announce(struct session *session, struct span span);

/* Forgets the bindings of those that the debugger has not inserted for this resume. */
void watchpoints_before_resume(struct session *session);

/* The program starts again, so each is now one that was set before paging was first on. */
void watchpoints_unbind(struct session *session);

/* The address by which gdb knows the watchpoint of a hit. */
uint64_t watchpoints_name_hit(const struct session *session, const struct hit *hit);
