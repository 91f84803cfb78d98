/*
 * The RISC instruction set: the one table behind the assembler, the decoder, the interpreter and
 * the disassembler. Every instruction is a 32-bit word, whose last operand fills its low bits.
 *
 *    31    26 25   21 20   16 15           5 4     0
 *   | opcode |   a   |   b   |              |   c   |   a register
 *   | opcode |   a   |   b   |       ic or uc       |   a signed or an unsigned constant
 *   | opcode |   a   |              oc              |   a signed distance in words
 *   | opcode |                  lc                  |   an address in words
 */
#pragma once

#include "base/base.h"

enum {
    RISC_WORD = 4,
    RISC_OPCODE_COUNT = 64,
    RISC_REGISTER_COUNT = 32,

    RISC_RESULT = 1, /* by convention, as are the next two */
    RISC_OTHER_RESULT = 29,
    RISC_STACK = 30,
    RISC_LINK = 31,
};

/* What the last operand is. */
enum risc_operand {
    RISC_NONE,
    RISC_C,
    RISC_IC,
    RISC_UC,
    RISC_OC,
    RISC_LC,
};

/* clang-format off */

/* X(name, opcode, how many of a and b it has, last operand, semantics) */
#define RISC_OPCODES(X) \
    X(add,      0, 2, C,    add)      X(addi, 16, 2, IC, add)      X(addiu, 54, 2, UC, add) \
    X(sub,      1, 2, C,    subtract) X(subi, 17, 2, IC, subtract) X(subiu, 55, 2, UC, subtract) \
    X(mul,      2, 2, C,    multiply) X(muli, 18, 2, IC, multiply) X(muliu, 56, 2, UC, multiply) \
    X(div,      3, 2, C,    divide)   X(divi, 19, 2, IC, divide)   X(diviu, 57, 2, UC, divide) \
    X(mod,      4, 2, C,    modulo)   X(modi, 20, 2, IC, modulo)   X(modiu, 58, 2, UC, modulo) \
    X(cmp,      5, 2, C,    compare)  X(cmpi, 21, 2, IC, compare)  X(cmpiu, 59, 2, UC, compare) \
    X(or,       8, 2, C,    or)       X(ori,  24, 2, IC, or)       X(oriu,  60, 2, UC, or) \
    X(and,      9, 2, C,    and)      X(andi, 25, 2, IC, and)      X(andiu, 61, 2, UC, and) \
    X(bic,     10, 2, C,    and_not)  X(bici, 26, 2, IC, and_not)  X(biciu, 62, 2, UC, and_not) \
    X(xor,     11, 2, C,    xor)      X(xori, 27, 2, IC, xor)      X(xoriu, 63, 2, UC, xor) \
    X(chk,     14, 1, C,    check)    X(chki, 30, 1, IC, check)    X(chkiu, 39, 1, UC, check) \
    X(lsh,     12, 2, C,    shift)        X(lshi, 28, 2, IC, shift) \
    X(ash,     13, 2, C,    shift_signed) X(ashi, 29, 2, IC, shift_signed) \
    X(ldw,     32, 2, IC,   load_word) \
    X(ldb,     33, 2, IC,   load_byte) \
    X(pop,     34, 2, IC,   pop) \
    X(stw,     36, 2, IC,   store_word) \
    X(stb,     37, 2, IC,   store_byte) \
    X(psh,     38, 2, IC,   push) \
    X(beq,     40, 1, OC,   if_zero) \
    X(bne,     41, 1, OC,   if_nonzero) \
    X(blt,     42, 1, OC,   if_negative) \
    X(bge,     43, 1, OC,   if_not_negative) \
    X(ble,     44, 1, OC,   if_not_positive) \
    X(bgt,     45, 1, OC,   if_positive) \
    X(bsr,     46, 0, OC,   call) \
    X(jsr,     48, 0, LC,   call) \
    X(ret,     49, 0, C,    jump) \
    X(break,    6, 0, NONE, break) \
    X(syscall,  7, 2, UC,   system_call)

/* X(name, number, function, the base of the numbers that it reads or writes) */
#define RISC_SYSTEM_CALLS(X) \
    X(IO_RD_CHR,           1, read_character,   0) \
    X(IO_RD_INT,           2, read_number,     10) \
    X(IO_RD_BIN,           3, read_number,      2) \
    X(IO_RD_DEC,           4, read_number,     10) \
    X(IO_RD_HEX,           5, read_number,     16) \
    X(IO_WR_CHR,           6, write_character,  0) \
    X(IO_WR_INT,           7, write_signed,    10) \
    X(IO_WR_BIN,           8, write_unsigned,   2) \
    X(IO_WR_DEC,           9, write_unsigned,  10) \
    X(IO_WR_HEX,          10, write_unsigned,  16) \
    X(GC_INIT,            11, start_heap,       0) \
    X(GC_ALLOC,           12, allocate_block,   0) \
    X(GET_TOTAL_MEM_SIZE, 13, get_memory_size,  0) \
    X(IO_FLUSH,           15, flush,            0) \
    X(SHOW_REGISTER,      16, show_register,    0) \
    X(IO_WR_NEWLINE,      17, write_newline,    0) \
    X(SHOW_STATE,         18, show_state,       0) \
    X(EXIT,               19, exit_program,     0)

/* clang-format on */

enum risc_opcode {
#define X(name, opcode, ...) RISC_OP_##name = (opcode),
    RISC_OPCODES(X)
#undef X
};

enum risc_system_call {
#define X(name, number, ...) RISC_SYS_##name = (number),
    RISC_SYSTEM_CALLS(X)
#undef X
};

struct risc_form {
    const char *name; /* NULL for an opcode that is not in use */
    unsigned registers;
    enum risc_operand last;
};

extern const struct risc_form risc_forms[RISC_OPCODE_COUNT];

/* Operands that the opcode does not have are 0. */
struct risc_instruction {
    enum risc_opcode opcode;
    uint8_t a;
    uint8_t b;
    int32_t last;
};

unsigned risc_operand_bits(enum risc_operand operand);

uint32_t risc_encode(struct risc_instruction instruction);
struct risc_instruction risc_decode(uint32_t word);

/* Whether the last operand is a place to go to, and if so, its byte address. */
bool risc_target(struct risc_instruction instruction, uint32_t address, uint32_t *target);

/* BSR or JSR. Whether a RET is a call depends on R31. */
bool risc_is_call(struct risc_instruction instruction);

/* Whether this register is the instruction's destination. Some system calls leave theirs alone. */
bool risc_may_write(struct risc_instruction instruction, unsigned number);

/* With its SYS_ prefix, or NULL if there is no such call. */
const char *risc_system_call_name(uint32_t number);
