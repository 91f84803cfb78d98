/* A run is one machine from its start, with all that it was told and all that it can go back to. */
#pragma once

#include "history/run_control.h"

struct bookmark {
    uint64_t position;
    char *name;
};

typedef VECTOR(struct bookmark) bookmark_list; /* by position */

struct run {
    struct image *image;
    struct machine *machine;
    struct io io;
    struct history history;
    struct run_control control;
    bookmark_list bookmarks;
    uint64_t exited_at; /* the position after the exit, or UINT64_MAX */
    int exit_status;
    /* Lines about disks that were not put back, until they are shown. */
    struct buffer undo_failures;
};
