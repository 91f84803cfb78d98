/* Makes a recording of a run: on request, or as the run ends. */
#pragma once

#include "recording/replay.h"

/* What a recording needs to know of a run besides its history, and the run that awaits writing. */
struct capture {
    struct run *run;
    const struct replay *replay; /* that the run follows, or NULL */
    bool keeps_runs;             /* each is captured as it ends */

    uint64_t first_disk_sizes[HOST_DISK_LIMIT];
    bool is_finished;
    struct recording *before_kill; /* the whole run, if a kill in the past has cut the history */

    struct recording *kept; /* NULL if there is none */
    bool has_ever_kept;
};

/* For a new machine. */
void capture_begin(struct capture *capture);
void capture_free(struct capture *capture);

/* The run reaches to the frontier, wherever the present is. Its recorder must have a limit. */
NEVER_NULL struct recording *capture_run(struct capture *capture);

/*
 * If runs are kept, captures the run in place of the one kept before. A run in which nothing
 * has happened replaces no other.
 */
void capture_keep(struct capture *capture);

/* The same for the last time, when the guest is gone. */
void capture_finish(struct capture *capture);

/* A debugger has the guest again, and may give the run another end. */
void capture_reopen(struct capture *capture);

/* As capture_finish(), when the guest is about to be killed and its future forgotten. */
void capture_before_kill(struct capture *capture);

/* Adds a file of the run so far, with no source text. Its recorder must have a limit. */
bool capture_export(struct capture *capture, const char *name, struct buffer *out,
                    struct report *report);

/* Writes the kept run, if there is one, and lets go of it. */
bool capture_save(struct capture *capture, const char *path, struct report *report);
