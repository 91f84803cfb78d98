/*
 * Fusion: sequences that compiled code is full of get one handler for all their instructions,
 * which saves the dispatch between them and lets the C compiler keep values in registers.
 *
 * Only a slot's handler changes. Every slot keeps its own operands, so a jump can land in the
 * middle of a sequence and a sprint can leave from there. A slot that needs a step, such as one
 * with a breakpoint, is never part of a sequence.
 */
#pragma once

#include "why/code.h"
#include "why/registers.h"

/* clang-format off */

/* A form is an instruction with some operands known. X(name, op, rs, rt, rd, immediate) */
#define ANY (-1)
#define WHY_FORMS(X) \
    X(move,      or,   ANY,    WHY_ZERO, ANY,    ANY) \
    X(take_lo,   or,   WHY_LO, WHY_ZERO, ANY,    ANY) \
    X(take_sp,   or,   WHY_SP, WHY_ZERO, ANY,    ANY) \
    X(add_zero,  addi, ANY,    ANY,      ANY,    0) \
    X(sp_mod_8,  modi, WHY_SP, ANY,      WHY_M0, 8) \
    X(sp_align,  sub,  WHY_SP, WHY_M0,   WHY_SP, ANY) \
    X(sp_lower,  subi, WHY_SP, ANY,      WHY_SP, ANY)

/*
 * Sequences of ops and forms; the longest that fits is taken. `pushes` and `pops` stand for a
 * whole run of them.
 */
#define WHY_SEQUENCES(X) \
    /* Entering and leaving functions */ \
    X(pushes) \
    X(pushes, take_sp) \
    X(pushes, take_sp, pushes, take_sp) \
    X(pops) \
    X(pops, jr) \
    X(pops, move) \
    X(move, pops, jr) \
    X(move, move, pops, jr) \
    X(l, move, move, pops, jr) \
    X(spush, move, jl) \
    X(pushes, move, move, jl) \
    X(spop, move) \
    X(move, sp_lower) \
    X(move, move, sp_lower) \
    X(sp_mod_8, sp_align, sp_lower, take_sp) \
    X(sp_mod_8, sp_align, sp_lower, take_sp, s) \
    /* Tests and branches */ \
    X(jc, j) \
    X(sl, jc, j) \
    X(sle, jc, j) \
    X(seq, jc, j) \
    X(sli, jc, j) \
    X(slei, jc, j) \
    X(seqi, jc, j) \
    X(sgi, jc, j) \
    X(sgei, jc, j) \
    X(seq, lnot, jc, j) \
    X(seqi, lnot, jc, j) \
    X(lb, seqi, lnot, jc, j) \
    X(l, sli, jc, j) \
    X(l, seqi, jc, j) \
    X(l, l, sl, jc, j) \
    X(cmp, j) \
    X(cmpi, j) \
    X(subi, j) \
    /* The ends of loop bodies */ \
    X(move, j) \
    X(s, j) \
    X(l, s, j) \
    X(add, move, j) \
    X(addi, move, j) \
    X(addi, move, move, j) \
    X(l, addi, s, j) \
    /* Addresses of elements */ \
    X(mult, take_lo) \
    X(multi, take_lo) \
    X(multi, take_lo, add) \
    X(multi, take_lo, add, l) \
    X(add, multi, take_lo, add, l) \
    X(set, multi, take_lo, add_zero, add) \
    X(l, multi, take_lo) \
    X(l, multi, take_lo, l) \
    X(l, l, multi, take_lo, l) \
    /* Variables */ \
    X(move) \
    X(move, move) \
    X(l, l) \
    X(s, s) \
    X(s, l) \
    X(l, add) \
    X(l, addi) \
    X(l, subi) \
    X(add, l) \
    X(addi, l) \
    X(subi, l) \
    X(add, s) \
    X(addi, s) \
    X(l, add, s) \
    X(l, addi, s) \
    X(li, addi, si) \
    X(set, s) \
    X(set, sb)

/* Pads a sequence to five parts with `end`, and applies a macro to them. */
#define WHY_PARTS(macro, ...) WHY_PARTS_(macro, __VA_ARGS__, end, end, end, end, )
#define WHY_PARTS_(macro, a, b, c, d, e, ...) macro(a, b, c, d, e)
#define WHY_SEQUENCE_HANDLER(a, b, c, d, e) WHY_HANDLER_##a##_##b##_##c##_##d##_##e

enum why_handler {
    WHY_HANDLER_LEAVE, /* which is what an empty slot has */
    WHY_HANDLER_NEXT_PAGE,
#define X(name, ...) WHY_PARTS(WHY_SEQUENCE_HANDLER, name),
    WHY_ORDINARY_OPCODES(X)
#undef X
#define X(...) WHY_PARTS(WHY_SEQUENCE_HANDLER, __VA_ARGS__),
    WHY_SEQUENCES(X)
#undef X
    WHY_HANDLER_COUNT
};

/* clang-format on */

/* Chooses a slot's handler. Its reach, and the slots within that, must be filled. */
void why_fuse(struct why_slot *slot);
