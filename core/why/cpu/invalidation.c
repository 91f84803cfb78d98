#include "why/cpu/invalidation.h"

#include "why/cpu/undefined.h"

void why_forget_mapping(struct why *cpu)
{
    why_tlb_flush(&cpu->tlb, ACCESS_ANY);
    why_code_forget_mapping(&cpu->code);
    cpu->tlb.mapping_version++;
}

/* A kernel may turn paging off and on at every interrupt, so it counts as on ever after. */
static enum why_addressing find_addressing(const struct why *cpu)
{
    if (cpu->state.paging.is_on || cpu->translator.addressing == WHY_ADDRESSING_PAGED)
        return WHY_ADDRESSING_PAGED;
    const struct machine *machine = &cpu->machine;
    struct span span = {0, UINT64_MAX};
    bool is_flat = machine->memory.size <= 2 * GIB && why_avoid_undefined(cpu, 0, &span) &&
                   probes_unwatched_around(machine->probes, ACCESS_READ, 0, &span) &&
                   span.last == UINT64_MAX;
    return is_flat ? WHY_ADDRESSING_FLAT : WHY_ADDRESSING_PHYSICAL;
}

void why_choose_addressing(struct why *cpu)
{
    enum why_addressing addressing = find_addressing(cpu);
    if (addressing != cpu->translator.addressing && cpu->code.has_blocks)
        why_code_forget_decoded(&cpu->code);
    cpu->translator.addressing = addressing;
}

void why_follow_paging(struct why *cpu)
{
    struct why_tlb *tlb = &cpu->tlb;
    why_forget_mapping(cpu);
    tlb->is_paged = cpu->state.paging.is_on;
    tlb->page_table = cpu->state.paging.table;
    tlb->is_user = cpu->state.ring == WHY_USER_RING;
    if (tlb->is_paged)
        cpu->machine.first_paged = min_u64(cpu->machine.first_paged, cpu->machine.instructions);
    why_choose_addressing(cpu);
}

void why_follow_probes(struct why *cpu)
{
    const struct probes *probes = cpu->machine.probes;
    if (cpu->tlb.memory_version != probes->memory_version) {
        why_tlb_flush(&cpu->tlb, ACCESS_ANY);
        cpu->tlb.memory_version = probes->memory_version;
        why_choose_addressing(cpu);
    }
    if (cpu->code.sites_version != probes->sites_version) {
        why_code_forget_decoded(&cpu->code);
        cpu->code.sites_version = probes->sites_version;
    }
}

uint8_t *why_writable(struct why *cpu, uint64_t physical, uint64_t size)
{
    uint64_t length;
    for (uint64_t at = physical; at < physical + size; at += length) {
        uint64_t offset = at % MEMORY_PAGE_SIZE;
        length = min_u64(physical + size - at, MEMORY_PAGE_SIZE - offset);
        struct why_frame *frame = why_frame_at(&cpu->code, at);
        if (frame->decoded)
            why_code_overwrite(&cpu->code, at, length);
        if (offset < frame->tables_end && offset + length > frame->tables_first) {
            frame->tables_end = 0;
            why_forget_places(&cpu->places);
            why_forget_mapping(cpu);
        }
        if (offset < frame->code_end && offset + length > frame->code_first) {
            frame->code_end = 0;
            why_forget_matches_at(cpu, at);
        }
    }
    return memory_writable(&cpu->machine.memory, physical, size);
}

static void guard_table_byte(struct why *cpu, uint64_t physical)
{
    struct why_frame *frame = why_frame_at(&cpu->code, physical);
    uint16_t offset = physical % MEMORY_PAGE_SIZE;
    if (offset >= frame->tables_first && offset < frame->tables_end)
        return;
    if (!frame->tables_end || offset < frame->tables_first)
        frame->tables_first = offset;
    if (offset >= frame->tables_end)
        frame->tables_end = (uint16_t)(offset + 1);
    why_tlb_flush(&cpu->tlb, ACCESS_WRITE);
}

void why_guard_bytes(struct why *cpu, uint64_t physical, uint64_t size)
{
    for (uint64_t at = physical, length; at < physical + size; at += length) {
        length = min_u64(physical + size - at, MEMORY_PAGE_SIZE - at % MEMORY_PAGE_SIZE);
        guard_table_byte(cpu, at);
        guard_table_byte(cpu, at + length - 1);
    }
}

void why_guard_code(struct why *cpu, uint64_t physical, uint64_t size)
{
    uint64_t end = physical + memory_reach(&cpu->machine.memory, physical, size);
    bool has_grown = false;
    for (uint64_t at = physical, length; at < end; at += length) {
        uint16_t first = at % MEMORY_PAGE_SIZE;
        length = min_u64(end - at, MEMORY_PAGE_SIZE - first);
        struct why_frame *frame = why_frame_at(&cpu->code, at);
        if (first >= frame->code_first && first + length <= frame->code_end)
            continue;
        if (!frame->code_end || first < frame->code_first)
            frame->code_first = first;
        frame->code_end = (uint16_t)max_u64(frame->code_end, first + length);
        has_grown = true;
    }
    if (has_grown)
        why_tlb_flush(&cpu->tlb, ACCESS_WRITE);
}

void why_guard_walk(struct why *cpu, const struct why_walk *walk)
{
    for (unsigned level = 0; level < walk->levels; level++) {
        /* The top table need not be aligned, so an entry may lie across two pages. */
        guard_table_byte(cpu, walk->addresses[level]);
        guard_table_byte(cpu, walk->addresses[level] + WHY_WORD - 1);
    }
}

void why_guard_mapping(struct why *cpu, uint64_t address)
{
    if (!cpu->state.paging.is_on)
        return;
    struct why_walk walk;
    why_walk(cpu, address, &walk);
    why_guard_walk(cpu, &walk);
}
