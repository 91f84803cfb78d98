/*
 * Revision 2017 is the earliest Why. It has 64 registers and a few instructions, which never had an
 * encoding. It runs on the machine of 2018, whose registers it maps by name.
 */
#pragma once

#include "machine/machine.h"
#include "why/opcodes.h"

enum why_2017_register {
    WHY_2017_R0 = 1,
    WHY_2017_A0 = 5,
    WHY_2017_SP = 57,
    WHY_2017_FP = 58,
    WHY_2017_REGISTER_COUNT = 64,
    WHY_2017_DEBUGGER_REGISTER_COUNT = WHY_2017_REGISTER_COUNT + 2, /* with hi and lo */
};

extern const struct machine_register why_2017_registers[WHY_2017_DEBUGGER_REGISTER_COUNT];

unsigned why_2017_register_in_2018(unsigned number);

/* An instruction in the two notations of 2017, and what it becomes. */
struct why_2017_instruction {
    const char *mnemonic;
    const char *bracketed;
    struct why_instruction instruction;
};

extern const struct why_2017_instruction why_2017_instructions[]; /* up to one with no mnemonic */

/* The twin of a logical operation that fills its immediate with zeros; WHY_OP_invalid if none. */
enum why_op why_2017_unsigned_op(enum why_op op);

/* Each returns NULL where revision 2017 has no such thing. */
const char *why_2017_syntax(const struct why_instruction *instruction);
const char *why_2017_register_name(unsigned number_in_2018);

uint64_t why_2017_get_register(struct machine *machine, unsigned number);
void why_2017_set_register(struct machine *machine, unsigned number, uint64_t value);
