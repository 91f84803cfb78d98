/*
 * gdb's dialect. A packet says only "step" or "continue". What gdb means by it also shows in what
 * it has done since the latest stop. Such signs choose among ways to report a hit, but never decide
 * whether it is reported.
 */
#pragma once

#include <stdbool.h>

struct session;

/* gdb asks for the list of threads in normal_stop(), and so whenever it shows a stop to the user.
 */
void gdb_note_stop_shown(struct session *session);

/* Whether gdb is going on in the middle of a command, so that the user has not seen the stop. */
bool gdb_is_stop_unseen(const struct session *session);
