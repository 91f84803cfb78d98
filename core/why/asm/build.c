#include "why/asm/build.h"

#include <errno.h>
#include <sys/stat.h>

#include "base/file.h"
#include "program.h"
#include "why/asm/linker.h"
#include "why/file/layout.h"
#include "why/file/reader.h"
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

static char *name_source(const struct why_recipe *recipe, const char *path)
{
    char *directory = path_directory(path);
    bool is_beside = recipe->directory && strcmp(directory, recipe->directory) == 0;
    char *name = is_beside ? string_copy(path_name(path))
                           : string_format("%s/%s", directory, path_name(path));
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

static void add_source(struct builder *builder, const struct program_file *file, unsigned depth)
{
    struct why_assembly assembly;
    char *name = name_source(builder->recipe, file->path);
    why_assemble(&assembly, builder->recipe->dialect, file, name, builder->report);
    free(name);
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
    vector_each (symbol, &program->symbols)
        symbol->place = (struct asm_place){0};
    free_builder(&builder);
    return is_built;
}
