/*
 * gdb's terminal under `whydbg debug`, which the guest reads while gdb does not.
 *
 * The server inherits the terminal already open, so no client ever names one. Only gdb knows
 * whether it is reading: after `continue &` it is, and no packet can be sent while the guest runs.
 * So gdb/extension/terminal.py says it over an inherited socket, a byte at a time:
 *
 *     +   gdb has stopped reading, and lends the terminal
 *     -   gdb is about to prompt; it waits until the byte comes back
 *
 * While the terminal is lent, each resume may set its mode, and restores it before the stop reply.
 */
#pragma once

#include "host/line_editor.h"
#include "host/streams.h"
#include "host/terminal_mode.h"

/* `TERMINAL,SOCKET`: the two descriptors, in the environment of `debug`'s own server. */
#define SHARED_TERMINAL_VARIABLE "WHYDBG_TERMINAL"

struct shared_terminal {
    struct reader keys; /* its owner is told whenever the guest should ask for input again */
    struct reader control;
    struct terminal_mode mode;
    struct line_editor editor;
    uv_timer_t *job_timer; /* active from the guest's first read in a resume until the stop */
    pid_t gdb;
    bool is_offered; /* the extension has spoken, so a loan may come */
    bool is_lent;
    bool is_needed; /* by the guest, in this loan */
    bool wants_keys;
    bool is_shut_out;     /* another job has the terminal */
    bool was_read;        /* since the machine started */
    unsigned slice_count; /* that the guest has run in this loan */
};

/* Returns NULL if the process was handed no terminal. */
struct shared_terminal *shared_terminal_inherit(uv_loop_t *loop);

/* Restores the terminal. Does nothing with NULL. */
void shared_terminal_destroy(struct shared_terminal *terminal);

/*
 * A guest with a key handler asks for keys all the time, and would swallow the commands typed
 * ahead of a `next`. So it gets none until it has waited for one, or has run for a while. The
 * first of these returns whether it is worth asking again at once.
 */
bool shared_terminal_note_wait(struct shared_terminal *terminal);
void shared_terminal_note_slice(struct shared_terminal *terminal);

/* As keyboard_read(), but it takes only one key or line, and leaves the rest unread. */
bool shared_terminal_read(struct shared_terminal *terminal, bool wants_keys, struct buffer *out);

/* The guest has stopped. */
void shared_terminal_release(struct shared_terminal *terminal);

/* Returns whether the last machine got anything, be it only Ctrl-D, that the next must not. */
bool shared_terminal_rewind(struct shared_terminal *terminal);
