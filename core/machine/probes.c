#include "machine/probes.h"

#include <assert.h>

_Static_assert(sizeof(struct probe) == sizeof(struct span) + sizeof(struct probe_binding) +
                                           2 * sizeof(int) + 2 * sizeof(void *),
               "a probe has no padding, so it can be compared and hashed as bytes");

void probes_free(struct probes *probes)
{
    vector_each (site, &probes->sites)
        vector_free(&site->probes);
    table_free(&probes->sites);
    table_free(&probes->memory);
    vector_free(&probes->registers);
    vector_free(&probes->catches);
    vector_free(&probes->paths);
    vector_free(&probes->watched[0]);
    vector_free(&probes->watched[1]);
}

bool probe_list_has_image(const probe_list *list, unsigned image)
{
    for (size_t i = 0; list && i < list->count; i++) {
        if (list->items[i].image == image)
            return true;
    }
    return false;
}

static const struct probe *find_in(const probe_list *list, const struct probe *probe)
{
    vector_each (each, list) {
        if (probe_equals(each, probe))
            return each;
    }
    return NULL;
}

static void remove_from(probe_list *list, const struct probe *probe)
{
    size_t index = (size_t)(find_in(list, probe) - list->items);
    vector_remove(list, index);
}

static const struct register_probe *find_register(const struct probes *probes,
                                                  const struct probe *probe)
{
    vector_each (watch, &probes->registers) {
        if (probe_equals(&watch->probe, probe))
            return watch;
    }
    return NULL;
}

bool probes_contain(const struct probes *probes, struct probe probe)
{
    if (probe.kind & PROBE_ACCESS)
        return table_find(&probes->memory, &probe);
    if (probe.kind == PROBE_REGISTER)
        return find_register(probes, &probe);
    if (probe.kind == PROBE_PATH)
        return find_in(&probes->paths, &probe);
    const probe_list *list =
        probe.kind == PROBE_EXECUTE ? probes_at(probes, probe.span.first) : &probes->catches;
    return list && find_in(list, &probe);
}

static void add_to_site(struct probes *probes, struct probe probe)
{
    assert(probe.span.first == probe.span.last);
    struct probe_site *site = table_find(&probes->sites, &probe.span.first);
    if (!site)
        site = table_add(&probes->sites, (struct probe_site){.address = probe.span.first});
    probes->sites_version += !probe_list_has_image(&site->probes, probe.image);
    vector_push(&site->probes, probe);
}

static void remove_from_site(struct probes *probes, struct probe probe)
{
    struct probe_site *site = table_find(&probes->sites, &probe.span.first);
    remove_from(&site->probes, &probe);
    if (site->probes.count)
        return;
    vector_free(&site->probes);
    table_remove(&probes->sites, site);
    probes->sites_version++;
}

void probes_add(struct probes *probes, struct probe probe)
{
    assert(probe.span.first <= probe.span.last);
    if (probes_contain(probes, probe))
        return;
    if (probe.kind & PROBE_ACCESS) {
        table_add(&probes->memory, probe);
        probes->bound_count += probe_is_bound(&probe);
        probes->memory_version++;
    } else if (probe.kind == PROBE_REGISTER) {
        vector_push(&probes->registers, (struct register_probe){.probe = probe});
    } else if (probe.kind == PROBE_EXECUTE) {
        add_to_site(probes, probe);
    } else if (probe.kind == PROBE_PATH) {
        vector_push(&probes->paths, probe);
        probes->sites_version++;
    } else {
        vector_push(&probes->catches, probe);
    }
}

void probes_remove(struct probes *probes, struct probe probe)
{
    if (!probes_contain(probes, probe))
        return;
    if (probe.kind & PROBE_ACCESS) {
        table_remove(&probes->memory, table_find(&probes->memory, &probe));
        probes->bound_count -= probe_is_bound(&probe);
        probes->memory_version++;
    } else if (probe.kind == PROBE_REGISTER) {
        size_t index = (size_t)(find_register(probes, &probe) - probes->registers.items);
        vector_remove(&probes->registers, index);
    } else if (probe.kind == PROBE_EXECUTE) {
        remove_from_site(probes, probe);
    } else if (probe.kind == PROBE_PATH) {
        remove_from(&probes->paths, &probe);
        probes->sites_version++;
    } else {
        remove_from(&probes->catches, &probe);
    }
}

static void list_if_owned(probe_list *list, const struct probe *probe, const void *owner,
                          unsigned kinds)
{
    if (probe->owner == owner && (probe->kind & kinds))
        vector_push(list, *probe);
}

void probes_remove_owned(struct probes *probes, const void *owner, unsigned kinds)
{
    probe_list owned = {0};
    vector_each (site, &probes->sites) {
        vector_each (probe, &site->probes)
            list_if_owned(&owned, probe, owner, kinds);
    }
    vector_each (probe, &probes->memory)
        list_if_owned(&owned, probe, owner, kinds);
    vector_each (watch, &probes->registers)
        list_if_owned(&owned, &watch->probe, owner, kinds);
    vector_each (probe, &probes->catches)
        list_if_owned(&owned, probe, owner, kinds);
    vector_each (probe, &probes->paths)
        list_if_owned(&owned, probe, owner, kinds);
    vector_each (probe, &owned)
        probes_remove(probes, *probe);
    vector_free(&owned);
}

static int compare_spans(const void *a, const void *b)
{
    return compare_u64(((const struct span *)a)->first, ((const struct span *)b)->first);
}

static void unite_watched(struct probes *probes, enum access access)
{
    __auto_type spans = &probes->watched[access == ACCESS_WRITE];
    spans->count = 0;
    vector_each (probe, &probes->memory) {
        if (probe->kind & (unsigned)access)
            vector_push(spans, probe->span);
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

bool probes_unwatched_around(struct probes *probes, enum access access, uint64_t address,
                             struct span *span)
{
    if (probes->watched_version != probes->memory_version) {
        unite_watched(probes, ACCESS_READ);
        unite_watched(probes, ACCESS_WRITE);
        probes->watched_version = probes->memory_version;
    }
    __auto_type spans = &probes->watched[access == ACCESS_WRITE];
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

bool probes_watch(struct probes *probes, enum access access, struct span span)
{
    struct span clear = span;
    return !probes_unwatched_around(probes, access, span.first, &clear) || clear.last != span.last;
}
