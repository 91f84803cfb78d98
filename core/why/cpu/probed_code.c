#include "why/cpu/probed_code.h"

#include "why/cpu/decoder.h"

enum {
    RESEMBLANCE = 8 /* the words that tell a probed instruction from others like it */
};

static int compare_probed(const void *left, const void *right)
{
    return compare_u64(((const struct why_probed_word *)left)->fixed_part,
                       ((const struct why_probed_word *)right)->fixed_part);
}

static void add_probed(struct why *cpu, const struct probe *probe)
{
    if (!probe->image || probe->image > image_count(cpu->machine.image))
        return;
    const struct why_code_index *index = why_code_index_of(cpu, probe->image - 1);
    size_t word = (probe->span.first - index->address) / WHY_WORD;
    if (word < index->count)
        vector_push(&cpu->probed.words,
                    (struct why_probed_word){why_fixed_part(why_code_index_word(index, word)),
                                             probe->image - 1, word});
}

static void list_probed(struct why *cpu)
{
    struct why_probed_code *probed = &cpu->probed;
    const struct probes *probes = cpu->machine.probes;
    if (probed->sites_version == probes->sites_version)
        return;
    probed->sites_version = probes->sites_version;
    probed->words.count = 0;
    vector_each (site, &probes->sites) {
        vector_each (probe, &site->probes)
            add_probed(cpu, probe);
    }
    vector_sort(&probed->words, compare_probed);
}

/* Reads the words that run straight on from an instruction, within its page of slots. */
static size_t read_run(const struct why *cpu, uint64_t physical, uint64_t words[RESEMBLANCE])
{
    const struct memory *memory = &cpu->machine.memory;
    uint64_t room = memory_reach(memory, physical, MEMORY_PAGE_SIZE - physical % MEMORY_PAGE_SIZE);
    size_t count = 0;
    for (bool goes_on = true; goes_on && count < min_u64(RESEMBLANCE, room / WHY_WORD); count++) {
        uint64_t at = physical + count * WHY_WORD;
        words[count] = why_unpatched_word(cpu, at);
        goes_on = why_word_falls_through(cpu, why_word_at(cpu, memory->bytes + at));
    }
    return count;
}

bool why_resembles_probed(struct why *cpu, uint64_t physical)
{
    const struct machine *machine = &cpu->machine;
    unsigned first_image = image_section_at(machine->image, physical) ? 1 : 0;
    if (!machine->type->find_code || first_image == image_count(machine->image))
        return false;
    list_probed(cpu);
    __auto_type probed = &cpu->probed.words;
    uint64_t fixed_part = why_fixed_part(why_unpatched_word(cpu, physical));
    uint64_t words[RESEMBLANCE];
    size_t count = 0;
    for (size_t rank = vector_rank(probed, fixed_part);
         rank-- > 0 && probed->items[rank].fixed_part == fixed_part;) {
        if (probed->items[rank].image < first_image)
            continue;
        const struct why_code_index *index = why_code_index_of(cpu, probed->items[rank].image);
        size_t first = probed->items[rank].word;
        count = count ? count : read_run(cpu, physical, words);
        size_t wanted = min_u64(count, index->count - first);
        size_t same = 0;
        while (same < wanted && why_code_index_allows(index, first + same, words[same]))
            same++;
        if (same == wanted)
            return true;
        machine_charge(&cpu->machine, WHY_COMPARISON_COST);
    }
    return false;
}
