/*
 * The TLB lets the fast path reach memory without checks. An entry is a range of virtual
 * addresses that is mapped, permitted and unwatched. An entry for stores is also announced to the
 * history, and holds no decoded code or page tables. Entries are ranges and not whole pages, so a
 * variable stays fast even if it lies next to code or to a watched word.
 */
#pragma once

#include "machine/memory.h"
#include "machine/probes.h"
#include "why/opcodes.h"

enum {
    WHY_TLB_SETS = 1024,
    WHY_INLINE_CACHES = 256,
};

struct why_tlb_entry {
    uint64_t first;
    uint64_t span; /* how many addresses a whole word can start at; 0 if the entry is empty */
    uint8_t *bytes;
};

/* Two entries serve each page, for the two sides of whatever splits it. */
struct why_tlb_set {
    _Alignas(16) struct why_tlb_entry newer;
    _Alignas(16) struct why_tlb_entry older;
};

/* Each access in host code is given one of these copies of an entry, and tries that first. */
struct why_inline_caches {
    uint64_t firsts[WHY_INLINE_CACHES];
    uint64_t spans[WHY_INLINE_CACHES];
    uint64_t addends[WHY_INLINE_CACHES]; /* from a guest's address to the host's */
    bool is_used;
};

struct why_tlb_table {
    struct why_inline_caches inline_caches;
    struct why_tlb_set sets[WHY_TLB_SETS];
    uint16_t used[WHY_TLB_SETS]; /* the sets with an entry, so that a flush is quick */
    size_t used_count;
};

struct why_tlb {
    struct why_tlb_table tables[2]; /* for loads, and for stores */

    /* What the entries were made under. */
    uint64_t memory_version;
    uint64_t page_table;
    bool is_paged;
    bool is_user;
    uint64_t mapping_version;
};

ALWAYS_INLINE size_t why_tlb_index(uint64_t address)
{
    return (address >> MEMORY_PAGE_BITS) % WHY_TLB_SETS;
}

/* Finds the bytes at an address, if `size` of them, or a word if that is more, are in an entry. */
ALWAYS_INLINE bool why_tlb_lookup(const struct why_tlb *tlb, enum access access, uint64_t address,
                                  uint64_t size, uint8_t **bytes)
{
    const struct why_tlb_set *set =
        &tlb->tables[access == ACCESS_WRITE].sets[why_tlb_index(address)];
    uint64_t extra = size > WHY_WORD ? size - WHY_WORD : 0;
    uint64_t offset = address - set->newer.first;
    if (LIKELY(offset < set->newer.span && offset + extra < set->newer.span)) {
        *bytes = set->newer.bytes + offset;
        return true;
    }
    offset = address - set->older.first;
    if (offset < set->older.span && offset + extra < set->older.span) {
        *bytes = set->older.bytes + offset;
        return true;
    }
    return false;
}

/* Adds an entry for `span`, whose first byte is at `bytes`, for accesses near `address`. */
void why_tlb_insert(struct why_tlb *tlb, enum access access, uint64_t address, struct span span,
                    uint8_t *bytes);

void why_tlb_flush(struct why_tlb *tlb, enum access access);
