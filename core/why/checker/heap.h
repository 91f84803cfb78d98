/*
 * The guest's heap, as its allocator's calls and returns show it. Nothing is checked while the
 * allocator runs, and the calls that it makes of itself are its own business.
 */
#pragma once

#include "why/checker/state.h"

/* Of the function that begins at this place, which has an image. */
enum heap_role heap_role_at(const struct why_checker *checker, struct place place);

/* Call before the first instruction of one of the allocator's functions. */
void heap_enter(struct why_checker *checker, enum heap_role role, const struct image *image);

/* Call before a jump through a register, while there are `heap_calls`. */
void heap_note_jump(struct why_checker *checker, uint64_t target);

/* Whether the running task is in the allocator. */
bool heap_is_running(const struct why_checker *checker);
