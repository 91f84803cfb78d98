/*
 * Host code for the present instruction, when it is a jump. The block follows its step's path, and
 * has an exit for the other. Calls and returns are recorded as the interpreter records them.
 */
#pragma once

#include "why/translator/translation.h"

/* These come first, and make the jump depend on the guest's flags or on rs. */
void emit_branch_on_flags(struct translation *t);
void emit_branch_on_register(struct translation *t);

void emit_call(struct translation *t);

/* These end the block. */
void emit_call_through(struct translation *t);
void emit_jump_through(struct translation *t);
