#include "machine/tasks.h"

#include "machine/forks.h"

enum {
    CHUNK_CALLS = 8,
    CHUNK_LIMIT = TASKS_CALL_LIMIT / CHUNK_CALLS + 1, /* one is left even by the deepest task */
    BUCKET_BITS = 12,
};

/* Hands out numbers from 1 up, so that 0 can end a list. */
struct pool {
    uint32_t highest;
    uint32_t taken;
    uint32_t first_free;
};

struct slot {
    struct task task; /* all zeros if the slot is free */
    uint32_t chunk;   /* with its innermost calls */
};

struct store {
    struct pool slot_pool;
    struct pool chunk_pool;
    uint32_t listed_count;
    uint32_t last_dropped;
    uint64_t dropped_count;
    struct loan loan;
    uint32_t buckets[1 << BUCKET_BITS];    /* of slots, by the innermost call's stack pointer */
    uint32_t slot_links[TASKS_LIMIT + 1];  /* the next in its bucket, or the next free one */
    uint32_t chunk_links[CHUNK_LIMIT + 1]; /* the next one out, or the next free one */
    struct slot slots[TASKS_LIMIT + 1];
    struct call chunks[CHUNK_LIMIT + 1][CHUNK_CALLS];
    struct fork_points forks;
};

static struct store *store_of(const struct calls *calls)
{
    return (struct store *)(void *)calls->parked.bytes;
}

static void *announce(struct calls *calls, const void *place, size_t size)
{
    uint64_t offset = (uint64_t)((const uint8_t *)place - calls->parked.bytes);
    return memory_writable(&calls->parked, offset, size);
}

/* Every write to the store goes through this, so that the history hears of it. */
#define WRITABLE(calls, place) (*(__typeof__(place) *)announce(calls, &(place), sizeof(place)))

bool tasks_init(struct calls *calls)
{
    return memory_map(&calls->parked, sizeof(struct store));
}

static uint32_t take_number(struct calls *calls, struct pool *pool, const uint32_t *links)
{
    uint32_t number = pool->first_free;
    WRITABLE(calls, *pool).taken++;
    if (!number)
        return ++pool->highest;
    pool->first_free = links[number];
    return number;
}

static void give_back(struct calls *calls, struct pool *pool, uint32_t *links, uint32_t number)
{
    WRITABLE(calls, links[number]) = pool->first_free;
    WRITABLE(calls, *pool).first_free = number;
    pool->taken--;
}

static uint32_t number_of(const struct store *store, const struct task *task)
{
    return task ? (uint32_t)(CONTAINER_OF(task, const struct slot, task) - store->slots) : 0;
}

static uint32_t *bucket_of(struct store *store, uint64_t stack_pointer)
{
    return &store->buckets[stack_pointer * UINT64_C(0x9e3779b97f4a7c15) >> (64 - BUCKET_BITS)];
}

static uint64_t chunks_for(uint64_t depth)
{
    return round_up(depth, CHUNK_CALLS) / CHUNK_CALLS;
}

const struct call *tasks_call_at(const struct calls *calls, const struct task *task, uint64_t index)
{
    const struct store *store = store_of(calls);
    uint32_t chunk = store->slots[number_of(store, task)].chunk;
    for (uint64_t hops = (task->depth - 1) / CHUNK_CALLS - index / CHUNK_CALLS; hops; hops--)
        chunk = store->chunk_links[chunk];
    return &store->chunks[chunk][index % CHUNK_CALLS];
}

void tasks_copy_calls(const struct calls *calls, const struct task *task, struct call *stack)
{
    const struct store *store = store_of(calls);
    uint32_t chunk = store->slots[number_of(store, task)].chunk;
    for (uint64_t end = task->depth; end; chunk = store->chunk_links[chunk]) {
        uint64_t start = (end - 1) / CHUNK_CALLS * CHUNK_CALLS;
        memcpy(stack + start, store->chunks[chunk], (end - start) * sizeof *stack);
        end = start;
    }
}

void tasks_remove(struct calls *calls, const struct task *task)
{
    struct store *store = store_of(calls);
    uint32_t number = number_of(store, task);
    uint32_t *link = bucket_of(store, tasks_top(calls, task)->stack_pointer);
    while (*link != number)
        link = &store->slot_links[*link];
    WRITABLE(calls, *link) = store->slot_links[number];

    for (uint32_t chunk = store->slots[number].chunk, next; chunk; chunk = next) {
        next = store->chunk_links[chunk];
        give_back(calls, &store->chunk_pool, store->chunk_links, chunk);
    }
    WRITABLE(calls, store->listed_count) -= task->is_listed;
    WRITABLE(calls, store->slots[number]) = (struct slot){0};
    give_back(calls, &store->slot_pool, store->slot_links, number);
}

static bool is_dropped_before(const struct task *task, const struct task *other)
{
    return task->is_listed == other->is_listed ? task->left_at < other->left_at : other->is_listed;
}

