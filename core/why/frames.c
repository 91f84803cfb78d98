/*
 * Calls that the debugger makes or cuts short. A compiled function opens by pushing every register
 * that it will change, so its first instructions say where the caller's values are.
 */
#include "why/cpu/decoder.h"
#include "why/instance.h"

void why_link(struct machine *machine, uint64_t return_address)
{
    why_of(machine)->state.registers[WHY_RT] = return_address;
}

static bool read_word(struct machine *machine, uint64_t address, uint64_t *word)
{
    uint8_t bytes[WHY_WORD];
    if (why_read(machine, SPACE_VIRTUAL, address, bytes, sizeof bytes) < sizeof bytes)
        return false;
    *word = why_word_at(why_of(machine), bytes);
    return true;
}

void why_abandon(struct machine *machine, const struct call *call, uint64_t pc)
{
    struct why *cpu = why_of(machine);
    uint64_t alias_offset = pc - machine_unalias(machine, pc);
    const struct symbol *function = image_function_at(machine->image, pc - alias_offset);
    if (!function || call_kind(call) != CALL_PLAIN)
        return;
    uint64_t slot = call->stack_pointer;
    uint64_t word;
    for (uint64_t at = function->address + alias_offset; at < pc && read_word(machine, at, &word);
         at += WHY_WORD) {
        struct why_instruction instruction = why_decode(word, cpu->revision);
        bool copies_stack_pointer =
            (instruction.op == WHY_OP_or || instruction.op == WHY_OP_addi) &&
            instruction.rs == WHY_SP && instruction.rd != WHY_SP;
        if (copies_stack_pointer)
            continue;
        slot -= WHY_WORD;
        if (instruction.op != WHY_OP_spush || !read_word(machine, slot, &word))
            break;
        why_set_register(machine, instruction.rs, word);
    }
}
