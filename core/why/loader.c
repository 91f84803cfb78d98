/* From a file to an image. A source is assembled and linked first, and then treated as a binary. */
#include "why/toolchain.h"

#include "base/text.h"
#include "why/file/layout.h"
#include "why/file/lines.h"
#include "why/file/reader.h"
#include "why/why.h"

enum likeness why_recognize(const struct program_file *file)
{
    return why_is_binary(file) ? why_binary_likeness(file, false) : LIKENESS_NONE;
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

/* An undefined symbol that nothing refers to does no harm. */
static void add_undefined(struct image *image, const struct why_object *object)
{
    bool *is_used = allocate(object->symbols.count, sizeof *is_used);
    vector_each (relocation, &object->relocations)
        is_used[relocation->symbol] = true;
    for (size_t i = 0; i < object->symbols.count; i++) {
        const struct why_symbol *symbol = &object->symbols.items[i];
        if (is_used[i] && why_is_undefined(symbol))
            vector_push(&image->undefined, text_printable(symbol->name, strlen(symbol->name)));
    }
    free(is_used);
}

static void fill_image(struct image *image, const struct why_object *object)
{
    struct why_survey survey = why_survey(object);
    if (survey.needs_2024)
        image->type = &why_2024;
    add_sections(image, object);
    add_undefined(image, object);
    why_add_symbols(image, &survey);
    image_finish(image); /* for the functions' extents */
    why_add_lines(image, &survey);
    why_survey_free(&survey);
}

bool why_load(struct image *image, const struct program_file *file, struct report *report)
{
    struct why_object object = {0};
    bool is_loaded =
        why_read_words(file, &image->bytes, report) &&
        why_read_object(&object, file->path, &image->bytes, WHY_WARN_OF_DAMAGE, report);
    if (is_loaded && object.is_2018 != image->type->is_big_endian)
        is_loaded = report_error(report, file->path, "this binary is for %s, not for %s",
                                 object.is_2018 ? "why-2018" : "why-2021", image->type->name);
    if (is_loaded)
        fill_image(image, &object);
    why_object_free(&object);
    return is_loaded;
}

bool why_build(UNUSED const struct machine_type *type, const struct program_file *files,
               UNUSED size_t count, UNUSED bool is_final, UNUSED struct buffer *binary,
               struct report *report)
{
    return report_error(report, files[0].path, "cannot build for this machine");
}
