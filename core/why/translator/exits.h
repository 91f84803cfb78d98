/*
 * The ways out of a block. Each writes the registers back and returns what is unused of the budget.
 * Those that are not at the block's end are emitted out of line, from the register cache as it is
 * at that moment.
 */
#pragma once

#include "why/translator/translation.h"

/* Emits an exit that leaves the present instruction to the interpreter, and returns its label. */
uint32_t exit_to_interpreter(struct translation *t);

/* Takes such an exit if the host's flags meet a condition. */
void interpret_if(struct translation *t, enum x86_condition condition);

/* If the host's flags meet a condition, goes on at an address after the present instruction. */
void leave_if(struct translation *t, enum x86_condition condition, uint64_t address);

/* These end the block after the present instruction. */
void end_at_address(struct translation *t, uint64_t address);
void end_at_value(struct translation *t, struct value address);
