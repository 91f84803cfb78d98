#include "program/image.h"

#include "base/demangle.h"
#include "base/file.h"
#include "base/text.h"

struct image *image_create(const struct machine_type *type, const char *path)
{
    struct image *image = allocate(1, sizeof *image);
    image->type = type;
    image->path = string_copy(path);
    image->directory = path_directory(path);
    return image_retain(image);
}

struct image *image_retain(struct image *image)
{
    image->references++;
    return image;
}

void image_release(struct image *image)
{
    if (!image || --image->references)
        return;
    vector_each (symbol, &image->symbols)
        free(symbol->name);
    vector_each (file, &image->files)
        free(*file);
    vector_each (name, &image->undefined)
        free(*name);
    vector_each (text, &image->texts)
        buffer_free(text);
    vector_each (copy, &image->copies)
        free(*copy);
    vector_each (other, &image->others)
        image_release(*other);
    vector_free(&image->others);
    vector_free(&image->relocations);
    vector_free(&image->texts);
    vector_free(&image->copies);
    vector_free(&image->sections);
    vector_free(&image->symbols);
    vector_free(&image->functions);
    vector_free(&image->files);
    vector_free(&image->lines);
    vector_free(&image->undefined);
    vector_free(&image->undefined_uses);
    variables_free(&image->variables);
    bounds_free(&image->bounds);
    buffer_free(&image->bytes);
    free(image->path);
    free(image->directory);
    free(image);
}

void image_add_other(struct image *first, struct image *other)
{
    other->number = image_count(first);
    vector_push(&first->others, other);
}

void image_add_symbol(struct image *image, const char *name, enum symbol_kind kind,
                      uint64_t address, uint64_t size)
{
    char *printable = text_printable(name, strlen(name));
    vector_push(&image->symbols, (struct symbol){address, size, printable, kind});
}

uint32_t image_add_file(struct image *image, const char *path)
{
    vector_push(&image->files, text_printable(path, strlen(path)));
    return (uint32_t)image->files.count - 1;
}

/* qsort() need not keep equal items in order, so it sorts pointers and breaks ties by those. */
static int compare_symbols(const void *left, const void *right)
{
    const struct symbol *a = *(const struct symbol *const *)left;
    const struct symbol *b = *(const struct symbol *const *)right;
    if (a->address != b->address)
        return compare_u64(a->address, b->address);
    return a->kind != b->kind ? compare_u64(a->kind, b->kind) : (a > b) - (a < b);
}

static void sort_symbols(struct image *image)
{
    VECTOR(const struct symbol *) order = {0};
    vector_each (symbol, &image->symbols)
        vector_push(&order, symbol);
    vector_sort(&order, compare_symbols);

    struct symbol *sorted = allocate(order.count, sizeof *sorted);
    for (size_t i = 0; i < order.count; i++)
        sorted[i] = *order.items[i];
    free(image->symbols.items);
    image->symbols.items = sorted;
    image->symbols.capacity = order.count;
    vector_free(&order);
}

static void name_entry(struct image *image)
{
    struct symbol *label = NULL;
    vector_each (symbol, &image->symbols) {
        if (symbol->address != image->entry)
            continue;
        if (symbol->kind == SYMBOL_FUNCTION)
            return;
        if (symbol->kind == SYMBOL_LABEL && !label)
            label = symbol;
    }
    if (label)
        label->kind = SYMBOL_FUNCTION;
    else if (image_section_at(image, image->entry))
        image_add_symbol(image, "_start", SYMBOL_FUNCTION, image->entry, 0);
}

static void demote_aliases(struct image *image)
{
    const struct symbol *previous = NULL;
    vector_each (symbol, &image->symbols) {
        if (symbol->kind != SYMBOL_FUNCTION)
            continue;
        const struct section *section = image_section_at(image, symbol->address);
        if (!section || !section->is_code || (previous && previous->address == symbol->address))
            *symbol = (struct symbol){symbol->address, 0, symbol->name, SYMBOL_LABEL};
        else
            previous = symbol;
    }
}

/* Where a symbol must end: at the next variable or function, or with its section. */
static void measure_symbols(struct image *image)
{
    uint64_t boundary = UINT64_MAX;
    uint64_t latest = UINT64_MAX;
    for (size_t i = image->symbols.count; i-- > 0;) {
        struct symbol *symbol = &image->symbols.items[i];
        if (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_DATA) {
            symbol->size = 0;
            continue;
        }
        if (symbol->address != latest)
            boundary = latest;
        latest = symbol->address;
        const struct section *section = image_section_at(image, symbol->address);
        if (!section)
            continue;
        uint64_t room = section->address + section->size - symbol->address;
        if (!symbol->size || symbol->kind == SYMBOL_FUNCTION)
            room = min_u64(room, boundary - symbol->address);
        symbol->size = symbol->size ? min_u64(symbol->size, room) : room;
    }
}

