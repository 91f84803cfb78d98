#include "why/cpu/tlb.h"

void why_tlb_insert(struct why_tlb *tlb, enum access access, uint64_t address, struct span span,
                    uint8_t *bytes)
{
    struct why_tlb_table *table = &tlb->tables[access == ACCESS_WRITE];
    size_t index = why_tlb_index(address);
    struct why_tlb_set *set = &table->sets[index];
    uint64_t size = span.last - span.first + 1;
    if (size < WHY_WORD)
        return;
    if (!set->newer.span)
        table->used[table->used_count++] = (uint16_t)index;
    else if (set->newer.first != span.first)
        set->older = set->newer;
    set->newer.first = span.first;
    set->newer.span = size - (WHY_WORD - 1);
    set->newer.bytes = bytes;
}

static void flush_table(struct why_tlb_table *table)
{
    while (table->used_count) {
        struct why_tlb_set *set = &table->sets[table->used[--table->used_count]];
        set->newer.span = 0;
        set->older.span = 0;
    }
    if (table->inline_caches.is_used)
        memset(table->inline_caches.spans, 0, sizeof table->inline_caches.spans);
    table->inline_caches.is_used = false;
}

void why_tlb_flush(struct why_tlb *tlb, enum access access)
{
    if (access & ACCESS_READ)
        flush_table(&tlb->tables[0]);
    if (access & ACCESS_WRITE)
        flush_table(&tlb->tables[1]);
}
