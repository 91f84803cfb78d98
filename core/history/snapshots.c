#include "history/snapshots.h"

enum {
    ALLOCATION_OVERHEAD = 16 /* for a page's entry among the pool's returned ones */
};

struct memory *snapshots_memory(const struct snapshots *snapshots, unsigned number)
{
    struct machine *machine = snapshots->machine;
    struct memory *all[SNAPSHOT_MEMORIES] = {&machine->memory, &machine->hidden,
                                             &machine->calls.memory, &machine->calls.parked};
    return all[number];
}

static struct memory *memory_of(const struct snapshots *snapshots, const struct saved_page *page)
{
    return snapshots_memory(snapshots, (unsigned)(page->key % SNAPSHOT_MEMORIES));
}

static uint64_t number_of(const struct saved_page *page)
{
    return page->key / SNAPSHOT_MEMORIES;
}

static void *state_of(struct machine *machine)
{
    return (uint8_t *)machine + machine->type->state_offset;
}

/* The entry counts twice, because a vector may be half empty. */
static uint64_t page_cost(const struct saved_page *page)
{
    return 2 * sizeof *page + (page->bytes ? MEMORY_PAGE_SIZE + ALLOCATION_OVERHEAD : 0);
}

static uint64_t bare_cost(const struct snapshots *snapshots)
{
    return sizeof(struct snapshot) + snapshots->machine->type->state_size;
}

static void set_cost(struct snapshots *snapshots, struct snapshot *snapshot, uint64_t cost)
{
    snapshots->cost += cost - snapshot->cost;
    snapshot->cost = cost;
}

static void forget_pages(struct snapshots *snapshots, struct snapshot *snapshot)
{
    vector_each (page, &snapshot->pages)
        page_pool_return(&snapshots->pool, page->bytes);
    vector_free(&snapshot->pages);
    set_cost(snapshots, snapshot, bare_cost(snapshots));
}

static void drop(struct snapshots *snapshots, size_t index)
{
    struct snapshot *snapshot = &snapshots->all.items[index];
    forget_pages(snapshots, snapshot);
    set_cost(snapshots, snapshot, 0);
    free(snapshot->state);
    vector_remove(&snapshots->all, index);
}

/* Returning each page to the pool would take memory, and there may be none left. */
void snapshots_free(struct snapshots *snapshots)
{
    vector_each (snapshot, &snapshots->all) {
        vector_free(&snapshot->pages);
        free(snapshot->state);
    }
    snapshots->cost = 0;
    vector_free(&snapshots->all);
    page_pool_free(&snapshots->pool);
}

static int compare_pages(const void *a, const void *b)
{
    return compare_u64(((const struct saved_page *)a)->key, ((const struct saved_page *)b)->key);
}

static void forget_all_writes(const struct snapshots *snapshots)
{
    for (unsigned number = 0; number < SNAPSHOT_MEMORIES; number++)
        memory_forget_writes(snapshots_memory(snapshots, number));
}

/* Makes the next write to every page a first one. */
static void close_newest(struct snapshots *snapshots)
{
    if (!snapshots->all.count) {
        forget_all_writes(snapshots);
        return;
    }
    struct snapshot *newest = vector_last(&snapshots->all);
    vector_sort(&newest->pages, compare_pages);
    vector_each (page, &newest->pages)
        memory_of(snapshots, page)->dirty[number_of(page)] = false;
}

/* The machine's present as a snapshot with no pages, which shares the machine's block of state. */
static struct snapshot view_of(struct machine *machine)
{
    return (struct snapshot){
        .position = machine->instructions,
        .pc = machine->pc,
        .calls = machine->calls.state,
        .state = state_of(machine),
    };
}

static void set_state(struct machine *machine, const struct snapshot *snapshot)
{
    machine->instructions = snapshot->position;
    machine->pc = snapshot->pc;
    machine->calls.state = snapshot->calls;
    memcpy(state_of(machine), snapshot->state, machine->type->state_size);
    machine->type->restored(machine);
}

struct snapshot *snapshots_take(struct snapshots *snapshots)
{
    struct machine *machine = snapshots->machine;
    const struct machine_type *type = machine->type;
    close_newest(snapshots);
    if (type->saved)
        type->saved(machine);

    struct snapshot snapshot = view_of(machine);
    snapshot.state = memcpy(allocate(1, type->state_size), snapshot.state, type->state_size);
    set_cost(snapshots, &snapshot, bare_cost(snapshots));
    vector_push(&snapshots->all, snapshot);
    return vector_last(&snapshots->all);
}

void snapshots_save_page(struct snapshots *snapshots, const struct memory *memory, uint64_t page)
{
    struct saved_page saved = {.key = page * SNAPSHOT_MEMORIES};
    while (memory_of(snapshots, &saved) != memory)
        saved.key++;
    const uint8_t *bytes = memory->bytes + page * MEMORY_PAGE_SIZE;
    if (!memory_page_is_zeros(bytes))
        saved.bytes = memcpy(page_pool_take(&snapshots->pool), bytes, MEMORY_PAGE_SIZE);

    struct snapshot *newest = vector_last(&snapshots->all);
    vector_push(&newest->pages, saved);
    set_cost(snapshots, newest, newest->cost + page_cost(&saved));
}

