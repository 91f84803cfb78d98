/*
 * A target is what a debugger works on: a program, a machine that runs it, its probes and its
 * history. Anything that changes the machine from outside goes through here, so that the history
 * knows.
 */
#pragma once

#include "history/run.h"
#include "machine/checker.h"
#include "recording/capture.h"

#define TARGET_DEFAULT_HISTORY (256 * MIB)

/* Enough to save a run on request, and little beside the history. */
#define TARGET_DEFAULT_RECORDING_LIMIT (16 * MIB)

struct target_options {
    const struct machine_type *type; /* NULL to detect it */
    const char *listing_folder; /* for a program without source lines; NULL to leave it without */
    uint64_t memory_size;       /* 0 for the machine's default */
    uint64_t history_size;      /* 0 for none */
    uint64_t instruction_limit; /* UINT64_MAX for none */
    struct translation_options translation; /* all zeros for the default */
    enum input_pace input_pace;
    bool allows_undefined; /* in a source, as they always are in a binary */
    bool has_threads;      /* the debugger sees each task as a thread */
    bool ignores_execute_bit;
    bool skips_variables;
    struct side_files debug_info;
    struct side_files symbols; /* the programs that the guest may load */
    struct checker_options checker;

    uint64_t recording_limit; /* of the events kept beyond the history; 0 to record nothing */
    bool keeps_runs;          /* each is captured as it ends, and a program gets its source text */
    bool ends_with_recording; /* a replay goes no further than its recording */
};

struct target {
    struct target_options options;
    struct run run;
    struct probes probes;

    struct replay *replay; /* NULL unless the run is a recording's */
    struct capture capture;

    /* Optional: what has run after the position `kept` is about to be forgotten. */
    void (*before_forgetting)(void *observer, uint64_t kept);
    void *observer;
};

/* What a user names to be run. */
struct target_file {
    struct image *image;
    struct recording *recording; /* that the image is from, or NULL for a program */
};

/* Loads a program or a recording as the options say. On failure the file is left empty. */
bool target_file_load(struct target_file *file, const char *path,
                      const struct target_options *options, struct report *report);

/* Leaves it empty. */
void target_file_free(struct target_file *file);

/* The target shares the image. Returns NULL on failure. */
struct target *target_create(struct image *image, const struct target_options *options,
                             struct host *host, struct report *report);

/* The same for a replay of a recording, which must outlast the target. */
struct target *target_create_replay(const struct recording *recording,
                                    const struct target_options *options, struct host *host,
                                    struct report *report);
void target_destroy(struct target *target);

/*
 * Starts over with a new machine for `image`. Probes stay, and disks are as they were at the
 * present. On failure the old machine stays. A disk that could not be put back is a failure, but
 * only once.
 */
bool target_restart(struct target *target, struct image *image, struct report *report);

/* The same with the program as it now is on disk. A recording is not read again. */
bool target_reload(struct target *target, struct report *report);

/* As run_resume() and run_advance(), but a replay is checked against its recording. */
void target_resume(struct target *target, struct resume_request request);
enum stop_reason target_advance(struct target *target);

static inline bool target_has_exited(const struct target *target)
{
    return run_has_exited(&target->run);
}

/* Abandons what comes after the present, and undoes its disk writes. */
void target_forget_future(struct target *target);

/* Ends the run. It is kept as far as it had got, and then its future is abandoned. */
void target_kill(struct target *target);

/* Moves the undo failures to `out`. Returns whether there were any. */
bool target_take_undo_failures(struct target *target, struct buffer *out);

/*
 * Changes the machine; in the past, that starts a new future. Returns false if the edit was
 * refused, or if a disk could not be put back. The cause, or a command's answer, goes to `out`.
 */
bool target_edit(struct target *target, struct edit edit, struct buffer *out);

/* Gives the guest input, likewise. Returns false only if it was refused, and then all stays. */
bool target_add_input(struct target *target, const void *bytes, size_t size, struct buffer *out);
