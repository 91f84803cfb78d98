/* How many arguments a function in assembly takes, as far as its first instructions show. */
#include "base/bytes.h"
#include "why/file/analysis.h"
#include "why/registers.h"
#include "why/toolchain.h"
#include "why/why.h"

enum {
    INSTRUCTION_LIMIT = 64,
    ARGUMENT_LIMIT = 6, /* those that gdb passes in registers */
};

static struct why_instruction instruction_at(const struct image *image, uint64_t address)
{
    const struct section *section = image_section_at(image, address);
    if (!section || image_section_at(image, address + WHY_WORD - 1) != section)
        return (struct why_instruction){.op = WHY_OP_invalid};
    const uint8_t *bytes = image_bytes_at(image, section, address);
    return why_decode(load_ordered(bytes, WHY_WORD, image->type->is_big_endian),
                      why_revision_of(image->type));
}

/* A set of argument registers, with a bit for each. */
static unsigned arguments_in(enum why_op op, char operand, unsigned number)
{
    unsigned index = number - WHY_A0;
    return index < ARGUMENT_LIMIT && why_has_operand(op, operand) ? 1U << index : 0;
}

/* To push a register is only to save it. */
static unsigned arguments_read(const struct why_instruction *instruction)
{
    enum why_op op = instruction->op;
    if (op == WHY_OP_spush || op == WHY_OP_sspush || op == WHY_OP_spush_2018)
        return 0;
    return arguments_in(op, 's', instruction->rs) | arguments_in(op, 't', instruction->rt) |
           arguments_in(op, 'p', instruction->rd);
}

static bool goes_to_its_address(const struct why_instruction *instruction)
{
    enum why_op op = instruction->op;
    return (op == WHY_OP_j || op == WHY_OP_jl || op == WHY_OP_jl_2018) &&
           instruction->condition < WHY_IF_POSITIVE;
}

/* The path takes no conditional jump, and goes into calls but not out of them. */
unsigned why_count_parameters(const struct image *image, uint64_t address)
{
    unsigned read = 0;
    unsigned written = 0;
    for (unsigned i = 0; i < INSTRUCTION_LIMIT; i++) {
        struct why_instruction instruction = instruction_at(image, address);
        if (instruction.op == WHY_OP_invalid)
            break;
        read |= arguments_read(&instruction) & ~written;
        written |= arguments_in(instruction.op, 'd', instruction.rd);
        if (goes_to_its_address(&instruction))
            address = (uint32_t)instruction.immediate;
        else if (why_may_fall_through(&instruction) && instruction.op != WHY_OP_jrl)
            address += WHY_WORD;
        else
            break;
    }
    return read ? 32 - (unsigned)__builtin_clz(read) : 0;
}