static bool drop_one(struct calls *calls, const struct task *spared)
{
    struct store *store = store_of(calls);
    const struct task *chosen = NULL;
    for (uint32_t number = 1; number <= store->slot_pool.highest; number++) {
        const struct task *task = &store->slots[number].task;
        if (task->depth && task != spared && (!chosen || is_dropped_before(task, chosen)))
            chosen = task;
    }
    calls->work += store->slot_pool.highest * sizeof(struct slot);
    if (!chosen)
        return false;
    if (chosen->is_listed) {
        WRITABLE(calls, store->dropped_count)++;
        WRITABLE(calls, store->last_dropped) = chosen->id;
    }
    tasks_remove(calls, chosen);
    return true;
}

/* Returns how many of `depth` calls fit. */
static uint64_t make_room(struct calls *calls, uint64_t depth, const struct task *spared)
{
    const struct store *store = store_of(calls);
    while (store->slot_pool.taken == TASKS_LIMIT ||
           store->chunk_pool.taken + chunks_for(depth) > CHUNK_LIMIT) {
        if (!drop_one(calls, spared))
            return (uint64_t)(CHUNK_LIMIT - store->chunk_pool.taken) * CHUNK_CALLS;
    }
    return depth;
}

/* Returns the chunk with the innermost ones. */
static uint32_t store_calls(struct calls *calls, const struct call *stack, uint64_t depth)
{
    struct store *store = store_of(calls);
    uint32_t outer = 0;
    for (uint64_t start = 0; start < depth; start += CHUNK_CALLS) {
        uint32_t chunk = take_number(calls, &store->chunk_pool, store->chunk_links);
        size_t size = min_u64(CHUNK_CALLS, depth - start) * sizeof *stack;
        memcpy(announce(calls, store->chunks[chunk], size), stack + start, size);
        WRITABLE(calls, store->chunk_links[chunk]) = outer;
        outer = chunk;
    }
    calls->work += depth * sizeof *stack;
    return outer;
}

void tasks_park(struct calls *calls, struct task task, const struct call *stack,
                const struct task *spared)
{
    struct store *store = store_of(calls);
    uint64_t lost = task.depth - make_room(calls, task.depth, spared);
    task.depth -= lost;
    task.handler_depth -= min_u64(task.handler_depth, lost);
    stack += lost;

    uint32_t chunk = store_calls(calls, stack, task.depth);
    uint32_t number = take_number(calls, &store->slot_pool, store->slot_links);
    uint32_t *bucket = bucket_of(store, stack[task.depth - 1].stack_pointer);
    WRITABLE(calls, store->slots[number]) = (struct slot){task, chunk};
    WRITABLE(calls, store->slot_links[number]) = *bucket;
    WRITABLE(calls, *bucket) = number;
    WRITABLE(calls, store->listed_count) += task.is_listed;
}

const struct task *tasks_next_listed(const struct calls *calls, const struct task *previous)
{
    const struct store *store = store_of(calls);
    uint32_t last = store->listed_count ? store->slot_pool.highest : 0;
    for (uint32_t number = number_of(store, previous) + 1; number <= last; number++) {
        if (store->slots[number].task.is_listed)
            return &store->slots[number].task;
    }
    return NULL;
}

const struct task *tasks_next_at(const struct calls *calls, uint64_t stack_pointer,
                                 const struct task *previous)
{
    struct store *store = store_of(calls);
    uint32_t number =
        previous ? store->slot_links[number_of(store, previous)] : *bucket_of(store, stack_pointer);
    for (; number; number = store->slot_links[number]) {
        const struct task *task = &store->slots[number].task;
        if (tasks_top(calls, task)->stack_pointer == stack_pointer)
            return task;
    }
    return NULL;
}

const struct task *tasks_find(const struct calls *calls, uint64_t id)
{
    const struct task *task = tasks_next_listed(calls, NULL);
    while (task && task->id != id)
        task = tasks_next_listed(calls, task);
    return task;
}

struct loan *tasks_loan(struct calls *calls)
{
    return &WRITABLE(calls, store_of(calls)->loan);
}

const struct fork_points *tasks_fork_points(const struct calls *calls)
{
    return &store_of(calls)->forks;
}

static int compare_ids(const void *first, const void *second)
{
    uint32_t a = (*(const struct task *const *)first)->id;
    uint32_t b = (*(const struct task *const *)second)->id;
    return (a > b) - (a < b);
}

task_list tasks_sorted(const struct calls *calls)
{
    task_list list = {0};
    for (const struct task *task = NULL; (task = tasks_next_listed(calls, task));)
        vector_push(&list, task);
    vector_sort(&list, compare_ids);
    return list;
}

uint32_t tasks_listed_count(const struct calls *calls)
{
    return store_of(calls)->listed_count;
}

uint64_t tasks_dropped_count(const struct calls *calls)
{
    return store_of(calls)->dropped_count;
}

uint32_t tasks_last_dropped(const struct calls *calls)
{
    return store_of(calls)->last_dropped;
}
