/* A terminal's own echo and line editing, for when they would spoil the screen of gdb's TUI. */
#pragma once

#include <termios.h>

#include "base/buffer.h"

struct line_editor {
    struct buffer line; /* typed, and not yet entered */
    struct buffer echo; /* the owner shows it and takes it out */
};

/*
 * Takes a typed byte, with the editing keys that `settings` names, and adds the line to `out` if
 * that enters it. Returns false if it ends the input.
 */
bool line_editor_type(struct line_editor *editor, const struct termios *settings, uint8_t byte,
                      struct buffer *out);

/* Forgets the line. The editor can be used again. */
void line_editor_free(struct line_editor *editor);
