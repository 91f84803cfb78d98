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
 * gdb ends that last step at any hit, even one that it would pass over, as for an ignore count. So
 * if the extension says that the user has no breakpoint at the entry, gdb's own is withheld there,
 * and is reported only once the machine is at the call.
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
    bool is_told;          /* by the extension */
    uint64_t free_address; /* where, it says, there was no breakpoint; or else 0 */
    bool has_shown_entry;  /* gdb takes the machine to be at the entry, though it is at the call */
    bool has_run_back;     /* the latest resume was a `bc` */
    bool is_lengthened;    /* the present one is a `bs` that runs back to the call */
};

/* gdb's bp_loc_is_permanent() reads the byte at the address of each breakpoint that it creates. */
void call_steps_note_byte_read(struct session *session, uint64_t address);

/* lldb is about to set a breakpoint of its own, which may be at a return address. */
void call_steps_note_breakpoint(struct session *session, uint64_t address);

/* The next command leaves `count` of a thread's calls. If it has not that many, none is noted. */
void call_steps_expect(struct session *session, uint64_t thread, uint64_t count);

/* That command is `reverse-finish`. No breakpoint is at `free_address` yet, unless that is 0. */
void call_steps_expect_reverse(struct session *session, uint64_t free_address);

/* Call when the command is over. */
void call_steps_forget(struct session *session);

/* Call once the dialect has planned a resume. */
void call_steps_plan(struct session *session);

/* Whether a breakpoint is gdb's own at the entry, which must not stop the machine. */
bool call_steps_withholds(const struct session *session, uint64_t address);

/* Returns true with the reply for that breakpoint, if it is due. What is pending stays so. */
bool call_steps_show_entry(struct session *session, struct stop_reply *reply);

/* Call with nothing pending. Returns whether the resume must be answered with nothing run. */
bool call_steps_skip_run(struct session *session, struct stop_reply *reply);

/* Makes the dialect's reply into one that gdb will neither pass over nor take for a breakpoint. */
void call_steps_amend(const struct session *session, struct stop_reply *reply);
