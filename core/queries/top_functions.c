#include "queries/top_functions.h"

#include <stdio.h>

#include "base/demangle.h"
#include "base/file.h"
#include "base/text.h"
#include "queries/profile.h"

struct top_functions {
    struct query query;
    size_t count;
    struct profile profile;
};

struct function_row {
    const struct counted_function *function;
    uint64_t self;
    uint64_t inclusive;
    uint64_t calls;
};

static struct top_functions *top_of(struct query *query)
{
    return CONTAINER_OF(query, struct top_functions, query);
}

static bool attach(struct query *query, UNUSED struct report *report)
{
    struct profile *profile = &top_of(query)->profile;
    profile_init(profile, query->second.run.image);
    profile_attach(profile, &query->second.probes);
    return true;
}

/* Of two that took as many, the one that ran first comes first. */
static int compare_rows(const void *left, const void *right)
{
    const struct function_row *a = left;
    const struct function_row *b = right;
    return a->self != b->self ? compare_u64(b->self, a->self)
                              : (a->function > b->function) - (a->function < b->function);
}

/* A row for each of the profile's functions, as an array to free. */
static struct function_row *rank_functions(const struct profile *profile)
{
    size_t count = profile->counts.functions.count;
    struct function_row *rows = allocate(count, sizeof *rows);
    for (size_t i = 0; i < count; i++) {
        rows[i].function = &profile->counts.functions.items[i];
        rows[i].self = counts_total_in(rows[i].function);
    }
    vector_each (arc, &profile->arcs) {
        rows[arc->callee].inclusive += arc->instructions;
        rows[arc->callee].calls += arc->calls;
    }
    qsort(rows, count, sizeof *rows, compare_rows);
    return rows;
}

static void add_function(const struct counted_function *function, struct buffer *out)
{
    const struct image *image = function->image;
    if (!image) {
        buffer_add_text(out, "code that no program matches; --symbols FILE can name it");
        return;
    }
    char *name =
        function->name ? demangle(function->name) : string_format("0x%" PRIx64, function->address);
    text_add_printable(out, name, strnlen(name, IMAGE_NAME_SHOWN));
    free(name);
    if (image->number) {
        buffer_add_text(out, " in ");
        text_add_printable(out, path_name(image->path), strlen(path_name(image->path)));
    }
}

static double percentage(uint64_t part, uint64_t whole)
{
    return 100 * (double)part / (double)whole;
}

static void answer(struct query *query, struct buffer *out)
{
    struct profile *profile = &top_of(query)->profile;
    uint64_t total = profile->now;
    profile_end_run(profile);
    if (!total) {
        buffer_add_text(out, "No instruction has run.\n");
        return;
    }
    size_t count = profile->counts.functions.count;
    size_t shown = min_u64(count, top_of(query)->count);
    struct function_row *rows = rank_functions(profile);
    int width = (int)max_u64((uint64_t)snprintf(NULL, 0, "%" PRIu64, total), strlen("Calls"));
    text_add_count(out, total, "instruction");
    buffer_add_text(out, " in ");
    text_add_count(out, count, "function");
    buffer_add_text(out, ":\n");
    buffer_printf(out, "  %*s  %*s  %*s  Function\n", width + 7, "Self", width + 7, "Inclusive",
                  width, "Calls");
    for (const struct function_row *row = rows; row < rows + shown; row++) {
        buffer_printf(out, "  %*" PRIu64 " %5.1f%%  %*" PRIu64 " %5.1f%%  %*" PRIu64 "  ", width,
                      row->self, percentage(row->self, total), width, row->inclusive,
                      percentage(row->inclusive, total), width, row->calls);
        add_function(row->function, out);
        buffer_add_byte(out, '\n');
    }
    if (shown < count)
        buffer_printf(out, "These are the first %zu. For more, add `-count N`.\n", shown);
    free(rows);
}

static void finish(struct query *query)
{
    profile_free(&top_of(query)->profile);
}

struct query *top_functions_create(size_t count)
{
    static const struct query_type type = {.attach = attach, .answer = answer, .finish = finish};
    struct top_functions *top = allocate(1, sizeof *top);
    top->query.type = &type;
    top->count = count;
    return &top->query;
}
