#include "why/cpu/code_cache.h"

#include "base/bytes.h"
#include "why/cpu/decoder.h"
#include "why/cpu/fusion.h"

enum {
    PAGE_LIMIT = 2048,   /* 8 MiB of code; a program that runs more has it decoded again */
    DECODING_COST = 256, /* for one instruction, as the bytes that copy in the same time */
};

static void free_pages(struct why_code *code)
{
    vector_each (page, &code->pages) {
        why_frame_at(code, (*page)->physical)->decoded = NULL;
        free(*page);
    }
    vector_free(&code->pages);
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
}

void why_code_forget_decoded(struct why_code *code)
{
    vector_each (page, &code->pages)
        empty_page(*page);
}

void why_code_forget_mapping(struct why_code *code)
{
    /* No address matches these, because its slot bits are cleared before the comparison. */
    memset(code->fetch_addresses, 0xff, sizeof code->fetch_addresses);
}

void why_code_overwrite(struct why_code *code, uint64_t physical, uint64_t size)
{
    unsigned last = why_slot_index(physical + size - 1);
    for (struct why_page *page = why_frame_at(code, physical)->decoded; page; page = page->alias) {
        for (unsigned index = why_slot_index(physical); index <= last && index < page->end;
             index++) {
            if (page->slots[index].reach)
                empty_page(page);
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

/* Decodes up to a certain jump or a filled slot. Then works backwards, for each looks ahead. */
static void fill_slots(struct why *cpu, struct why_page *page, unsigned first)
{
    const struct memory *memory = &cpu->machine.memory;
    uint64_t existing = memory_reach(memory, page->physical, MEMORY_PAGE_SIZE) / WHY_WORD;
    unsigned end = first;
    bool falls_through = true;
    for (; falls_through && end < existing && !page->slots[end].reach; end++) {
        const uint8_t *bytes = memory->bytes + page->physical + end * WHY_WORD;
        page->slots[end] = why_decode_slot(cpu, page->address + end * WHY_WORD, bytes);
        falls_through = why_falls_through(&page->slots[end]);
    }

    unsigned reach = falls_through ? page->slots[end].reach : 0;
    for (unsigned index = end; index-- > first;) {
        page->slots[index].reach = (uint16_t)++reach;
        why_fuse(&page->slots[index]);
    }

    if (first < page->first || end > page->end)
        why_tlb_flush(&cpu->tlb, ACCESS_WRITE);
    page->first = (unsigned)min_u64(page->first, first);
    page->end = (unsigned)max_u64(page->end, end);
    machine_charge(&cpu->machine, (end - first) * DECODING_COST);
}

const struct why_slot *why_code_decode(struct why *cpu, uint64_t address, uint64_t physical)
{
    uint64_t offset = address % MEMORY_PAGE_SIZE;
    struct why_page *page = find_page(&cpu->code, address - offset, physical - offset);
    cpu->code.fetch_addresses[why_fetch_index(address)] = page->address;
    cpu->code.fetch_pages[why_fetch_index(address)] = page;

    unsigned index = why_slot_index(address);
    if (!page->slots[index].reach)
        fill_slots(cpu, page, index);
    return &page->slots[index];
}
