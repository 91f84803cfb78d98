/*
 * Host code that logs the path, for a machine that has a PROBE_PATH (machine/path.h). For any other
 * these emit nothing. The code changes RAX and RCX, and leaves the flags as they are.
 *
 * Logging is put off as the writing back of registers is, so the turns of an unrolled loop cost
 * nothing until an exit logs them as one stretch.
 */
#pragma once

#include "why/translator/translation.h"

/* Call after each step on the block's own path. */
void note_step(struct translation *t);

/* Call when the present instruction has been recorded as a call or a return. */
void end_stretch(struct translation *t, enum stretch_ending ending);

/* For an exit: logs what the block has yet to log of its first `steps_run` steps. */
void log_steps(const struct translation *t, struct x86_code *code, unsigned steps_run);
