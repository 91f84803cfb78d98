/*
 * A replay takes a run through a recording. It stands
 * between the machine and the real host, so no real disk is reached, and it notices a departure
 * from the recorded run. Once the machine has passed the end, or the user has edited it, the run is
 * live.
 */
#pragma once

#include "recording/disks.h"

enum replay_stage {
    REPLAY_OPEN, /* or never to be opened */
    REPLAY_SEEKING_END,
    REPLAY_HALTING, /* to check the last instruction, which is then undone */
    REPLAY_STEPPING_BACK,
};

struct replay {
    struct host host; /* what the machine's I/O talks to */
    struct host *real_host;
    struct run *run;
    const struct recording *recording;
    struct replay_disks disks;
    enum replay_stage stage;
    uint64_t slices;   /* that opening has taken */
    bool is_following; /* some of the recording lies beyond the frontier */
    bool has_departed;
    char departure[sizeof((struct stop){0}).message];
};

NEVER_NULL struct replay *replay_create(const struct recording *recording, struct run *run,
                                        struct host *real_host);
void replay_destroy(struct replay *replay);

/* Puts the recording ahead of the run's new machine, which may or may not go on past its end. */
void replay_start(struct replay *replay, bool may_go_on);

/* Call when the future is about to be forgotten. */
void replay_abandon(struct replay *replay);

/* Call after run_advance(). A departure ends the replay, as a STOP_DEPARTED that explains it. */
enum stop_reason replay_check(struct replay *replay, enum stop_reason reason);

/* Opening takes the machine to the recording's end, or to just before it if the guest halted. */
void replay_begin_opening(struct replay *replay);

/* Does a fraction of a millisecond's work. Returns whether there is more. */
bool replay_open_further(struct replay *replay);

/* `replay` may be NULL. */
static inline bool replay_is_opening(const struct replay *replay)
{
    return replay && replay->stage != REPLAY_OPEN;
}

/* Adds a line about where opening has left the machine. */
void replay_describe(const struct replay *replay, struct buffer *out);

/*
 * For a run with no debugger, whose instruction limit is the recording's end: turns a stop into
 * what it was in the recorded run. STOP_STEPPED means that the run was stopped from outside here.
 */
enum stop_reason replay_conclude(struct replay *replay, enum stop_reason reason);
