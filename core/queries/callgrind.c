#include "queries/callgrind.h"

#include "base/demangle.h"
#include "base/file.h"
#include "base/text.h"
#include "program/source_files.h"

#define UNKNOWN "???" /* is what the readers take for no file */

/*
 * Every name is given a number, which stands for it from its second use on. That also keeps a name
 * which begins with a bracket from being taken for a number.
 */
typedef TABLE(const void *, sizeof(void *)) numbering;

struct writer {
    const struct profile *profile;
    struct buffer *out;
    numbering objects;
    numbering files;
    numbering functions;
};

/* Adds "key=(number)". Returns whether it is new, and its name must follow. */
static bool add_number(struct writer *writer, const char *key, numbering *numbers,
                       const void *subject)
{
    const void **known = table_find(numbers, &subject);
    const void **entry = known ? known : table_add(numbers, subject);
    buffer_printf(writer->out, "%s=(%td)%s", key, entry - numbers->items + 1, known ? "\n" : " ");
    return !known;
}

static void add_name(struct writer *writer, const char *name)
{
    text_add_printable(writer->out, name, strlen(name));
    buffer_add_byte(writer->out, '\n');
}

static void add_object(struct writer *writer, const char *key, const struct image *image)
{
    if (add_number(writer, key, &writer->objects, image))
        add_name(writer, image ? image->path : UNKNOWN);
}

/* A line of an image; or, with no file, code that has none. */
struct position {
    const struct image *image;
    const char *file;
    uint32_t line;
};

static struct position position_of(const struct image *image, uint64_t address)
{
    const struct line *line = image ? image_line_at(image, address) : NULL;
    return line ? (struct position){image, image->files.items[line->file], line->number}
                : (struct position){0};
}

/*
 * callgrind_annotate cuts its current folder off a caller's path but not off a callee's, and then
 * takes one function for two. No such folder begins with "/./".
 */
static void add_file(struct writer *writer, const char *key, struct position position)
{
    if (!add_number(writer, key, &writer->files, position.file))
        return;
    char *path = position.file ? source_file_path(position.image, position.file) : NULL;
    buffer_add_text(writer->out, path && path[0] == '/' ? "/." : "");
    add_name(writer, path ? path : UNKNOWN);
    free(path);
}

/*
 * The readers know a function by its file and name alone. So a template's instances keep their
 * arguments, and a process's functions name their program.
 */
static void add_function(struct writer *writer, const char *key,
                         const struct counted_function *function)
{
    if (!add_number(writer, key, &writer->functions, function))
        return;
    struct buffer name = {0};
    if (!function)
        buffer_add_text(&name, "(root)");
    else if (function->name)
        buffer_add_text(&name, function->name);
    else if (function->image)
        buffer_printf(&name, "0x%" PRIx64, function->address);
    else
        buffer_add_text(&name, UNKNOWN);
    demangle_text_in_full(&name, 0);
    if (function && function->image && function->image->number)
        buffer_printf(&name, " in %s", path_name(function->image->path));
    add_name(writer, buffer_text(&name));
    buffer_free(&name);
}

/* The line that a function begins with, which may not be that of its first instruction. */
static struct position home_of(const struct counts *counts, const struct counted_function *function)
{
    struct position home = {0};
    for (size_t i = 0; function && function->image && !home.file && i < function->length; i++)
        home = position_of(function->image, function->address + i * counts->instruction_size);
    return home;
}

/*
 * The readers count the lines of another file, such as inlined ones, as another function. Code that
 * has no line stays in the function's own file. `file` is the one that was named last.
 */
static void move_to(struct writer *writer, struct position position, struct position home,
                    const char **file)
{
    struct position named = position.file ? position : home;
    if (named.file != *file)
        add_file(writer, named.file == home.file ? "fe" : "fi", named);
    *file = named.file;
}

static void add_lines(struct writer *writer, const struct counted_function *function,
                      struct position home, const char **file)
{
    uint64_t size = writer->profile->counts.instruction_size;
    uint64_t *counts = counts_in(function);
    for (size_t i = 0; i < function->length;) {
        struct position position = position_of(function->image, function->address + i * size);
        uint64_t sum = counts[i];
        while (++i < function->length) {
            struct position next = position_of(function->image, function->address + i * size);
            if (next.file != position.file || next.line != position.line)
                break;
            sum += counts[i];
        }
        if (!sum)
            continue;
        move_to(writer, position, home, file);
        buffer_printf(writer->out, "%" PRIu32 " %" PRIu64 "\n", position.line, sum);
    }
    free(counts);
}

/* With no calls, as when a fork's child only returns, readers would take the cost for our own. */
static void add_call(struct writer *writer, const struct profile_arc *arc, uint32_t line)
{
    const struct counts *counts = &writer->profile->counts;
    const struct counted_function *callee = &counts->functions.items[arc->callee];
    struct position target = home_of(counts, callee);
    add_object(writer, "cob", callee->image);
    add_file(writer, "cfi", target);
    add_function(writer, "cfn", callee);
    buffer_printf(writer->out, "calls=%" PRIu64 " %" PRIu32 "\n%" PRIu32 " %" PRIu64 "\n",
                  max_u64(arc->calls, 1), target.line, line, arc->instructions);
}

/* A NULL function is the root. */
static void add_record(struct writer *writer, const struct counted_function *function,
                       const struct profile_arc *arcs, size_t arc_count)
{
    const struct image *image = function ? function->image : NULL;
    struct position home = home_of(&writer->profile->counts, function);
    const char *file = home.file;
    buffer_add_byte(writer->out, '\n');
    add_object(writer, "ob", image);
    add_file(writer, "fl", home);
    add_function(writer, "fn", function);
    if (function)
        add_lines(writer, function, home, &file);
    for (size_t i = 0; i < arc_count; i++) {
        struct position site = position_of(image, arcs[i].site);
        move_to(writer, site, home, &file);
        add_call(writer, &arcs[i], site.line);
    }
}

static int compare_arcs(const void *left, const void *right)
{
    const struct profile_arc *a = left;
    const struct profile_arc *b = right;
    if (a->caller != b->caller)
        return compare_u64(a->caller, b->caller);
    return a->site != b->site ? compare_u64(a->site, b->site) : compare_u64(a->callee, b->callee);
}

static void add_records(struct writer *writer)
{
    const struct profile *profile = writer->profile;
    size_t count = profile->arcs.count;
    struct profile_arc *arcs = allocate(count + 1, sizeof *arcs);
    for (size_t i = 0; i < count; i++)
        arcs[i] = profile->arcs.items[i];
    qsort(arcs, count, sizeof *arcs, compare_arcs);

    size_t first = 0;
    for (size_t number = 0, end = 0; number < profile->counts.functions.count; number++) {
        while (end < count && arcs[end].caller == number)
            end++;
        add_record(writer, &profile->counts.functions.items[number], arcs + first, end - first);
        first = end;
    }
    add_record(writer, NULL, arcs + first, count - first);
    free(arcs);
}

void callgrind_format(const struct profile *profile, struct buffer *out)
{
    struct writer writer = {profile, .out = out};
    buffer_add_text(out,
                    "# callgrind format\nversion: 1\ncreator: whydbg " WHYDBG_VERSION "\ncmd: ");
    add_name(&writer, profile->counts.image->path);
    buffer_printf(out, "positions: line\nevents: Ir\nsummary: %" PRIu64 "\n", profile->now);
    add_records(&writer);
    table_free(&writer.objects);
    table_free(&writer.files);
    table_free(&writer.functions);
}
