/*
 * gdb looks only at the watchpoints that cover the one address in a stop reply, and
 * watchpoint_check() shows a write only if the value differs from the one that gdb last saw. So the
 * session keeps track of what gdb has seen. A write that changed nothing need not be reported, and
 * a change that was made behind gdb's back must be. lldb too compares with the value that it last
 * saw, in Watchpoint::WatchedValueReportable().
 */
#pragma once

#include "run/reply.h"

struct watched_value {
    struct probe probe;
    uint64_t checksum; /* of its bytes when gdb last looked */
};

typedef TABLE(struct watched_value, sizeof(struct probe)) watched_value_table;

/* Whether the watchpoint's value may differ from the one that the debugger last saw. */
bool watched_values_differ(const struct session *session, const struct probe *probe);

/* Makes a pending hit of each value that differs. */
void watched_values_add_unseen(struct session *session);

/* Does that if a monitor command has changed the machine, and notes the values that gdb has. */
void watched_values_before_resume(struct session *session);

/* Drops the pending writes that changed nothing, if they would mislead gdb or cost it a stop. */
void watched_values_drop_unchanged(struct session *session);

/* The hit to report first, of a stop that has a watchpoint's. */
struct hit watched_values_choose(const struct stop *stop);

void watched_values_after_reply(struct session *session, const struct stop_reply *reply);

/* Call when gdb has read every watched value anew. */
void watched_values_forget(struct session *session);
