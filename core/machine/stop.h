/* Why a machine has stopped: every hit of one moment, and what else ended the run. */
#pragma once

#include "base/buffer.h"
#include "machine/probes.h"

enum stop_reason {
    STOP_NONE,    /* nothing happened: the budget ran out, or the machine gave way early */
    STOP_WAITING, /* the instruction at the pc needs input or real time, and has not run */
    STOP_HIT,     /* there are hits, and no other reason */
    STOP_BREAK,   /* the guest has run a break instruction */
    STOP_FAULT,   /* the instruction at the pc cannot run, and has changed nothing */
    STOP_EXITED,
    /* A machine never gives the rest. They come from those who run it. */
    STOP_STEPPED,
    STOP_HISTORY_START,
    STOP_LIMIT,
    STOP_DEPARTED, /* a replay no longer does what its recording did */
    STOP_INTERRUPTED,
};

enum {
    STOP_MESSAGE_SIZE = 320
};

/* A stop owns its hits. All zeros is no stop. */
struct stop {
    enum stop_reason reason;
    int code;                        /* a fault's signal, or the exit status */
    char message[STOP_MESSAGE_SIZE]; /* the cause of a fault, a break or a departure, in one line */
    hit_list hits;                   /* in the order in which they happened */
};

/* Gives a stop a reason, and no hits. Returns the reason. */
static inline enum stop_reason stop_set(struct stop *stop, enum stop_reason reason)
{
    stop->hits.count = 0;
    return stop->reason = reason;
}

void stop_add_hit(struct stop *stop, struct hit hit);
void stop_copy(struct stop *to, const struct stop *from);

/* Removes the hits that `is_unwanted` picks. A stop that had no other reason ends with its last. */
void stop_remove_hits(struct stop *stop, bool (*is_unwanted)(const struct hit *hit, void *context),
                      void *context);

/* The kinds of its hits, as a set. */
unsigned stop_kinds(const struct stop *stop);

/* Adds one line's text about the hit of a probe of a register, interrupt, jump or exit. */
void hit_describe(struct machine *machine, const struct hit *hit, struct buffer *out);
