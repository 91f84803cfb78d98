#include "traps.h"

void traps_free(struct traps *traps)
{
    vector_each (breakpoint, &traps->breakpoints)
        buffer_free(&breakpoint->condition);
    vector_free(&traps->breakpoints);
    vector_free(&traps->watchpoints);
    vector_free(&traps->watched[0]);
    vector_free(&traps->watched[1]);
}

void traps_clear(struct traps *traps)
{
    size_t kept = 0;
    vector_each (breakpoint, &traps->breakpoints) {
        buffer_free(&breakpoint->condition);
        breakpoint->kinds &= BREAKPOINT_COUNTER;
        if (breakpoint->kinds)
            traps->breakpoints.items[kept++] = *breakpoint;
    }
    traps->breakpoints.count = kept;
    traps->watchpoints.count = 0;
    traps->breakpoint_version++;
    traps->watchpoint_version++;
}

struct breakpoint *traps_breakpoint_at(const struct traps *traps, uint64_t address)
{
    size_t rank = vector_rank(&traps->breakpoints, address);
    struct breakpoint *nearest = rank ? &traps->breakpoints.items[rank - 1] : NULL;
    return nearest && nearest->address == address ? nearest : NULL;
}

struct breakpoint *traps_add_breakpoint(struct traps *traps, uint64_t address,
                                        enum breakpoint_kind kind)
{
    struct breakpoint *breakpoint = traps_breakpoint_at(traps, address);
    if (!breakpoint) {
        size_t rank = vector_rank(&traps->breakpoints, address);
        breakpoint =
            vector_insert(&traps->breakpoints, rank, (struct breakpoint){.address = address});
        traps->breakpoint_version++;
    }
    breakpoint->kinds |= kind;
    traps->has_counters |= kind == BREAKPOINT_COUNTER;
    return breakpoint;
}

void traps_remove_breakpoint(struct traps *traps, uint64_t address, enum breakpoint_kind kind)
{
    struct breakpoint *breakpoint = traps_breakpoint_at(traps, address);
    if (!breakpoint)
        return;
    breakpoint->kinds &= ~(unsigned)kind;
    if (breakpoint->kinds)
        return;
    size_t index = (size_t)(breakpoint - traps->breakpoints.items);
    buffer_free(&breakpoint->condition);
    vector_remove(&traps->breakpoints, index);
    traps->breakpoint_version++;
}

static bool find_watchpoint(const struct traps *traps, struct watchpoint wanted, size_t *index)
{
    for (*index = vector_rank(&traps->watchpoints, wanted.first); (*index)-- > 0;) {
        const struct watchpoint *watchpoint = &traps->watchpoints.items[*index];
        if (watchpoint->first != wanted.first)
            break;
        if (watchpoint->last == wanted.last && watchpoint->access == wanted.access)
            return true;
    }
    return false;
}

void traps_add_watchpoint(struct traps *traps, struct watchpoint watchpoint)
{
    size_t index;
    if (find_watchpoint(traps, watchpoint, &index))
        return;
    index = vector_rank(&traps->watchpoints, watchpoint.first);
    vector_insert(&traps->watchpoints, index, watchpoint);
    traps->watchpoint_version++;
}

void traps_remove_watchpoint(struct traps *traps, struct watchpoint watchpoint)
{
    size_t index;
    if (!find_watchpoint(traps, watchpoint, &index))
        return;
    vector_remove(&traps->watchpoints, index);
    traps->watchpoint_version++;
}

static void unite_watchpoints(struct traps *traps, enum access access)
{
    __auto_type spans = &traps->watched[access == ACCESS_WRITE];
    spans->count = 0;
    vector_each (watchpoint, &traps->watchpoints) {
        if (!(watchpoint->access & access))
            continue;
        if (spans->count && watchpoint->first <= vector_last(spans)->last)
            vector_last(spans)->last = max_u64(vector_last(spans)->last, watchpoint->last);
        else
            vector_push(spans, (struct span){watchpoint->first, watchpoint->last});
    }
}

bool traps_unwatched_around(struct traps *traps, enum access access, uint64_t address,
                            struct span *span)
{
    if (traps->watched_version != traps->watchpoint_version) {
        unite_watchpoints(traps, ACCESS_READ);
        unite_watchpoints(traps, ACCESS_WRITE);
        traps->watched_version = traps->watchpoint_version;
    }
    __auto_type spans = &traps->watched[access == ACCESS_WRITE];
    size_t rank = vector_rank(spans, address);
    if (rank > 0) {
        if (address <= spans->items[rank - 1].last)
            return false;
        span->first = max_u64(span->first, spans->items[rank - 1].last + 1);
    }
    if (rank < spans->count)
        span->last = min_u64(span->last, spans->items[rank].first - 1);
    return true;
}

const struct watchpoint *traps_watchpoint_in(struct traps *traps, enum access access,
                                             struct span span)
{
    struct span clear = span;
    if (traps_unwatched_around(traps, access, span.first, &clear) && clear.last == span.last)
        return NULL;
    vector_each (watchpoint, &traps->watchpoints) {
        if ((watchpoint->access & access) && watchpoint->first <= span.last &&
            watchpoint->last >= span.first)
            return watchpoint;
    }
    return NULL;
}
