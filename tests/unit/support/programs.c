#include "support/programs.h"

#include "base/text.h"

void program_file_init(struct program_file *file, const char *path, const void *bytes, size_t size)
{
    *file = (struct program_file){.path = path};
    buffer_add(&file->bytes, bytes, size);
    file->is_text = text_decode(&file->text, file->bytes.bytes, size);
}

struct image *program_load(const char *path, const struct load_options *options,
                           struct report *report)
{
    struct program_file file;
    if (!program_file_read(&file, path, report))
        return NULL;
    struct image *image = program_load_file(&file, options, report);
    program_file_free(&file);
    return image;
}
