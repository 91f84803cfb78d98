#include "why/cpu/tlb_fill.h"

#include "why/cpu/invalidation.h"
#include "why/cpu/undefined.h"
#include "why/cpu/watchpoints.h"

/* Narrows `span` to the side of [first, end) on which `offset` lies, if it lies on either. */
static bool avoid(struct span *span, uint64_t offset, uint64_t first, uint64_t end)
{
    if (first >= end)
        return true;
    if (offset >= end)
        span->first = max_u64(span->first, end);
    else if (offset < first)
        span->last = min_u64(span->last, first - 1);
    return offset >= end || offset < first;
}

/* The physical addresses around this one that can be written with nobody needing to know. */
static bool find_unguarded(const struct why *cpu, uint64_t physical, struct span *span)
{
    const struct why_frame *frame = why_frame_at(&cpu->code, physical);
    uint64_t offset = physical % MEMORY_PAGE_SIZE;
    struct span offsets = {0, MEMORY_PAGE_SIZE - 1};
    if (!avoid(&offsets, offset, frame->tables_first, frame->tables_end) ||
        !avoid(&offsets, offset, frame->code_first, frame->code_end))
        return false;
    for (const struct why_page *page = frame->decoded; page; page = page->alias) {
        if (!avoid(&offsets, offset, page->first * WHY_WORD, page->end * WHY_WORD))
            return false;
    }
    *span = (struct span){physical - offset + offsets.first, physical - offset + offsets.last};
    return true;
}

void why_fill_tlb(struct why *cpu, enum access access, uint64_t address, uint64_t physical)
{
    const struct memory *memory = &cpu->machine.memory;
    struct span unwatched = {0, UINT64_MAX};
    if (!why_avoid_watched(cpu, access, physical, &unwatched)) /* first, for it guards entries */
        return;
    struct span span = {0, UINT64_MAX};
    if (access == ACCESS_WRITE) {
        if (!find_unguarded(cpu, physical, &span))
            return;
    } else if (cpu->state.paging.is_on) {
        why_guard_mapping(cpu, address);
        span = (struct span){physical - physical % WHY_PAGE_SIZE, physical | (WHY_PAGE_SIZE - 1)};
    }
    if (access == ACCESS_READ && !why_avoid_undefined(cpu, physical, &span))
        return;

    span = (struct span){max_u64(span.first, unwatched.first), min_u64(span.last, unwatched.last)};
    uint64_t shift = address - physical;
    span = (struct span){span.first + shift, min_u64(span.last, memory->size - 1) + shift};
    if (probes_unwatched_around(cpu->machine.probes, access, address, &span))
        why_tlb_insert(&cpu->tlb, access, address, span, memory->bytes + (span.first - shift));
}
