/*
 * A compiled function's frame, as its instructions show it. ll2w opens a function like this:
 *
 *     [ $rt; [ $fp; [ $m5; $sp -> $m5; more pushes; $sp -> $fp
 *     $a0 -> R                                                     for each argument
 *     $sp - S -> $sp                                               room for spilled registers
 *     $sp % A -> $m0; $sp - $m0 -> $sp; $sp - N -> $sp; $sp -> R   for each alloca
 *     R -> [R]                                                     for each argument, at -O0
 *
 * Every place in the code is an address here.
 */
#pragma once

#include "program/image.h"
#include "why/file/analysis.h"

enum {
    WHY_ARGUMENT_COUNT = 16,
    WHY_GDB_ARGUMENT_COUNT = 6, /* as many as gdb knows to be in registers */
};

#define WHY_NO_ALLOCA SIZE_MAX

struct why_alloca {
    uint64_t made; /* where its instructions end */
    uint64_t alignment;
    uint64_t size;
    size_t step_count; /* its address takes this many of the frame's steps, and then `offset` */
    int64_t offset;
};

struct why_argument {
    size_t alloca; /* that the prologue stores it in whole, or WHY_NO_ALLOCA */
    unsigned width;
    uint64_t stored;      /* where that store ends */
    uint64_t overwritten; /* where its register may have changed */
};

enum why_operation_kind {
    WHY_LOADS, /* for these two, the operand is a width in bytes */
    WHY_STORES,
    WHY_CALLS,
    WHY_PASSES, /* a constant to the next call; the operand is the argument's place */
    WHY_ADDS,   /* from here on, the operand is a constant */
    WHY_MULTIPLIES,
    WHY_COMPARES,
    WHY_ANDS,
    WHY_ORS,
    WHY_SHIFTS,
    WHY_SELECTS,
    WHY_RETURNS,
};

/* An instruction that the IR can be held against. Spills are left out. */
struct why_operation {
    uint64_t address;
    enum why_operation_kind kind;
    bool has_constant; /* what it stores or passes is one */
    uint32_t constant; /* its lower half */
    uint64_t operand;
    size_t alloca; /* that it loads or stores, or WHY_NO_ALLOCA */
};

struct why_epilogue {
    struct address_range range;    /* in which the allocas lie below $sp */
    uint64_t frame_pointer_popped; /* after `] $fp`, if only `] $rt` and the return follow; or 0 */
};

struct why_function {
    const struct image *image;
    const struct why_analysis *analysis;
    const struct asm_symbols *symbols; /* places among the image's, by name; set if it has IR */
    struct address_range range;
    bool is_compiled;   /* it opens as the compilers' functions do; if not, nothing below is set */
    bool is_variadic;   /* then even its named arguments come on the stack */
    uint64_t setup_end; /* after `$sp -> $fp`; 0 if it sets no frame pointer */
    uint64_t pushed_size;  /* by then, in bytes */
    uint64_t prologue_end; /* after the allocas and the stores of arguments */
    uint64_t frame_lost;   /* where inline assembly changes $fp, or else the function's end */
    size_t argument_count;
    struct why_argument arguments[WHY_ARGUMENT_COUNT];
    VECTOR(struct frame_step) steps;
    VECTOR(struct why_alloca) allocas;
    VECTOR(struct why_operation) operations;
    VECTOR(struct why_epilogue) epilogues;
};

struct why_instruction why_instruction_at(const struct why_function *function, uint64_t address);

struct why_operations {
    const struct why_operation *first;
    const struct why_operation *end;
};

struct why_operations why_operations_in(const struct why_function *function,
                                        struct address_range range);

/* The source positions of the code from an address on, as far as the function's end. */
struct why_locations {
    const struct why_location *first;
    const struct why_location *end;
    uint64_t code_address; /* to which their offsets are added */
};

struct why_locations why_locations_from(const struct why_function *function, uint64_t address);

/* Whether the compiler gave it, as opposed to the assembler. */
bool why_is_source_position(const struct why_function *function,
                            const struct why_position *position);
