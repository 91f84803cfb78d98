#include "recording/sources.h"

#include <sha2.h>
#include <sys/stat.h>

#include "base/checksum.h"
#include "base/file.h"
#include "base/path.h"
#include "base/table.h"
#include "base/text.h"
#include "program/cache.h"
#include "program/source_files.h"
#include "recording/source_names.h"

#define BLOCK_SIZE (4 * KIB)

enum {
    PART_COUNT_LIMIT = 8,
    PART_SIZE_LIMIT = 200,
};

struct collection {
    struct image *image;
    struct report *report;
    VECTOR(char *) assembled; /* the real paths of the texts that the program was just made from */
    uint64_t total;
    size_t count;
    const char *first_refused;
    size_t refused;
};

static void note_assembled(struct collection *collection)
{
    vector_each (path, &collection->report->sources) {
        bool is_other = path_has_extension(*path, "ll") || path_has_extension(*path, "why");
        char *real = is_other ? NULL : realpath(*path, NULL);
        if (real)
            vector_push(&collection->assembled, real);
    }
}

/* A binary can name any file as its source, and a link can give any file a source's name. */
static bool is_source(const struct collection *collection, const char *real_path)
{
    if (is_name_of_source(real_path))
        return true;
    vector_each (path, &collection->assembled) {
        if (strcmp(*path, real_path) == 0)
            return true;
    }
    return false;
}

static void read_source(struct collection *collection, const char *path, const char *real_path,
                        struct buffer *text)
{
    struct report *report = collection->report;
    struct report failure = {0};
    struct stat status;
    uint64_t room = min_u64(SOURCE_SIZE_LIMIT, SOURCE_TOTAL_LIMIT - collection->total);
    bool may_fit = stat(real_path, &status) != 0 || (uint64_t)status.st_size <= room;
    if (may_fit && !file_read(real_path, text, &failure)) {
        report_warning(report, path, "this source cannot be read, and will not be recorded");
    } else if (!may_fit || text->size > room) {
        report_warning(report, path, "this source is too large to be recorded");
        buffer_free(text);
    }
    report_free(&failure);
    collection->total += text->size;
    collection->count += text->size > 0;
}

static void collect_source(struct collection *collection, const char *name, struct buffer *text)
{
    char *path = source_file_find(collection->image, name);
    char *real_path = path ? realpath(path, NULL) : NULL;
    if (real_path) {
        report_note_source(collection->report, path);
        if (is_source(collection, real_path))
            read_source(collection, path, real_path, text);
        else if (!collection->refused++)
            collection->first_refused = name;
    }
    free(real_path);
    free(path);
}

static void warn_of_refused(const struct collection *collection)
{
    const char *program = collection->image->path;
    if (collection->refused == 1)
        report_warning(collection->report, program,
                       "%s is not a C, C++ or assembly source, and will not be recorded",
                       collection->first_refused);
    else if (collection->refused)
        report_warning(collection->report, program,
                       "%s and %zu more of its files are not C, C++ or assembly sources, and will "
                       "not be recorded",
                       collection->first_refused, collection->refused - 1);
}

void sources_collect(struct image *image, struct report *report)
{
    struct collection collection = {.image = image, .report = report};
    note_assembled(&collection);
    vector_each (file, &image->files) {
        struct buffer text = {0};
        if (collection.count < SOURCE_COUNT_LIMIT)
            collect_source(&collection, *file, &text);
        vector_push(&image->texts, text);
    }
    warn_of_refused(&collection);
    vector_each (path, &collection.assembled)
        free(*path);
    vector_free(&collection.assembled);
}

static void list_texts(const struct image *image, struct buffer *out)
{
    for (size_t i = 0; i < image->texts.count; i++) {
        if (image->texts.items[i].size)
            buffer_printf(out, "  %8zu bytes  %s\n", image->texts.items[i].size,
                          image->files.items[i]);
    }
}

void sources_dump(const struct image *image, struct buffer *out)
{
    buffer_add_text(out, "Recorded sources\n");
    size_t start = out->size;
    for (unsigned number = 0; number < image_count(image); number++)
        list_texts(image_numbered(image, number), out);
    buffer_add_text(out, out->size > start ? "\n" : "  none\n\n");
}

uint64_t sources_space_for(const char *file, uint64_t size)
{
    return size + BLOCK_SIZE * min_u64(path_count_parts(file), PART_COUNT_LIMIT);
}

/* A relative path that never leads upward, or to a hidden file. */
static char *confine(const char *file)
{
    const char *start = file + strlen(file);
    for (unsigned slashes = 0; start > file && (slashes += start[-1] == '/') < PART_COUNT_LIMIT;)
        start--;
    struct buffer name = {0};
    for (size_t size; *(start += strspn(start, "/")); start += size) {
        size = strcspn(start, "/");
        if (size == 1 && *start == '.')
            continue;
        size_t dots = strspn(start, ".~$"); /* gdb and shells expand the last two */
        buffer_add_text(&name, name.size ? "/" : "");
        buffer_fill(&name, '_', min_u64(dots, PART_SIZE_LIMIT));
        text_add_printable(&name, start + dots, min_u64(size - dots, PART_SIZE_LIMIT));
    }
    buffer_add_text(&name, name.size ? "" : "_");
    return buffer_release(&name);
}

struct taken_name {
    uint64_t checksum;
    size_t file;
};

static bool have_one_text(const struct image *image, size_t one, size_t other)
{
    const struct buffer *texts = image->texts.items;
    return !image->texts.count ||
           (texts[one].size == texts[other].size &&
            memcmp(buffer_text(&texts[one]), buffer_text(&texts[other]), texts[one].size) == 0);
}

/* Two files that would get one name must not show each other's text. */
static void confine_names(struct image *image)
{
    TABLE(struct taken_name, sizeof(uint64_t)) taken = {0};
    for (size_t i = 0; i < image->files.count; i++) {
        char *name = confine(image->files.items[i]);
        struct taken_name wanted = {checksum(name, strlen(name)), i};
        const struct taken_name *rival;
        while ((rival = table_find(&taken, &wanted)) && !have_one_text(image, rival->file, i)) {
            char *longer = string_format("_%zu/%s", i, name);
            free(name);
            name = longer;
            wanted.checksum = checksum(name, strlen(name));
        }
        if (!rival)
            table_add(&taken, wanted);
        free(image->files.items[i]);
        image->files.items[i] = name;
    }
    table_free(&taken);
}

static char *choose_folder(const struct image *image, const char *cache_folder)
{
    struct buffer summary = {0};
    for (size_t i = 0; i < image->texts.count; i++) {
        const struct buffer *text = &image->texts.items[i];
        char hash[SHA256_DIGEST_STRING_LENGTH];
        SHA256Data((const uint8_t *)buffer_text(text), text->size, hash);
        buffer_printf(&summary, "%s %s\n", hash, image->files.items[i]);
    }
    char *folder = cache_folder_for(cache_folder, &summary);
    buffer_free(&summary);
    return folder;
}

void sources_supply(struct image *image, const char *cache_folder, struct report *report)
{
    confine_names(image);
    if (!cache_folder)
        return;
    free(image->directory);
    image->directory = choose_folder(image, cache_folder);
    struct report failure = {0};
    for (size_t i = 0; i < image->texts.count; i++) {
        if (image->texts.items[i].size)
            cache_store(image->directory, image->files.items[i], &image->texts.items[i], &failure);
    }
    const char *cause = buffer_text(&failure.text);
    if (failure.errors)
        report_warning(report, image->path, "not all its sources can be shown: %.*s",
                       (int)strcspn(cause, "\n"), cause);
    report_free(&failure);
}
