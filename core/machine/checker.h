/*
 * A checker finds misuses of memory while a machine runs. It observes through a probe that sees
 * every instruction, so it stops nothing and changes nothing that the guest does.
 *
 * What it knows is in no snapshot. So it must be there from instruction 0, and the machine must
 * only go forward while it is.
 */
#pragma once

#include "machine/finding.h"

/* A function's role is that of the C function with this name, and so are its arguments. */
enum allocator_role {
    ALLOCATOR_MALLOC,
    ALLOCATOR_CALLOC,
    ALLOCATOR_REALLOC,
    ALLOCATOR_FREE,
};

struct allocator_name {
    enum allocator_role role;
    const char *name; /* as for image_find_source_name() */
};

/* The guest's allocator has these functions besides those of C. The names are not kept. */
struct checker_options {
    const struct allocator_name *allocators;
    size_t allocator_count;
};

struct checker {
    struct machine *machine;
    finding_list findings; /* in the order of the run. Only a `count` changes afterwards */
};

struct checker_type {
    struct checker *(*create)(struct machine *machine, const struct checker_options *options,
                              struct report *report);
    void (*destroy)(struct checker *checker);
};

/*
 * Begins to check a machine that has run no instruction. Leaks are found as the guest exits.
 * Returns NULL if this kind of machine has no checker, or if no image has one of the allocators.
 */
struct checker *checker_create(struct machine *machine, const struct checker_options *options,
                               struct report *report);

/* Call before the machine is destroyed. NULL is ignored. */
void checker_destroy(struct checker *checker);
