/*
 * Why's instruction set: the one table behind the decoder, the interpreter, the assembler and the
 * disassembler. Every instruction is a 64-bit word in one of three formats.
 *
 *       63    52 51    45 44    38 37    31 30    18 17  14 13  12 11       0
 *   R  | opcode |   rt   |   rs   |   rd   |        | cond | flag | function |
 *
 *       63    52 51  48 47  46 45    39 38    32 31                         0
 *   I  | opcode | cond | flag |   rs   |   rd   |         immediate          |
 *
 *       63    52 51    45   44   43  38 37  34 33  32 31                    0
 *   J  | opcode |   rs   | link |      | cond | flag |        address        |
 *
 * `flag` belongs to the linker. The link bit serves as a J-type's function number.
 */
#pragma once

#include "base/base.h"

enum {
    WHY_WORD = 8,
    WHY_BIG_WORD = -WHY_WORD, /* as the size of an access, a big-endian word */
};

enum why_format {
    WHY_FORMAT_R,
    WHY_FORMAT_I,
    WHY_FORMAT_J,
};

enum why_revision {
    WHY_2018 = 1,
    WHY_2021 = 2,
    WHY_2024 = 4,
    WHY_SINCE_2021 = WHY_2021 | WHY_2024,
    WHY_ALWAYS = WHY_2018 | WHY_SINCE_2021,
};

enum why_condition {
    WHY_IF_ALWAYS = 0, /* as is any value below 8 */
    WHY_IF_POSITIVE = 8,
    WHY_IF_NEGATIVE = 9,
    WHY_IF_ZERO = 10,
    WHY_IF_NONZERO = 11,
};

enum why_linker_flag {
    WHY_FLAG_NONE,
    WHY_FLAG_KNOWN_SYMBOL,
    WHY_FLAG_UNKNOWN_SYMBOL,
};

enum {
    WHY_ANY_FUNCTION = -1
};

/*
 * X(name, format, opcode, function, revisions, syntax)
 *
 * In the syntax, {s} and {t} are rs and rt; {d} is rd when it is written and {p} when it is only
 * read; {i} is the immediate as a number and {a} as an address; {c} is a jump's condition (one of
 * + - 0 * or nothing) and {o} is a selection's (one of > < = !=).
 */
/* clang-format off */

