#include "why/system/stray.h"

#include <stdio.h>

#include "why/cpu/decoder.h"

static bool is_code(const struct machine *machine, uint64_t address)
{
    return place_is_code(place_for_calls(machine, address));
}

void why_note_stray_jump(struct why *cpu, const struct place *to)
{
    const struct machine *machine = &cpu->machine;
    const struct calls *calls = &machine->calls;
    uint64_t target = place_true_address(*to);
    /* The fast path notes no return, and the state may not depend on which path ran. */
    bool is_return =
        calls->state.depth && calls_at(calls, calls->state.depth - 1)->return_address == target;
    if (!is_return && !place_is_code(*to) && is_code(machine, machine->pc))
        cpu->state.stray_jump = (struct why_jump){machine->pc, target, machine->instructions + 1};
}

/* Whether every instruction since that jump has led straight to the next. */
static bool follows_stray_jump(const struct why *cpu)
{
    const struct why_jump *jump = &cpu->state.stray_jump;
    return jump->position &&
           cpu->machine.pc == jump->to + (cpu->machine.instructions - jump->position) * WHY_WORD;
}

/* The last instruction of the code below the pc, if that one lets control run on; or 0. */
static uint64_t find_open_end(const struct why *cpu)
{
    const struct machine *machine = &cpu->machine;
    vector_each (section, &machine->image->sections) {
        uint64_t last = section->address + section->size - WHY_WORD;
        if (!section->is_code || section->size < WHY_WORD || machine->pc <= last ||
            (machine->pc - last) / WHY_WORD > machine->instructions)
            continue;
        const uint8_t *bytes = image_bytes_at(machine->image, section, last);
        struct why_instruction instruction = why_decode(why_word_at(cpu, bytes), cpu->revision);
        struct why_slot slot = {.op = (uint8_t)instruction.op, .condition = instruction.condition};
        return why_falls_through(&slot) ? last : 0;
    }
    return 0;
}

static void describe_departure(const struct why *cpu, struct buffer *out)
{
    const struct machine *machine = &cpu->machine;
    uint64_t last = cpu->state.paging.is_on ? 0 : find_open_end(cpu);
    if (follows_stray_jump(cpu)) {
        const struct why_jump *jump = &cpu->state.stray_jump;
        buffer_add_text(out, "; control left the code at ");
        machine_describe(machine, jump->from, out);
        buffer_printf(out, ", by a jump to 0x%" PRIx64, jump->to);
        if (!jump->to && !machine->calls.state.depth)
            buffer_add_text(out, "; a program ends with <halt>, as it has no caller to return to");
    } else if (last) {
        buffer_add_text(out, "; control ran past the end of the code at ");
        machine_describe(machine, last, out);
        buffer_add_text(out, "; a program ends with <halt>");
    }
}

void why_explain_stray_pc(struct why *cpu)
{
    struct stop *stop = &cpu->machine.stop;
    if (is_code(&cpu->machine, cpu->machine.pc))
        return;
    struct buffer message = {0};
    buffer_add_text(&message, stop->message);
    describe_departure(cpu, &message);
    snprintf(stop->message, sizeof stop->message, "%s", buffer_text(&message));
    buffer_free(&message);
}