static int compare_lines(const void *left, const void *right)
{
    const struct line *a = left;
    const struct line *b = right;
    if (a->address != b->address)
        return compare_u64(a->address, b->address);
    return compare_u64(b->number, a->number);
}

static void merge_lines(struct image *image)
{
    vector_sort(&image->lines, compare_lines);
    size_t kept = 0;
    for (size_t i = 0; i < image->lines.count; i++) {
        struct line line = image->lines.items[i];
        if (i > 0 && image->lines.items[i - 1].address == line.address)
            continue;
        struct line last = kept ? image->lines.items[kept - 1] : (struct line){0};
        bool same = line.number == last.number && (!line.number || line.file == last.file);
        bool is_landmark = line.ends_prologue || line.is_boundary ||
                           image_function_starting_at(image, line.address);
        if (!same || (line.number && is_landmark))
            image->lines.items[kept++] = line;
    }
    image->lines.count = kept;
}

void image_finish(struct image *image)
{
    name_entry(image);
    sort_symbols(image);
    demote_aliases(image);
    measure_symbols(image);
    image->functions.count = 0;
    vector_each (symbol, &image->symbols) {
        if (symbol->kind == SYMBOL_FUNCTION)
            vector_push(&image->functions, *symbol);
    }
    merge_lines(image);
}

bool symbol_is_literal(const struct symbol *symbol)
{
    static const char *const prefixes[] = {".str.", "__const.", "__func__.", "__FUNCTION__.",
                                           "__PRETTY_FUNCTION__."};
    bool is_literal = strcmp(symbol->name, ".str") == 0;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        is_literal |= strncmp(symbol->name, prefixes[i], strlen(prefixes[i])) == 0;
    return is_literal && symbol->kind == SYMBOL_DATA;
}

const struct section *image_section_at(const struct image *image, uint64_t address)
{
    vector_each (section, &image->sections) {
        if (address - section->address < section->size)
            return section;
    }
    return NULL;
}

const struct symbol *image_function_at(const struct image *image, uint64_t address)
{
    size_t rank = vector_rank(&image->functions, address);
    const struct symbol *function = rank ? &image->functions.items[rank - 1] : NULL;
    return function && address - function->address < function->size ? function : NULL;
}

const struct symbol *image_function_starting_at(const struct image *image, uint64_t address)
{
    const struct symbol *function = image_function_at(image, address);
    return function && function->address == address ? function : NULL;
}

const struct symbol *image_symbol_at(const struct image *image, uint64_t address)
{
    size_t first = address ? vector_rank(&image->symbols, address - 1) : 0;
    if (first == image->symbols.count || image->symbols.items[first].address != address)
        return NULL;
    return &image->symbols.items[first];
}

const struct symbol *image_find_symbol(const struct image *image, const char *name)
{
    vector_each (symbol, &image->symbols) {
        if (strcmp(symbol->name, name) == 0)
            return symbol;
    }
    return NULL;
}

const struct symbol *image_find_source_name(const struct image *image, const char *name)
{
    const struct symbol *found = image_find_symbol(image, name);
    for (size_t i = 0; !found && i < image->symbols.count; i++) {
        if (demangle_matches(image->symbols.items[i].name, name))
            found = &image->symbols.items[i];
    }
    return found;
}

const struct line *image_line_at(const struct image *image, uint64_t address)
{
    const struct section *section = image_section_at(image, address);
    size_t rank = section && section->is_code ? vector_rank(&image->lines, address) : 0;
    return rank && image->lines.items[rank - 1].number ? &image->lines.items[rank - 1] : NULL;
}

const uint8_t *image_bytes_at(const struct image *image, const struct section *section,
                              uint64_t address)
{
    return image->bytes.bytes + section->offset + (address - section->address);
}

static const struct symbol *symbol_around(const struct image *image, uint64_t address)
{
    const struct symbol *function = image_function_at(image, address);
    size_t rank = vector_rank(&image->symbols, address);
    if (function || !rank)
        return function;
    const struct symbol *symbol = &image->symbols.items[rank - 1];
    return address - symbol->address < symbol->size ? symbol : NULL;
}

void image_add_place(const struct image *image, uint64_t address, struct buffer *out)
{
    const struct symbol *symbol = symbol_around(image, address);
    size_t start = out->size;
    if (symbol && symbol->address == address)
        buffer_printf(out, " <%s>", symbol->name);
    else if (symbol)
        buffer_printf(out, " <%s+%" PRIu64 ">", symbol->name, address - symbol->address);
    demangle_text(out, start);
}

void image_describe(const struct image *image, uint64_t address, struct buffer *out)
{
    buffer_printf(out, "0x%" PRIx64, address);
    image_add_place(image, address, out);
}
