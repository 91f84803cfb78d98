#include "risc/opcodes.h"

#include "base/bytes.h"

enum {
    OPCODE_SHIFT = 26,
    A_SHIFT = 21,
    B_SHIFT = 16,
};

const struct risc_form risc_forms[RISC_OPCODE_COUNT] = {
#define X(name, opcode, registers, last, semantics) [opcode] = {#name, registers, RISC_##last},
    RISC_OPCODES(X)
#undef X
};

unsigned risc_operand_bits(enum risc_operand operand)
{
    static const unsigned bits[] = {
        [RISC_NONE] = 0, [RISC_C] = 5,   [RISC_IC] = 16,
        [RISC_UC] = 16,  [RISC_OC] = 21, [RISC_LC] = 26,
    };
    return bits[operand];
}

static uint32_t low_bits(uint32_t value, enum risc_operand operand)
{
    return value & ((UINT32_C(1) << risc_operand_bits(operand)) - 1);
}

uint32_t risc_encode(struct risc_instruction instruction)
{
    return (uint32_t)instruction.opcode << OPCODE_SHIFT | (uint32_t)instruction.a << A_SHIFT |
           (uint32_t)instruction.b << B_SHIFT |
           low_bits((uint32_t)instruction.last, risc_forms[instruction.opcode].last);
}

struct risc_instruction risc_decode(uint32_t word)
{
    const struct risc_form *form = &risc_forms[word >> OPCODE_SHIFT];
    uint64_t last = low_bits(word, form->last);
    if (form->last == RISC_IC || form->last == RISC_OC)
        last = sign_extend(last, risc_operand_bits(form->last));
    return (struct risc_instruction){
        .opcode = word >> OPCODE_SHIFT,
        .a = form->registers >= 1 ? (word >> A_SHIFT) % RISC_REGISTER_COUNT : 0,
        .b = form->registers >= 2 ? (word >> B_SHIFT) % RISC_REGISTER_COUNT : 0,
        .last = (int32_t)last,
    };
}

bool risc_target(struct risc_instruction instruction, uint32_t address, uint32_t *target)
{
    enum risc_operand last = risc_forms[instruction.opcode].last;
    *target = (last == RISC_OC ? address : 0) + (uint32_t)instruction.last * RISC_WORD;
    return last == RISC_OC || last == RISC_LC;
}

bool risc_is_call(struct risc_instruction instruction)
{
    return instruction.opcode == RISC_OP_bsr || instruction.opcode == RISC_OP_jsr;
}

bool risc_may_write(struct risc_instruction instruction, unsigned number)
{
    enum risc_opcode opcode = instruction.opcode;
    bool is_store = opcode == RISC_OP_stw || opcode == RISC_OP_stb || opcode == RISC_OP_psh;
    return risc_forms[opcode].registers == 2 && !is_store && instruction.a == number;
}

const char *risc_system_call_name(uint32_t number)
{
    static const char *const names[] = {
#define X(name, number_, ...) [number_] = "SYS_" #name,
        RISC_SYSTEM_CALLS(X)
#undef X
    };
    return number < COUNT_OF(names) ? names[number] : NULL;
}
