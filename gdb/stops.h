/* Stop replies: how gdb hears that the machine has stopped, and why. */
#pragma once

#include "protocol.h"

/* Makes the present a plain stop, as it is for a machine that has yet to run. */
void stops_reset(struct session *session);

/* Keeps a stop, explains it in the console if need be, and sends it. STOP_NONE is an interrupt. */
void stops_report(struct session *session, const struct stop *stop);

/*
 * As stops_report(), but holds the stop back if gdb must first hear something else: that the step
 * of `lone_thread` is over, if that is not 0, or that there are older threads than the one that
 * has stopped. gdb then resumes, and the held stop is the answer.
 */
void stops_report_or_hold(struct session *session, const struct stop *stop, uint64_t lone_thread);

/* Sends a stop in the name of a thread, whichever is running. */
void stops_report_for(struct session *session, const struct stop *stop, uint64_t thread);

/* Tells gdb that this thread's step is over, though the machine has not stopped for that. */
void stops_report_step_of(struct session *session, uint64_t thread);

/* Sends a watchpoint's hit that was owed. With no signal, gdb counts no breakpoint's hit anew. */
void stops_report_owed(struct session *session, const struct stop *stop);

/*
 * Reports the start of the history as a stop with no signal. If gdb 13 hears its usual name while
 * stepping over a breakpoint, it waits for that step for ever, and never resumes again.
 */
void stops_report_plain_start(struct session *session, const struct stop *stop);

/* Ends the guest with the signal of the last stop. */
void stops_report_fatal(struct session *session);

/* Sends the last stop again. */
bool stops_repeat(struct session *session);

/* The same in answer to `?`, when it also has lldb ask for the symbol file. */
bool stops_answer_query(struct session *session);

/* Tells gdb to fetch the symbols anew, as after an exec. It then goes on by itself. */
void stops_report_new_program(struct session *session);

/*
 * Whether gdb may well resume from the last stop unasked, as it does during `step`. An interrupt
 * that arrives then was meant for the whole command, so it must wait for the next resume.
 */
bool stops_may_be_passing(const struct session *session);

/* gdb asks for the list of threads whenever it shows a stop to the user, and at no other stop. */
void stops_note_shown(struct session *session);

/* Puts a line in the console about a stop that gdb has no words for. */
void stops_explain(struct session *session, const struct stop *stop);
