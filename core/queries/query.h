/*
 * A query is a question about a whole run. It is answered by probes on a second run, so it never
 * moves the user, changes the run or uses up its history. It works a slice at a time, and may be
 * destroyed between any two.
 *
 * Each kind of query has a struct that begins with a struct query, and a function that allocates
 * one from its arguments. All that is large is allocated later, when the query has an owner.
 */
#pragma once

#include "history/second_run.h"

struct query;

struct query_type {
    /* Adds probes to the second run, which is at `start`. Returns false to refuse the question. */
    bool (*attach)(struct query *query, struct report *report);

    /*
     * Optional, in place of query_replay(): does a fraction of a millisecond's work, keeps
     * `examined` up to date, and returns whether there is more. It may begin its answer.
     */
    bool (*advance)(struct query *query, struct buffer *out);

    /* Adds the answer, or the rest of it. After an interruption, that covers what was examined. */
    void (*answer)(struct query *query, struct buffer *out);

    /* Optional: frees what the query holds. It may not have been attached. */
    void (*finish)(struct query *query);
};

struct query {
    const struct query_type *type;
    const struct run *first; /* may change after attach(), unless the type has use for it */
    struct second_run second;
    uint64_t start;    /* the earliest position that can be replayed */
    uint64_t end;      /* the first run's frontier */
    uint64_t examined; /* how many of the instructions between those it has dealt with */
    bool is_complete;
};

/* Returns false if the question is refused. The query must be destroyed all the same. */
bool query_start(struct query *query, const struct run *first, struct report *report);

/* Does a fraction of a millisecond's work. Returns whether there is more. */
bool query_advance(struct query *query, struct buffer *out);

/* Adds a line about how far it has got. */
void query_show_progress(const struct query *query, struct buffer *out);

/* Adds the answer, and says what part of the run it leaves out, if any. */
void query_answer(struct query *query, struct buffer *out);

/* NULL is ignored. */
void query_destroy(struct query *query);

/* The usual advance: takes the second run a slice toward its end. No hit stops it for good. */
bool query_replay(struct query *query);
