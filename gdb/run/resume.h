/*
 * A resume, from its packet to its stop reply. The dialect plans it, what is stale leaves the
 * pending stop, and the dialect chooses a reply. Only if it has none does the machine run.
 */
#pragma once

#include "history/run_control.h"

struct session;

struct resume {
    struct resume_request request;
    uint64_t thread;        /* that the packet names, or else the one that it means */
    bool is_for_one_thread; /* and not for the whole process */
    bool has_signal;
    bool has_run;
    bool has_range;
    uint64_t range_pc; /* the shown pc from which a range is stepped */

    /*
     * A lone step is a step of one thread, during which the debugger believes that the others
     * stand still. That is how it steps over a breakpoint, which it takes out for the purpose.
     */
    uint64_t lone_thread; /* 0 for any other resume */
    uint64_t lone_pc;
    unsigned stand_in; /* the kind of breakpoint that is at that pc until the reply, or 0 */
};

/* Replies at once, or begins the job that will. Returns true, for a packet's handler to return. */
bool resume_begin(struct session *session, struct resume resume);
