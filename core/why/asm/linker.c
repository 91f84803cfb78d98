#include "why/asm/linker.h"

#include "asm/symbols.h"

struct linker {
    struct why_object *linked;
    struct report *report;
    struct asm_symbols names;   /* with the same indexes as the linked object's symbols */
    VECTOR(const char *) paths; /* of the object that each of those came from */
};

/* Where one object's parts went. */
struct contribution {
    uint64_t offsets[WHY_SECTION_COUNT];
    uint32_t first_name;
    size_t *symbols;
};

/* A binary has no line to point at. */
static void complain(struct linker *linker, const struct why_symbol *symbol, const char *path,
                     char *message)
{
    if (symbol->place.file)
        asm_error(linker->report, symbol->place, "%s", message);
    else if (linker->report->errors < ASM_ERROR_LIMIT)
        report_error(linker->report, path, "%s", message);
    else if (!asm_gave_up(linker->report))
        report_error(linker->report, path, "too many errors; the rest are not shown");
    linker->report->in_source = true;
    free(message);
}

static size_t find_or_add(struct linker *linker, const char *name, const struct why_symbol *symbol,
                          const char *path)
{
    size_t index = asm_symbol(&linker->names, name, strlen(name))->index;
    if (index == linker->linked->symbols.count) {
        vector_push(&linker->linked->symbols, (struct why_symbol){.name = string_copy(name),
                                                                  .section = WHY_SECTION_NONE,
                                                                  .place = symbol->place});
        vector_push(&linker->paths, path);
    }
    return index;
}

/* The original tools look symbols up by name, so a second `.str` needs one of its own. */
static size_t add_renamed(struct linker *linker, const struct why_symbol *symbol, const char *path)
{
    size_t count = linker->linked->symbols.count;
    for (size_t suffix = count;; suffix++) {
        char *name = string_format("%.*s$%zu", WHY_NAME_LIMIT / 2, symbol->name, suffix);
        size_t index = find_or_add(linker, name, symbol, path);
        free(name);
        if (index == count)
            return index;
    }
}

static void refuse_duplicate(struct linker *linker, const struct why_symbol *symbol,
                             const char *path, size_t index)
{
    struct asm_place first = linker->linked->symbols.items[index].place;
    complain(linker, symbol, path,
             first.file ? string_format("'%s' is already defined, at %s:%" PRIu32, symbol->name,
                                        first.file->path, first.line)
                        : string_format("'%s' is already defined, in %s", symbol->name,
                                        linker->paths.items[index]));
}

static size_t add_symbol(struct linker *linker, const struct why_symbol *symbol, const char *path,
                         const struct contribution *contribution)
{
    size_t index = find_or_add(linker, symbol->name, symbol, path);
    if (symbol->section == WHY_SECTION_NONE)
        return index;
    if (linker->linked->symbols.items[index].section != WHY_SECTION_NONE) {
        if (symbol->name[0] != '.' && !why_is_block_label(symbol->name)) {
            refuse_duplicate(linker, symbol, path, index);
            return index;
        }
        index = add_renamed(linker, symbol, path);
    }
    struct why_symbol *joined = &linker->linked->symbols.items[index];
    joined->section = symbol->section;
    joined->offset = contribution->offsets[symbol->section] + symbol->offset;
    joined->size = symbol->size;
    joined->place = symbol->place;
    linker->paths.items[index] = path;
    return index;
}

static bool add_sections(struct linker *linker, const struct why_object *object,
                         struct contribution *contribution)
{
    for (size_t i = 0; i < WHY_SECTION_COUNT; i++) {
        const struct why_section *part = &object->sections[i];
        struct why_section *whole = &linker->linked->sections[i];
        if (why_content_size(linker->linked) + part->bytes.size > WHY_CONTENT_LIMIT)
            return report_error(linker->report, object->path,
                                "with this, the code and data pass the limit of %d MiB",
                                WHY_CONTENT_LIMIT >> 20);
        whole->alignment = max_u64(whole->alignment, part->alignment);
        buffer_align(&whole->bytes, max_u64(part->alignment, WHY_WORD));
        contribution->offsets[i] = whole->bytes.size;
        buffer_add(&whole->bytes, buffer_text(&part->bytes), part->bytes.size);
        buffer_align(&whole->bytes, WHY_WORD);
    }
    return true;
}

static void add_tables(struct linker *linker, const struct why_object *object,
                       const struct contribution *contribution)
{
    vector_each (name, &object->names)
        why_add_name(linker->linked, name->kind, string_copy(name->text));
    vector_each (location, &object->locations) {
        struct why_location moved = *location;
        moved.offset += contribution->offsets[WHY_SECTION_CODE];
        moved.position.file += contribution->first_name;
        moved.position.function += contribution->first_name;
        why_add_location(linker->linked, moved);
    }
    vector_each (relocation, &object->relocations) {
        struct why_relocation moved = *relocation;
        moved.offset += contribution->offsets[relocation->section];
        moved.symbol = contribution->symbols[relocation->symbol];
        vector_push(&linker->linked->relocations, moved);
    }
}

static bool add_object(struct linker *linker, const struct why_object *object)
{
    struct contribution contribution = {.first_name = (uint32_t)linker->linked->names.count};
    if (!add_sections(linker, object, &contribution))
        return false;
    contribution.symbols = allocate(object->symbols.count, sizeof *contribution.symbols);
    for (size_t i = 0; i < object->symbols.count; i++)
        contribution.symbols[i] =
            add_symbol(linker, &object->symbols.items[i], object->path, &contribution);
    add_tables(linker, object, &contribution);
    free(contribution.symbols);
    return true;
}

static void refuse_undefined(struct linker *linker)
{
    bool *is_needed = why_find_needed_symbols(linker->linked);
    for (size_t i = 0; i < linker->paths.count; i++) {
        const struct why_symbol *symbol = &linker->linked->symbols.items[i];
        if (is_needed[i])
            complain(linker, symbol, linker->paths.items[i],
                     string_format("'%s' is not defined", symbol->name));
    }
    free(is_needed);
}

bool why_link_objects(struct why_object *linked, const struct why_object *objects, size_t count,
                      bool allows_undefined, struct report *report)
{
    struct linker linker = {.linked = linked, .report = report};
    unsigned errors = report->errors;
    *linked = (struct why_object){.path = objects[0].path, .is_2018 = objects[0].is_2018};
    for (size_t i = 0; i < WHY_FIELD_COUNT; i++)
        linked->fields[i] = objects[0].fields[i] ? string_copy(objects[0].fields[i]) : NULL;

    size_t added = 0;
    while (added < count && add_object(&linker, &objects[added]))
        added++;
    if (!allows_undefined && added == count)
        refuse_undefined(&linker);
    asm_symbols_free(&linker.names);
    vector_free(&linker.paths);
    return report->errors == errors;
}
