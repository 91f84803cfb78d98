/*
 * A resume, from its packet to its stop reply. A packet says only "step" or "continue"; what gdb
 * means by it also shows in what it has done since the last stop, and is worked out here.
 */
#pragma once

#include "protocol.h"

struct resume_action {
    struct resume_request request;
    uint64_t thread; /* that a step is for */
    bool has_signal;
    bool is_for_one_thread; /* and not for the whole process */
};

/* Replies at once, or begins the task that will. Returns true, for a packet's handler to return. */
bool resume_begin(struct session *session, struct resume_action action);

/* A breakpoint set by name would be missed at an alias, unless gdb has symbols there too. */
void resume_tell_of_alias(struct session *session);
