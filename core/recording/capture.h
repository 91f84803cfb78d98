/* Makes a recording of a target's run: on request, or as the run ends if the options say so. */
#pragma once

#include "recording/recording.h"

struct target;

/* What a recording needs to know of a run besides its history, and the run that awaits writing. */
struct capture {
    uint64_t first_disk_sizes[HOST_DISK_LIMIT];
    struct ending ending;     /* why the run went no further than... */
    uint64_t ending_position; /* ...this, or UINT64_MAX */
    bool is_finished;
    struct recording *before_kill; /* the whole run, if a kill in the past has cut the history */

    struct recording *kept; /* NULL if there is none */
    struct image *kept_image;
    bool has_ever_kept;
};

/* For a new machine. */
void capture_begin(struct target *target);
void capture_free(struct capture *capture);

/* Tells why the run ends at the present. That holds until the machine changes. */
void capture_note_ending(struct target *target, struct ending ending);

/*
 * The run reaches to the frontier, wherever the present is. The target's options must have a
 * recording limit.
 */
NEVER_NULL struct recording *capture_run(struct target *target);

/*
 * If the options say so, captures the run in place of the one kept before. A run in which nothing
 * has happened replaces no other.
 */
void capture_keep(struct target *target);

/* The same for the last time, when the guest is gone. */
void capture_finish(struct target *target);

/* A debugger has the guest again, and may give the run another end. */
void capture_reopen(struct target *target);

/* As capture_finish(), when the guest is about to be killed and its future forgotten. */
void capture_before_kill(struct target *target);

/* Adds a file of the run so far, with no source text. The options must have a recording limit. */
bool capture_export(struct target *target, const char *name, struct buffer *out,
                    struct report *report);

/* Writes the kept run, if there is one, and lets go of it. */
bool capture_save(struct capture *capture, const char *path, struct report *report);
