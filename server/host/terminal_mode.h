/* Setting a terminal up for a guest, and putting it back as it was. */
#pragma once

#include <termios.h>

#include "base/base.h"

struct terminal_mode {
    struct termios usual;
    struct termios ours;
    bool is_set;
};

/*
 * Makes the terminal hand over each key unechoed, as it is pressed. Ctrl-C remains a signal, and
 * so does Ctrl-Z if `may_suspend`. Repeat it after another program has had the terminal.
 * The terminal is also put back if the process exits early, or a signal kills it.
 */
void terminal_mode_set(struct terminal_mode *mode, int terminal, bool may_suspend);

/* Does nothing if another program has set a mode since, as a shell does for its prompt. */
void terminal_mode_restore(struct terminal_mode *mode, int terminal);
