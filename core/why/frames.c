/*
 * Calls that the debugger makes, cuts short or looks behind. A compiled function opens by pushing
 * every register that it will change, so its first instructions say where the caller's values are.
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
    if (why_read(machine, VIEW_VIRTUAL, address, bytes, sizeof bytes) < sizeof bytes)
        return false;
    *word = why_word_at(why_of(machine), bytes);
    return true;
}

static bool copies_stack_pointer(const struct why_instruction *instruction)
{
    return (instruction->op == WHY_OP_or || instruction->op == WHY_OP_addi) &&
           instruction->rs == WHY_SP && instruction->rd != WHY_SP;
}

void why_abandon(struct machine *machine, const struct call *call, uint64_t pc)
{
    struct why *cpu = why_of(machine);
    struct place place = place_for_calls(machine, pc);
    const struct symbol *function = place_function(place);
    if (!function || call_kind(call) != CALL_PLAIN)
        return;
    uint64_t slot = call->stack_pointer;
    uint64_t word;
    for (uint64_t at = function->address + place.placement.code;
         at < pc && read_word(machine, at, &word); at += WHY_WORD) {
        struct why_instruction instruction = why_decode(word, cpu->revision);
        if (copies_stack_pointer(&instruction))
            continue;
        slot -= WHY_WORD;
        if (instruction.op != WHY_OP_spush || !read_word(machine, slot, &word))
            break;
        why_set_register(machine, instruction.rs, word);
    }
}

static struct why_instruction read_instruction(struct machine *machine, uint64_t address)
{
    uint64_t word;
    return read_word(machine, address, &word) ? why_decode(word, why_of(machine)->revision)
                                              : (struct why_instruction){.op = WHY_OP_invalid};
}

/* An epilogue is nothing but pops and the return. */
static bool has_popped(struct machine *machine, uint64_t pc, unsigned number)
{
    struct why_instruction next = read_instruction(machine, pc);
    for (unsigned i = 1; i < WHY_REGISTER_COUNT && next.op == WHY_OP_spop && next.rd != number; i++)
        next = read_instruction(machine, pc + (uint64_t)i * WHY_WORD);
    return next.op == WHY_OP_jr && next.rd == WHY_RT;
}

/* Compiled code keeps only the $t and $s registers for its caller, and other code need keep none.
 */
enum register_fate why_find_saved(struct machine *machine, const struct call *call, uint64_t pc,
                                  unsigned number, uint64_t *address)
{
    static const uint8_t links[] = {WHY_RT, WHY_FP, WHY_FRAME_CHAIN};
    struct place place = place_here(machine, pc);
    const struct symbol *function = place_function(place);
    if (!function || call_kind(call) != CALL_PLAIN || number < WHY_T0 || number >= WHY_K0)
        return REGISTER_LOST;
    size_t pushes = 0;
    for (uint64_t i = 0; i < WHY_REGISTER_COUNT; i++) {
        uint64_t at = function->address + place.placement.code + i * WHY_WORD;
        struct why_instruction instruction = read_instruction(machine, at);
        if (copies_stack_pointer(&instruction) && instruction.rd == WHY_FP)
            return pushes < COUNT_OF(links) ? REGISTER_LOST : REGISTER_KEPT;
        if (copies_stack_pointer(&instruction))
            continue;
        if (instruction.op != WHY_OP_spush ||
            (pushes < COUNT_OF(links) && instruction.rs != links[pushes]))
            break;
        pushes++;
        if (instruction.rs != number)
            continue;
        if (pc <= at || has_popped(machine, pc, number))
            return REGISTER_KEPT;
        *address = call->stack_pointer - pushes * WHY_WORD;
        return REGISTER_SAVED;
    }
    return REGISTER_LOST;
}
