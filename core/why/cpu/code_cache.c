#include "why/cpu/code_cache.h"

#include "base/bytes.h"
#include "why/cpu/decoder.h"

enum {
    PAGE_LIMIT = 2048,   /* 8 MiB of code; a program that runs more has it decoded again */
    DECODING_COST = 256, /* for one instruction, as the bytes that copy in the same time */
    LONGEST_BACKOFF = 1024,
};

static void free_pages(struct why_code *code)
{
    vector_each (page, &code->pages) {
        why_frame_at(code, (*page)->physical)->decoded = NULL;
        free(*page);
    }
    vector_free(&code->pages);
    code->has_blocks = false;
    why_code_forget_mapping(code);
}

void why_code_free(struct why_code *code)
{
    free_pages(code);
    memory_unmap(&code->frames);
}

static void empty_page(struct why_page *page)
{
    if (page->first < page->end)
        memset(&page->slots[page->first], 0, (page->end - page->first) * sizeof *page->slots);
    page->first = WHY_SLOTS_PER_PAGE;
    page->end = 0;
    page->has_blocks = false;
}

static void back_off(struct why_page *page)
{
    if (!page->has_blocks)
        return;
    page->backoff = (unsigned)min_u64(2 * page->backoff + 1, LONGEST_BACKOFF);
    page->cooldown = page->backoff;
}

void why_code_forget_decoded(struct why_code *code)
{
    vector_each (page, &code->pages)
        empty_page(*page);
    code->has_blocks = false;
}

void why_code_evict(struct why_code *code)
{
    vector_each (page, &code->pages)
        back_off(*page);
    why_code_forget_decoded(code);
}

void why_code_forget_mapping(struct why_code *code)
{
    while (code->fetched_count)
        code->fetch_cache[code->fetched[--code->fetched_count]].tag = 0;
}

void why_code_overwrite(struct why_code *code, uint64_t physical, uint64_t size)
{
    unsigned last = why_slot_index(physical + size - 1);
    for (struct why_page *page = why_frame_at(code, physical)->decoded; page; page = page->alias) {
        for (unsigned index = why_slot_index(physical); index <= last && index < page->end;
             index++) {
            if (why_slot_is_filled(&page->slots[index])) {
                back_off(page);
                empty_page(page);
            }
        }
    }
}

static struct why_page *find_page(struct why_code *code, uint64_t address, uint64_t physical)
{
    struct why_frame *frame = why_frame_at(code, physical);
    for (struct why_page *page = frame->decoded; page; page = page->alias) {
        if (page->address == address)
            return page;
    }
    if (code->pages.count == PAGE_LIMIT)
        free_pages(code);

    struct why_page *page = allocate(1, sizeof *page);
    page->slots[WHY_SLOTS_PER_PAGE].handler = WHY_HANDLER_NEXT_PAGE;
    page->address = address;
    page->physical = physical;
    page->alias = frame->decoded;
    empty_page(page);
    frame->decoded = page;
    vector_push(&code->pages, page);
    return page;
}

/* Decodes up to a certain jump or a filled slot. */
static void fill_slots(struct why *cpu, struct why_page *page, unsigned first)
{
    const struct memory *memory = &cpu->machine.memory;
    uint64_t existing = memory_reach(memory, page->physical, MEMORY_PAGE_SIZE) / WHY_WORD;
    unsigned end = first;
    bool falls_through = true;
    for (; falls_through && end < existing && !why_slot_is_filled(&page->slots[end]); end++) {
        const uint8_t *bytes = memory->bytes + page->physical + end * WHY_WORD;
        page->slots[end] = why_decode_slot(cpu, page->address + end * WHY_WORD, bytes);
        falls_through = why_falls_through(&page->slots[end]);
    }

    if (first < page->first || end > page->end)
        why_tlb_flush(&cpu->tlb, ACCESS_WRITE);
    page->first = (unsigned)min_u64(page->first, first);
    page->end = (unsigned)max_u64(page->end, end);
    machine_charge(&cpu->machine, (end - first) * DECODING_COST);
}

static void add_to_fetch_cache(struct why_code *code, struct why_page *page)
{
    size_t index = why_fetch_index(page->address);
    if (!code->fetch_cache[index].tag)
        code->fetched[code->fetched_count++] = (uint16_t)index;
    code->fetch_cache[index] = (struct why_fetch_entry){why_fetch_tag(page->address), page};
}

/*
 * Ends the slice when an image begins to run at new addresses, so that a debugger can be told. An
 * image's first code may share its page with code that has run already. Returns whether the
 * instruction must wait for the next slice.
 */
static bool give_way_at_new_place(struct machine *machine, uint64_t address, bool is_new_page)
{
    struct place place = place_here(machine, address);
    if (!place.image || (place.image == machine->image && !place.placement.code))
        return false;
    uint64_t *first_run = &machine->first_runs[place.image->number];
    bool is_first = !*first_run || machine->instructions <= *first_run;
    if (is_first)
        *first_run = machine->instructions;
    if (is_first || is_new_page)
        machine_charge(machine, SLICE_BUDGET);
    return is_first && machine->gives_way_at_start;
}

const struct why_slot *why_code_decode(struct why *cpu, uint64_t address, uint64_t physical)
{
    uint64_t offset = address % MEMORY_PAGE_SIZE;
    struct why_page *page = find_page(&cpu->code, address - offset, physical - offset);
    add_to_fetch_cache(&cpu->code, page);

    unsigned index = why_slot_index(address);
    if (!why_slot_is_filled(&page->slots[index])) {
        bool must_wait = (!page->end || image_count(cpu->machine.image) > 1) &&
                         give_way_at_new_place(&cpu->machine, address, !page->end);
        fill_slots(cpu, page, index);
        if (must_wait)
            return NULL;
    }
    return &page->slots[index];
}
