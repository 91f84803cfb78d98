#include "why/cpu/aliases.h"

#include "why/cpu/invalidation.h"
#include "why/system/paging.h"

enum {
    WALK_COST = 256 /* as the bytes that copy in the same time */
};

/*
 * A watchpoint outlasts the mapping that it was set under. A handler may run with paging off, and
 * a kernel may unmap the addresses at which it was loaded.
 */
static bool find_watched_byte(struct why *cpu, uint64_t address, uint64_t *physical)
{
    *physical = address;
    if (!cpu->state.paging.is_on && address < cpu->machine.memory.size)
        return true;
    struct why_walk walk;
    bool is_mapped = why_walk(cpu, address, &walk) == WHY_WALK_MAPPED;
    why_guard_walk(cpu, &walk);
    machine_charge(&cpu->machine, WALK_COST);
    if (is_mapped)
        *physical = walk.physical;
    return is_mapped || image_section_at(cpu->machine.image, address);
}

static void add_pieces(struct why *cpu, const struct probe *watchpoint)
{
    for (uint64_t address = watchpoint->span.first, last;; address = last + 1) {
        last = min_u64(watchpoint->span.last, address | (WHY_PAGE_SIZE - 1));
        struct why_watched_piece piece = {.address = address,
                                          .access = watchpoint->kind & ACCESS_ANY};
        if (find_watched_byte(cpu, address, &piece.physical.first)) {
            piece.physical.last = piece.physical.first + (last - address);
            vector_push(&cpu->watched.pieces, piece);
        }
        if (last == watchpoint->span.last)
            break;
    }
}

static void refresh(struct why *cpu)
{
    const struct probes *probes = cpu->machine.probes;
    struct why_watched *watched = &cpu->watched;
    if (watched->mapping_version == cpu->tlb.mapping_version &&
        watched->memory_version == probes->memory_version)
        return;
    watched->mapping_version = cpu->tlb.mapping_version;
    watched->memory_version = probes->memory_version;
    watched->pieces.count = 0;
    if (!cpu->state.paging.is_on && !cpu->state.paging.table)
        return;
    vector_each (watchpoint, &probes->memory) {
        /* One that is larger than memory is about addresses, as the trace's is. */
        if (watchpoint->span.last - watchpoint->span.first < cpu->machine.memory.size)
            add_pieces(cpu, watchpoint);
    }
}

void why_note_aliased_access(struct why *cpu, enum access access, uint64_t address)
{
    refresh(cpu);
    vector_each (piece, &cpu->pieces) {
        vector_each (watched, &cpu->watched.pieces) {
            uint64_t first = max_u64(piece->physical, watched->physical.first);
            uint64_t last = min_u64(piece->physical + piece->size - 1, watched->physical.last);
            uint64_t alias = watched->address + (first - watched->physical.first);
            if ((watched->access & access) && first <= last &&
                alias != address + (first - piece->physical))
                machine_note_access(&cpu->machine, access, alias, last - first + 1);
        }
        address += piece->size;
    }
}

bool why_avoid_watched(struct why *cpu, enum access access, uint64_t physical, struct span *span)
{
    refresh(cpu);
    vector_each (watched, &cpu->watched.pieces) {
        if (!(watched->access & access))
            continue;
        if (physical > watched->physical.last)
            span->first = max_u64(span->first, watched->physical.last + 1);
        else if (physical < watched->physical.first)
            span->last = min_u64(span->last, watched->physical.first - 1);
        else
            return false;
    }
    return true;
}
