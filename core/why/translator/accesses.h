/*
 * Host code for loads, stores and the stack. An access leaves to the interpreter unless the TLB
 * allows it. A size may be WHY_BIG_WORD.
 */
#pragma once

#include "why/translator/translation.h"

void emit_load(struct translation *t, struct value address, int size, unsigned rd);
void emit_store(struct translation *t, struct value address, int size, struct value value);
void emit_copy(struct translation *t, struct value from, int size, struct value to);

/* The present instruction names the register. */
void emit_push(struct translation *t, int size, struct value value);
void emit_pop(struct translation *t, int size);
