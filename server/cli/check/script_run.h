/*
 * A script run is one script of a check, run by a real gdb against a machine of its own. The
 * machine is in this process, so only gdb could be left behind, and it never is.
 */
#pragma once

#include "base/transcript.h"
#include "cli/measures.h"
#include "event_loop.h"

struct script_run {
    const char *name;
    struct buffer script;
    struct buffer failure;    /* lines that say why; empty if all held */
    struct buffer notes;      /* if all held, a line for each expectation that did not run */
    struct transcript output; /* gdb's */
    uint64_t milliseconds;
    char *recording; /* where one goes if the script fails, or NULL */
    bool is_recorded;
};

/* What the script runs of one check share. */
struct suite {
    struct event_loop loop;
    struct target_file program;
    const char *gdb;
    char *extension;
    struct measures measures;
};

/* Returns false if the script could not be run, or a signal ended it. */
bool script_run_execute(struct script_run *script_run, struct suite *suite, struct report *report);
void script_run_free(struct script_run *script_run);
