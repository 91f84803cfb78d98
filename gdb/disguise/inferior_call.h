/*
 * gdb calls a function as x86 does: it pushes a return address, where it has put a trap byte and a
 * breakpoint, and sets the pc. This turns that, with its arguments, into the machine's own kind of
 * call.
 */
#pragma once

#include "protocol.h"

/* Call for each of gdb's writes to memory, which may be arguments. */
void inferior_call_note_write(struct intent *intent, uint64_t address, uint64_t size);

/* Call before a resume. Returns the return address of a call that gdb has set up, or 0. */
uint64_t inferior_call_complete(struct session *session);

/*
 * gdb aborts on a trap at such an address, unless it has the thread and the frame pointer that the
 * call began with. Call before reporting a trap. This restores the frame pointer, which gdb is
 * about to replace anyway, and returns false if the thread is another.
 */
bool inferior_call_check_return(struct session *session);
