/*
 * gdb believes that it can run one thread and hold the others, which it does to step over a
 * breakpoint and under scheduler-locking. The machine cannot do that. These are the replies that
 * keep gdb's belief intact while another task's stop is pending.
 */
#pragma once

#include "run/reply.h"

/* Whether a thread is any but the running one. */
bool gdb_threads_is_parked(const struct session *session, uint64_t thread);

/* Whether the resume is for a parked thread alone. */
bool gdb_threads_resumes_another(const struct session *session);

/* Whether the latest reply ended this thread's step at a pc inside its instruction. */
bool gdb_threads_was_biased(const struct session *session, uint64_t thread);

/* Says which thread the resume steps, and whether it does so alone. */
void gdb_threads_plan(struct session *session);

/* Call when something is pending. Returns true with a reply that gdb must hear before that. */
bool gdb_threads_hold_stop(struct session *session, struct stop_reply *reply);

/* Call when nothing is pending. Returns true with a reply for which the machine must not run. */
bool gdb_threads_skip_run(struct session *session, struct stop_reply *reply);
