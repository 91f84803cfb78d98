#include "risc/asm/convention.h"

#include "base/bytes.h"
#include "risc/opcodes.h"

enum {
    USE_DISTANCE = 32 /* a caller may restore every register before it takes the result */
};

static struct risc_instruction instruction_at(const struct image *image, size_t index)
{
    const uint8_t *word = image->bytes.bytes + index * RISC_WORD;
    return risc_decode((uint32_t)load_little(word, RISC_WORD));
}

/* As a value, that is. A frame pointer is read after calls too, but only to reach the stack. */
static bool reads(struct risc_instruction instruction, unsigned number)
{
    const struct risc_form *form = &risc_forms[instruction.opcode];
    if (instruction.opcode == RISC_OP_syscall || !risc_may_write(instruction, instruction.a))
        return form->registers && instruction.a == number;
    if (instruction.a == RISC_STACK || instruction.opcode == RISC_OP_ldw ||
        instruction.opcode == RISC_OP_ldb)
        return false;
    return instruction.b == number || (form->last == RISC_C && instruction.last == (int)number);
}

static bool is_read_after(const struct image *image, size_t call, unsigned number)
{
    size_t end = min_u64(image->bytes.size / RISC_WORD, call + 1 + USE_DISTANCE);
    for (size_t index = call + 1; index < end; index++) {
        struct risc_instruction instruction = instruction_at(image, index);
        if (reads(instruction, number))
            return true;
        if (risc_may_write(instruction, number) || risc_is_call(instruction) ||
            instruction.opcode == RISC_OP_ret)
            return false;
    }
    return false;
}

unsigned risc_result_register(const struct image *image)
{
    int64_t lead = 0;
    for (size_t index = 0; index < image->bytes.size / RISC_WORD; index++) {
        struct risc_instruction instruction = instruction_at(image, index);
        bool is_indirect = instruction.opcode == RISC_OP_ret && instruction.last != RISC_LINK &&
                           instruction.last != 0;
        if (risc_is_call(instruction) || is_indirect)
            lead += is_read_after(image, index, RISC_OTHER_RESULT) -
                    is_read_after(image, index, RISC_RESULT);
    }
    return lead > 0 ? RISC_OTHER_RESULT : RISC_RESULT;
}
