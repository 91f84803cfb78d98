#include "why/cpu/patches.h"

#include "base/bytes.h"
#include "why/cpu/invalidation.h"

enum {
    PATCH_SIZE_LIMIT = 64 /* a longer write is the debugger loading a program */
};

uint64_t why_unpatched_word(const struct why *cpu, uint64_t physical)
{
    const struct why_patches *patches = &cpu->state.patches;
    uint64_t word = load_little(cpu->machine.memory.bytes + physical, WHY_WORD);
    for (unsigned i = 0; i < patches->count; i++) {
        if (patches->items[i].physical == physical && patches->items[i].after == word)
            return patches->items[i].before;
    }
    return word;
}

static void add_patch(struct why *cpu, uint64_t physical, uint64_t after)
{
    struct why_patches *patches = &cpu->state.patches;
    struct why_patch patch = {physical, why_unpatched_word(cpu, physical), after};
    unsigned old = 0;
    while (old < patches->count && patches->items[old].physical != physical)
        old++;
    if (old == WHY_PATCH_LIMIT)
        old = 0;
    if (old < patches->count)
        memmove(&patches->items[old], &patches->items[old + 1],
                (--patches->count - old) * sizeof patch);
    patches->items[patches->count++] = patch;
    why_forget_matches(cpu);
    why_code_forget_decoded(&cpu->code);
}

void why_note_patch(struct why *cpu, uint64_t space, uint64_t address, const uint8_t *bytes,
                    size_t size)
{
    struct machine *machine = &cpu->machine;
    if (!machine->type->find_code || size > PATCH_SIZE_LIMIT)
        return;
    for (size_t done = 0, length; done < size; done += length) {
        uint64_t offset = (address + done) % WHY_WORD;
        uint64_t at = address + done - offset;
        length = min_u64(size - done, WHY_WORD - offset);
        uint64_t physical;
        uint8_t word[WHY_WORD];
        if (!place_is_code(place_at(machine, space, at)) ||
            !machine->type->translate(machine, space, at, &physical) ||
            memory_reach(&machine->memory, physical, WHY_WORD) < WHY_WORD)
            continue;
        memcpy(word, machine->memory.bytes + physical, WHY_WORD);
        memcpy(word + offset, bytes + done, length);
        add_patch(cpu, physical, load_little(word, WHY_WORD));
        memcpy(why_writable(cpu, physical, WHY_WORD), word, WHY_WORD);
    }
}
