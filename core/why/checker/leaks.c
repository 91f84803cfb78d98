/*
 * Dead frames and freed blocks have no tags. So the search begins from every tag outside the live
 * blocks, and needs no list of globals or of stacks.
 */
#include "why/checker/leaks.h"

#include "why/checker/findings.h"
#include "why/checker/objects.h"
#include "why/system/paging.h"

/* Physical bytes of a block that may be a leak. */
struct piece {
    uint64_t first;
    uint64_t end;
};

struct suspect {
    uint64_t made_at;
    uint32_t number;
    size_t first_piece;
    size_t end_piece;
};

struct search {
    struct why_checker *checker;
    VECTOR(struct suspect) suspects; /* by age */
    VECTOR(struct piece) pieces;
    VECTOR(uint32_t) reached; /* the suspects whose bytes are still to be searched */
};

/* A process that has ended took its blocks with it, and may have had pointers to them all. */
static bool is_suspect(const struct why_checker *checker, const struct object *block)
{
    const struct machine *machine = &checker->cpu->machine;
    const struct image *image = checker->traces.items[block->maker].key.image;
    bool is_running = image == machine->image || image == place_here(machine, machine->pc).image;
    return image && is_running && !block->is_hidden &&
           block->made_at >= checker->images[image->number].started_at &&
           object_is_original(checker, block);
}

static int compare_keys(const void *a, const void *b)
{
    return compare_u64(*(const uint64_t *)a, *(const uint64_t *)b);
}

static void add_pieces(struct search *search, struct suspect *suspect)
{
    const struct object *block = checker_object(search->checker, suspect->number);
    const struct memory *memory = &search->checker->cpu->machine.memory;
    uint64_t size = block->size;
    suspect->first_piece = search->pieces.count;
    for (uint64_t done = 0, length; done < size; done += length) {
        length = min_u64(size - done, WHY_PAGE_SIZE - (block->address + done) % WHY_PAGE_SIZE);
        uint64_t physical = checker_physical(search->checker, block->address + done);
        uint64_t reach = memory_reach(memory, physical, length);
        if (reach)
            vector_push(&search->pieces, (struct piece){physical, physical + reach});
    }
    suspect->end_piece = search->pieces.count;
}

/* A suspect is marked until it is reached. Those that cannot all fit in memory are let off. */
static void list_suspects(struct search *search)
{
    uint64_t room = search->checker->cpu->machine.memory.size;
    vector_each (live, &search->checker->blocks) {
        struct object *block = checker_object(search->checker, live->number);
        block->is_marked = block->size <= room && is_suspect(search->checker, block);
        if (!block->is_marked)
            continue;
        room -= block->size;
        vector_push(&search->suspects, (struct suspect){block->made_at, .number = live->number});
    }
    vector_sort(&search->suspects, compare_keys);
    vector_each (suspect, &search->suspects)
        add_pieces(search, suspect);
}

static void reach(struct search *search, uint32_t tag)
{
    struct object *object = checker_object(search->checker, tag);
    if (tag_has_address(tag) && object->is_marked) {
        object->is_marked = false;
        vector_push(&search->reached, tag_number(tag));
    }
}

static void search_bytes(struct search *search, uint64_t first, uint64_t end)
{
    for (uint64_t at = first, length; at < end; at += length) {
        length = min_u64(end - at, SHADOW_PAGE_SIZE - at % SHADOW_PAGE_SIZE);
        const struct shadow_page *page = shadow_entry_at(&search->checker->memory, at)->page;
        for (uint64_t i = 0; page && i < length; i++)
            reach(search, page->tags[at % SHADOW_PAGE_SIZE + i]);
    }
}

static void search_outside_suspects(struct search *search)
{
    VECTOR(struct piece) sorted = {0};
    vector_each (piece, &search->pieces)
        vector_push(&sorted, *piece);
    vector_sort(&sorted, compare_keys);
    vector_each (number, &search->checker->memory.listed) {
        uint64_t at = *number * SHADOW_PAGE_SIZE;
        uint64_t end = at + SHADOW_PAGE_SIZE;
        size_t rank = vector_rank(&sorted, at);
        for (size_t i = rank ? rank - 1 : 0; i < sorted.count && sorted.items[i].first < end; i++) {
            search_bytes(search, at, sorted.items[i].first);
            at = max_u64(at, sorted.items[i].end);
        }
        search_bytes(search, at, end);
    }
    vector_free(&sorted);
}

/* Once every call has returned, only a kernel's registers still mean anything. */
static void search_registers(struct search *search)
{
    const struct why_checker *checker = search->checker;
    bool is_in_call = checker->cpu->machine.calls.state.depth;
    for (unsigned number = 0; number < WHY_REGISTER_COUNT; number++) {
        if (is_in_call || number == WHY_G || (number >= WHY_K0 && number < WHY_ST))
            reach(search, checker->registers[number].tag);
    }
    vector_each (call, &checker->heap_calls)
        reach(search, call->block);
}

static void search_reached(struct search *search)
{
    while (search->reached.count) {
        uint32_t number = search->reached.items[--search->reached.count];
        size_t rank =
            vector_rank(&search->suspects, checker_object(search->checker, number)->made_at);
        const struct suspect *suspect = &search->suspects.items[rank - 1];
        for (size_t i = suspect->first_piece; i < suspect->end_piece; i++)
            search_bytes(search, search->pieces.items[i].first, search->pieces.items[i].end);
    }
}

void find_leaks(struct why_checker *checker)
{
    struct search search = {.checker = checker};
    checker_object(checker, 0)->is_marked = false;
    checker_object(checker, TAG_UNCHECKED)->is_marked = false;
    list_suspects(&search);
    if (search.suspects.count) {
        search_registers(&search);
        search_outside_suspects(&search);
        search_reached(&search);
    }
    vector_each (suspect, &search.suspects) {
        struct object *block = checker_object(checker, suspect->number);
        if (block->is_marked)
            report_leak(checker, suspect->number);
        block->is_marked = false;
    }
    vector_free(&search.suspects);
    vector_free(&search.pieces);
    vector_free(&search.reached);
}
