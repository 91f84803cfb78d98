/*
 * When a guest gets its typeahead, which is the keys that nobody is typing now: those of a file, a
 * pipe or the debugger. A key that comes too early can be lost, because the guest's queue is full
 * or is cleared after booting. So under PACE_IDLE each key is held until the guest waits for one.
 *
 * A guest that rests with no timer can be waiting for nothing else. Any other is watched now and
 * then: it runs on the slow path for a few laps of whatever loop it is in. A loop is steady if two
 * laps take one path and test the same values, so that only an interrupt can end it. With no timer,
 * that too is a wait for a key. With a timer the guest may only be asleep, so after a while it is
 * given one key on trial. A loop that answers that key gets all later ones at once.
 *
 * The machine asks for a key at the same instructions as under PACE_TIME, and these rules only make
 * the answer "none". A replay takes its answers from a log, so no recording depends on them.
 */
#pragma once

#include "why/cpu/code_cache.h"

/* One turn of a loop, without the handlers of devices. No hash depends on where it began. */
struct why_lap {
    uint64_t path;  /* a hash of its instructions' addresses */
    uint64_t tests; /* a hash of the values that it compared, or used as addresses */
    uint64_t rest;  /* a hash of the place where it rested, or 0 */
    bool has_slept;
    bool has_trial_key;
};

struct why_watch {
    unsigned left; /* how many more instructions to watch; 0 between watches */
    uint64_t pc;   /* this and the next are where a lap ends */
    uint64_t frame;
    uint64_t result; /* the latest that set the flags */
    unsigned lap_count;
    struct why_lap lap;
    struct why_lap last_lap; /* its path is 0 during the first */
};

/* A loop is known by its rest, or else by its path. Times are virtual, and 0 means never. */
struct why_pacing {
    bool has_typeahead;
    bool is_ready;      /* for a key, at the next poll or rest */
    bool has_waited;    /* it has been seen to wait for a key */
    bool has_scanned;   /* its code has been searched... */
    bool has_rest;      /* ...for a <rest> */
    uint64_t idle_loop; /* where it was found ready, or 0 if it was only busy for too long */
    uint64_t key_loop;  /* the loop in which it last waited for a key */
    uint64_t idle_path; /* the paths of those two, which do not depend on their callers */
    uint64_t key_path;
    uint64_t trial_loop; /* the loop in which it got the last key on trial */
    uint64_t trial_time;
    uint64_t held_since; /* from this time keys have been held, or given only on trial */
    uint64_t tick_time;  /* when the timer last expired */

    uint64_t steady_tests; /* of the last steady loop, which has been the same since... */
    uint64_t steady_since;

    struct why_watch watch;
    unsigned polls_to_skip; /* before the next watch; a busy guest is watched ever less often... */
    unsigned backoff;       /* ...so that it keeps its speed */
};

/* Whether the guest may have typeahead at a poll, and at the `<rest>` that is running. */
bool why_pacing_allows_key(const struct why *cpu);
bool why_pacing_allows_key_at_rest(const struct why *cpu);

/* Call after each poll of the keyboard, and after each rest that took a key. */
void why_pacing_note_poll(struct why *cpu);

void why_pacing_note_tick(struct why *cpu);

/* The debugger has moved the guest, perhaps out of the loop in which it waited. */
void why_pacing_note_move(struct why *cpu);

/* While there is a watch, call the first before an instruction, and the second once it has run. */
uint64_t why_pacing_tested_by(const struct why *cpu, const struct why_slot *slot);
void why_pacing_watch(struct why *cpu, enum why_op op, uint64_t tested);
