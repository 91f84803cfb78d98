/*
 * A debugger steps over a call, into one or out of one by running to a breakpoint of its own. It
 * cannot tell when that will never be hit, or is hit for another call of the same function, but the
 * recorded calls can. So we note which call such a breakpoint is for, and add a probe:
 *
 *  - Going forward to the call's return, a jump that abandons the call stops the machine. That is
 *    the end of its task, or a longjmp.
 *  - Going back to the function's entry, so does the instruction that made the call. gdb steps once
 *    more from the entry, and we make that step reach the call, past any loop or inner call.
 *  - To step into a function, gdb runs to the end of its prologue. If a computed call has landed
 *    beyond that, nothing runs.
 *
 * Only the extension says what a breakpoint is for. Otherwise the user's may be taken for such a
 * one. That can add a stop, but never loses one, since every other probe is still heeded.
 */
#pragma once

#include "machine/call_stack.h"
#include "run/reply.h"

/* The call that the debugger's command is about. All zeros is none. */
struct call_step {
    uint64_t task;
    uint64_t index; /* among the task's calls */
    struct call call;
    uint64_t entry;     /* where gdb's breakpoint in the called function is, if has_entry */
    struct probe probe; /* its kind is 0 while there is none */
    bool has_entry;
    bool awaits_return;
    bool is_past_prologue;
    bool is_told;       /* by the extension */
    bool has_run_back;  /* the latest resume was a `bc` */
    bool is_lengthened; /* the present one is a `bs` that runs back to the call */
};

/* gdb's bp_loc_is_permanent() reads the byte at the address of each breakpoint that it creates. */
void call_steps_note_byte_read(struct session *session, uint64_t address);

/* For a debugger that inserts each breakpoint as it creates it. */
void call_steps_note_breakpoint(struct session *session, uint64_t address);

/*
 * The next command runs until `count` of a thread's calls are left. If `may_go_back`, it is a
 * `finish` whose last step back may be long. It does nothing if there are not that many calls.
 */
void call_steps_expect(struct session *session, uint64_t thread, uint64_t count, bool may_go_back);

/* Call when the command is over. */
void call_steps_forget(struct session *session);

/* Call once the dialect has planned a resume. */
void call_steps_plan(struct session *session);

/* Call with nothing pending. Returns whether the resume must be answered with nothing run. */
bool call_steps_skip_run(struct session *session, struct stop_reply *reply);

/* Makes the dialect's reply into one that gdb will neither pass over nor take for a breakpoint. */
void call_steps_amend(const struct session *session, struct stop_reply *reply);
