#include "machine/breakpoints.h"

void breakpoints_free(struct breakpoints *breakpoints)
{
    vector_each (breakpoint, &breakpoints->by_address)
        buffer_free(&breakpoint->condition);
    table_free(&breakpoints->by_address);
    table_free(&breakpoints->watchpoints);
    vector_free(&breakpoints->watched[0]);
    vector_free(&breakpoints->watched[1]);
}

void breakpoints_clear(struct breakpoints *breakpoints)
{
    for (size_t i = breakpoints->by_address.count; i-- > 0;) {
        struct breakpoint *breakpoint = &breakpoints->by_address.items[i];
        buffer_free(&breakpoint->condition);
        breakpoint->kinds &= BREAKPOINT_COUNTER;
        if (!breakpoint->kinds)
            table_remove(&breakpoints->by_address, breakpoint);
    }
    table_free(&breakpoints->watchpoints);
    breakpoints->breakpoint_version++;
    breakpoints->watchpoint_version++;
}

struct breakpoint *breakpoints_at(const struct breakpoints *breakpoints, uint64_t address)
{
    return table_find(&breakpoints->by_address, &address);
}

struct breakpoint *breakpoints_add(struct breakpoints *breakpoints, uint64_t address,
                                   enum breakpoint_kind kind)
{
    struct breakpoint *breakpoint = breakpoints_at(breakpoints, address);
    if (!breakpoint) {
        breakpoint = table_add(&breakpoints->by_address, (struct breakpoint){.address = address});
        breakpoints->breakpoint_version++;
    }
    breakpoint->kinds |= kind;
    breakpoints->has_counters |= kind == BREAKPOINT_COUNTER;
    return breakpoint;
}

void breakpoints_remove(struct breakpoints *breakpoints, uint64_t address,
                        enum breakpoint_kind kind)
{
    struct breakpoint *breakpoint = breakpoints_at(breakpoints, address);
    if (!breakpoint)
        return;
    breakpoint->kinds &= ~(unsigned)kind;
    if (breakpoint->kinds)
        return;
    buffer_free(&breakpoint->condition);
    table_remove(&breakpoints->by_address, breakpoint);
    breakpoints->breakpoint_version++;
}

void breakpoints_add_watchpoint(struct breakpoints *breakpoints, struct watchpoint watchpoint)
{
    if (table_find(&breakpoints->watchpoints, &watchpoint))
        return;
    table_add(&breakpoints->watchpoints, watchpoint);
    breakpoints->watchpoint_version++;
}

void breakpoints_remove_watchpoint(struct breakpoints *breakpoints, struct watchpoint watchpoint)
{
    struct watchpoint *found = table_find(&breakpoints->watchpoints, &watchpoint);
    if (!found)
        return;
    table_remove(&breakpoints->watchpoints, found);
    breakpoints->watchpoint_version++;
}

static int compare_spans(const void *a, const void *b)
{
    return compare_u64(((const struct span *)a)->first, ((const struct span *)b)->first);
}

static void unite_watchpoints(struct breakpoints *breakpoints, enum access access)
{
    __auto_type spans = &breakpoints->watched[access == ACCESS_WRITE];
    spans->count = 0;
    vector_each (watchpoint, &breakpoints->watchpoints) {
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

bool breakpoints_unwatched_around(struct breakpoints *breakpoints, enum access access,
                                  uint64_t address, struct span *span)
{
    if (breakpoints->watched_version != breakpoints->watchpoint_version) {
        unite_watchpoints(breakpoints, ACCESS_READ);
        unite_watchpoints(breakpoints, ACCESS_WRITE);
        breakpoints->watched_version = breakpoints->watchpoint_version;
    }
    __auto_type spans = &breakpoints->watched[access == ACCESS_WRITE];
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

const struct watchpoint *breakpoints_watchpoint_in(struct breakpoints *breakpoints,
                                                   enum access access, struct span span)
{
    struct span clear = span;
    if (breakpoints_unwatched_around(breakpoints, access, span.first, &clear) &&
        clear.last == span.last)
        return NULL;
    const struct watchpoint *lowest = NULL;
    vector_each (watchpoint, &breakpoints->watchpoints) {
        if ((watchpoint->access & access) && watchpoint->first <= span.last &&
            watchpoint->last >= span.first && (!lowest || watchpoint->first < lowest->first))
            lowest = watchpoint;
    }
    return lowest;
}
