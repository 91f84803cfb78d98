/*
 * The address spaces in which a task's calls were made. Most are made in the space that is in use,
 * so only the changes are kept: each names the call that was innermost, and the space that was
 * left.
 */
#pragma once

#include "base/base.h"

enum {
    CALL_SPACES_LIMIT = 8 /* past this, the outermost change is forgotten */
};

struct space_change {
    uint64_t depth; /* the calls with a lower index, back to the change before, were made in... */
    uint64_t space;
};

struct call_spaces {
    struct space_change changes[CALL_SPACES_LIMIT]; /* outermost first */
    uint64_t count;
};

/* A second change at one depth adds nothing, since no call was made between the two. */
void call_spaces_add(struct call_spaces *spaces, struct space_change change);

/* Forgets the changes that were made deeper than this. */
void call_spaces_cut(struct call_spaces *spaces, uint64_t depth);

/* The changes as they concern the calls from index `first` on, when those are numbered from 0. */
struct call_spaces call_spaces_from(const struct call_spaces *spaces, uint64_t first);

/* The first change after the call with this index was made, or NULL if there has been none. */
const struct space_change *call_spaces_find(const struct call_spaces *spaces, uint64_t index);
