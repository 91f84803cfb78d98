/*
 * The guest's input: what --input names, or stdin, which may be a terminal. It is read only when
 * asked for.
 */
#pragma once

#include "event_loop.h"
#include "host/terminal_mode.h"

struct keyboard {
    struct reader reader;
    struct spool_reader pipe; /* stands in for the reader if --input is a pipe */
    const char *name;         /* NULL when there is no input at all */
    bool is_terminal;
    bool is_shut_out; /* the last read was not made, because another job has the terminal */
    struct terminal_mode mode;
};

/* Opens what --input names, without waiting for a writer. Returns a descriptor, or -1. */
int keyboard_open_path(const char *path, struct report *report);

/* Without --input, it reads stdin if `may_use_stdin`. On failure there is nothing to close. */
bool keyboard_open(struct keyboard *keyboard, struct event_loop *loop, bool may_use_stdin,
                   struct report *report);

/* Also gives a terminal its usual mode back. */
void keyboard_close(struct keyboard *keyboard);

/* As reader_read(). With `wants_keys`, a terminal hands over each key at once, unechoed. */
bool keyboard_read(struct keyboard *keyboard, bool wants_keys, struct buffer *out);

/* Returns whether the input could be started over, as only that of --input can. */
bool keyboard_rewind(struct keyboard *keyboard);
