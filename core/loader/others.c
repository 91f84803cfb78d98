#include "loader/others.h"

#include "loader/loader.h"

static bool is_loaded(const struct image *first, const struct image *image)
{
    for (unsigned number = 0; number < image_count(first); number++) {
        const struct buffer *bytes = &image_numbered(first, number)->bytes;
        if (bytes->size == image->bytes.size &&
            memcmp(bytes->bytes, image->bytes.bytes, bytes->size) == 0)
            return true;
    }
    return false;
}

/* A file that could be for several machines is read as the main program was. */
static bool is_for_same_machine(const struct image *first, const struct program_file *file,
                                struct report *report)
{
    const struct machine_type *type = program_detect(file, report);
    if (!type || type->find_code)
        return type != NULL;
    for (const struct machine_type *const *each = machine_types; *each; each++) {
        if ((*each)->find_code && (*each)->recognize &&
            (*each)->recognize(file) == type->recognize(file))
            return true;
    }
    return report_error(report, file->path,
                        "this program is for %s, so a guest of %s cannot load it", type->name,
                        first->type->name);
}

static bool load_other(struct image *first, const char *path, struct report *report)
{
    struct load_options options = {first->type, first->options.allows_undefined,
                                   .skips_variables = first->options.skips_variables};
    struct program_file file;
    if (!program_file_read(&file, path, report))
        return false;
    struct image *image = is_for_same_machine(first, &file, report)
                              ? program_load_file(&file, &options, report)
                              : NULL;
    program_file_free(&file);
    if (!image)
        return false;
    if (is_loaded(first, image))
        image_release(image);
    else
        image_add_other(first, image);
    return true;
}

bool others_load(struct image *first, struct side_files files, struct report *report)
{
    if (files.count && !first->type->find_code)
        return report_error(report, first->path,
                            "--symbols is for the programs that a kernel loads, and whydbg "
                            "recognises those only on Why since 2021; this program is for %s",
                            first->type->name);
    for (size_t i = 0; i < files.count; i++) {
        if (!load_other(first, files.paths[i], report))
            return false;
    }
    return true;
}
