#include "why/variables/side_files.h"

#include <sys/stat.h>

#include "base/file.h"
#include "base/text.h"
#include "program/source_files.h"

struct why_file_id {
    uint64_t device;
    uint64_t inode;
};

static void add_paths(why_paths *paths, const char *folder, const char *file)
{
    const char *dot = strrchr(path_name(file), '.');
    const char *slash = *folder ? "/" : "";
    if (dot)
        vector_push(paths, string_format("%s%s%.*s.ll", folder, slash, (int)(dot - file), file));
    vector_push(paths, string_format("%s%s%s.ll", folder, slash, file));
}

why_paths why_side_file_paths(const struct image *image, const char *file, bool is_source)
{
    why_paths paths = {0};
    add_paths(&paths, is_source && *file != '/' ? image->directory : "", file);
    if (is_source && path_name(file) != file)
        add_paths(&paths, image->directory, path_name(file));
    return paths;
}

static bool parse(struct llvm_module *module, const struct buffer *bytes, struct buffer *problem)
{
    const char *text = buffer_text(bytes);
    if (bytes->size && strlen(text) == bytes->size && (uint8_t)*text < 0x80)
        return llvm_module_read(module, text, problem);
    struct buffer decoded = {0};
    bool is_read = false;
    if (!bytes->size)
        buffer_add_text(problem, "the file is empty");
    else if (strncmp(text, "BC\xc0\xde", 4) == 0)
        buffer_add_text(problem, "this is LLVM bitcode, which llvm-dis turns into text");
    else if (!text_decode(&decoded, bytes->bytes, bytes->size))
        buffer_add_text(problem, "this is not text; " TEXT_ADVICE);
    else
        is_read = llvm_module_read(module, buffer_text(&decoded), problem);
    buffer_free(&decoded);
    return is_read;
}

static bool read_module(struct why_side_file *file, struct report *report)
{
    struct buffer bytes = {0};
    struct buffer problem = {0};
    struct report failure = {0};
    bool is_read =
        file_read(file->path, &bytes, &failure) && parse(&file->module, &bytes, &problem);
    if (failure.errors) {
        const char *cause = buffer_text(&failure.text) + strlen(file->path) + strlen(": ");
        buffer_add(&problem, cause, strcspn(cause, "\n"));
    }
    if (!is_read)
        report_warning(report, file->path, "not used: %s", buffer_text(&problem));
    report_free(&failure);
    buffer_free(&problem);
    buffer_free(&bytes);
    return is_read;
}

bool why_read_side_file(struct why_side_files *files, struct why_side_file *file,
                        const struct image *image, struct report *report)
{
    struct stat status;
    if (stat(file->path, &status) != 0 || !S_ISREG(status.st_mode))
        return file->is_named && read_module(file, report);
    struct why_file_id id = {status.st_dev, status.st_ino};
    if (table_find(&files->seen, &id))
        return false;
    table_add(&files->seen, id);
    file->is_newer = is_newer_file(file->path, image->path);
    return read_module(file, report);
}

void why_side_files_free(struct why_side_files *files)
{
    table_free(&files->seen);
}
