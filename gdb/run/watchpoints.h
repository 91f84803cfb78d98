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
    WATCHPOINT_LIMIT = 1 << 18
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

/*
 * The debugger reads a watched value again after a hit, perhaps in a handler that has paging off.
 * While it may be doing that, this puts the watched bytes into a read of `size` bytes, of which
 * `reached` have been read. It returns how many have been read then.
 */
size_t watchpoints_amend_read(struct session *session, uint64_t address, uint8_t *bytes,
                              size_t size, size_t reached);
