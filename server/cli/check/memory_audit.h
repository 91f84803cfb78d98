/*
 * `check --check-memory`. A script may go back, which a checker cannot. So the checker follows a
 * second run instead: whenever the target is about to forget something that ran, and at the end.
 */
#pragma once

#include "queries/memory_check.h"
#include "target.h"

struct memory_audit {
    struct target *target;
    VECTOR(struct memory_check *) waiting; /* the first is under way */
    uint64_t covered; /* the run has been given to a check up to this position */

    VECTOR(uint64_t) seen; /* a checksum of each finding in `reports`, in order */
    struct buffer reports;
    struct report obstacles; /* to checking all that ran */
    bool has_seen_exit;
};

/* The audit must not move, and must be freed before the target is. */
void memory_audit_begin(struct memory_audit *audit, struct target *target);
void memory_audit_free(struct memory_audit *audit);

/* Call when the script has ended, and then advance the audit for the last time. */
void memory_audit_close(struct memory_audit *audit);

/* Does a fraction of a millisecond's work, if there is any. Returns whether there was. */
bool memory_audit_advance(struct memory_audit *audit);

/* Adds to the failure unless all was checked and found right. Then it may add a note. */
void memory_audit_conclude(struct memory_audit *audit, const char *script, struct buffer *failure,
                           struct buffer *notes);
