#include "why/asm/build.h"

#include <errno.h>
#include <sys/stat.h>

#include "base/file.h"
#include "loader/loader.h"
#include "why/asm/dialects.h"
#include "why/asm/linker.h"
#include "why/asm/source.h"
#include "why/file/layout.h"
#include "why/file/reader.h"
#include "why/file/revision.h"
#include "why/file/writer.h"

enum {
    NAME_COUNT_LIMIT = 1 << 24 /* a line record has three bytes for its file */
};

struct included_file {
    struct program_file file;
    char *path;
};

struct builder {
    const struct why_recipe *recipe;
    struct report *report;
    VECTOR(struct why_object) objects;
    uint64_t content_size;                   /* of them all */
    VECTOR(struct included_file *) included; /* kept because errors quote them */
    struct asm_symbols seen;                 /* by real path */
    const struct program_file *suspect;      /* the first source with an error, or else the first */
};

/* Returns whether the file is new. */
static bool note_file(struct builder *builder, const char *path)
{
    char *real = realpath(path, NULL);
    size_t count = builder->seen.all.count;
    const char *key = real ? real : path;
    bool is_new = asm_symbol(&builder->seen, key, strlen(key))->index == count;
    free(real);
    return is_new;
}

static char *absolute_path(const char *path)
{
    char *directory = path_directory(path);
    char *name = string_format("%s/%s", directory, path_name(path));
    free(directory);
    return name;
}

static void add_object(struct builder *builder, struct why_object object)
{
    builder->content_size += why_content_size(&object);
    vector_push(&builder->objects, object);
}

static void add_binary(struct builder *builder, const struct program_file *file)
{
    struct buffer bytes = {0};
    struct why_object object = {0};
    if (why_read_words(file, &bytes, builder->report) &&
        why_read_object(&object, file->path, &bytes, WHY_REFUSE_DAMAGE, builder->report)) {
        if (object.is_2018)
            report_error(builder->report, file->path,
                         "a binary of 2018 has no relocations, so only its source can be linked");
        else if (builder->recipe->is_guess && why_is_typed(&object))
            report_error(builder->report, file->path, "this is an object for " WHY_TYPED_REFUSAL);
        else if (builder->recipe->dialect->is_2018)
            report_error(builder->report, file->path, "this object is newer than the first file");
    }
    add_object(builder, object);
    buffer_free(&bytes);
}

static void add_file(struct builder *builder, const struct program_file *file, unsigned depth);

/* A device or a pipe might never end. */
static bool can_include(struct builder *builder, const struct why_include *include,
                        const char *path, unsigned depth)
{
    struct stat status;
    if (depth > WHY_INCLUDE_DEPTH_LIMIT)
        return asm_error(builder->report, include->place, "includes nest more than %d deep",
                         WHY_INCLUDE_DEPTH_LIMIT);
    const char *problem = stat(path, &status) != 0  ? strerror(errno)
                          : S_ISREG(status.st_mode) ? NULL
                                                    : "it is not a regular file";
    return !problem ||
           asm_error(builder->report, include->place, "cannot include %s: %s", path, problem);
}

static void add_include(struct builder *builder, const struct why_include *include, unsigned depth)
{
    const char *includer = include->place.file->path;
    int folder = include->path[0] == '/' ? 0 : (int)(path_name(includer) - includer);
    struct included_file *included = allocate(1, sizeof *included);
    included->path = string_format("%.*s%s", folder, includer, include->path);
    vector_push(&builder->included, included);
    if (can_include(builder, include, included->path, depth) &&
        note_file(builder, included->path) &&
        program_file_read(&included->file, included->path, builder->report))
        add_file(builder, &included->file, depth);
}

/* A source in the "typed" dialect has an error on every line, and none of them helps. */
static void assemble(struct builder *builder, const struct program_file *file,
                     struct why_assembly *assembly)
{
    struct report *report = builder->report;
    size_t text_size = report->text.size;
    unsigned errors = report->errors;
    struct asm_place typed;
    char *name = absolute_path(file->path);
    bool is_sound = why_assemble(assembly, builder->recipe->dialect, file, name, report);
    free(name);
    if (!is_sound && why_find_typed_operand(file, &typed)) {
        buffer_truncate(&report->text, text_size);
        report->errors = errors;
        asm_error(report, typed, "this is source for " WHY_TYPED_REFUSAL);
    } else if (!builder->suspect || (!is_sound && !errors)) {
        builder->suspect = file;
    }
}

static void add_source(struct builder *builder, const struct program_file *file, unsigned depth)
{
    struct why_assembly assembly;
    assemble(builder, file, &assembly);
    add_object(builder, assembly.object);
    assembly.object = (struct why_object){0};
    vector_each (include, &assembly.includes)
        add_include(builder, include, depth + 1);
    why_assembly_free(&assembly);
}

static void add_file(struct builder *builder, const struct program_file *file, unsigned depth)
{
    if (builder->content_size > WHY_CONTENT_LIMIT || asm_gave_up(builder->report))
        return; /* the linker refuses what there is already */
    if (why_is_binary(file))
        add_binary(builder, file);
    else
        add_source(builder, file, depth);
}

static void free_builder(struct builder *builder)
{
    vector_each (object, &builder->objects)
        why_object_free(object);
    vector_each (included, &builder->included) {
        program_file_free(&(*included)->file);
        free((*included)->path);
        free(*included);
    }
    vector_free(&builder->objects);
    vector_free(&builder->included);
    asm_symbols_free(&builder->seen);
}

static bool write_program(struct why_object *program, bool is_final, struct buffer *bytes,
                          struct report *report)
{
    const char *problem = NULL;
    if (is_final && !program->sections[WHY_SECTION_CODE].bytes.size)
        problem = "there is no code to run";
    else if (program->names.count > NAME_COUNT_LIMIT)
        problem = "there are more names under #debug than a binary can hold";
    if (problem) {
        report->in_source = true;
        return report_error(report, program->path, "%s", problem);
    }
    why_write_object(program, bytes);
    return true;
}

bool why_build_program(const struct why_recipe *recipe, struct why_object *program,
                       struct buffer *bytes, struct report *report)
{
    struct builder builder = {.recipe = recipe, .report = report};
    unsigned errors = report->errors;
    for (size_t i = 0; i < recipe->count; i++)
        note_file(&builder, recipe->files[i].path);
    for (size_t i = 0; i < recipe->count; i++)
        add_file(&builder, &recipe->files[i], 0);
    bool is_built = report->errors == errors && builder.objects.count &&
                    why_link_objects(program, builder.objects.items, builder.objects.count,
                                     recipe->allows_undefined, report) &&
                    write_program(program, recipe->is_final, bytes, report);
    if (builder.suspect && !is_built && report->in_source)
        why_note_dialect(builder.suspect, recipe->dialect, recipe->is_guess, report);
    else if (is_built && recipe->is_guess && recipe->dialect == &why_dialect_2018)
        why_note_ambiguity(&recipe->files[0], report);
    vector_each (symbol, &program->symbols)
        symbol->place = (struct asm_place){0};
    free_builder(&builder);
    return is_built;
}
