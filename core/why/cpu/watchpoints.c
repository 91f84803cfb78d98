#include "why/cpu/watchpoints.h"

#include "why/cpu/invalidation.h"
#include "why/system/paging.h"

enum {
    WALK_COST = 256 /* as the bytes that copy in the same time */
};

static bool translate_and_guard(struct machine *machine, uint64_t space, uint64_t address,
                                uint64_t *physical)
{
    struct why *cpu = why_of(machine);
    struct why_walk walk = {.physical = address};
    bool is_mapped = !space || why_walk_from(cpu, space - 1, address, &walk) == WHY_WALK_MAPPED;
    why_guard_walk(cpu, &walk);
    machine_charge(machine, WALK_COST);
    *physical = walk.physical;
    return is_mapped && walk.physical < machine->memory.size;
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
    watched_pieces before = watched->pieces;
    watched->pieces = watched->spare;
    watched->spare = before;
    watched_bytes_find(&cpu->machine, translate_and_guard, &watched->pieces);
    if (watched->is_writing)
        machine_note_remapping(&cpu->machine, &before, &watched->pieces);
}

void why_note_pieces(struct why *cpu, enum access access)
{
    refresh(cpu);
    if (!cpu->watched.pieces.count)
        return;
    cpu->watched.is_writing |= access == ACCESS_WRITE;
    vector_each (watched, &cpu->watched.pieces) {
        vector_each (piece, &cpu->pieces)
            machine_note_piece(&cpu->machine, access, watched,
                               (struct span){piece->physical, piece->physical + piece->size - 1});
    }
}

void why_note_remapping(struct why *cpu)
{
    refresh(cpu);
    cpu->watched.is_writing = false;
}

bool why_avoid_watched(struct why *cpu, enum access access, uint64_t physical, struct span *span)
{
    refresh(cpu);
    vector_each (watched, &cpu->watched.pieces) {
        uint64_t last = watched->physical + (watched->addresses.last - watched->addresses.first);
        if (!watched->is_mapped || !(watched->probe.kind & (unsigned)access))
            continue;
        if (physical > last)
            span->first = max_u64(span->first, last + 1);
        else if (physical < watched->physical)
            span->last = min_u64(span->last, watched->physical - 1);
        else
            return false;
    }
    return true;
}
