#include "why/cpu/decoder.h"

#include "base/bytes.h"
#include "why/cpu/transfers.h"
#include "why/cpu/undefined.h"

uint64_t why_word_at(const struct why *cpu, const uint8_t *bytes)
{
    return cpu->revision == WHY_2018 ? load_big(bytes, WHY_WORD) : load_little(bytes, WHY_WORD);
}

static bool is_valid(const struct why_instruction *instruction)
{
    enum why_op op = instruction->op;
    int32_t size = instruction->immediate;
    if (op == WHY_OP_sspush || op == WHY_OP_sspop)
        return size == 1 || size == 2 || size == 4 || size == 8;
    if (instruction->condition > WHY_IF_NONZERO)
        return !why_has_operand(op, 'c') && !why_has_operand(op, 'o');
    return op != WHY_OP_invalid;
}

static uint8_t condition_of(const struct why_instruction *instruction)
{
    return instruction->condition < WHY_IF_POSITIVE ? WHY_IF_ALWAYS : instruction->condition;
}

/* Whether $sp is given a value that may lie on another stack. */
static bool loads_stack(const struct why_slot *slot)
{
    if (slot->rd != WHY_SP || !why_has_operand(slot->op, 'd'))
        return false;
    bool is_load = why_opcodes[slot->op].syntax[0] == '[';
    return is_load || (slot->rs != WHY_SP && slot->rs != WHY_FP && slot->rs != WHY_FRAME_CHAIN);
}

/* Compiled code makes room for a variable and then copies $sp, which must stay fast. */
static bool follows_allocation(const struct why *cpu, uint64_t address, const uint8_t *bytes)
{
    if (!(address & WHY_SLOT_BITS))
        return true;
    struct why_instruction before = why_decode(why_word_at(cpu, bytes - WHY_WORD), cpu->revision);
    return (before.op == WHY_OP_sub || before.op == WHY_OP_subi) && before.rd == WHY_SP;
}

/* Whether $sp is put where a scheduler could get it back from. */
static bool saves_stack(const struct why *cpu, const struct why_slot *slot, uint64_t address,
                        const uint8_t *bytes)
{
    if (slot->rs != WHY_SP)
        return false;
    const char *syntax = why_opcodes[slot->op].syntax;
    if (strstr(syntax, "{s} -> [") == syntax || slot->op == WHY_OP_spush)
        return true;
    if (slot->op == WHY_OP_addi)
        return slot->rd >= WHY_K0 && slot->rd < WHY_ST;
    return slot->op == WHY_OP_or && slot->rd != WHY_SP && slot->rd != WHY_FP &&
           slot->rd != WHY_FRAME_CHAIN && !follows_allocation(cpu, address, bytes);
}

static bool may_be_tail_jump(const struct why *cpu, const struct why_slot *slot, uint64_t address)
{
    return (slot->op == WHY_OP_j || slot->op == WHY_OP_jc) &&
           why_may_be_tail_jump(cpu, address, (uint64_t)slot->immediate);
}

/* A slot outlasts any change in what is recognised, so the slow path decides whose code it is. */
static bool may_be_probed(struct why *cpu, uint64_t address, uint64_t physical)
{
    const struct machine *machine = &cpu->machine;
    const struct probes *probes = machine->probes;
    return probes->sites.count &&
           (probe_list_has_image(probes_at(probes, address), 0) ||
            probe_list_has_image(probes_at(probes, physical), 1 + machine->image->number) ||
            why_resembles_probed(cpu, physical));
}

/* The fast path keeps the flags outside $st, and knows nothing of interrupts or breakpoints. */
static bool needs_slow_path(const struct why *cpu, const struct why_slot *slot)
{
    unsigned status = cpu->status_register;
    bool may_leave_handler = slot->rd == WHY_E0 && why_has_operand(slot->op, 'p');
    return slot->op >= WHY_FIRST_SYSTEM_OP || slot->flags || may_leave_handler ||
           slot->rs == status || slot->rt == status || slot->rd == status;
}

struct why_slot why_decode_slot(struct why *cpu, uint64_t address, const uint8_t *bytes)
{
    struct why_instruction instruction = why_decode(why_word_at(cpu, bytes), cpu->revision);
    if (!is_valid(&instruction))
        return (struct why_slot){.op = WHY_OP_invalid, .flags = WHY_SLOT_IS_INVALID};

    struct why_slot slot = {
        .immediate = instruction.immediate,
        .op = (uint8_t)instruction.op,
        .rs = instruction.rs,
        .rt = instruction.rt,
        .rd = instruction.rd,
        .condition = condition_of(&instruction),
    };
    if (slot.op == WHY_OP_lui) /* it reads its destination, which may be redirected next */
        slot.rs = slot.rd;
    if (slot.rd == WHY_ZERO && why_has_operand(slot.op, 'd'))
        slot.rd = WHY_DISCARD;
    if (loads_stack(&slot))
        slot.flags |= WHY_SLOT_LOADS_STACK;
    if (saves_stack(cpu, &slot, address, bytes))
        slot.flags |= WHY_SLOT_SAVES_STACK;
    if (may_be_tail_jump(cpu, &slot, address))
        slot.flags |= WHY_SLOT_IS_TAIL_JUMP;
    uint64_t physical = (uint64_t)(bytes - cpu->machine.memory.bytes);
    why_mark_undefined(cpu, physical, &slot);
    bool leaves = needs_slow_path(cpu, &slot) || may_be_probed(cpu, address, physical) ||
                  (cpu->machine.probes->transfer && why_has_probed_transfer(cpu, &slot));
    slot.handler = leaves ? WHY_HANDLER_LEAVE : slot.op;
    return slot;
}

bool why_falls_through(const struct why_slot *slot)
{
    switch (slot->op) {
    case WHY_OP_invalid:
    case WHY_OP_halt:
        return false;
    case WHY_OP_j:
    case WHY_OP_jl:
    case WHY_OP_jl_2018:
    case WHY_OP_jr:
    case WHY_OP_jrl:
        return slot->condition != WHY_IF_ALWAYS;
    default:
        return true;
    }
}

bool why_word_falls_through(const struct why *cpu, uint64_t word)
{
    struct why_instruction instruction = why_decode(word, cpu->revision);
    struct why_slot slot = {.op = (uint8_t)instruction.op, .condition = condition_of(&instruction)};
    return is_valid(&instruction) && why_falls_through(&slot);
}
