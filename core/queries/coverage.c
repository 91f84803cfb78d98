#include "queries/coverage.h"

#include "base/file.h"
#include "machine/machine.h"
#include "program/source_files.h"

static int compare_counters(const void *left, const void *right)
{
    return compare_u64(((const struct counter *)left)->address,
                       ((const struct counter *)right)->address);
}

static void add_counter(struct coverage *coverage, uint64_t address)
{
    if (image_line_at(coverage->image, address))
        vector_push(&coverage->counters, (struct counter){.address = address});
}

/* Control enters a line's code at its start or at a label, so nowhere else needs a counter. */
void coverage_init(struct coverage *coverage, struct image *image)
{
    *coverage = (struct coverage){.image = image_retain(image)};
    vector_each (line, &image->lines)
        add_counter(coverage, line->address);
    vector_each (symbol, &image->symbols)
        add_counter(coverage, symbol->address);
    vector_sort(&coverage->counters, compare_counters);

    size_t kept = 0;
    vector_each (counter, &coverage->counters) {
        if (!kept || coverage->counters.items[kept - 1].address != counter->address)
            coverage->counters.items[kept++] = *counter;
    }
    coverage->counters.count = kept;
}

void coverage_free(struct coverage *coverage)
{
    image_release(coverage->image);
    vector_free(&coverage->counters);
}

static bool count(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    struct counter *counter = owner;
    counter->count += !io_is_replaying(machine->io);
    return false;
}

void coverage_attach(struct coverage *coverage, struct probes *probes)
{
    vector_each (counter, &coverage->counters) {
        struct span span = {counter->address, counter->address};
        probes_add(probes, (struct probe){span, PROBE_COUNT, .on_hit = count, .owner = counter});
    }
}

/* A counter in terms of the source. */
struct finding {
    const char *file;
    uint32_t line;
    uint64_t count;
    const char *function; /* that starts here, or NULL */
};

/* Within a line, the busiest comes first. */
static int compare_findings(const void *left, const void *right)
{
    const struct finding *a = left;
    const struct finding *b = right;
    int order = strcmp(a->file, b->file);
    if (order)
        return order;
    return a->line != b->line ? compare_u64(a->line, b->line) : compare_u64(b->count, a->count);
}

static struct finding finding_of(const struct image *image, const struct counter *counter)
{
    const struct line *line = image_line_at(image, counter->address);
    const struct symbol *function = image_function_starting_at(image, counter->address);
    return (struct finding){
        .file = image->files.items[line->file],
        .line = line->number,
        .count = counter->count,
        .function = function ? function->name : NULL,
    };
}

static void add_functions(const struct finding *first, const struct finding *end,
                          struct buffer *out)
{
    size_t found = 0;
    size_t hit = 0;
    for (const struct finding *each = first; each < end; each++) {
        if (!each->function)
            continue;
        buffer_printf(out, "FN:%" PRIu32 ",%s\n", each->line, each->function);
        buffer_printf(out, "FNDA:%" PRIu64 ",%s\n", each->count, each->function);
        found++;
        hit += each->count > 0;
    }
    buffer_printf(out, "FNF:%zu\nFNH:%zu\n", found, hit);
}

static void add_lines(const struct finding *first, const struct finding *end, struct buffer *out)
{
    size_t found = 0;
    size_t hit = 0;
    for (const struct finding *each = first; each < end; each++) {
        if (each > first && each[-1].line == each->line)
            continue;
        buffer_printf(out, "DA:%" PRIu32 ",%" PRIu64 "\n", each->line, each->count);
        found++;
        hit += each->count > 0;
    }
    buffer_printf(out, "LF:%zu\nLH:%zu\n", found, hit);
}

static void add_file(const struct image *image, const struct finding *first,
                     const struct finding *end, struct buffer *out)
{
    char *found = source_file_find(image, first->file);
    if (found)
        buffer_printf(out, "TN:\nSF:%s\n", found);
    else if (first->file[0] == '/')
        buffer_printf(out, "TN:\nSF:%s\n", first->file);
    else
        buffer_printf(out, "TN:\nSF:%s/%s\n", image->directory, first->file);
    free(found);
    add_functions(first, end, out);
    add_lines(first, end, out);
    buffer_add_text(out, "end_of_record\n");
}

void coverage_format(const struct coverage *coverage, struct buffer *out)
{
    VECTOR(struct finding) findings = {0};
    vector_each (counter, &coverage->counters)
        vector_push(&findings, finding_of(coverage->image, counter));
    vector_sort(&findings, compare_findings);

    for (size_t first = 0, end = 1; end <= findings.count; end++) {
        if (end < findings.count &&
            strcmp(findings.items[end].file, findings.items[first].file) == 0)
            continue;
        add_file(coverage->image, findings.items + first, findings.items + end, out);
        first = end;
    }
    vector_free(&findings);
}

static void warn_of_missing_sources(const struct image *image, const char *path,
                                    struct report *report)
{
    const char *first = NULL;
    size_t count = 0;
    bool *is_seen = allocate(image->files.count, sizeof *is_seen);
    vector_each (line, &image->lines) {
        if (!line->number || is_seen[line->file])
            continue;
        is_seen[line->file] = true;
        char *found = source_file_find(image, image->files.items[line->file]);
        if (!found && !count++)
            first = image->files.items[line->file];
        free(found);
    }
    free(is_seen);
    if (count)
        report_warning(report, path,
                       "cannot find %zu of the sources that it names, such as %s; put them beside "
                       "the program, or run whydbg in their folder",
                       count, first);
}

bool coverage_write(const struct coverage *coverage, const char *path, struct report *report)
{
    warn_of_missing_sources(coverage->image, path, report);
    struct buffer text = {0};
    coverage_format(coverage, &text);
    bool is_written = file_write(path, text.bytes, text.size, report);
    buffer_free(&text);
    return is_written;
}
