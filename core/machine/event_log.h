/*
 * An event is something that happened to a machine from outside, such as input or a debugger's
 * edit. An event log keeps them in order, each under the instruction count at which it happened, so
 * that a replay can repeat them. A cursor marks the present: the entries after it are a future that
 * has been seen before. All zeros is empty.
 */
#pragma once

#include "base/buffer.h"

struct event {
    uint64_t position;
    int64_t result;
    uint64_t place; /* an offset on a disk, or what an edit changes */
    uint32_t size;  /* of the data */
    uint16_t kind;
    uint16_t disk;
    uint8_t data[];
};

struct event_log {
    struct buffer entries;
    uint64_t start; /* offsets count from the first entry ever made, forgotten or not */
    uint64_t cursor;
};

void event_log_free(struct event_log *log);

/* The entry at an offset, or NULL at the end. */
struct event *event_log_at(const struct event_log *log, uint64_t offset);
uint64_t event_log_after(const struct event_log *log, uint64_t offset);

static inline uint64_t event_log_end(const struct event_log *log)
{
    return log->start + log->entries.size;
}

/* Adds an entry with its data, and puts the cursor after it. There must be no future. */
void event_log_append(struct event_log *log, const struct event *entry, const void *data);

/* Steps over the next entry and returns it, if it happened at `position`. */
const struct event *event_log_take(struct event_log *log, uint64_t position);

void event_log_forget_future(struct event_log *log);
void event_log_forget_before(struct event_log *log, uint64_t offset);
