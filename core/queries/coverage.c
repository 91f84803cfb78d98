#include "queries/coverage.h"

#include "base/file.h"
#include "machine/machine.h"
#include "program/source_files.h"

static int compare_counters(const void *left, const void *right)
{
    const struct counter *a = left;
    const struct counter *b = right;
    return a->image != b->image ? compare_u64(a->image->number, b->image->number)
                                : compare_u64(a->address, b->address);
}

static void add_counter(struct coverage *coverage, const struct image *image, uint64_t address)
{
    if (image_line_at(image, address))
        vector_push(&coverage->counters, (struct counter){image, .address = address});
}

/* Control enters a line's code at its start or at a label, so nowhere else needs a counter. */
static void add_counters(struct coverage *coverage, const struct image *image)
{
    vector_each (line, &image->lines)
        add_counter(coverage, image, line->address);
    vector_each (symbol, &image->symbols)
        add_counter(coverage, image, symbol->address);
}

void coverage_init(struct coverage *coverage, struct image *image)
{
    *coverage = (struct coverage){.image = image_retain(image)};
    for (unsigned number = 0; number < image_count(image); number++)
        add_counters(coverage, image_numbered(image, number));
    vector_sort(&coverage->counters, compare_counters);

    size_t kept = 0;
    vector_each (counter, &coverage->counters) {
        if (!kept || compare_counters(&coverage->counters.items[kept - 1], counter) != 0)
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
        struct probe probe = probe_in_image(PROBE_COUNT, counter->image->number, counter->address);
        probe.on_hit = count;
        probe.owner = counter;
        probes_add(probes, probe);
    }
}

/* A counter in terms of the source. */
struct finding {
    const char *file; /* its path on this host */
    uint32_t line;
    unsigned image;
    uint64_t count;
    const char *function; /* that starts here, or NULL */
    uint64_t calls;       /* of that function, in all the images */
};

/* Within a line and an image, the busiest comes first. */
static int compare_findings(const void *left, const void *right)
{
    const struct finding *a = left;
    const struct finding *b = right;
    int order = strcmp(a->file, b->file);
    if (order)
        return order;
    if (a->line != b->line)
        return compare_u64(a->line, b->line);
    return a->image != b->image ? compare_u64(a->image, b->image) : compare_u64(b->count, a->count);
}

static char *find_path(const struct image *image, const char *file)
{
    char *found = source_file_find(image, file);
    if (found)
        return found;
    return file[0] == '/' ? string_copy(file) : string_format("%s/%s", image->directory, file);
}

/* `paths` has one for each of the image's files, and is filled as they are needed. */
static struct finding finding_of(const struct counter *counter, char **paths)
{
    const struct image *image = counter->image;
    const struct line *line = image_line_at(image, counter->address);
    const struct symbol *function = image_function_starting_at(image, counter->address);
    if (!paths[line->file])
        paths[line->file] = find_path(image, image->files.items[line->file]);
    return (struct finding){
        .file = paths[line->file],
        .line = line->number,
        .image = image->number,
        .count = counter->count,
        .function = function ? function->name : NULL,
    };
}

static bool is_same_function(const struct finding *a, const struct finding *b)
{
    return a->function && b->function && a->image != b->image &&
           strcmp(a->function, b->function) == 0;
}

/* Programs that share a source each have its functions. The first of each gets the sum. */
static void merge_functions(struct finding *first, const struct finding *end)
{
    for (struct finding *each = first; each < end; each++) {
        each->calls = each->count;
        for (struct finding *later = each + 1;
             each->function && later < end && later->line == each->line; later++) {
            if (is_same_function(each, later)) {
                each->calls += later->count;
                later->function = NULL;
            }
        }
    }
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
        buffer_printf(out, "FNDA:%" PRIu64 ",%s\n", each->calls, each->function);
        found++;
        hit += each->calls > 0;
    }
    buffer_printf(out, "FNF:%zu\nFNH:%zu\n", found, hit);
}

static void add_lines(const struct finding *first, const struct finding *end, struct buffer *out)
{
    size_t found = 0;
    size_t hit = 0;
    for (const struct finding *each = first; each < end;) {
        uint32_t line = each->line;
        uint64_t count = each->count;
        while (++each < end && each->line == line)
            count += each->image != each[-1].image ? each->count : 0;
        buffer_printf(out, "DA:%" PRIu32 ",%" PRIu64 "\n", line, count);
        found++;
        hit += count > 0;
    }
    buffer_printf(out, "LF:%zu\nLH:%zu\n", found, hit);
}

static void add_file(struct finding *first, const struct finding *end, struct buffer *out)
{
    buffer_printf(out, "TN:\nSF:%s\n", first->file);
    merge_functions(first, end);
    add_functions(first, end, out);
    add_lines(first, end, out);
    buffer_add_text(out, "end_of_record\n");
}

void coverage_format(const struct coverage *coverage, struct buffer *out)
{
    VECTOR(struct finding) findings = {0};
    size_t firsts[1 + IMAGE_OTHERS_LIMIT] = {0}; /* where each image's files begin in `paths` */
    size_t path_count = 0;
    for (unsigned number = 0; number < image_count(coverage->image); number++) {
        firsts[number] = path_count;
        path_count += image_numbered(coverage->image, number)->files.count;
    }
    char **paths = allocate(path_count + 1, sizeof *paths);
    vector_each (counter, &coverage->counters)
        vector_push(&findings, finding_of(counter, paths + firsts[counter->image->number]));
    vector_sort(&findings, compare_findings);

    for (size_t first = 0, end = 1; end <= findings.count; end++) {
        if (end < findings.count &&
            strcmp(findings.items[end].file, findings.items[first].file) == 0)
            continue;
        add_file(findings.items + first, findings.items + end, out);
        first = end;
    }
    for (size_t i = 0; i < path_count; i++)
        free(paths[i]);
    free(paths);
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
    for (unsigned number = 0; number < image_count(coverage->image); number++)
        warn_of_missing_sources(image_numbered(coverage->image, number), path, report);
    struct buffer text = {0};
    coverage_format(coverage, &text);
    bool is_written = file_write(path, text.bytes, text.size, report);
    buffer_free(&text);
    return is_written;
}
