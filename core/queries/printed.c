#include "queries/printed.h"

#include "machine/backtrace.h"
#include "queries/values.h"

enum {
    FRAMES_SHOWN = 6 /* enough to get out of most printf()s */
};

struct print {
    uint64_t position;
    size_t frame_count;
    struct frame frames[FRAMES_SHOWN];
};

/* The search is Knuth, Morris and Pratt's, so no output is kept. */
struct printed {
    struct query query;
    struct rows rows;
    uint8_t text[PRINTED_TEXT_LIMIT];
    size_t size;
    size_t borders[PRINTED_TEXT_LIMIT + 1]; /* by length, that of the prefix's longest border */
    size_t matched;
    uint64_t offset;      /* in all of the output */
    struct print *starts; /* a ring by offset, set for the bytes that could begin the text */
    uint64_t latest;      /* 1 + the position of the latest row */
};

static size_t extend_match(const struct printed *printed, size_t matched, uint8_t byte)
{
    while (matched && (matched == printed->size || printed->text[matched] != byte))
        matched = printed->borders[matched];
    return matched + (printed->text[matched] == byte);
}

static struct print describe_print(const struct machine *machine)
{
    struct print print = {.position = machine->instructions};
    struct frame_cursor cursor = frames_begin(machine, NULL);
    while (print.frame_count < FRAMES_SHOWN &&
           frames_next(&cursor, &print.frames[print.frame_count]))
        print.frame_count++;
    return print;
}

static void note_match(struct printed *printed, const struct print *start)
{
    if (printed->latest == start->position + 1)
        return;
    printed->latest = start->position + 1;
    struct print *row = rows_add(&printed->rows, start->position);
    if (row)
        *row = *start;
}

static void on_print(struct host *host, UNUSED enum stream stream, const void *bytes, size_t size)
{
    struct printed *printed = CONTAINER_OF(host, struct printed, query.second.host);
    struct print print = {0};
    for (const uint8_t *at = bytes, *end = at + size; at < end; at++) {
        if (*at == printed->text[0]) {
            if (!print.frame_count)
                print = describe_print(printed->query.second.run.machine);
            printed->starts[printed->offset % printed->size] = print;
        }
        printed->offset++;
        printed->matched = extend_match(printed, printed->matched, *at);
        if (printed->matched == printed->size)
            note_match(printed, &printed->starts[printed->offset % printed->size]);
    }
}

static bool attach(struct query *query, UNUSED struct report *report)
{
    struct printed *printed = (struct printed *)query;
    for (size_t length = 1; length < printed->size; length++)
        printed->borders[length + 1] =
            extend_match(printed, printed->borders[length], printed->text[length]);
    printed->starts = allocate(printed->size, sizeof *printed->starts);
    query->second.host.print = on_print;
    return true;
}

/* Callers that have no line, such as the start-up code, would only lengthen the row. */
static void write_row(UNUSED void *context, const void *row, struct buffer *out)
{
    const struct print *print = row;
    for (size_t level = 0; level < print->frame_count; level++) {
        if (print->frames[0].file && !print->frames[level].file)
            continue;
        buffer_add_text(out, level ? ", from " : "");
        row_add_frame(&print->frames[level], out);
    }
}

static void answer(struct query *query, struct buffer *out)
{
    struct printed *printed = (struct printed *)query;
    rows_add_count(&printed->rows, "print", out);
    buffer_add_text(out, " of ");
    value_add_string(printed->text, printed->size, out);
    buffer_add_text(out, ".\n");
    rows_show(&printed->rows, write_row, NULL, out);
}

static void finish(struct query *query)
{
    struct printed *printed = (struct printed *)query;
    rows_free(&printed->rows);
    free(printed->starts);
}

static const struct query_type type = {attach, .answer = answer, .finish = finish};

struct query *printed_create(const void *text, size_t size, struct page page)
{
    struct printed *printed = allocate(1, sizeof *printed);
    printed->query.type = &type;
    printed->rows = (struct rows){page, .row_size = sizeof(struct print)};
    printed->size = size;
    memcpy(printed->text, text, size);
    return &printed->query;
}
