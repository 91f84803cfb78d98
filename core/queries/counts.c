#include "queries/counts.h"

void counts_init(struct counts *counts, struct image *image)
{
    *counts = (struct counts){
        .image = image_retain(image),
        .instruction_size = image->type->instruction_size,
        .piece = 1,
        .sites = allocate(COUNT_SITES, sizeof *counts->sites),
    };
}

void counts_free(struct counts *counts)
{
    vector_each (function, &counts->functions)
        free(function->differences);
    table_free(&counts->functions);
    free(counts->sites);
    image_release(counts->image);
}

struct place counts_place(const struct counts *counts, struct place place)
{
    bool is_known = place.image && place.image->number < image_count(counts->image);
    place.image = is_known ? image_numbered(counts->image, place.image->number) : NULL;
    return place;
}

static struct counted_function find_function(const struct counts *counts, struct place place)
{
    const struct image *image = place.image;
    const struct section *section = image ? image_section_at(image, place.address) : NULL;
    if (!section)
        return (struct counted_function){.length = STRETCH_SPAN_LIMIT};
    const struct symbol *symbol = image_function_at(image, place.address);
    uint64_t first = symbol ? symbol->address : section->address;
    uint64_t end = symbol ? first + symbol->size : first + section->size;
    if (!symbol) {
        const struct symbol *all = image->functions.items;
        size_t rank = vector_rank(&image->functions, place.address);
        first = rank ? max_u64(first, all[rank - 1].address + all[rank - 1].size) : first;
        end = rank < image->functions.count ? min_u64(end, all[rank].address) : end;
    }
    end = min_u64(end, section->address + section->size);
    uint64_t length = round_up(end - first, counts->instruction_size) / counts->instruction_size;
    return (struct counted_function){image, first, length, .name = symbol ? symbol->name : NULL};
}

const struct counted_function *counts_find(const struct counts *counts, struct place place)
{
    struct counted_function wanted = find_function(counts, place);
    return table_find(&counts->functions, &wanted);
}

uint32_t counts_function_at(struct counts *counts, struct place place)
{
    struct counted_function wanted = find_function(counts, place);
    const struct counted_function *function = table_find(&counts->functions, &wanted);
    if (!function) {
        wanted.differences = allocate(wanted.length + 1, sizeof *wanted.differences);
        function = table_add(&counts->functions, wanted);
    }
    return (uint32_t)(function - counts->functions.items);
}

/* Nothing says where nameless code ends, so the stretch's last instruction is looked up too. */
static uint64_t nameless_reach(const struct counts *counts, const struct machine *machine,
                               struct stretch stretch)
{
    uint64_t reach = stretch_span(stretch);
    uint64_t last = stretch.address + (reach - 1) * counts->instruction_size;
    return reach > 1 && place_here(machine, last).image ? 1 : reach;
}

void counts_look_up(struct counts *counts, struct count_site *site, const struct machine *machine,
                    const struct path_piece *piece, struct stretch stretch)
{
    struct place place =
        counts_place(counts, piece->is_step ? piece->place : place_here(machine, stretch.address));
    site->piece = counts->piece;
    if (place.image && site->address == stretch.address && site->image == place.image &&
        site->linked == place.address)
        return;
    uint32_t number = counts_function_at(counts, place);
    const struct counted_function *function = &counts->functions.items[number];
    size_t index =
        function->image ? (place.address - function->address) / counts->instruction_size : 0;
    uint64_t reach =
        function->image ? function->length - index : nameless_reach(counts, machine, stretch);
    uint64_t page = machine->type->page_size; /* The next may hold any other code. */
    if (page)
        reach =
            min_u64(reach, max_u64((page - stretch.address % page) / counts->instruction_size, 1));
    *site = (struct count_site){
        .address = stretch.address,
        .piece = counts->piece,
        .image = place.image,
        .linked = place.address,
        .difference = function->differences + index,
        .function = number,
        .reach = (uint32_t)min_u64(reach, STRETCH_SPAN_LIMIT),
    };
}

void counts_add_singly(struct counts *counts, const struct machine *machine,
                       const struct path_piece *piece, struct stretch stretch,
                       stretch_visitor *visit, void *context)
{
    for (unsigned turn = 0; turn < stretch.repeats; turn++) {
        for (uint64_t left = stretch.ran; left; left &= left - 1) {
            uint64_t offset = (uint64_t)__builtin_ctzll(left) * counts->instruction_size;
            struct stretch one = {stretch.address + offset, .ran = 1, .repeats = 1,
                                  .ending = left & (left - 1) ? STRETCH_GOES_ON : stretch.ending};
            counts_try_add(counts, machine, piece, one, visit, context);
        }
    }
}

uint64_t *counts_in(const struct counted_function *function)
{
    uint64_t *all = allocate(function->length, sizeof *all);
    uint64_t count = 0;
    for (size_t i = 0; i < function->length; i++)
        all[i] = count += function->differences[i];
    return all;
}

uint64_t counts_total_in(const struct counted_function *function)
{
    uint64_t total = 0;
    uint64_t count = 0;
    for (size_t i = 0; i < function->length; i++)
        total += count += function->differences[i];
    return total;
}
