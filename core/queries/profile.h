/*
 * A profile says where the instructions went, over any number of runs of a program and those that
 * it loads. It follows a machine's path, and keeps a frame for each that a backtrace would show. So
 * interrupted code is its handler's caller, and a tail jump ends one call and begins another.
 *
 * A task's frames are closed when it leaves, and opened again when it is back, so no call is
 * charged for the time in which other tasks ran.
 */
#pragma once

#include "queries/counts.h"
#include "queries/timeline.h"

/* The caller of each task's outermost function. It has no code. */
#define PROFILE_ROOT UINT32_MAX

/* The calls from one instruction to one function. Functions are indexes into the counts'. */
struct profile_arc {
    uint64_t site; /* as it was linked */
    uint32_t caller;
    uint32_t callee;
    uint64_t calls;
    /* Within those calls, unless the callee was active already, so recursion counts once. */
    uint64_t instructions;
};

struct profile_frame {
    uint32_t function; /* PROFILE_ROOT until its first instruction is seen */
    uint32_t arc;
    uint64_t start; /* when that function was opened */
    uint64_t site;  /* of the call that made the frame */
    uint64_t return_address;
    uint64_t origin;     /* a handler's, as in struct call; or 0 */
    uint64_t entered_at; /* when the frame was made */
    bool is_new;         /* the function's next opening is a call, and no task's comeback */
};

enum {
    PROFILE_RECENT_ARCS = 1024
};

struct profile {
    struct counts counts;
    TABLE(struct profile_arc, offsetof(struct profile_arc, calls)) arcs;
    struct timeline *timeline; /* set it before the first run, if one is wanted */
    uint64_t now;              /* how many instructions have been counted */

    /* The root, and then the running task's, outermost first; or none between runs. */
    VECTOR(struct profile_frame) frames;
    uint32_t task;
    VECTOR(uint32_t) open_frames;              /* how many each function has */
    uint32_t recent_arcs[PROFILE_RECENT_ARCS]; /* by site */
};

void profile_init(struct profile *profile, struct image *image); /* retains the image */
void profile_free(struct profile *profile);

/* Follows a run from now on. The profile must last for as long as the machine may run. */
void profile_attach(struct profile *profile, struct probes *probes);

/* Ends the calls that are under way. Call it after each run, before the profile is read. */
void profile_end_run(struct profile *profile);
