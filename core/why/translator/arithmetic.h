/* Host code for what the guest computes. Where an operand is a constant, the code is shorter. */
#pragma once

#include "why/translator/translation.h"

/* The opcode is X86_ADD, X86_SUB, X86_AND, X86_OR or X86_XOR. */
struct value emit_binary(struct translation *t, enum x86_opcode opcode, struct value a,
                         struct value b);
struct value emit_shift(struct translation *t, enum x86_opcode opcode, struct value value,
                        struct value count);

/* The opcode is one of the loads or extensions that are narrower than a word. */
struct value emit_extension(struct translation *t, enum x86_opcode opcode, struct value value);

/* Sets $hi and $lo. The opcode is X86_MUL or X86_IMUL. */
void emit_product(struct translation *t, enum x86_opcode opcode, struct value a, struct value b);

/* The opcode is X86_DIV or X86_IDIV. Some divisors are left to the interpreter. */
struct value emit_quotient(struct translation *t, enum x86_opcode opcode, struct value a,
                           struct value b);
struct value emit_remainder(struct translation *t, enum x86_opcode opcode, struct value a,
                            struct value b);

/* Sets the host's flags. */
void emit_compare(struct translation *t, struct value a, struct value b);

/* 1 if the host's flags meet a condition, and otherwise 0. The flags stay. */
struct value emit_truth(struct translation *t, enum x86_condition condition);

/* Sets the host's flags, and returns the condition that they meet if the guest's meet theirs. */
enum x86_condition emit_flags_test(struct translation *t, enum why_condition condition);

struct value emit_selection(struct translation *t, enum why_condition condition,
                            struct value if_true, struct value if_false);
