/*
 * The life of a local, which is that of the call whose frame holds it. Other calls use the same
 * bytes before and after it, and a question about the local is not about them.
 */
#pragma once

#include "queries/subject.h"

/* All zeros is that of bytes in no frame. */
struct lifetime {
    struct place function; /* its first instruction */
    struct call call;
    uint64_t depth;
    uint64_t task;
    uint64_t address; /* of the local */
    uint64_t physical;
};

/* Finds the frame, in any task, that has the subject's first byte at present. */
struct lifetime lifetime_of(struct machine *machine, const struct subject *subject);

/* At that function's first instruction: whether this call has its frame in the same bytes. */
bool lifetime_may_begin(const struct lifetime *lifetime, const struct machine *machine);

/* Whether such a call is under way. */
bool lifetime_is_on(const struct lifetime *lifetime, const struct machine *machine);

/* Whether it surely is not. Before its task is born, the call may be under way in another. */
bool lifetime_is_off(const struct lifetime *lifetime, const struct machine *machine);
