#include "queries/rows.h"

#include <stdio.h>

#include "base/demangle.h"
#include "base/file.h"
#include "base/text.h"

/* The ring has one row more than the page, to tell whether the page begins inside a moment. */
static uint64_t *row_at(const struct rows *rows, uint64_t number)
{
    return (uint64_t *)(void *)(rows->ring + number % (rows->page.count + 1) * rows->row_size);
}

void rows_free(struct rows *rows)
{
    free(rows->ring);
    rows->ring = NULL;
    rows_clear(rows);
}

void rows_clear(struct rows *rows)
{
    rows->total = rows->added = 0;
}

void *rows_add(struct rows *rows, uint64_t position)
{
    rows->total++;
    if (position >= rows->page.before)
        return NULL;
    if (!rows->ring)
        rows->ring = allocate(rows->page.count + 1, rows->row_size);
    uint64_t *row = memset(row_at(rows, rows->added++), 0, rows->row_size);
    *row = position;
    return row;
}

void *rows_find(const struct rows *rows, uint64_t number)
{
    return number < rows->added && rows->added - number <= rows->page.count ? row_at(rows, number)
                                                                            : NULL;
}

/* The rows of one moment stay on one page if they fit, since -before cannot part them. */
static uint64_t first_shown(const struct rows *rows)
{
    uint64_t first = rows->added - min_u64(rows->added, rows->page.count);
    for (uint64_t number = first; first && number < rows->added; number++) {
        if (*row_at(rows, number) != *row_at(rows, first - 1))
            return number;
    }
    return first;
}

void rows_show(const struct rows *rows, row_writer *write, void *context, struct buffer *out)
{
    if (!rows->added) {
        if (rows->total)
            buffer_printf(out, "None is before instruction %" PRIu64 ".\n", rows->page.before);
        return;
    }
    uint64_t first = first_shown(rows);
    int width = snprintf(NULL, 0, "%" PRIu64, *row_at(rows, rows->added - 1));
    for (uint64_t number = first; number < rows->added; number++) {
        buffer_printf(out, "  %*" PRIu64 "  ", width, *row_at(rows, number));
        write(context, row_at(rows, number), out);
        buffer_add_byte(out, '\n');
    }
    if (!first && rows->added == rows->total)
        return;
    if (first + 1 == rows->added)
        buffer_printf(out, "This is row %" PRIu64 ".", rows->added);
    else
        buffer_printf(out, "These are rows %" PRIu64 " to %" PRIu64 ".", first + 1, rows->added);
    if (first)
        buffer_printf(out, " For more, put `-before %" PRIu64 "` or `-count N` first.",
                      *row_at(rows, first));
    buffer_add_byte(out, '\n');
}

void rows_add_count(const struct rows *rows, const char *noun, struct buffer *out)
{
    if (rows->total)
        text_add_count(out, rows->total, noun);
    else
        buffer_printf(out, "No %ss", noun);
}

static const char *innermost_name(struct place place, const struct symbol *function)
{
    const struct variables *variables = &place.image->variables;
    const struct subprogram *subprogram = variables_subprogram_at(variables, function->address);
    const char *name = function->name;
    for (const struct block *block = subprogram ? &subprogram->body : NULL;
         block && (block = block_inlined_at(block, place.address));) {
        const struct subprogram *callee = &variables->inlined.items[block->callee - 1];
        name = callee->linkage_name ? callee->linkage_name : callee->name ? callee->name : name;
    }
    return name;
}

void row_add_frame(const struct frame *frame, struct buffer *out)
{
    if (!frame->file) {
        place_describe(frame->place, out);
        return;
    }
    const char *file = path_name(frame->file);
    text_add_printable(out, file, strnlen(file, IMAGE_NAME_SHOWN));
    buffer_printf(out, ":%" PRIu32, frame->line);
    if (!frame->name)
        return;
    char *name = demangle(frame->name);
    buffer_add_text(out, " in ");
    text_add_printable(out, name, strnlen(name, IMAGE_NAME_SHOWN));
    free(name);
}

void row_add_place(struct place place, struct buffer *out)
{
    const struct line *line = place_line(place);
    const struct symbol *function = place_function(place);
    struct frame frame = {.place = place,
                          .name = function ? innermost_name(place, function) : NULL,
                          .file = line ? place.image->files.items[line->file] : NULL,
                          .line = line ? line->number : 0};
    row_add_frame(&frame, out);
}
