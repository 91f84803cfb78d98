/* The random pieces that random_program.c fills its functions with, and what they rely on. */
#pragma once

#include "support/random_program.h"
#include "why/opcodes.h"
#include "why/registers.h"
#include "why/system/paging.h"

/* Memory, which starts out mapped onto itself. */
enum {
    VECTORS = 0x100,
    NEAR_CODE = 0xe80, /* data that shares a page with code */
    CODE = 0xf00,
    TABLES = 0x10000, /* two chains of six */
    TABLE_SIZE = WHY_TABLE_ENTRIES * WHY_WORD,
    CHAIN_SIZE = WHY_TABLE_LEVELS * TABLE_SIZE,
    DATA = 0x20000, /* two pages, which are moved among four frames */
    STACK = 0x70180,
    ALIAS = 0x80000, /* a second view of the code */
    UNMAPPED = 0x90000,
    ALL_RIGHTS = WHY_PAGE_PRESENT | WHY_PAGE_WRITABLE | WHY_PAGE_EXECUTABLE | WHY_PAGE_USER,
    FUNCTIONS = 5,
};

/* Random instructions write only to $t0 to $t5, so these keep their purposes. */
enum {
    POINTERS = WHY_S0, /* four */
    SCRATCH = WHY_S0 + 4,
    COUNTERS = WHY_S0 + 8, /* one for each function */
};

struct generator {
    struct random *random;
    struct image *image;
    enum why_revision revision;
    VECTOR(struct why_instruction) code;
    VECTOR(size_t) jumps;    /* forward, and with no target yet */
    VECTOR(size_t) harmless; /* instructions that may be overwritten by each other */
    VECTOR(size_t) patchers;
    VECTOR(int32_t) functions;
};

#define EMIT(name, ...) emit(generator, (struct why_instruction){.op = WHY_OP_##name, __VA_ARGS__})
#define BELOW(limit) ((int32_t)random_below(generator->random, limit))
#define ONE_IN(count) (BELOW(count) == 0)
#define PICK(vector) ((vector).items[BELOW((vector).count)])

static inline int32_t address_of(size_t index)
{
    return (int32_t)(CODE + index * WHY_WORD);
}

static inline int32_t here(const struct generator *generator)
{
    return address_of(generator->code.count);
}

static inline size_t emit(struct generator *generator, struct why_instruction instruction)
{
    vector_push(&generator->code, instruction);
    return generator->code.count - 1;
}

static inline int32_t entry_address(int32_t chain, int32_t address)
{
    return TABLES + (chain + 1) * CHAIN_SIZE - TABLE_SIZE + (address >> WHY_PAGE_BITS) * WHY_WORD;
}

/* Mostly of data, and now and then one that traps. */
int32_t fragments_address(struct generator *generator);

/* Random operands, except where the syntax shows that an operand is an address or a divisor. */
struct why_instruction fragments_instruction(struct generator *generator, enum why_op op);

/* Lets forward jumps land here: some of them, or all. */
void fragments_land(struct generator *generator, bool all);

/* Gives a jump a target that keeps the program on its feet. */
void fragments_emit_safely(struct generator *generator, struct why_instruction instruction);

/* Call once all the code is there. */
void fragments_aim_patchers(struct generator *generator);

/* An instruction, an idiom of compiled code, or something awkward. */
void fragments_add(struct generator *generator);