/* Instructions that touch only registers, memory and the pc. See cpu/semantics.h. */
#define WHY_ORDINARY_OPCODES(X) \
    X(nop,         R,  0, -1, ALWAYS,     "<>") \
    X(add,         R,  1,  0, ALWAYS,     "{s} + {t} -> {d}") \
    X(sub,         R,  1,  1, ALWAYS,     "{s} - {t} -> {d}") \
    X(mult,        R,  1,  2, ALWAYS,     "{s} * {t}") \
    X(multu,       R,  1,  5, ALWAYS,     "{s} * {t} /u") \
    X(sll,         R,  1,  6, ALWAYS,     "{s} << {t} -> {d}") \
    X(srl,         R,  1,  7, ALWAYS,     "{s} >>> {t} -> {d}") \
    X(sra,         R,  1,  8, ALWAYS,     "{s} >> {t} -> {d}") \
    X(mod,         R,  1,  9, ALWAYS,     "{s} % {t} -> {d}") \
    X(div,         R,  1, 10, SINCE_2021, "{s} / {t} -> {d}") \
    X(divu,        R,  1, 11, SINCE_2021, "{s} / {t} -> {d} /u") \
    X(modu,        R,  1, 12, SINCE_2021, "{s} % {t} -> {d} /u") \
    X(sext32_2021, R,  1, 13, 2021,       "sext32 {s} -> {d}") \
    X(sext32,      R,  1, 13, 2024,       "sext32 {s} -> {d}") \
    X(sext16,      R,  1, 14, 2024,       "sext16 {s} -> {d}") \
    X(sext8,       R,  1, 15, 2024,       "sext8 {s} -> {d}") \
    X(and,         R,  2,  0, ALWAYS,     "{s} & {t} -> {d}") \
    X(nand,        R,  2,  1, ALWAYS,     "{s} ~& {t} -> {d}") \
    X(nor,         R,  2,  2, ALWAYS,     "{s} ~| {t} -> {d}") \
    X(not,         R,  2,  3, ALWAYS,     "~{s} -> {d}") \
    X(or,          R,  2,  4, ALWAYS,     "{s} | {t} -> {d}") \
    X(xnor,        R,  2,  5, ALWAYS,     "{s} ~x {t} -> {d}") \
    X(xor,         R,  2,  6, ALWAYS,     "{s} x {t} -> {d}") \
    X(land,        R,  2,  8, ALWAYS,     "{s} && {t} -> {d}") \
    X(lnand,       R,  2,  9, ALWAYS,     "{s} !&& {t} -> {d}") \
    X(lnor,        R,  2, 10, ALWAYS,     "{s} !|| {t} -> {d}") \
    X(lnot,        R,  2, 11, ALWAYS,     "!{s} -> {d}") \
    X(lor,         R,  2, 12, ALWAYS,     "{s} || {t} -> {d}") \
    X(lxnor,       R,  2, 13, ALWAYS,     "{s} !xx {t} -> {d}") \
    X(lxor,        R,  2, 14, ALWAYS,     "{s} xx {t} -> {d}") \
    X(addi,        I,  3,  0, ALWAYS,     "{s} + {i} -> {d}") \
    X(subi,        I,  4,  0, ALWAYS,     "{s} - {i} -> {d}") \
    X(multi,       I,  5,  0, ALWAYS,     "{s} * {i}") \
    X(multui,      I, 24,  0, ALWAYS,     "{s} * {i} /u") \
    X(slli,        I, 34,  0, ALWAYS,     "{s} << {i} -> {d}") \
    X(srli,        I, 35,  0, ALWAYS,     "{s} >>> {i} -> {d}") \
    X(srai,        I, 36,  0, ALWAYS,     "{s} >> {i} -> {d}") \
    X(sllii,       I, 62,  0, SINCE_2021, "{i} << {s} -> {d}") \
    X(srlii,       I, 63,  0, SINCE_2021, "{i} >>> {s} -> {d}") \
    X(sraii,       I, 64,  0, SINCE_2021, "{i} >> {s} -> {d}") \
    X(modi,        I, 30,  0, ALWAYS,     "{s} % {i} -> {d}") \
    X(modui,       I, 67,  0, SINCE_2021, "{s} % {i} -> {d} /u") \
    X(divi,        I, 52,  0, SINCE_2021, "{s} / {i} -> {d}") \
    X(divui,       I, 53,  0, SINCE_2021, "{s} / {i} -> {d} /u") \
    X(divii,       I, 54,  0, SINCE_2021, "{i} / {s} -> {d}") \
    X(divuii,      I, 55,  0, SINCE_2021, "{i} / {s} -> {d} /u") \
    X(andi,        I,  6,  0, ALWAYS,     "{s} & {i} -> {d}") \
    X(nandi,       I,  7,  0, ALWAYS,     "{s} ~& {i} -> {d}") \
    X(nori,        I,  8,  0, ALWAYS,     "{s} ~| {i} -> {d}") \
    X(ori,         I,  9,  0, ALWAYS,     "{s} | {i} -> {d}") \
    X(xnori,       I, 10,  0, ALWAYS,     "{s} ~x {i} -> {d}") \
    X(xori,        I, 11,  0, ALWAYS,     "{s} x {i} -> {d}") \
    X(set,         I, 21,  0, ALWAYS,     "{i} -> {d}") \
    X(lui,         I, 13,  0, SINCE_2021, "lui: {i} -> {d}") \
    X(sl,          R, 14,  0, ALWAYS,     "{s} < {t} -> {d}") \
    X(sle,         R, 14,  1, ALWAYS,     "{s} <= {t} -> {d}") \
    X(seq,         R, 14,  2, ALWAYS,     "{s} == {t} -> {d}") \
    X(slu,         R, 14,  3, ALWAYS,     "{s} < {t} -> {d} /u") \
    X(sleu,        R, 14,  4, ALWAYS,     "{s} <= {t} -> {d} /u") \
    X(cmp,         R, 14,  5, SINCE_2021, "{s} ~ {t}") \
    X(sli,         I, 25,  0, ALWAYS,     "{s} < {i} -> {d}") \
    X(slei,        I, 26,  0, ALWAYS,     "{s} <= {i} -> {d}") \
    X(seqi,        I, 27,  0, ALWAYS,     "{s} == {i} -> {d}") \
    X(slui,        I, 28,  0, ALWAYS,     "{s} < {i} -> {d} /u") \
    X(sleui,       I, 29,  0, ALWAYS,     "{s} <= {i} -> {d} /u") \
    X(sgi,         I, 41,  0, SINCE_2021, "{s} > {i} -> {d}") \
    X(sgei,        I, 42,  0, SINCE_2021, "{s} >= {i} -> {d}") \
    X(sgui,        I, 60,  0, SINCE_2021, "{s} > {i} -> {d} /u") \
    X(sgeui,       I, 59,  0, SINCE_2021, "{s} >= {i} -> {d} /u") \
    X(cmpi,        I, 43,  0, SINCE_2021, "{s} ~ {i}") \
    X(sel,         R, 56, -1, SINCE_2021, "[{s} {o} {t}] -> {d}") \
    X(j,           J, 15,  0, ALWAYS,     "{c}: {a}") \
    X(jl,          J, 15,  1, SINCE_2021, "{c}:: {a}") \
    X(jc,          J, 16,  0, ALWAYS,     ": {a} if {s}") \
    X(jlc,         J, 16,  1, SINCE_2021, ":: {a} if {s}") \
    X(jr,          R, 17,  0, ALWAYS,     "{c}: {p}") \
    X(jrc,         R, 17,  1, ALWAYS,     ": {p} if {s}") \
    X(jrl,         R, 17,  2, ALWAYS,     "{c}:: {p}") \
    X(jrlc,        R, 17,  3, ALWAYS,     ":: {p} if {s}") \
    X(c,           R, 18,  0, ALWAYS,     "[{s}] -> [{p}]") \
    X(l,           R, 18,  1, SINCE_2021, "[{s}] -> {d}") \
    X(s,           R, 18,  2, SINCE_2021, "{s} -> [{p}]") \
    X(ch,          R, 18,  8, SINCE_2021, "[{s}] -> [{p}] /h") \
    X(lh,          R, 18,  9, SINCE_2021, "[{s}] -> {d} /h") \
    X(sh,          R, 18, 10, SINCE_2021, "{s} -> [{p}] /h") \
    X(cs,          R, 18, 12, SINCE_2021, "[{s}] -> [{p}] /s") \
    X(ls,          R, 18, 13, SINCE_2021, "[{s}] -> {d} /s") \
    X(ss,          R, 18, 14, SINCE_2021, "{s} -> [{p}] /s") \
    X(cb,          R, 18,  3, ALWAYS,     "[{s}] -> [{p}] /b") \
    X(lb,          R, 18,  4, ALWAYS,     "[{s}] -> {d} /b") \
    X(sb,          R, 18,  5, ALWAYS,     "{s} -> [{p}] /b") \
    X(spush,       R, 18,  6, SINCE_2021, "[ {s}") \
    X(spop,        R, 18,  7, SINCE_2021, "] {d}") \
    X(sspush,      I, 57,  0, SINCE_2021, "[:{i} {s}") \
    X(sspop,       I, 58,  0, SINCE_2021, "]:{i} {d}") \
    X(li,          I, 19,  0, SINCE_2021, "[{a}] -> {d}") \
    X(si,          I, 20,  0, SINCE_2021, "{s} -> [{a}]") \
    X(lni,         I, 39,  0, ALWAYS,     "[{a}] -> [{p}]") \
    X(lbi,         I, 37,  0, ALWAYS,     "[{a}] -> {d} /b") \
    X(sbi,         I, 38,  0, ALWAYS,     "{s} -> [{a}] /b") \
    X(lbni,        I, 40,  0, ALWAYS,     "[{a}] -> [{p}] /b") \
    X(sps,         I, 22,  0, 2024,       "{s} -> [$fp - {i}]") \
    X(spl,         I, 23,  0, 2024,       "[$fp - {i}] -> {d}") \
    X(addu,        R,  1,  3, 2018,       "{s} + {t} -> {d} /u") \
    X(subu,        R,  1,  4, 2018,       "{s} - {t} -> {d} /u") \
    X(addui,       I, 22,  0, 2018,       "{s} + {i} -> {d} /u") \
    X(subui,       I, 23,  0, 2018,       "{s} - {i} -> {d} /u") \
    X(lui_2018,    I, 13,  0, 2018,       "lui: {i} -> {d}") \
    X(jl_2018,     J, 32,  0, 2018,       ":: {a}") \
    X(jlc_2018,    J, 33,  0, 2018,       ":: {a} if {s}") \
    X(l_2018,      R, 18,  1, 2018,       "[{s}] -> {d}") \
    X(s_2018,      R, 18,  2, 2018,       "{s} -> [{p}]") \
    X(spush_2018,  R, 18,  6, 2018,       "[ {s}") \
    X(spop_2018,   R, 18,  7, 2018,       "] {d}") \
    X(li_2018,     I, 19,  0, 2018,       "[{a}] -> {d}") \
    X(si_2018,     I, 20,  0, 2018,       "{s} -> [{a}]") \
    /* whydbg's own, for revision 2017, whose logic does not extend an immediate's sign. */ \
    X(andi_2017,   I, 90,  0, 2018,       "{s} & {a} -> {d} /u") \
    X(nandi_2017,  I, 91,  0, 2018,       "{s} ~& {a} -> {d} /u") \
    X(nori_2017,   I, 92,  0, 2018,       "{s} ~| {a} -> {d} /u") \
    X(ori_2017,    I, 93,  0, 2018,       "{s} | {a} -> {d} /u") \
    X(xnori_2017,  I, 94,  0, 2018,       "{s} ~x {a} -> {d} /u") \
    X(xori_2017,   I, 95,  0, 2018,       "{s} x {a} -> {d} /u")

