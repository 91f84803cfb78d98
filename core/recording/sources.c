#include "recording/sources.h"

#include <sha2.h>
#include <sys/stat.h>

#include "base/checksum.h"
#include "base/file.h"
#include "base/table.h"
#include "base/text.h"
#include "program/cache.h"

#define SIZE_LIMIT (16 * MIB)
#define TOTAL_LIMIT (128 * MIB)

enum {
    PART_COUNT_LIMIT = 8,
    PART_SIZE_LIMIT = 200,
};

static bool read_source(const char *path, uint64_t room, struct buffer *text, struct report *report)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    report_note_source(report, path);
    if ((uint64_t)status.st_size > room)
        report_warning(report, path, "this source is too large to be recorded");
    struct report failure = {0};
    if ((uint64_t)status.st_size <= room && !file_read(path, text, &failure))
        report_warning(report, path, "this source cannot be read, and will not be recorded");
    report_free(&failure);
    return true;
}

/* Looks where gdb would: at the whole name, and then for its last part beside the program. */
static void find_source(const struct image *image, const char *file, uint64_t room,
                        struct buffer *text, struct report *report)
{
    char *whole = *file == '/' ? string_copy(file) : string_format("%s/%s", image->directory, file);
    char *beside = string_format("%s/%s", image->directory, path_name(file));
    if (!read_source(whole, room, text, report))
        read_source(beside, room, text, report);
    free(whole);
    free(beside);
}

void sources_collect(struct image *image, struct report *report)
{
    uint64_t total = 0;
    size_t found = 0;
    vector_each (file, &image->files) {
        struct buffer text = {0};
        uint64_t room = min_u64(SIZE_LIMIT, TOTAL_LIMIT - min_u64(total, TOTAL_LIMIT));
        if (found < SOURCE_COUNT_LIMIT)
            find_source(image, *file, room, &text, report);
        total += text.size;
        found += text.size > 0;
        vector_push(&image->texts, text);
    }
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
