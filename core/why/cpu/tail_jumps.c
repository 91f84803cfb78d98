#include "why/cpu/tail_jumps.h"

#include "why/cpu/decoder.h"

static bool leaves_for_function(const struct image *image, uint64_t address, uint64_t target)
{
    const struct symbol *function = image_function_starting_at(image, target);
    return function && address - target >= function->size;
}

static void add_distances(struct why *cpu, const struct image *image, const struct section *code)
{
    for (uint64_t at = code->address; at - code->address + WHY_WORD <= code->size; at += WHY_WORD) {
        struct why_instruction jump =
            why_decode(why_word_at(cpu, image_bytes_at(image, code, at)), cpu->revision);
        uint64_t target = (uint64_t)jump.immediate;
        uint64_t distance = target - at;
        if ((jump.op == WHY_OP_j || jump.op == WHY_OP_jc) &&
            leaves_for_function(image, at, target) &&
            !table_find(&cpu->tail_jumps.distances, &distance))
            table_add(&cpu->tail_jumps.distances, distance);
    }
}

void why_find_tail_jumps(struct why *cpu)
{
    vector_each (other, &cpu->machine.image->others) {
        vector_each (section, &(*other)->sections) {
            if (section->is_code)
                add_distances(cpu, *other, section);
        }
    }
}

bool why_may_be_tail_jump(const struct why *cpu, uint64_t address, uint64_t target)
{
    uint64_t distance = target - address;
    return leaves_for_function(cpu->machine.image, address, target) ||
           table_find(&cpu->tail_jumps.distances, &distance);
}

void why_note_tail_jump(struct why *cpu, uint64_t target)
{
    struct machine *machine = &cpu->machine;
    struct place to = place_for_calls(machine, target);
    if (to.image && leaves_for_function(to.image, machine->pc - to.placement.code, to.address))
        machine_note_jump(machine, &to, cpu->state.registers[WHY_SP], false);
}
