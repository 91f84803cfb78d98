/*
 * One superblock while it is being translated, and how host code uses the host's registers. This is
 * what the translator's own files share.
 *
 *   RAX, RCX, RDX   scratch, within one instruction
 *   RBP             points into the struct why
 *   R14             points at the guest's memory
 *   R15             the budget that is left, less the rest of this block
 *   the other nine  cache the guest's registers
 */
#pragma once

#include "why/cpu/cpu.h"
#include "why/translator/superblock.h"

#define CPU RBP
#define MEMORY R14
#define BUDGET R15

/* It points among the temporaries, which a one-byte displacement then reaches. */
#define CPU_BIAS offsetof(struct why, state.registers[WHY_T0 + 16])

#define CPU_OFFSET(offset) x86_memory(CPU, (int32_t)((offset)-CPU_BIAS))
#define CPU_FIELD(member) CPU_OFFSET(offsetof(struct why, member))

/* The two words of the flags are cached like registers. */
enum {
    FLAGS_RESULT = WHY_REGISTER_FILE_SIZE,
    FLAGS_ADDEND,
    GUEST_REGISTER_COUNT,
};

/*
 * What a host register holds, plus an offset; with no host register, a constant. A host register
 * never changes while a value is in it, so values can be copied and offset with no code.
 */
struct value {
    enum x86_register host;
    int32_t offset;
    unsigned number; /* the same for whatever is known to be equal, less the offset; 0 for none */
};

struct binding {
    unsigned guest;
    struct value value;
    bool is_dirty; /* the register's place in memory has an older value */
};

struct register_cache {
    struct binding bindings[GUEST_REGISTER_COUNT];
    unsigned count;
    unsigned locked; /* a bit for each host register that the present instruction works with */
    unsigned numbers[GUEST_REGISTER_COUNT]; /* of the values in memory, where they are known */
    unsigned last_number;
};

/* Addresses that an inline cache is known to hold: a numbered value plus any of these offsets. */
struct checked_range {
    enum access access;
    unsigned number;
    int64_t first;
    int64_t last;
    unsigned inline_cache;
};

/* What the path's log lacks of the steps so far; see stretches.h. Either stretch may be empty. */
struct unlogged {
    struct stretch earlier;
    struct stretch latest;
    unsigned steps_seen;
};

struct translation {
    struct why *cpu;
    const struct why_stubs *stubs;
    struct x86_code *hot;
    struct x86_code *cold;

    struct superblock block;
    unsigned position; /* of the step that is being translated */
    struct unlogged unlogged;
    struct register_cache registers;

    struct checked_range checked[2 * WHY_LONGEST_BLOCK];
    unsigned checked_count;
    const struct checked_range *addend_in_rdx;

    /* Set by a comparison that leaves it to the branch after it to test the host's flags. */
    bool has_compared;
    enum x86_condition comparison;
};

static inline const struct why_slot *current_slot(const struct translation *t)
{
    return t->block.steps[t->position].slot;
}

static inline uint64_t current_pc(const struct translation *t)
{
    return why_slot_address(t->block.page, current_slot(t));
}

static inline struct value constant(int32_t value)
{
    return (struct value){X86_NONE, value, 0};
}

static inline bool is_constant(struct value value)
{
    return value.host == X86_NONE;
}
