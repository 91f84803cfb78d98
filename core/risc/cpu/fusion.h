/*
 * Fusion runs two neighbouring instructions in one handler, because choosing the next handler costs
 * more than most instructions do. The pairs are those that are common in compiled code: any of the
 * first list, followed by any of the second.
 */
#pragma once

#include "risc/opcodes.h"

/* clang-format off */

/* None of these jumps. */
#define RISC_FIRSTS(X) \
    X(ldw) X(stw) X(psh) X(pop) X(add) X(addi) X(sub) X(subi) X(cmp) X(cmpi) X(chk)

#define RISC_SECONDS(X, first) \
    X(first, ldw) X(first, stw) X(first, psh) X(first, pop) X(first, add) X(first, addi) \
    X(first, sub) X(first, subi) X(first, cmp) X(first, cmpi) X(first, beq) X(first, bne) \
    X(first, blt) X(first, bge) X(first, ble) X(first, bsr) X(first, ret)

/* Expands RISC_PAIR(first, second), which the user defines, for every pair. */
#define RISC_PAIRS_FROM(first) RISC_SECONDS(RISC_PAIR, first)
#define RISC_PAIRS RISC_FIRSTS(RISC_PAIRS_FROM)

/* A single instruction's handler is its opcode plus one. */
enum risc_handler {
    RISC_EMPTY,
    RISC_LAST_SINGLE = RISC_OPCODE_COUNT,
#define RISC_PAIR(first, second) RISC_PAIR_##first##_##second,
    RISC_PAIRS
#undef RISC_PAIR
    RISC_HANDLER_COUNT
};

/* clang-format on */

_Static_assert(RISC_HANDLER_COUNT <= UINT8_MAX + 1, "a slot keeps its handler in a byte");
