#include "queries/function_names.h"

#include "base/demangle.h"

struct wanted {
    const char *file; /* NULL for any */
    const char *name;
};

static bool ends_path(const char *path, const char *end)
{
    size_t length = strlen(path);
    size_t start = length - min_u64(length, strlen(end));
    return strcmp(path + start, end) == 0 && (!start || path[start - 1] == '/');
}

static bool is_in_file(struct place start, const char *file)
{
    const struct image *image = start.image;
    const struct subprogram *subprogram = variables_subprogram_at(&image->variables, start.address);
    const struct line *line = place_line(start);
    return !file || ends_path(image->path, file) ||
           (line && ends_path(image->files.items[line->file], file)) ||
           (subprogram && subprogram->declared.number &&
            ends_path(image->files.items[subprogram->declared.file], file));
}

/* Demangling is slow, and any spelling of a function has the first word of its plain name. */
static bool has_name(const struct subprogram *subprogram, const char *name)
{
    if (!subprogram)
        return false;
    const char *plain = subprogram->name ? subprogram->name : "";
    return strcmp(plain, name) == 0 ||
           (subprogram->linkage_name && memmem(name, strlen(name), plain, strcspn(plain, " <")) &&
            demangle_matches_in_any_scope(subprogram->linkage_name, name));
}

/* Of several symbols at a function's start, all but one are labels. */
static bool is_named(const struct image *image, const struct symbol *symbol, const char *name)
{
    if (strcmp(symbol->name, name) == 0)
        return true;
    const struct subprogram *subprogram =
        variables_subprogram_at(&image->variables, symbol->address);
    return symbol->kind == SYMBOL_FUNCTION &&
           (has_name(subprogram, name) || (!(subprogram && subprogram->linkage_name) &&
                                           demangle_matches_in_any_scope(symbol->name, name)));
}

static void search_image(const struct image *image, struct wanted wanted,
                         struct named_functions *found)
{
    uint64_t latest = UINT64_MAX;
    vector_each (symbol, &image->symbols) {
        struct place start = {image, .address = symbol->address};
        if (symbol->address != latest && place_function_starting(start) &&
            is_named(image, symbol, wanted.name) && is_in_file(start, wanted.file)) {
            vector_push(&found->starts, start);
            latest = symbol->address;
        }
    }
    vector_each (inlined, &image->variables.inlined)
        found->is_inlined |= !wanted.file && has_name(inlined, wanted.name);
}

struct named_functions functions_named(struct machine *machine, const char *text)
{
    struct named_functions found = {0};
    const char *colon = strchr(text, ':');
    char *file = colon && colon[1] != ':' ? string_copy_n(text, (size_t)(colon - text)) : NULL;
    struct wanted wanted = {file, file ? colon + 1 : text};
    for (unsigned number = 0; number < image_count(machine->image); number++)
        search_image(image_numbered(machine->image, number), wanted, &found);
    free(file);
    uint64_t address;
    if (!found.starts.count && machine_parse_value(machine, text + (*text == '*'), &address)) {
        struct place place = place_here(machine, address);
        if (place_function_starting(place))
            vector_push(&found.starts, (struct place){place.image, .address = place.address});
    }
    return found;
}
