/*
 * The guest's registers stay in the host's for as long as there is room, and are written back late.
 * Every value that these functions return is locked: its host register is not given to another
 * until the next instruction, so one instruction may work with nine values at most. None of the
 * code that they emit changes the host's flags, and the only scratch register that it uses is RCX.
 */
#pragma once

#include "why/translator/translation.h"

struct value get_register(struct translation *t, unsigned guest);
void set_register(struct translation *t, unsigned guest, struct value value);

/*
 * Says that a register is about to be set, so that its old value need not be kept. The instruction
 * must have read its operands, and can have no exit after this.
 */
void discard_register(struct translation *t, unsigned guest);

/* A free host register, which the caller fills. */
struct value new_value(struct translation *t);

struct value wide_constant(struct translation *t, uint64_t value);
struct value offset_value(struct translation *t, struct value value, int64_t offset);

/* A host register that holds exactly this value. It must not be changed. */
enum x86_register in_register(struct translation *t, struct value value);

/* Puts a value in a register that the caller may change. */
void copy_value(struct x86_code *code, enum x86_register to, struct value value);

/* Stores a guest's register without bringing it into the cache. */
void store_register(struct translation *t, unsigned guest, struct x86_operand to);

/* Emits what makes every register's place in memory true. The cache stays as it is. */
void write_back_registers(const struct translation *t, struct x86_code *code);
