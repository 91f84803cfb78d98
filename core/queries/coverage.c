#include "queries/coverage.h"

#include "base/file.h"
#include "program/source_files.h"

void coverage_init(struct coverage *coverage, struct image *image)
{
    counts_init(&coverage->counts, image);
}

void coverage_free(struct coverage *coverage)
{
    counts_free(&coverage->counts);
}

static bool count(void *owner, struct machine *machine, const struct hit *hit)
{
    const struct path_piece *piece = hit->path;
    counts_add(owner, machine, piece, piece->is_step ? piece->is_first_try : piece->count, NULL,
               NULL);
    return false;
}

void coverage_attach(struct coverage *coverage, struct probes *probes)
{
    probes_add(probes,
               (struct probe){WHOLE_SPAN, PROBE_PATH, .on_hit = count, .owner = &coverage->counts});
}

/* How often the instruction at an address has run. */
struct counter {
    const struct image *image;
    uint64_t address;
    uint64_t count;
};

typedef VECTOR(struct counter) counter_list;

static int compare_counters(const void *left, const void *right)
{
    return compare_u64(((const struct counter *)left)->address,
                       ((const struct counter *)right)->address);
}

/* Control enters a line's code at its start or at a label, so no other count matters. */
static counter_list list_entries(const struct image *image)
{
    counter_list entries = {0};
    vector_each (line, &image->lines)
        vector_push(&entries, (struct counter){image, .address = line->address});
    vector_each (symbol, &image->symbols)
        vector_push(&entries, (struct counter){image, .address = symbol->address});
    vector_sort(&entries, compare_counters);
    return entries;
}

static void add_counters(counter_list *counters, const struct counts *counts,
                         const struct image *image)
{
    counter_list entries = list_entries(image);
    const struct counted_function *function = NULL;
    uint64_t *in_function = NULL;
    vector_each (entry, &entries) {
        if ((entry > entries.items && entry[-1].address == entry->address) ||
            !image_line_at(image, entry->address))
            continue;
        const struct counted_function *next =
            counts_find(counts, (struct place){image, .address = entry->address});
        if (next && next != function) {
            free(in_function);
            in_function = counts_in(function = next);
        }
        if (next && (entry->address - next->address) % counts->instruction_size == 0)
            entry->count = in_function[(entry->address - next->address) / counts->instruction_size];
        vector_push(counters, *entry);
    }
    free(in_function);
    vector_free(&entries);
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

/* `paths` has one for each of the image's files, and is filled as they are needed. */
static struct finding finding_of(const struct counter *counter, char **paths)
{
    const struct image *image = counter->image;
    const struct line *line = image_line_at(image, counter->address);
    const struct symbol *function = image_function_starting_at(image, counter->address);
    if (!paths[line->file])
        paths[line->file] = source_file_path(image, image->files.items[line->file]);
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
    counter_list counters = {0};
    VECTOR(struct finding) findings = {0};
    size_t firsts[1 + IMAGE_OTHERS_LIMIT] = {0}; /* where each image's files begin in `paths` */
    size_t path_count = 0;
    for (unsigned number = 0; number < image_count(coverage->counts.image); number++) {
        firsts[number] = path_count;
        path_count += image_numbered(coverage->counts.image, number)->files.count;
        add_counters(&counters, &coverage->counts, image_numbered(coverage->counts.image, number));
    }
    char **paths = allocate(path_count + 1, sizeof *paths);
    vector_each (counter, &counters)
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
    vector_free(&counters);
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
    for (unsigned number = 0; number < image_count(coverage->counts.image); number++)
        warn_of_missing_sources(image_numbered(coverage->counts.image, number), path, report);
    struct buffer text = {0};
    coverage_format(coverage, &text);
    bool is_written = file_write(path, text.bytes, text.size, report);
    buffer_free(&text);
    return is_written;
}
