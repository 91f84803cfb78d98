/*
 * What gdb means by writing a register, given that its cache may be stale. A value that the user
 * assigned stands. One that gdb only remembers, or has worked out from a frame that is gone, never
 * reaches the machine.
 */
#pragma once

#include "disguise/register_cache.h"

struct register_write {
    unsigned number; /* in the protocol */
    uint64_t value;
};

typedef VECTOR(struct register_write) register_write_list;

/* What is known of the writes that gdb sends one after another, for a single command. */
struct write_burst {
    unsigned held;          /* a bit for each x86 register that the machine has yet to get */
    bool has_popped;        /* a dummy frame has been restored, and gdb is catching up */
    struct registers saved; /* which is what gdb then writes */
};

/*
 * Adds the writes that the machine must get for one of gdb's, which may be none or many. Returns
 * false, with the cause, if the write is refused.
 */
bool register_writes_translate(struct session *session, struct register_write write,
                               register_write_list *out, struct buffer *cause);

/* Call when gdb goes on to something else. Adds the writes that were held back. */
void register_writes_end_burst(struct session *session, register_write_list *out);
