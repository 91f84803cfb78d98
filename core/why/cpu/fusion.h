/*
 * Fusion: sequences that compiled code is full of get one handler for all their instructions,
 * which saves the dispatch between them and lets the C compiler keep values in registers.
 *
 * Only a slot's handler changes. Every slot keeps its own operands, so a jump can land in the
 * middle of a sequence and the interpreter can leave from there. A slot that needs the slow path,
 * such as one with a breakpoint, is never part of a sequence.
 */
#pragma once

#include "why/cpu/code_cache.h"
#include "why/registers.h"

/* clang-format off */

/* What a form can know of an operand, besides its value. */
enum {
    ANY = -1,
    IT = -2,         /* the rd of the op or form just before it in the sequence */
    NEARBY = -3,     /* an address in the same page */
    AFTER_NEXT = -4, /* the address of the instruction after the next, in the same page */
};

/*
 * A form is an instruction with no condition bits and some operands known.
 * X(name, op, rs, rt, rd, immediate)
 */
#define WHY_FORMS(X) \
    X(move,       or,    ANY,    WHY_ZERO, ANY,    ANY) \
    X(move_it,    or,    IT,     WHY_ZERO, ANY,    ANY) \
    X(take_lo,    or,    WHY_LO, WHY_ZERO, ANY,    ANY) \
    X(take_sp,    or,    WHY_SP, WHY_ZERO, ANY,    ANY) \
    X(sp_mod_8,   modi,  WHY_SP, ANY,      WHY_M0, 8) \
    X(sp_align,   sub,   WHY_SP, WHY_M0,   WHY_SP, ANY) \
    X(sp_lower,   subi,  WHY_SP, ANY,      WHY_SP, ANY) \
    X(add_it,     add,   IT,     ANY,      ANY,    ANY) \
    X(addi_it,    addi,  IT,     ANY,      ANY,    ANY) \
    X(subi_it,    subi,  IT,     ANY,      ANY,    ANY) \
    X(multi_it,   multi, IT,     ANY,      ANY,    ANY) \
    X(sli_it,     sli,   IT,     ANY,      ANY,    ANY) \
    X(seqi_it,    seqi,  IT,     ANY,      ANY,    ANY) \
    X(lnot_it,    lnot,  IT,     ANY,      ANY,    ANY) \
    X(l_it,       l,     IT,     ANY,      ANY,    ANY) \
    X(s_it,       s,     IT,     ANY,      ANY,    ANY) \
    X(sb_it,      sb,    IT,     ANY,      ANY,    ANY) \
    X(go,         j,     ANY,    ANY,      ANY,    NEARBY) \
    X(go_if_it,   jc,    IT,     ANY,      ANY,    NEARBY) \
    X(skip_if_it, jc,    IT,     ANY,      ANY,    AFTER_NEXT) \
    X(call,       jl,    ANY,    ANY,      ANY,    ANY) \
    X(ret,        jr,    ANY,    ANY,      WHY_RT, ANY)

/*
 * Sequences of ops and forms; the first of the longest that fit is taken. `pushes` and `pops`
 * stand for a whole run of them.
 */
#define WHY_SEQUENCES(X) \
    /* Entering and leaving functions */ \
    X(pushes) \
    X(pushes, take_sp) \
    X(spush, spush, spush, take_sp) \
    X(pushes, take_sp, move, sp_lower) \
    X(pushes, take_sp, move, move, sp_lower) \
    X(pops) \
    X(pops, ret) \
    X(move, pops, ret) \
    X(move, move, pops, ret) \
    X(l, move, move, pops, ret) \
    X(move, call) \
    X(spush, move, call) \
    X(spush, spush, move, move, call) \
    X(spop, move) \
    X(spop, spop, move) \
    X(move, sp_lower) \
    X(sp_mod_8, sp_align, sp_lower, take_sp) \
    X(sp_mod_8, sp_align, sp_lower, take_sp, s) \
    /* Tests and branches */ \
    X(go) \
    X(sl, skip_if_it, go) \
    X(sle, skip_if_it, go) \
    X(seq, skip_if_it, go) \
    X(sli, skip_if_it, go) \
    X(slei, skip_if_it, go) \
    X(seqi, skip_if_it, go) \
    X(sgi, skip_if_it, go) \
    X(sgei, skip_if_it, go) \
    X(seq, lnot_it, skip_if_it, go) \
    X(seqi, lnot_it, skip_if_it, go) \
    X(lb, seqi_it, lnot_it, skip_if_it, go) \
    X(l, sli_it, skip_if_it, go) \
    X(l, seqi_it, skip_if_it, go) \
    X(l, seqi_it, go_if_it, go) \
    X(l, l, sl, skip_if_it, go) \
    X(jc, j) \
    X(cmp, j) \
    X(cmpi, j) \
    X(subi, j) \
    /* The ends of loop bodies */ \
    X(move, go) \
    X(s, go) \
    X(l, s_it, go) \
    X(add, move_it, go) \
    X(addi, move_it, go) \
    X(addi, move_it, move, go) \
    X(l, addi_it, s_it, go) \
    /* Addresses of elements */ \
    X(mult, take_lo) \
    X(multi, take_lo) \
    X(multi, take_lo, add_it) \
    X(multi, take_lo, add_it, l_it) \
    X(add, multi_it, take_lo, add_it, l_it) \
    X(set, multi, take_lo, addi_it, add_it) \
    X(l, multi_it, take_lo) \
    X(l, l, multi_it, take_lo, l) \
    X(mult, take_lo, l, add, s_it) \
    /* Variables */ \
    X(move) \
    X(move, move) \
    X(l, l) \
    X(s, s) \
    X(l, add) \
    X(l, addi_it) \
    X(l, subi_it) \
    X(add, l_it) \
    X(addi, l_it) \
    X(subi, l_it) \
    X(add, s_it) \
    X(addi, s_it) \
    X(l, add, s_it) \
    X(l, addi_it, s_it) \
    X(li, addi_it, si) \
    X(set, s_it) \
    X(set, sb_it)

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
