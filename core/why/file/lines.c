#include "why/file/lines.h"

#include "base/file.h"
#include "program/source_files.h"

struct name_facts {
    uint32_t file; /* the image's index plus one, once a line has needed it */
    bool means_assembly;
};

struct builder {
    struct image *image;
    const struct why_analysis *analysis;
    const struct why_object *object;
    struct name_facts *names;
    struct asm_symbols files;
};

/* A function, as offsets into the code, and the locations that reach into it. */
struct extent {
    uint64_t start;
    uint64_t end;
    const struct why_location *first;
    const struct why_location *after;
};

static uint64_t location_end(const struct why_location *location)
{
    return location->offset + location->count * WHY_WORD;
}

static bool is_assembly(const struct builder *builder, const struct why_position *position)
{
    return builder->names[position->function].means_assembly ||
           builder->names[position->file].means_assembly;
}

/* A name stays as it is where gdb would find the file by it, or where no gdb will look for it. */
static char *settle_name(const struct image *image, const char *name)
{
    if (strncmp(name, "./", 2) == 0)
        name += 2;
    char *found =
        *name == '/' || !image->options.skips_variables ? source_file_find(image, name) : NULL;
    char *settled = source_file_shorten(image->directory, found ? found : name);
    free(found);
    if (*name == '/' || strcmp(settled, path_name(name)) != 0)
        return settled;
    free(settled);
    return string_copy(name);
}

/* Linked objects may each name the same header. */
static uint32_t find_file(struct builder *builder, uint32_t name)
{
    if (!builder->names[name].file) {
        char *path = settle_name(builder->image, builder->object->names.items[name].text);
        struct asm_symbol *file = asm_symbol(&builder->files, path, strlen(path));
        if (!file->value)
            file->value = image_add_file(builder->image, path) + 1;
        builder->names[name].file = (uint32_t)file->value;
        free(path);
    }
    return builder->names[name].file - 1;
}

static void add_row(struct builder *builder, uint64_t offset, const struct why_position *position,
                    bool ends_prologue)
{
    struct line line = {builder->object->sections[WHY_SECTION_CODE].address + offset,
                        find_file(builder, position->file), position->line,
                        .ends_prologue = ends_prologue};
    vector_push(&builder->image->lines, line);
}

/* The earliest position in the function's own text, which leaves out what was inlined. */
static const struct why_position *find_opening(const struct extent *extent)
{
    const struct why_position *opening = &extent->first->position;
    for (const struct why_location *location = extent->first; location < extent->after;
         location++) {
        const struct why_position *position = &location->position;
        if (position->file != opening->file || position->function != opening->function ||
            !position->line)
            continue;
        if (!opening->line || position->line < opening->line ||
            (position->line == opening->line && position->column < opening->column))
            opening = position;
    }
    return opening;
}

/* The first location from `offset` on that is not the opening; else the function's last. */
static const struct why_location *find_body(const struct extent *extent, uint64_t offset,
                                            const struct why_position *opening)
{
    const struct why_location *location = extent->first;
    while (location + 1 < extent->after &&
           (location_end(location) <= offset || !location->position.line ||
            memcmp(&location->position, opening, sizeof *opening) == 0))
        location++;
    return location;
}

/* It is how a prologue puts some structs in place. */
static bool calls_memcpy(const struct image *image, const struct why_object *object,
                         uint64_t offset)
{
    struct why_instruction instruction = why_code_instruction(object, offset);
    const struct symbol *target =
        image_function_starting_at(image, (uint32_t)instruction.immediate);
    return instruction.op == WHY_OP_jl && target && strcmp(target->name, "memcpy") == 0;
}

uint64_t why_find_prologue_end(const struct image *image, const struct why_analysis *analysis,
                               uint64_t offset, uint64_t body)
{
    for (;; offset += WHY_WORD) {
        unsigned traits = why_traits_at(analysis, offset);
        if (traits & (WHY_IS_JUMPED_TO | WHY_IS_POINTED_TO))
            return offset - WHY_WORD;
        if (offset >= body ||
            ((traits & WHY_IS_JUMP) && !calls_memcpy(image, analysis->object, offset)))
            return offset;
    }
}

static void add_function(struct builder *builder, const struct extent *extent)
{
    const struct why_location *body = extent->first;
    uint64_t start = extent->start;
    struct why_frame_setup setup = why_read_frame_setup(builder->object, start);
    if (setup.is_whole && setup.end < extent->end && !is_assembly(builder, &body->position)) {
        const struct why_position *opening = find_opening(extent);
        add_row(builder, start, opening, false);
        body = find_body(extent, setup.end, opening);
        start = why_find_prologue_end(builder->image, builder->analysis, setup.end, body->offset);
    }
    add_row(builder, start, &body->position, true);
    for (const struct why_location *location = body + 1; location < extent->after; location++) {
        if (location->position.line)
            add_row(builder, location->offset, &location->position, false);
    }
}

/* ll2w's `-main` writes `:: main` and `<halt>`, with no label. */
static bool is_start_up_code(const struct builder *builder, const struct extent *extent)
{
    return !extent->start && extent->end == 2 * WHY_WORD &&
           !(why_traits_at(builder->analysis, 0) & WHY_HAS_LABEL) &&
           why_code_instruction(builder->object, 0).op == WHY_OP_jl &&
           why_code_instruction(builder->object, WHY_WORD).op == WHY_OP_halt;
}

/*
 * In a program that has source lines, a compiler's assembly is of no interest. With lines of its
 * own, `step` would enter it, and gdb would take it for the file that `break 14` means.
 */
static bool is_generated(const struct builder *builder, const struct extent *extent)
{
    return !builder->image->is_assembly && is_assembly(builder, &extent->first->position) &&
           (why_traits_at(builder->analysis, extent->start) & WHY_HAS_BLOCK_LABEL ||
            is_start_up_code(builder, extent));
}

static void add_functions(struct builder *builder)
{
    const struct why_object *object = builder->object;
    const struct why_location *next = object->locations.items;
    const struct why_location *last = next + object->locations.count;
    vector_each (function, &builder->image->functions) {
        uint64_t start = function->address - object->sections[WHY_SECTION_CODE].address;
        struct extent extent = {.start = start, .end = start + function->size};
        while (next < last && location_end(next) <= extent.start)
            next++;
        extent.first = extent.after = next;
        while (extent.after < last && extent.after->offset < extent.end)
            extent.after++;
        if (extent.first < extent.after && !is_generated(builder, &extent))
            add_function(builder, &extent);
        else
            vector_push(&builder->image->lines, (struct line){.address = function->address});
    }
}

void why_add_lines(struct image *image, const struct why_analysis *analysis)
{
    const struct why_object *object = analysis->object;
    if (!object->locations.count)
        return;
    struct builder builder = {.image = image, .analysis = analysis, .object = object};
    builder.names = allocate(object->names.count, sizeof *builder.names);
    for (size_t i = 0; i < object->names.count; i++) {
        const struct why_name *name = &object->names.items[i];
        builder.names[i].means_assembly =
            name->kind == WHY_NAME_FILE ? path_has_extension(name->text, "wasm") : !*name->text;
    }
    image->is_assembly = true;
    for (size_t i = 0; image->is_assembly && i < object->locations.count; i++)
        image->is_assembly = is_assembly(&builder, &object->locations.items[i].position);
    add_functions(&builder);
    asm_symbols_free(&builder.files);
    free(builder.names);
}
