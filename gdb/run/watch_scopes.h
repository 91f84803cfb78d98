/*
 * gdb has a scope breakpoint where the frame of a watched local returns. If another task hit it, a
 * gdb that sees one thread would not find the frame, and watchpoint_check() would delete the
 * watchpoint. So other tasks pass the addresses that, by the extension's word, have such a
 * breakpoint and no other.
 */
#pragma once

#include "base/table.h"

struct machine;
struct session;

/* All zeros is none. */
struct watch_scopes {
    TABLE(uint64_t, sizeof(uint64_t)) addresses;
    uint64_t task; /* whose frames they are for */
};

void watch_scopes_free(struct watch_scopes *scopes);

/* Notes whether an address has only a scope breakpoint, which is for the running task. */
void watch_scopes_note(struct watch_scopes *scopes, const struct machine *machine, uint64_t address,
                       bool is_alone);

/* Call at each resume. In another task gdb deletes the watchpoints, and may step to any address. */
void watch_scopes_follow_task(struct watch_scopes *scopes, const struct machine *machine);

/* Whether the running task passes the breakpoint at this address. */
bool watch_scopes_withhold(const struct watch_scopes *scopes, const struct machine *machine,
                           uint64_t address);

/* Call at each stop. In another task, gdb is about to say that the watched frame has returned. */
void watch_scopes_explain_loss(struct session *session);
