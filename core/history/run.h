/*
 * A run is one machine from its start, with all that it was told from outside and all that it can
 * go back to. Its members point at each other, so it must not be moved.
 */
#pragma once

#include "history/run_control.h"

struct bookmark {
    uint64_t position;
    char *name;
};

typedef VECTOR(struct bookmark) bookmark_list; /* by position */

/* Recordings hold these numbers. */
enum ending_kind {
    ENDING_STOPPED, /* from outside; the code is the status that `whydbg run` gave, or 0 */
    ENDING_EXIT,    /* the code is the guest's status */
    ENDING_FAULT,   /* of the next instruction; the code is the signal */
    ENDING_BREAK,
    ENDING_LIMIT,
    ENDING_WAIT,
};

/* Why a run goes no further than its frontier. */
struct ending {
    enum ending_kind kind;
    int code;
    char message[sizeof((struct stop){0}).message];
};

struct run {
    /* The owner sets these, and io.host, before the first machine. */
    uint64_t memory_size;       /* as machine_create() is given it */
    uint64_t instruction_limit; /* UINT64_MAX for none */

    struct image *image;
    struct machine *machine;
    struct io io;
    struct history history;
    struct run_control control;
    bookmark_list bookmarks;
    uint64_t exited_at; /* the position after the exit, or UINT64_MAX */
    int exit_status;
    uint64_t exit_caught_at; /* the position before it, if a probe has stopped there */
    uint64_t ended_at;       /* the position at which `ending` was noted, or UINT64_MAX */
    struct ending ending;
    /* Lines about disks that were not put back, until they are shown. */
    struct buffer undo_failures;
};

/*
 * Takes over a machine that was created for `image` and run->io, in place of any machine before.
 * The history may hold `history_size` bytes.
 */
void run_start(struct run *run, struct image *image, struct machine *machine,
               uint64_t history_size);
void run_free(struct run *run);

/* Begins a resume. run_advance() then carries it out as run_control_advance() describes. */
void run_resume(struct run *run, struct resume_request request);
enum stop_reason run_advance(struct run *run);

static inline bool run_has_exited(const struct run *run)
{
    return run->machine->instructions == run->exited_at;
}

/* Tells why the run ends at the present, if that is its frontier. An edit or input cancels this. */
void run_note_ending(struct run *run, struct ending ending);

/* Why the run ends at its frontier. */
struct ending run_ending(const struct run *run);

/* Whether the instruction at the frontier is known to fault, or has been caught before it exits. */
bool run_is_about_to_end(const struct run *run);

/* Abandons what comes after the present, and undoes its disk writes. */
void run_forget_future(struct run *run);

/* Names the present. A bookmark lasts as long as its position can be reached. */
void run_set_bookmark(struct run *run, const char *name);
const struct bookmark *run_find_bookmark(const struct run *run, const char *name);

/* Adds copies to `to`. */
void bookmarks_copy(bookmark_list *to, const bookmark_list *from);
void bookmarks_free(bookmark_list *bookmarks);
