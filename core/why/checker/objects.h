/*
 * The objects that tags lead to. A dead object is kept for as long as any tag leads to it, so its
 * misuse is found however often its memory has been reused. Then its number is used again.
 */
#pragma once

#include "why/checker/state.h"

void objects_init(struct why_checker *checker);

/* Makes a live object at an address of the space in use. Other objects may move or be reclaimed. */
uint32_t object_create(struct why_checker *checker, enum object_kind kind, uint64_t address,
                       uint64_t size, uint32_t maker);

/* Where an address of the space in use leads, or UINT64_MAX. */
uint64_t checker_physical(const struct why_checker *checker, uint64_t address);

/* As shadow_fill(), for whatever is mapped of these addresses in the space in use. */
void checker_fill(struct why_checker *checker, uint64_t address, uint64_t size, uint32_t origin);

/* False for the copy of an object that a forked child has, which lives and dies on its own. */
bool object_is_original(const struct why_checker *checker, const struct object *object);

/* Whether these addresses lead to the object's bytes, though they are not its own. */
bool object_has_alias(const struct why_checker *checker, const struct object *object,
                      uint64_t address, uint64_t size);

/* Call when a value loses its tag, and may still say where the object is. */
static inline void object_hide(struct why_checker *checker, uint32_t tag)
{
    if (tag_has_address(tag))
        checker_object(checker, tag)->is_hidden = true;
}

ALWAYS_INLINE void object_kill(struct object *object)
{
    object->is_dead = true;
    object->reach = 0;
}
