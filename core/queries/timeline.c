#include "queries/timeline.h"

#include "base/demangle.h"
#include "base/escape.h"

static const char *const categories[TIMELINE_KINDS] = {"task", "handler", "call"};

void timeline_free(struct timeline *timeline)
{
    for (size_t kind = 0; kind < TIMELINE_KINDS; kind++)
        vector_free(&timeline->kinds[kind].kept);
    vector_free(&timeline->runs);
}

void timeline_begin_run(struct timeline *timeline, const char *name, uint64_t now)
{
    vector_push(&timeline->runs, (struct timeline_run){now, name});
}

/* A call is no shorter than any that it makes, so one that stays keeps its callers. */
static void drop_shortest(struct timeline_spans *spans)
{
    spans->too_short = 2 * spans->too_short + 1;
    size_t count = 0;
    vector_each (span, &spans->kept) {
        if (span->length > spans->too_short)
            spans->kept.items[count++] = *span;
    }
    spans->kept.count = count;
}

void timeline_keep(struct timeline *timeline, struct timeline_span span)
{
    struct timeline_spans *spans = &timeline->kinds[span.kind];
    span.order = timeline->ended++;
    vector_push(&spans->kept, span);
    while (spans->kept.count > TIMELINE_LIMIT)
        drop_shortest(spans);
}

/* Of two spans that begin and end together, viewers take the first for the outer. */
static int compare_spans(const void *left, const void *right)
{
    const struct timeline_span *a = left;
    const struct timeline_span *b = right;
    return a->start != b->start ? compare_u64(a->start, b->start) : compare_u64(b->order, a->order);
}

static void add_name(const char *name, struct buffer *out)
{
    buffer_add_text(out, "\"name\":\"");
    escape_json(out, name, TIMELINE_NAME_LIMIT);
    buffer_add_byte(out, '"');
}

/* `names` has one for each function, and is filled as they are needed. */
static void add_subject(const struct timeline_span *span, const struct counts *counts, char **names,
                        struct buffer *out)
{
    if (span->kind == TIMELINE_TASK) {
        buffer_printf(out, "\"name\":\"(task %" PRIu32 ")\"", span->subject);
    } else if (span->kind == TIMELINE_HANDLER) {
        add_name(span->subject == CALL_TRAP ? "(trap)" : "(interrupt)", out);
    } else {
        const char *name = counts->functions.items[span->subject].name;
        if (!names[span->subject])
            names[span->subject] = demangle(name ? name : "??");
        add_name(names[span->subject], out);
    }
}

static void add_spans(const struct timeline *timeline, const struct counts *counts,
                      struct buffer *out)
{
    VECTOR(struct timeline_span) all = {0};
    for (size_t kind = 0; kind < TIMELINE_KINDS; kind++) {
        vector_each (span, &timeline->kinds[kind].kept)
            vector_push(&all, *span);
    }
    vector_sort(&all, compare_spans);

    char **names = allocate(counts->functions.count + 1, sizeof *names);
    vector_each (span, &all) {
        size_t run = vector_rank(&timeline->runs, span->start);
        buffer_add_text(out, ",\n{");
        add_subject(span, counts, names, out);
        buffer_printf(out,
                      ",\"cat\":\"%s\",\"ph\":\"X\",\"pid\":%zu,\"tid\":1,\"ts\":%" PRIu64
                      ",\"dur\":%" PRIu64 "}",
                      categories[span->kind], run,
                      span->start - timeline->runs.items[run - 1].start, span->length);
    }
    for (size_t i = 0; i < counts->functions.count; i++)
        free(names[i]);
    free(names);
    vector_free(&all);
}

void timeline_format(const struct timeline *timeline, const struct counts *counts,
                     struct buffer *out)
{
    buffer_add_text(out, "{\"otherData\":{\"time\":\"one microsecond stands for one instruction\"");
    for (size_t kind = 0; kind < TIMELINE_KINDS; kind++)
        buffer_printf(out, ",\"shortest %s\":%" PRIu64, categories[kind],
                      timeline->kinds[kind].too_short + 1);
    buffer_add_text(out, "},\n\"traceEvents\":[");
    for (size_t i = 0; i < timeline->runs.count; i++) {
        buffer_printf(out, "%s\n{\"name\":\"process_name\",\"ph\":\"M\",\"pid\":%zu,\"args\":{",
                      i ? "," : "", i + 1);
        add_name(timeline->runs.items[i].name, out);
        buffer_add_text(out, "}}");
    }
    add_spans(timeline, counts, out);
    buffer_add_text(out, "\n]}\n");
}
