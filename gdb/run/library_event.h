/*
 * A library event tells gdb that the list of libraries has changed. handle_inferior_event() reads
 * the list, inserts the breakpoints that it brings, and resumes unasked. It discards any other
 * cause in the reply. So the event only interrupts a resume, which then goes on as it was.
 */
#pragma once

#include "threads.h"

struct resume;

/*
 * Brings the list up to date with the machine, and returns whether gdb must now be sent an event.
 * Call after each slice, with the machine's stop pending if it has one.
 */
bool library_event_is_due(struct session *session);

void library_event_send(struct session *session);

/* Call first at each resume. Sends the event, and returns true, if a signal had to precede it. */
bool library_event_follow_signal(struct session *session);

/* The pc that gdb is given for a thread. During an event it may be the one that gdb last saw. */
uint64_t library_event_shown_pc(const struct session *session, struct thread thread);

/* Call at each resume. Returns whether it is gdb's answer to an event, and restores what was. */
bool library_event_end(struct session *session, const struct resume *answer);

/* Brings the list up to date for a debugger that is about to read it unasked. */
void library_event_skip(struct session *session);

/* Whether the list is out of date, as it may be after a monitor command has moved the machine. */
bool library_event_is_missed(const struct session *session);

/* Says once, at a stop in or under code that no image matches, how to give that code names. */
void library_event_explain_unnamed(struct session *session);

/* Says, at the exit, which of the other images have never run, since they may be stale. */
void library_event_explain_unused(struct session *session);
