/*
 * A timeline keeps the longest calls, handlers and turns of tasks that a profile has seen, and
 * writes them in Chrome's trace event format. Time is the profile's count of instructions.
 */
#pragma once

#include "queries/counts.h"

enum timeline_kind {
    TIMELINE_TASK,    /* the subject is its number */
    TIMELINE_HANDLER, /* an enum call_kind */
    TIMELINE_CALL,    /* an index into the counts' functions */
    TIMELINE_KINDS,
};

enum {
    TIMELINE_LIMIT = 30000,    /* of the spans of each kind */
    TIMELINE_NAME_LIMIT = 128, /* in bytes of JSON */
};

struct timeline_span {
    uint64_t start;
    uint64_t length;
    uint64_t order; /* in which spans ended */
    uint32_t subject;
    enum timeline_kind kind;
};

struct timeline_run {
    uint64_t start;
    const char *name; /* not owned */
};

/* All zeros is an empty one. */
struct timeline {
    struct timeline_spans {
        VECTOR(struct timeline_span) kept;
        uint64_t too_short; /* every span that is longer than this is kept, and no other */
    } kinds[TIMELINE_KINDS];
    uint64_t ended;
    VECTOR(struct timeline_run) runs;
};

void timeline_free(struct timeline *timeline);

/* Each run is shown as a process, whose time begins at 0. Call this before its first span. */
void timeline_begin_run(struct timeline *timeline, const char *name, uint64_t now);

void timeline_keep(struct timeline *timeline, struct timeline_span span);

/* Call as a span ends, and for an inner one first. A NULL timeline is ignored. */
ALWAYS_INLINE void timeline_add(struct timeline *timeline, enum timeline_kind kind,
                                uint32_t subject, uint64_t start, uint64_t end)
{
    if (timeline && UNLIKELY(end - start > timeline->kinds[kind].too_short))
        timeline_keep(timeline, (struct timeline_span){start, end - start, 0, subject, kind});
}

void timeline_format(const struct timeline *timeline, const struct counts *counts,
                     struct buffer *out);
