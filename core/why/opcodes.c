#include "why/opcodes.h"

#include <string.h>

const struct why_opcode why_opcodes[WHY_OP_COUNT] = {
    [WHY_OP_invalid] = {.name = "invalid", .syntax = ""},
#define X(name, format, opcode, function, revisions, syntax) \
    [WHY_OP_##name] = {#name, WHY_FORMAT_##format, opcode, function, WHY_##revisions, syntax},
    WHY_OPCODES(X)
#undef X
};

/* Where each field starts, by format; 0 for a field that the format lacks. */
static const struct layout {
    uint8_t rs, rt, rd, condition, linker_flag;
} layouts[] = {
    [WHY_FORMAT_R] = {38, 45, 31, 14, 12},
    [WHY_FORMAT_I] = {39, 0, 32, 48, 46},
    [WHY_FORMAT_J] = {45, 0, 0, 34, 32},
};

enum {
    OPCODE_SHIFT = 52,
    LINK_SHIFT = 44,
    FUNCTION_MASK = 0xfff,
};

static uint8_t get_field(uint64_t word, unsigned shift, unsigned bits)
{
    return (uint8_t)(shift ? word >> shift & ((1U << bits) - 1) : 0);
}

static uint64_t put_field(uint8_t value, unsigned shift)
{
    return shift ? (uint64_t)value << shift : 0;
}

static bool has_function(const struct why_opcode *row, uint64_t word)
{
    if (row->format == WHY_FORMAT_I || row->function == WHY_ANY_FUNCTION)
        return true;
    uint64_t function = row->format == WHY_FORMAT_J ? word >> LINK_SHIFT & 1 : word & FUNCTION_MASK;
    return function == (uint64_t)row->function;
}

static enum why_op find_op(uint64_t word, enum why_revision revision)
{
    int opcode = (int)(word >> OPCODE_SHIFT);
    for (enum why_op op = WHY_OP_invalid + 1; op < WHY_OP_COUNT; op++) {
        const struct why_opcode *row = &why_opcodes[op];
        if (row->opcode == opcode && (row->revisions & revision) && has_function(row, word))
            return op;
    }
    return WHY_OP_invalid;
}

struct why_instruction why_decode(uint64_t word, enum why_revision revision)
{
    enum why_op op = find_op(word, revision);
    if (op == WHY_OP_invalid || op == WHY_OP_nop)
        return (struct why_instruction){.op = op};
    enum why_format format = why_opcodes[op].format;
    const struct layout *layout = &layouts[format];
    return (struct why_instruction){
        .op = op,
        .rs = get_field(word, layout->rs, 7),
        .rt = get_field(word, layout->rt, 7),
        .rd = get_field(word, layout->rd, 7),
        .condition = revision == WHY_2018 ? 0 : get_field(word, layout->condition, 4),
        .linker_flag = get_field(word, layout->linker_flag, 2),
        .immediate = format == WHY_FORMAT_R ? 0 : (int32_t)word,
    };
}

uint64_t why_encode(struct why_instruction instruction)
{
    const struct why_opcode *row = &why_opcodes[instruction.op];
    const struct layout *layout = &layouts[row->format];
    uint64_t function = row->function == WHY_ANY_FUNCTION ? 0 : (uint64_t)row->function;
    uint64_t word = (uint64_t)row->opcode << OPCODE_SHIFT;
    word |= put_field(instruction.rs, layout->rs);
    word |= put_field(instruction.rt, layout->rt);
    word |= put_field(instruction.rd, layout->rd);
    word |= put_field(instruction.condition, layout->condition);
    word |= put_field(instruction.linker_flag, layout->linker_flag);
    if (row->format == WHY_FORMAT_R)
        return word | function;
    return word | function << LINK_SHIFT | (uint32_t)instruction.immediate;
}

bool why_has_operand(enum why_op op, char operand)
{
    for (const char *brace = why_opcodes[op].syntax; (brace = strchr(brace, '{')); brace++) {
        if (brace[1] == operand)
            return true;
    }
    return false;
}

const char *why_condition_sign(enum why_condition condition, char operand)
{
    static const char *const of_jumps[] = {"+", "-", "0", "*"};
    static const char *const of_selections[] = {">", "<", "=", "!="};
    return (operand == 'c' ? of_jumps : of_selections)[condition - WHY_IF_POSITIVE];
}
