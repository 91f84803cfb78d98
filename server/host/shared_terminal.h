/*
 * The guest's terminal under `whydbg debug`. It is gdb's own, which the guest reads while gdb does
 * not, unless an editor has given the program a window (gdb's inferior-tty).
 *
 * Only gdb knows whether it is reading: after `continue &` it is, and no packet can be sent while
 * the guest runs. So gdb/extension/terminal.py gives orders over an inherited socket, a byte at a
 * time. A terminal comes with its order, already open, so no client ever names one. gdb waits for
 * each byte but `+` to come back.
 *
 *     s   Orders now come over this socket, which no other process holds.
 *     t   This is gdb's terminal.
 *     +   gdb has stopped reading it, and lends it.
 *     -   gdb is about to prompt.
 *
 * While a terminal is lent, each resume may set its mode, and restores it before the stop reply.
 *
 * Editors drop the text of console packets, so three more orders say where that text goes.
 *
 *     w   To this window, which also has the guest's keys.
 *     g   To this terminal, on which gdb prints too.
 *     p   Into packets, as at first.
 */
#pragma once

#include "host/line_editor.h"
#include "host/terminal_mode.h"
#include "streams.h"

/* The socket's descriptor, in the environment of `debug`'s own server. */
#define SHARED_TERMINAL_VARIABLE "WHYDBG_TERMINAL"

enum console_route {
    CONSOLE_IN_PACKETS,
    CONSOLE_ON_GDBS_TERMINAL,
    CONSOLE_IN_WINDOW,
};

struct shared_terminal {
    struct reader keys; /* its owner is told whenever the guest should ask for input again */
    struct reader control;
    struct writer screen; /* is open unless the text goes into packets */
    enum console_route route;
    int gdbs_terminal; /* or -1; `keys` has a copy of this or of the window */
    struct terminal_mode mode;
    struct line_editor editor;
    uv_timer_t *job_timer; /* active from the guest's first read in a resume until the stop */
    pid_t gdb;
    bool is_offered; /* there is a terminal, so keys may come */
    bool is_lent;
    bool is_needed; /* by the guest, in this loan */
    bool wants_keys;
    bool is_shut_out;     /* another job has the terminal */
    bool was_read;        /* since the machine started */
    unsigned slice_count; /* that the guest has run in this loan */
};

/* Returns NULL if the process was handed no socket. */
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

/* A session_console whose context is the shared terminal. */
bool shared_terminal_show(void *context, const struct buffer *text);

/* Whether text waits to be shown. The owner of `keys` is told when some has been. */
bool shared_terminal_is_behind(const struct shared_terminal *terminal);

/* The guest has stopped. */
void shared_terminal_release(struct shared_terminal *terminal);

/* Returns whether the last machine got anything, be it only Ctrl-D, that the next must not. */
bool shared_terminal_rewind(struct shared_terminal *terminal);
