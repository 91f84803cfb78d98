#include "loader/loader.h"

#include "base/file.h"
#include "base/text.h"

/* Files that people mistake for programs, by their first four bytes. */
static const struct {
    char magic[4];
    const char *description;
} foreign_files[] = {
    {{0, 'a', 's', 'm'}, "a WebAssembly module, which shares the .wasm extension and nothing else"},
    {{0x7f, 'E', 'L', 'F'}, "an ELF file; whydbg needs the program that it was exported from"},
    {{'(', 'm', 'o', 'd'}, "WebAssembly text"},
    {{'P', 'K', 3, 4}, "a ZIP archive"},
    {{'B', 'C', '\xc0', '\xde'}, "LLVM bitcode, which a compiler must lower first"},
};

/* And by their names. */
static const struct {
    const char *extension;
    const char *description;
    const char *tools;
} uncompiled_files[] = {
    {"c", "C or C++ source", "clang and ll2w"},
    {"cc", "C or C++ source", "clang and ll2w"},
    {"cpp", "C or C++ source", "clang and ll2w"},
    {"cxx", "C or C++ source", "clang and ll2w"},
    {"h", "C or C++ source", "clang and ll2w"},
    {"hpp", "C or C++ source", "clang and ll2w"},
    {"ll", "LLVM's IR", "ll2w"},
};

bool program_is_uncompiled(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(uncompiled_files); i++) {
        if (path_has_extension(path, uncompiled_files[i].extension))
            return true;
    }
    return false;
}

const struct machine_type *machine_type_named(const char *name)
{
    for (const struct machine_type *const *type = machine_types; *type; type++) {
        if (strcmp((*type)->name, name) == 0)
            return *type;
    }
    return NULL;
}

bool program_file_read(struct program_file *file, const char *path, struct report *report)
{
    *file = (struct program_file){.path = path};
    if (!file_read(path, &file->bytes, report))
        return false;
    report_note_source(report, path);
    file->is_text = text_decode(&file->text, file->bytes.bytes, file->bytes.size);
    const char *encoding = text_wide_encoding(file->bytes.bytes, file->bytes.size);
    if (file->is_text || !encoding)
        return true;
    program_file_free(file);
    return report_error(report, path, "it begins as %s does, but cannot be decoded; " TEXT_ADVICE,
                        encoding);
}

void program_file_free(struct program_file *file)
{
    buffer_free(&file->bytes);
    buffer_free(&file->text);
}

static bool could_be_program(const struct program_file *file, struct report *report)
{
    if (file->is_text && strspn(buffer_text(&file->text), " \t\n") == file->text.size)
        return report_error(report, file->path, "the file is empty");
    for (size_t i = 0; file->bytes.size >= 4 && i < COUNT_OF(foreign_files); i++) {
        if (memcmp(file->bytes.bytes, foreign_files[i].magic, 4) == 0)
            return report_error(report, file->path, "this is %s", foreign_files[i].description);
    }
    for (size_t i = 0; i < COUNT_OF(uncompiled_files); i++) {
        if (path_has_extension(file->path, uncompiled_files[i].extension))
            return report_error(report, file->path,
                                "this is %s; compile it first, with %s, as docs/compiling.md shows",
                                uncompiled_files[i].description, uncompiled_files[i].tools);
    }
    return true;
}

const struct machine_type *program_detect(const struct program_file *file, struct report *report)
{
    if (!could_be_program(file, report))
        return NULL;
    const struct machine_type *best = NULL;
    enum confidence highest = CONFIDENCE_NONE;
    for (const struct machine_type *const *type = machine_types; *type; type++) {
        enum confidence confidence =
            (*type)->recognize ? (*type)->recognize(file) : CONFIDENCE_NONE;
        if (confidence > highest) {
            highest = confidence;
            best = *type;
        }
        if (highest == CONFIDENCE_CERTAIN)
            break;
    }
    if (!best)
        report_error(report, file->path,
                     "not a program for any machine that whydbg knows; if it is one, name the "
                     "machine with --machine%s",
                     file->is_text ? "" : "; " TEXT_ADVICE);
    return best;
}

struct image *program_load_file(const struct program_file *file, const struct load_options *options,
                                struct report *report)
{
    const struct machine_type *type = options ? options->type : NULL;
    const struct machine_type *chosen = type ? type : program_detect(file, report);
    if (!chosen || !could_be_program(file, report))
        return NULL;
    struct image *image = image_create(chosen, file->path);
    if (options)
        image->options = *options;
    if (!chosen->load(image, file, report)) {
        image_release(image);
        return NULL;
    }
    if (type)
        image->type = type;
    image_finish(image);
    return image;
}
