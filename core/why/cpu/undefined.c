#include "why/cpu/undefined.h"

#include <signal.h>

#include "why/cpu/flags.h"
#include "why/system/paging.h"

static bool is_as_loaded(const struct why *cpu, uint64_t physical, uint64_t size)
{
    const struct machine *machine = &cpu->machine;
    return memcmp(machine->memory.bytes + physical, machine->image->bytes.bytes + physical, size) ==
           0;
}

/* The reference that has bytes in this range, unless they have been overwritten. */
static const struct undefined_use *use_in(const struct why *cpu, uint64_t physical, uint64_t size)
{
    const struct image *image = cpu->machine.image;
    size_t rank = vector_rank(&image->undefined_uses, physical + size - 1);
    const struct undefined_use *use = rank ? &image->undefined_uses.items[rank - 1] : NULL;
    if (!use || use->address + use->size <= physical)
        return NULL;
    return is_as_loaded(cpu, use->address, use->size) ? use : NULL;
}

void why_mark_undefined(const struct why *cpu, uint64_t physical, struct why_slot *slot)
{
    if (cpu->machine.image->undefined_uses.count && (!physical || use_in(cpu, physical, WHY_WORD)))
        slot->flags |= WHY_SLOT_MAY_BE_UNDEFINED;
}

/* A jump that is not taken has no need of its target. */
static bool uses_immediate(const struct why *cpu, const struct why_slot *slot)
{
    const uint64_t *registers = cpu->state.registers;
    if (why_opcodes[slot->op].format != WHY_FORMAT_J)
        return true;
    if (why_has_operand(slot->op, 's'))
        return registers[slot->rs] != 0;
    return why_flags_meet(why_flags_from(registers[cpu->status_register]), slot->condition);
}

/* Otherwise the instruction only computes with the address, as it might with any pointer. */
static bool follows_immediate(const struct why_slot *slot)
{
    return why_has_operand(slot->op, 'a');
}

static void note_pointer(struct why *cpu, const struct undefined_use *use)
{
    cpu->state.undefined_load = (size_t)(use - cpu->machine.image->undefined_uses.items) + 1;
}

static bool check_null_jump(struct why *cpu)
{
    const struct image *image = cpu->machine.image;
    size_t number = cpu->state.undefined_load;
    if (!number || !is_as_loaded(cpu, 0, WHY_WORD))
        return true;
    return machine_fault(&cpu->machine, SIGSEGV,
                         "jump to 0x0 after loading a pointer to the undefined symbol '%s'",
                         image->undefined.items[image->undefined_uses.items[number - 1].name]);
}

bool why_check_defined(struct why *cpu, const struct why_slot *slot)
{
    struct machine *machine = &cpu->machine;
    struct why_walk walk = {.physical = machine->pc};
    if (cpu->state.paging.is_on)
        why_walk(cpu, machine->pc, &walk);
    if (!walk.physical)
        return check_null_jump(cpu);
    const struct undefined_use *use = use_in(cpu, walk.physical, WHY_WORD);
    if (use && !follows_immediate(slot) && !machine->image->has_first_rules) {
        note_pointer(cpu, use);
        return true;
    }
    return !use || !uses_immediate(cpu, slot) ||
           machine_fault(machine, SIGSEGV, "use of the undefined symbol '%s'",
                         machine->image->undefined.items[use->name]);
}

void why_note_load(struct why *cpu, uint64_t physical)
{
    const struct undefined_use *use = use_in(cpu, physical, 1);
    if (use && use->is_pointer)
        note_pointer(cpu, use);
}

bool why_avoid_undefined(const struct why *cpu, uint64_t physical, struct span *span)
{
    const struct image *image = cpu->machine.image;
    size_t rank = vector_rank(&image->undefined_uses, physical);
    if (rank < image->undefined_uses.count)
        span->last = min_u64(span->last, image->undefined_uses.items[rank].address - 1);
    if (rank) {
        const struct undefined_use *below = &image->undefined_uses.items[rank - 1];
        span->first = max_u64(span->first, below->address + below->size);
    }
    return physical >= span->first;
}
