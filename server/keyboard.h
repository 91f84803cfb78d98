/* The guest's input: a file, or stdin, which may be a terminal. It is read only when asked for. */
#pragma once

#include <termios.h>

#include "base/report.h"
#include "channels.h"

struct keyboard {
    struct inlet inlet;
    const char *name; /* NULL when there is no input at all */
    bool is_terminal;
    bool is_raw;
    bool is_shut_out; /* the last read was not made, because another job has the terminal */
    struct termios usual_mode;
};

/* With no `path`, it reads stdin if `may_use_stdin`. On failure there is nothing to close. */
bool keyboard_open(struct keyboard *keyboard, uv_loop_t *loop, const char *path, bool may_use_stdin,
                   struct report *report);

/* Also gives a terminal its usual mode back. */
void keyboard_close(struct keyboard *keyboard);

/* As inlet_read(). With `wants_keys`, a terminal hands over each key unechoed, as it is pressed. */
bool keyboard_read(struct keyboard *keyboard, bool wants_keys, struct buffer *out);

/* Returns whether the input could be started over, as only a named file's can. */
bool keyboard_rewind(struct keyboard *keyboard);