/* Instructions that reach the rest of the machine, or the host. See system/system.h. */
#define WHY_SYSTEM_OPCODES(X) \
    X(ms,          R, 18, 11, SINCE_2021, "memset {s} x {t} -> {p}") \
    X(printr,      R, 31,  1, ALWAYS,     "<print {s}>") \
    X(halt,        R, 31,  2, ALWAYS,     "<halt>") \
    X(eval,        R, 31,  3, ALWAYS,     "<eval {s}>") \
    X(prc,         R, 31,  4, ALWAYS,     "<prc {s}>") \
    X(prd,         R, 31,  5, ALWAYS,     "<prd {s}>") \
    X(prx,         R, 31,  6, ALWAYS,     "<prx {s}>") \
    X(sleep,       R, 31,  7, SINCE_2021, "<sleep {s}>") \
    X(prb,         R, 31,  8, SINCE_2021, "<prb {s}>") \
    X(rest,        R, 31,  9, SINCE_2021, "<rest>") \
    X(io,          R, 31, 10, SINCE_2021, "<io>") \
    X(int,         I, 32,  0, SINCE_2021, "%int {i}") \
    X(rit,         I, 33,  0, SINCE_2021, "%rit {a}") \
    X(di,          R, 66,  0, SINCE_2021, "%di") \
    X(ei,          R, 66,  1, SINCE_2021, "%ei") \
    X(time,        R, 48,  0, SINCE_2021, "%time {s}") \
    X(timei,       I, 49,  0, SINCE_2021, "%time {i}") \
    X(svtime,      R, 48,  1, 2024,       "%time -> {d}") \
    X(ring,        R, 50,  0, SINCE_2021, "%ring {s}") \
    X(ringi,       I, 51,  0, SINCE_2021, "%ring {i}") \
    X(svring,      R, 50,  1, 2024,       "%ring -> {d}") \
    X(pgoff,       R, 61,  0, SINCE_2021, "%page off") \
    X(pgon,        R, 61,  1, SINCE_2021, "%page on") \
    X(setpt,       R, 61,  2, 2021,       "%setpt {s}") \
    X(setpt_jump,  R, 61,  2, 2024,       ": %setpt {s} {t}") \
    X(svpg,        R, 61,  3, SINCE_2021, "%page -> {d}") \
    X(ppush,       R, 61,  4, 2024,       "[ %page") \
    X(ppop,        R, 61,  5, 2024,       ": ] %page {s}") \
    X(translate,   R, 68,  0, 2024,       "translate {s} -> {d}") \
    X(ctlb,        R, 12,  0, 2024,       "ctlb") \
    X(qm,          R, 65,  0, SINCE_2021, "? mem -> {d}")

