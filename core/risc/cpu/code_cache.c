#include "risc/cpu/code_cache.h"

#include <signal.h>

#include "base/bytes.h"

bool risc_cache_init(struct risc *cpu, struct report *report)
{
    uint64_t words = risc_word_count(cpu);
    struct risc_cache *cache = &cpu->cache;
    return machine_map(&cpu->machine, &cache->slots, (words + 1) * sizeof(struct risc_slot),
                       report) &&
           machine_map(&cpu->machine, &cache->marks, words, report);
}

void risc_cache_free(struct risc_cache *cache)
{
    memory_unmap(&cache->slots);
    memory_unmap(&cache->marks);
    vector_free(&cache->decoded);
    vector_free(&cache->watched);
}

/* The slot before may run this one too, as half of a pair. */
static void empty_slot(struct risc_cache *cache, uint64_t index)
{
    struct risc_slot *slots = risc_slots(cache);
    slots[index].handler = RISC_EMPTY;
    if (index && slots[index - 1].handler > RISC_LAST_SINGLE)
        slots[index - 1].handler = RISC_EMPTY;
}

static void mark_watched_words(struct risc *cpu)
{
    struct risc_cache *cache = &cpu->cache;
    vector_each (words, &cache->watched) {
        for (uint64_t index = words->first; index <= words->last; index++)
            cache->marks.bytes[index] &= RISC_DECODED;
    }
    cache->watched.count = 0;
    vector_each (watchpoint, &cpu->machine.breakpoints->watchpoints) {
        struct span words = {watchpoint->first / RISC_WORD,
                             min_u64(watchpoint->last / RISC_WORD, risc_word_count(cpu) - 1)};
        for (uint64_t index = words.first; index <= words.last; index++)
            cache->marks.bytes[index] |= (uint8_t)watchpoint->access;
        vector_push(&cache->watched, words);
    }
}

void risc_cache_follow_breakpoints(struct risc *cpu)
{
    const struct breakpoints *breakpoints = cpu->machine.breakpoints;
    struct risc_cache *cache = &cpu->cache;
    if (cache->watchpoint_version != breakpoints->watchpoint_version)
        mark_watched_words(cpu);
    if (cache->breakpoint_version != breakpoints->breakpoint_version) {
        vector_each (breakpoint, &breakpoints->by_address) {
            if (breakpoint->address < cpu->machine.memory.size)
                empty_slot(cache, breakpoint->address / RISC_WORD);
        }
    }
    cache->watchpoint_version = breakpoints->watchpoint_version;
    cache->breakpoint_version = breakpoints->breakpoint_version;
}

void risc_cache_forget_code(struct risc_cache *cache)
{
    vector_each (index, &cache->decoded) {
        empty_slot(cache, *index);
        cache->marks.bytes[*index] &= (uint8_t)~RISC_DECODED;
    }
    cache->decoded.count = 0;
}

static uint32_t word_at(const struct risc *cpu, uint64_t index)
{
    return (uint32_t)load_little(cpu->machine.memory.bytes + index * RISC_WORD, RISC_WORD);
}

/* Has a slot run the next one too, if both are filled and they make a pair. */
static void pair_slots(struct risc *cpu, uint32_t index)
{
    static const uint8_t pairs[RISC_OPCODE_COUNT][RISC_OPCODE_COUNT] = {
#define RISC_PAIR(first, second) [RISC_OP_##first][RISC_OP_##second] = RISC_PAIR_##first##_##second,
        RISC_PAIRS
#undef RISC_PAIR
    };
    struct risc_slot *slot = &risc_slots(&cpu->cache)[index];
    if (slot[0].handler == RISC_EMPTY || slot[1].handler == RISC_EMPTY)
        return;
    enum risc_opcode first = risc_decode(word_at(cpu, index)).opcode;
    enum risc_opcode second = risc_decode(word_at(cpu, index + 1)).opcode;
    if (pairs[first][second])
        slot->handler = pairs[first][second];
}

static void fill_slot(struct risc *cpu, uint32_t index, struct risc_slot slot)
{
    struct risc_cache *cache = &cpu->cache;
    if (!(cache->marks.bytes[index] & RISC_DECODED))
        vector_push(&cache->decoded, index);
    cache->marks.bytes[index] |= RISC_DECODED;
    risc_slots(cache)[index] = slot;
    pair_slots(cpu, index);
    if (index)
        pair_slots(cpu, index - 1);
}

static struct risc_slot slot_for(struct risc_instruction instruction)
{
    /* R0 does not move, so pushing and popping through it use address 0 whatever the step. */
    bool moves_b = instruction.opcode == RISC_OP_psh || instruction.opcode == RISC_OP_pop;
    return (struct risc_slot){
        .last = moves_b && !instruction.b ? 0 : (uint32_t)instruction.last,
        .handler = (uint8_t)(instruction.opcode + 1),
        .a = instruction.a,
        .b = instruction.b,
        .result = instruction.a ? instruction.a : RISC_DISCARD,
    };
}

bool risc_fetch(struct risc *cpu, struct risc_slot *slot)
{
    struct machine *machine = &cpu->machine;
    uint64_t pc = machine->pc;
    if (pc == machine->memory.size)
        return machine_fault(machine, SIGSEGV,
                             "the pc ran off the end of memory; a program ends with `ret 0`");
    if (pc > machine->memory.size)
        return machine_fault(machine, SIGSEGV, "the pc, 0x%" PRIx64 ", is outside memory", pc);
    if (pc % RISC_WORD)
        return machine_fault(machine, SIGBUS, "the pc, 0x%" PRIx64 ", is not a multiple of 4", pc);

    uint32_t word = word_at(cpu, pc / RISC_WORD);
    struct risc_instruction instruction = risc_decode(word);
    if (!risc_forms[instruction.opcode].name)
        return machine_fault(machine, SIGILL, "unknown instruction 0x%08" PRIx32, word);
    *slot = slot_for(instruction);

    uint32_t target;
    bool has_target = risc_target(instruction, (uint32_t)pc, &target);
    if (has_target)
        slot->last = target / RISC_WORD;
    bool leaves_memory = has_target && target >= machine->memory.size;
    bool is_runaway = !word && pc >= machine->image->bytes.size; /* not worth any memory */
    if (!leaves_memory && !is_runaway && !breakpoints_at(machine->breakpoints, pc))
        fill_slot(cpu, (uint32_t)(pc / RISC_WORD), *slot);
    return true;
}

uint8_t *risc_writable(struct risc *cpu, uint64_t address, uint64_t size)
{
    for (uint64_t index = address / RISC_WORD; index * RISC_WORD < address + size; index++) {
        if (cpu->cache.marks.bytes[index] & RISC_DECODED)
            empty_slot(&cpu->cache, index);
    }
    return memory_writable(&cpu->machine.memory, address, size);
}
