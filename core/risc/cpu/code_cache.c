#include "risc/cpu/code_cache.h"

#include "base/bytes.h"

bool risc_cache_init(struct risc_cache *cache, struct machine *machine, struct report *report)
{
    uint64_t words = machine->memory.size / RISC_WORD;
    return machine_map(machine, &cache->slots, (words + 1) * sizeof(struct risc_slot), report) &&
           machine_map(machine, &cache->marks, words, report);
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

static void mark_watched_words(struct risc_cache *cache, const struct machine *machine)
{
    uint64_t last_word = machine->memory.size / RISC_WORD - 1;
    vector_each (words, &cache->watched) {
        for (uint64_t index = words->first; index <= words->last; index++)
            cache->marks.bytes[index] &= RISC_DECODED;
    }
    cache->watched.count = 0;
    vector_each (watchpoint, &machine->probes->memory) {
        struct span words = {watchpoint->span.first / RISC_WORD,
                             min_u64(watchpoint->span.last / RISC_WORD, last_word)};
        for (uint64_t index = words.first; index <= words.last; index++)
            cache->marks.bytes[index] |= (uint8_t)watchpoint->kind;
        vector_push(&cache->watched, words);
    }
}

void risc_cache_follow_probes(struct risc_cache *cache, const struct machine *machine)
{
    const struct probes *probes = machine->probes;
    if (cache->memory_version != probes->memory_version)
        mark_watched_words(cache, machine);
    if (cache->sites_version != probes->sites_version) {
        vector_each (site, &probes->sites) {
            if (site->address < machine->memory.size)
                empty_slot(cache, site->address / RISC_WORD);
        }
    }
    cache->memory_version = probes->memory_version;
    cache->sites_version = probes->sites_version;
}

void risc_cache_invalidate(struct risc_cache *cache, uint64_t address, uint64_t size)
{
    for (uint64_t index = address / RISC_WORD; index * RISC_WORD < address + size; index++) {
        if (cache->marks.bytes[index] & RISC_DECODED)
            empty_slot(cache, index);
    }
}

void risc_cache_flush(struct risc_cache *cache)
{
    vector_each (index, &cache->decoded) {
        empty_slot(cache, *index);
        cache->marks.bytes[*index] &= (uint8_t)~RISC_DECODED;
    }
    cache->decoded.count = 0;
}

static enum risc_opcode opcode_at(const struct memory *memory, uint64_t index)
{
    return risc_decode((uint32_t)load_little(memory->bytes + index * RISC_WORD, RISC_WORD)).opcode;
}

/* Has a slot run the next one too, if both are filled and they make a pair. */
static void fuse_slots(struct risc_cache *cache, const struct memory *memory, uint32_t index)
{
    static const uint8_t pairs[RISC_OPCODE_COUNT][RISC_OPCODE_COUNT] = {
#define RISC_PAIR(first, second) [RISC_OP_##first][RISC_OP_##second] = RISC_PAIR_##first##_##second,
        RISC_PAIRS
#undef RISC_PAIR
    };
    struct risc_slot *slot = &risc_slots(cache)[index];
    if (slot[0].handler == RISC_EMPTY || slot[1].handler == RISC_EMPTY)
        return;
    enum risc_opcode first = opcode_at(memory, index);
    enum risc_opcode second = opcode_at(memory, index + 1);
    if (pairs[first][second])
        slot->handler = pairs[first][second];
}

void risc_cache_fill(struct risc_cache *cache, const struct memory *memory, uint32_t index,
                     struct risc_slot slot)
{
    if (!(cache->marks.bytes[index] & RISC_DECODED))
        vector_push(&cache->decoded, index);
    cache->marks.bytes[index] |= RISC_DECODED;
    risc_slots(cache)[index] = slot;
    fuse_slots(cache, memory, index);
    if (index)
        fuse_slots(cache, memory, index - 1);
}
