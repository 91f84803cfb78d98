#include "base/bytes.h"
#include "risc/opcodes.h"
#include "risc/toolchain.h"

static void add_last_operand(const struct image *image, struct risc_instruction instruction,
                             uint32_t address, struct buffer *out)
{
    enum risc_operand kind = risc_forms[instruction.opcode].last;
    const char *call = risc_system_call_name((uint32_t)instruction.last);
    uint32_t target;
    bool has_target = risc_target(instruction, address, &target);
    const struct symbol *symbol = has_target ? image_symbol_at(image, target) : NULL;

    if (symbol)
        buffer_printf(out, " %s", symbol->name);
    else if (instruction.opcode == RISC_OP_syscall && call)
        buffer_printf(out, " %s", call);
    else if (kind != RISC_NONE)
        buffer_printf(out, " %s%" PRId32, kind == RISC_C ? "r" : "", instruction.last);

    if (has_target && !symbol) {
        buffer_add_text(out, " // ");
        image_describe(image, target, out);
    }
}

size_t risc_disassemble(const struct image *image, uint64_t address, const uint8_t *bytes,
                        size_t size, struct buffer *out)
{
    if (size < RISC_WORD)
        return 0;
    uint32_t word = (uint32_t)load_little(bytes, RISC_WORD);
    struct risc_instruction instruction = risc_decode(word);
    const struct risc_form *form = &risc_forms[instruction.opcode];

    /* No assembler sets an unused bit, so a word that has one is most likely data. */
    if (!form->name || risc_encode(instruction) != word) {
        buffer_printf(out, "dw %" PRId32, (int32_t)word);
        return RISC_WORD;
    }
    buffer_add_text(out, form->name);
    if (form->registers >= 1)
        buffer_printf(out, " r%u", instruction.a);
    if (form->registers >= 2)
        buffer_printf(out, " r%u", instruction.b);
    add_last_operand(image, instruction, (uint32_t)address, out);
    return RISC_WORD;
}
