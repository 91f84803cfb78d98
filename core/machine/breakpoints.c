#include "machine/breakpoints.h"

void traps_free(struct traps *traps)
{
    vector_each (breakpoint, &traps->breakpoints)
        buffer_free(&breakpoint->condition);
    table_free(&traps->breakpoints);
    table_free(&traps->watchpoints);
    vector_free(&traps->watched[0]);
    vector_free(&traps->watched[1]);
}

void traps_clear(struct traps *traps)
{
    for (size_t i = traps->breakpoints.count; i-- > 0;) {
        struct breakpoint *breakpoint = &traps->breakpoints.items[i];
        buffer_free(&breakpoint->condition);
        breakpoint->kinds &= BREAKPOINT_COUNTER;
        if (!breakpoint->kinds)
            table_remove(&traps->breakpoints, breakpoint);
    }
    table_free(&traps->watchpoints);
    traps->breakpoint_version++;
    traps->watchpoint_version++;
}

struct breakpoint *traps_breakpoint_at(const struct traps *traps, uint64_t address)
{
    return table_find(&traps->breakpoints, &address);
}

struct breakpoint *traps_add_breakpoint(struct traps *traps, uint64_t address,
                                        enum breakpoint_kind kind)
{
    struct breakpoint *breakpoint = traps_breakpoint_at(traps, address);
    if (!breakpoint) {
        breakpoint = table_add(&traps->breakpoints, (struct breakpoint){.address = address});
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
    buffer_free(&breakpoint->condition);
    table_remove(&traps->breakpoints, breakpoint);
    traps->breakpoint_version++;
}

void traps_add_watchpoint(struct traps *traps, struct watchpoint watchpoint)
{
    if (table_find(&traps->watchpoints, &watchpoint))
        return;
    table_add(&traps->watchpoints, watchpoint);
    traps->watchpoint_version++;
}

void traps_remove_watchpoint(struct traps *traps, struct watchpoint watchpoint)
{
    struct watchpoint *found = table_find(&traps->watchpoints, &watchpoint);
    if (!found)
        return;
    table_remove(&traps->watchpoints, found);
    traps->watchpoint_version++;
}

static int compare_spans(const void *a, const void *b)
{
    return compare_u64(((const struct span *)a)->first, ((const struct span *)b)->first);
}

static void unite_watchpoints(struct traps *traps, enum access access)
{
    __auto_type spans = &traps->watched[access == ACCESS_WRITE];
    spans->count = 0;
    vector_each (watchpoint, &traps->watchpoints) {
        if (watchpoint->access & access)
            vector_push(spans, (struct span){watchpoint->first, watchpoint->last});
    }
    vector_sort(spans, compare_spans);
    size_t kept = 0;
    vector_each (span, spans) {
        if (kept && span->first <= spans->items[kept - 1].last)
            spans->items[kept - 1].last = max_u64(spans->items[kept - 1].last, span->last);
        else
            spans->items[kept++] = *span;
    }
    spans->count = kept;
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
    const struct watchpoint *lowest = NULL;
    vector_each (watchpoint, &traps->watchpoints) {
        if ((watchpoint->access & access) && watchpoint->first <= span.last &&
            watchpoint->last >= span.first && (!lowest || watchpoint->first < lowest->first))
            lowest = watchpoint;
    }
    return lowest;
}