/* clang-format on */

#define WHY_OPCODES(X) WHY_ORDINARY_OPCODES(X) WHY_SYSTEM_OPCODES(X)

enum why_op {
    WHY_OP_invalid,
#define X(name, ...) WHY_OP_##name,
    WHY_OPCODES(X)
#undef X
    WHY_OP_COUNT,
    WHY_FIRST_SYSTEM_OP = WHY_OP_ms,
};

struct why_opcode {
    const char *name;
    enum why_format format;
    int opcode;
    int function;
    unsigned revisions;
    const char *syntax;
};

extern const struct why_opcode why_opcodes[WHY_OP_COUNT];

/* An instruction taken apart. Fields that its format lacks are 0. */
struct why_instruction {
    enum why_op op;
    uint8_t rs;
    uint8_t rt;
    uint8_t rd;
    uint8_t condition;
    uint8_t linker_flag;
    int32_t immediate;
};

/* The op is WHY_OP_invalid if this revision has no such instruction. */
struct why_instruction why_decode(uint64_t word, enum why_revision revision);
uint64_t why_encode(struct why_instruction instruction);

/* Whether an instruction's syntax has this operand, such as 'd' for {d}. */
bool why_has_operand(enum why_op op, char operand);

/* How the operand 'c' or 'o' spells a condition other than WHY_IF_ALWAYS. */
const char *why_condition_sign(enum why_condition condition, char operand);
