/* From a file to an image. A source is assembled and linked first, and then treated as a binary. */
#include "why/toolchain.h"

#include "base/file.h"
#include "base/text.h"
#include "why/asm/build.h"
#include "why/asm/dialects.h"
#include "why/file/layout.h"
#include "why/file/lines.h"
#include "why/file/reader.h"
#include "why/file/revision.h"
#include "why/file/startup.h"
#include "why/variables/variables.h"
#include "why/why.h"

static const struct why_dialect *dialect_of(const struct machine_type *type)
{
    return type == &why_2017   ? &why_dialect_2017
           : type == &why_2018 ? &why_dialect_2018
                               : &why_dialect_2021;
}

static bool is_2018_library(const struct program_file *file)
{
    const char *text = buffer_text(&file->text);
    return text[0] == '{' && strstr(text, "\"labels\"") && strstr(text, "\"program\"");
}

enum confidence why_recognize(const struct program_file *file)
{
    return why_is_binary(file) ? why_binary_confidence(file, false)
                               : why_source_confidence(file, &why_dialect_2021);
}

enum confidence why_recognize_2018(const struct program_file *file)
{
    if (is_2018_library(file))
        return CONFIDENCE_CERTAIN;
    return why_is_binary(file) ? why_binary_confidence(file, true)
                               : why_source_confidence(file, &why_dialect_2018);
}

enum confidence why_recognize_2017(const struct program_file *file)
{
    return why_is_binary(file) ? CONFIDENCE_NONE : why_source_confidence(file, &why_dialect_2017);
}

static void add_sections(struct image *image, const struct why_object *object)
{
    static const char *const names[WHY_SECTION_COUNT] = {".text", ".data"};
    for (size_t i = 0; i < WHY_SECTION_COUNT; i++) {
        size_t id = object->is_2018 ? WHY_SECTION_DATA - i : i; /* by address */
        const struct why_section *section = &object->sections[id];
        if (section->bytes.size)
            vector_push(&image->sections,
                        (struct section){section->address, section->bytes.size, section->address,
                                         names[id], id == WHY_SECTION_CODE});
    }
    image->entry = object->sections[WHY_SECTION_CODE].address;
}

static int compare_uses(const void *left, const void *right)
{
    const struct undefined_use *a = left;
    const struct undefined_use *b = right;
    return compare_u64(a->address, b->address);
}

static void add_undefined(struct image *image, const struct why_object *object)
{
    bool *is_needed = why_find_needed_symbols(object);
    size_t *names = allocate(object->symbols.count, sizeof *names);
    for (size_t i = 0; i < object->symbols.count; i++) {
        const char *name = object->symbols.items[i].name;
        names[i] = image->undefined.count;
        if (is_needed[i])
            vector_push(&image->undefined, text_printable(name, strlen(name)));
    }
    vector_each (relocation, &object->relocations) {
        struct undefined_use use = {
            .address = object->sections[relocation->section].address + relocation->offset,
            .size = why_part_size(relocation->part),
            .name = names[relocation->symbol],
            .is_pointer =
                relocation->section == WHY_SECTION_DATA || relocation->part == WHY_PART_WHOLE,
        };
        if (is_needed[relocation->symbol])
            vector_push(&image->undefined_uses, use);
    }
    vector_sort(&image->undefined_uses, compare_uses);
    free(names);
    free(is_needed);
}

static int compare_relocations(const void *left, const void *right)
{
    const struct relocation *a = left;
    const struct relocation *b = right;
    return compare_u64(a->address, b->address);
}

static void add_relocations(struct image *image, const struct why_object *object)
{
    static const enum relocation_target targets[] = {
        [WHY_SECTION_CODE] = RELOCATION_TO_CODE,
        [WHY_SECTION_DATA] = RELOCATION_TO_DATA,
        [WHY_SECTION_NONE] = RELOCATION_TO_ELSEWHERE,
    };
    vector_each (relocation, &object->relocations) {
        if (relocation->section != WHY_SECTION_CODE)
            continue;
        struct relocation half = {
            object->sections[WHY_SECTION_CODE].address + relocation->offset,
            targets[object->symbols.items[relocation->symbol].section],
            relocation->part == WHY_PART_UPPER,
        };
        vector_push(&image->relocations, half);
        if (relocation->part == WHY_PART_WHOLE)
            vector_push(&image->relocations,
                        (struct relocation){half.address + WHY_WORD / 2, half.target, true});
    }
    vector_sort(&image->relocations, compare_relocations);
}

