/*
 * A monitor command that may take any length of time, and that Ctrl-C ends.
 *
 * gdb sends no interrupt during a monitor command. Instead, remote_target::rcmd() stops listening
 * after the next packet, and would take any later one for the reply to its next request. So such a
 * command sends a console packet ten times a second, and asks after each whether gdb is still there
 * (see struct transport). Until gdb answers, the command rests. A new request ends it, unanswered.
 *
 * lldb neither shows a command's output nor looks for Ctrl-C until the final reply. So
 * whydbg_lldb.py puts `&` before the command, which then takes turns: it replies MORE ten times a
 * second, and rests until it hears `&more` or `&stop`.
 */
#pragma once

#include "session.h"

struct long_command_type {
    /* Does a fraction of a millisecond's work. SESSION_NEEDS_REQUEST says that no more is left. */
    enum session_need (*work)(struct session *session);

    /* Optional: adds a line to the console about how far it has got. It is called every second. */
    void (*show_progress)(struct session *session);

    /* Adds the answer to the console, and returns whether the command has succeeded. */
    bool (*end)(struct session *session, bool is_interrupted);
};

struct long_command {
    const struct long_command_type *type;
    uint64_t spoke_at; /* in milliseconds */
    unsigned signs_of_life;
    bool takes_turns; /* set before the command begins */
    bool has_succeeded;
};

/* Makes the command the session's job, which will send the final reply. Returns true. */
bool long_command_begin(struct session *session, const struct long_command_type *type);

/* Returns whether a request is the next turn of the resting command, which then owes the reply. */
bool long_command_take_turn(struct session *session, const struct buffer *request);
