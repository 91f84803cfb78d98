/*
 * gdb calls a function as x86 does: it pushes a return address, where it has put a trap byte and a
 * breakpoint, and sets the pc. This turns that, with its arguments, into the machine's own kind of
 * call.
 */
#pragma once

#include "disguise/dummy_frames.h"
#include "disguise/register_writes.h"

/* What it takes to follow gdb's calls and returns. All zeros is how a process begins. */
struct inferior_calls {
    struct register_cache cache;
    struct write_burst burst;
    dummy_frame_list frames;
    bool is_refused; /* the latest resume begins a call that must stop before it runs anything */
};

void inferior_calls_free(struct inferior_calls *calls);

/* Call when the machine has changed in a way that gdb does not know of. */
void inferior_calls_note_change(struct session *session);

/*
 * Call for each of gdb's writes to memory, which may be part of a call. This may change its
 * address. Returns false if the write must be left out.
 */
bool inferior_call_note_write(struct session *session, uint64_t *address,
                              const struct buffer *data);

/* Whether the call that gdb has set up can be made to this address. If not, says why. */
bool inferior_call_check(struct session *session, uint64_t entry, struct buffer *cause);

/* Call before a resume. Returns the return address of a call that gdb has set up, or 0. */
uint64_t inferior_call_complete(struct session *session);

/*
 * gdb aborts on a trap at such an address, unless it has the thread and the frame pointer that the
 * call began with. Call before reporting a trap. This restores the frame pointer, which gdb is
 * about to replace anyway, and returns false if the thread is another.
 */
bool inferior_call_check_return(struct session *session);
