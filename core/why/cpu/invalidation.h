/*
 * Invalidation keeps the code cache and the TLB true, for a Why program need never flush them. The
 * bytes that a cache has learned from (code and page-table entries) are guarded: no TLB
 * entry for stores covers them, so a write to them comes through here and makes the cache forget.
 */
#pragma once

#include "why/system/paging.h"

/* Every write to physical memory that does not go through the TLB asks for its bytes here. */
uint8_t *why_writable(struct why *cpu, uint64_t physical, uint64_t size);

/* Guards the entries that map an address, before something is cached about it. */
void why_guard_mapping(struct why *cpu, uint64_t address);
void why_guard_walk(struct why *cpu, const struct why_walk *walk);

/* Guards other bytes that a cached place follows from, as if they were entries. They must exist. */
void why_guard_bytes(struct why *cpu, uint64_t physical, uint64_t size);

/* Guards the bytes of recognised code, as far as they exist. */
void why_guard_code(struct why *cpu, uint64_t physical, uint64_t size);

void why_forget_mapping(struct why *cpu);

/* Sets what host code may assume about addresses, and forgets any that assumed otherwise. */
void why_choose_addressing(struct why *cpu);

/* Forgets what a change of breakpoints or watchpoints has made stale. None comes during a run. */
void why_follow_probes(struct why *cpu);

void why_follow_paging(struct why *cpu);

/* Forgets what a change of ring or of paging has made stale, if there has been one. */
static inline void why_revalidate(struct why *cpu)
{
    const struct why_tlb *tlb = &cpu->tlb;
    const struct why_paging *paging = &cpu->state.paging;
    if (tlb->is_paged != paging->is_on || tlb->page_table != paging->table ||
        (paging->is_on && tlb->is_user != (cpu->state.ring == WHY_USER_RING)))
        why_follow_paging(cpu);
}
