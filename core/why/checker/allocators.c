#include "why/checker/allocators.h"

#include "why/checker/sites.h"

static const struct {
    const char *name;
    enum heap_role role;
} c_functions[] = {
    {"malloc", HEAP_MALLOC},
    {"calloc", HEAP_CALLOC},
    {"realloc", HEAP_REALLOC},
    {"free", HEAP_FREE},
    {"aligned_alloc", HEAP_MEMALIGN},
    {"memalign", HEAP_MEMALIGN},
    {"posix_memalign", HEAP_POSIX_MEMALIGN},
    {"malloc_usable_size", HEAP_USABLE_SIZE},
};

static bool is_allocator(const struct checked_image *checked, const struct symbol *function)
{
    vector_each (allocator, &checked->allocators) {
        if (function && allocator->address == function->address)
            return true;
    }
    return false;
}

static bool add(struct checked_image *checked, const struct image *image,
                const struct symbol *symbol, enum heap_role role)
{
    if (!symbol || !image_function_starting_at(image, symbol->address))
        return false;
    if (!is_allocator(checked, symbol))
        vector_push(&checked->allocators, (struct allocator){symbol->address, role});
    checked->has_free |= role == HEAP_FREE;
    return true;
}

/* Whether code outside the allocator has one of the function's source lines. */
static bool has_lines_elsewhere(const struct checked_image *checked, const struct image *image,
                                const struct symbol *function)
{
    const struct line *first = image_line_at(image, function->address);
    const struct line *end = image->lines.items + image->lines.count;
    uint32_t last = 0;
    if (!first)
        return false;
    for (const struct line *row = first;
         row < end && row->address < function->address + function->size; row++) {
        if (row->file == first->file && row->number > last)
            last = row->number;
    }
    vector_each (row, &image->lines) {
        if (row->file == first->file && row->number >= first->number && row->number <= last &&
            !is_allocator(checked, image_function_at(image, row->address)))
            return true;
    }
    return false;
}

static bool is_optimized(const struct image *image, const struct symbol *function)
{
    return function_is_compiled(image, function) && !function_has_locals(image, function);
}

static bool may_be_inlined(const struct checked_image *checked, const struct image *image,
                           const struct symbol *function)
{
    if (!is_optimized(image, function))
        return false;
    bool has_no_lines = image->is_assembly || !image_line_at(image, function->address);
    return has_no_lines || has_lines_elsewhere(checked, image, function);
}

/*
 * Where free() is inlined, its work on a block's header looks like an overrun, and the block is
 * never seen to be freed. An optimized allocator with no free() may have had a static one inlined
 * away.
 */
static bool can_follow(struct checked_image *checked, const struct image *image)
{
    vector_each (allocator, &checked->allocators) {
        const struct symbol *function = image_function_at(image, allocator->address);
        bool frees = allocator->role == HEAP_FREE || allocator->role == HEAP_REALLOC;
        bool is_inlined = may_be_inlined(checked, image, function);
        if ((is_inlined && frees) || (!checked->has_free && is_optimized(image, function)))
            return false;
        checked->has_inlined_malloc |= is_inlined;
        checked->has_idle_free |= allocator->role == HEAP_FREE && is_optimized(image, function) &&
                                  !function_stores_or_calls(image, function);
    }
    return true;
}

bool find_allocators(struct why_checker *checker, const struct checker_options *options,
                     struct report *report)
{
    const struct image *first = checker->cpu->machine.image;
    for (size_t i = 0; i < options->allocator_count; i++) {
        const struct allocator_name *named = &options->allocators[i];
        bool is_found = false;
        for (unsigned number = 0; number < image_count(first); number++) {
            const struct image *image = image_numbered(first, number);
            is_found |=
                add(&checker->images[number], image, image_find_source_name(image, named->name),
                    (enum heap_role)named->role);
        }
        if (!is_found)
            return report_error(report, first->path, "there is no function '%s' to be an allocator",
                                named->name);
    }
    for (unsigned number = 0; number < image_count(first); number++) {
        const struct image *image = image_numbered(first, number);
        struct checked_image *checked = &checker->images[number];
        for (size_t i = 0; i < COUNT_OF(c_functions); i++)
            add(checked, image, image_find_symbol(image, c_functions[i].name), c_functions[i].role);
        if (can_follow(checked, image))
            continue;
        vector_free(&checked->allocators);
        report_note(report, image->path,
                    "the heap is not checked, because the compiler may have inlined free(); "
                    "compile the allocator at -O0, or with -g -fno-inline");
    }
    return true;
}
