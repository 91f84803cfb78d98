/*
 * Where many clients share the process, one that runs it out of memory must not end the others.
 * The reserve is address space that is held back for that. A failed allocation draws on it, so
 * that the work can finish, and its client is then dropped. Work that needs more is cut short in
 * the middle of growing some array, which leaves its machine fit only to be destroyed.
 */
#pragma once

#include <setjmp.h>

#include "base/base.h"

#define RESERVE_EXHAUSTED "the server has run out of memory"

struct reserve {
    void *pieces[8];
    size_t count;
    bool was_drawn_on;
    jmp_buf *escape; /* from the work that is under way, or NULL */
};

/* A process has at most one that is open. */
void reserve_open(struct reserve *reserve);
void reserve_close(struct reserve *reserve);

/* Returns whether it is full again. */
bool reserve_refill(struct reserve *reserve);

/* Returns false if memory ran out during the work. With no reserve, the process then ends. */
bool reserve_cover(struct reserve *reserve, void (*work)(void *context), void *context);