static void warn_of_undefined(const struct why_object *object, struct report *report)
{
    enum {
        NAMES_SHOWN = 4
    };
    bool *is_needed = why_find_needed_symbols(object);
    struct buffer names = {0};
    size_t count = 0;
    for (size_t i = 0; i < object->symbols.count; i++) {
        if (is_needed[i] && count++ < NAMES_SHOWN)
            buffer_printf(&names, "%s'%.*s'", names.size ? ", " : "", IMAGE_NAME_SHOWN,
                          object->symbols.items[i].name);
    }
    if (count > NAMES_SHOWN)
        buffer_printf(&names, " and %zu more", count - NAMES_SHOWN);
    if (count)
        report_warning(report, object->path, "%s %s undefined; reaching %s is a fault",
                       buffer_text(&names), count == 1 ? "is" : "are", count == 1 ? "it" : "one");
    buffer_free(&names);
    free(is_needed);
}

static void fill_image(struct image *image, const struct why_object *object, struct report *report)
{
    struct why_analysis analysis = why_analyze(object);
    warn_of_undefined(object, report);
    if (!image->options.type && !object->is_2018)
        image->type = why_choose_revision(&analysis, report);
    add_sections(image, object);
    add_undefined(image, object);
    add_relocations(image, object);
    why_add_symbols(image, &analysis);
    image_finish(image); /* for the functions' extents */
    image->main_return = why_find_main_return(image, &analysis);
    why_add_lines(image, &analysis);
    why_add_variables(image, &analysis, report);
    why_analysis_free(&analysis);
}

static bool read_binary(struct image *image, const struct program_file *file,
                        struct why_object *object, struct report *report)
{
    if (!why_read_words(file, &image->bytes, report) ||
        !why_read_object(object, file->path, &image->bytes, WHY_WARN_OF_DAMAGE, report))
        return false;
    if (object->is_2018 != dialect_of(image->type)->is_2018)
        return report_error(report, file->path, "this binary is for %s, not for %s",
                            (object->is_2018 ? why_2018 : why_2021).name, image->type->name);
    if (!image->options.type && why_is_typed(object))
        return report_error(report, file->path, "this is a binary for " WHY_TYPED_REFUSAL);
    return true;
}

bool why_load(struct image *image, const struct program_file *file, struct report *report)
{
    if (is_2018_library(file))
        return report_error(report, file->path,
                            "this is a Why library of 2018, a layout that "
                            "whydbg does not support; link its source instead");
    struct why_object object = {0};
    struct why_recipe recipe = {
        .dialect = dialect_of(image->type),
        .is_guess = !image->options.type,
        .files = file,
        .count = 1,
        .is_final = true,
        .allows_undefined = image->options.allows_undefined,
    };
    bool is_loaded = why_is_binary(file)
                         ? read_binary(image, file, &object, report)
                         : why_build_program(&recipe, &object, &image->bytes, report);
    if (is_loaded)
        fill_image(image, &object, report);
    why_object_free(&object);
    return is_loaded;
}

bool why_build(const struct build_request *request, struct buffer *binary, struct report *report)
{
    const struct why_dialect *dialect = dialect_of(request->type);
    struct why_object object = {0};
    struct buffer bytes = {0};
    struct why_recipe recipe = {
        .dialect = dialect,
        .is_guess = !request->options.type,
        .files = request->files,
        .count = request->count,
        .is_final = request->is_final || dialect->is_2018, /* whose binaries hold no symbols */
        .allows_undefined =
            !dialect->is_2018 && (!request->is_final || request->options.allows_undefined),
    };
    bool is_built = why_build_program(&recipe, &object, &bytes, report);
    if (is_built)
        why_write_words(&bytes, binary);
    if (is_built && request->is_final)
        warn_of_undefined(&object, report);
    why_object_free(&object);
    buffer_free(&bytes);
    if (binary->size > FILE_SIZE_LIMIT)
        return report_error(report, request->files[0].path,
                            "the binary would pass the limit of %" PRIu64 " MiB",
                            FILE_SIZE_LIMIT / MIB);
    return is_built;
}