static void undo_newest(struct snapshots *snapshots)
{
    struct snapshot *newest = vector_last(&snapshots->all);
    vector_each (page, &newest->pages) {
        struct memory *memory = memory_of(snapshots, page);
        uint8_t *bytes = memory->bytes + number_of(page) * MEMORY_PAGE_SIZE;
        if (page->bytes)
            memcpy(bytes, page->bytes, MEMORY_PAGE_SIZE);
        else
            memset(bytes, 0, MEMORY_PAGE_SIZE);
        memory->dirty[number_of(page)] = false;
    }
    forget_pages(snapshots, newest);
}

void snapshots_restore(struct snapshots *snapshots, size_t index)
{
    undo_newest(snapshots);
    while (snapshots->all.count > index + 1) {
        drop(snapshots, snapshots->all.count - 1);
        undo_newest(snapshots);
    }
    set_state(snapshots->machine, vector_last(&snapshots->all));
}

/* The first content that a page is given stands; its dirty mark says that it has one. */
static void copy_page_once(struct memory *to, uint64_t number, const uint8_t *bytes)
{
    uint64_t offset = number * MEMORY_PAGE_SIZE;
    if (to->dirty[number])
        return;
    if (bytes && !memory_page_is_zeros(bytes))
        memcpy(memory_writable(to, offset, 1), bytes, MEMORY_PAGE_SIZE);
    else if (to->is_used[number])
        memset(to->bytes + offset, 0, MEMORY_PAGE_SIZE);
    to->dirty[number] = true;
}

void snapshots_copy(const struct snapshots *snapshots, size_t index, struct machine *to)
{
    const struct snapshots copy = {.machine = to};
    forget_all_writes(&copy);
    for (size_t later = index; later < snapshots->all.count; later++) {
        vector_each (page, &snapshots->all.items[later].pages)
            copy_page_once(memory_of(&copy, page), number_of(page), page->bytes);
    }
    for (unsigned number = 0; number < SNAPSHOT_MEMORIES; number++) {
        const struct memory *from = snapshots_memory(snapshots, number);
        vector_each (page, &from->used_pages)
            copy_page_once(snapshots_memory(&copy, number), *page,
                           from->bytes + *page * MEMORY_PAGE_SIZE);
    }
    forget_all_writes(&copy);
    struct snapshot present = view_of(snapshots->machine);
    set_state(to, index < snapshots->all.count ? &snapshots->all.items[index] : &present);
}

/* Moves `cursor` through a snapshot's pages up to `key`, and says whether that page is there. */
static bool reaches_page(const struct snapshot *snapshot, size_t *cursor, uint64_t key)
{
    while (*cursor < snapshot->pages.count && snapshot->pages.items[*cursor].key < key)
        ++*cursor;
    return *cursor < snapshot->pages.count && snapshot->pages.items[*cursor].key == key;
}

uint64_t snapshots_merge_gain(const struct snapshots *snapshots, size_t index)
{
    const struct snapshot *later = &snapshots->all.items[index];
    uint64_t gain = bare_cost(snapshots);
    size_t cursor = 0;
    vector_each (page, &later->pages)
        gain += reaches_page(later - 1, &cursor, page->key) ? page_cost(page) : 0;
    return gain;
}

void snapshots_merge(struct snapshots *snapshots, size_t index)
{
    struct snapshot *later = &snapshots->all.items[index];
    struct snapshot *earlier = later - 1;
    __typeof__(earlier->pages) merged = {0};
    size_t taken = 0;
    vector_each (page, &later->pages) {
        size_t cursor = taken;
        bool is_covered = reaches_page(earlier, &cursor, page->key);
        while (taken < cursor)
            vector_push(&merged, earlier->pages.items[taken++]);
        if (is_covered)
            continue;
        vector_push(&merged, *page);
        set_cost(snapshots, earlier, earlier->cost + page_cost(page));
        page->bytes = NULL;
    }
    while (taken < earlier->pages.count)
        vector_push(&merged, earlier->pages.items[taken++]);
    vector_free(&earlier->pages);
    earlier->pages = merged;
    drop(snapshots, index);
}

void snapshots_drop_oldest(struct snapshots *snapshots)
{
    drop(snapshots, 0);
}

void snapshots_fold_into_oldest(struct snapshots *snapshots)
{
    bool is_newest = snapshots->all.count == 2;
    if (is_newest)
        vector_sort(&vector_last(&snapshots->all)->pages, compare_pages);
    snapshots_merge(snapshots, 1);
    if (!is_newest)
        return;
    /* The oldest is the newest again, and must not save a second time the pages that it has. */
    vector_each (page, &snapshots->all.items->pages)
        memory_of(snapshots, page)->dirty[number_of(page)] = true;
}
