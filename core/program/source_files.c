#include "program/source_files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/path.h"
#include "base/text.h"
#include "program/cache.h"

enum {
    /* A checkout, a copy or an install writes its files in any order, but close together. */
    SAME_TIME_SECONDS = 5,
    LEVELS_ABOVE = 3, /* how far above the program a project's root may be */
    PART_LIMIT = 16,  /* of a path's last parts, more than these are not compared */
};

/* Resolves the folder but not the name, which a debugger shows. Takes the path over. */
static char *keep_if_file(char *path)
{
    struct stat status;
    char *found = NULL;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode)) {
        char *folder = path_directory(path);
        found = string_format("%s/%s", folder[1] ? folder : "", path_name(path));
        free(folder);
    }
    free(path);
    return found;
}

static char *find_above(const char *folder, unsigned levels, const char *name)
{
    return keep_if_file(string_format("%s/%.*s%s", folder, (int)(3 * levels), "../../../", name));
}

/* Tries ever shorter ends of the path, down to `tail`, in one folder. */
static char *find_end(const char *folder, unsigned levels, const char *path, const char *tail)
{
    char *found = NULL;
    for (const char *name = path_last_parts(path, PART_LIMIT);
         !found && *(name += strspn(name, "/")) && name <= tail; name += strcspn(name, "/"))
        found = find_above(folder, levels, name);
    return found;
}

/*
 * The nearest match wins, so a copy of a tree shows its own sources. A bare name in a folder above,
 * or in the current one, is weak evidence, and counts only if the recorded path leads nowhere.
 */
char *source_file_locate(const char *folder, const char *path, const char *tail)
{
    const char *two_parts = path_last_parts(path, 2);
    char *found = find_end(folder, 0, path, tail);
    for (unsigned levels = 1; !found && strchr(path, '/') && levels <= LEVELS_ABOVE; levels++)
        found = find_end(folder, levels, path, tail < two_parts ? tail : two_parts);
    if (!found && *path == '/')
        found = keep_if_file(string_copy(path));
    if (!found)
        found = find_end(".", 0, path, tail);
    for (unsigned levels = 1; !found && levels <= LEVELS_ABOVE; levels++)
        found = find_above(folder, levels, tail);
    return found;
}

char *source_file_find(const struct image *image, const char *name)
{
    char *found = *name == '/' ? keep_if_file(string_copy(name)) : NULL;
    if (!found)
        found = source_file_locate(image->directory, name,
                                   *name == '/' ? path_last_parts(name, 2) : name);
    if (!found)
        found = find_above(image->directory, 0, path_name(name));
    return found ? found : find_above(".", 0, path_name(name));
}

char *source_file_path(const struct image *image, const char *name)
{
    char *found = source_file_find(image, name);
    if (found)
        return found;
    return name[0] == '/' ? string_copy(name) : string_format("%s/%s", image->directory, name);
}

char *source_file_shorten(const char *folder, const char *path)
{
    return path_from(folder, path, LEVELS_ABOVE);
}

bool is_newer_file(const char *path, const char *other)
{
    struct stat newer;
    struct stat older;
    return stat(path, &newer) == 0 && stat(other, &older) == 0 &&
           newer.st_mtime - SAME_TIME_SECONDS > older.st_mtime;
}

/* Such as a file that an assembly source includes. */
static bool was_just_read(const char *path, const struct report *report)
{
    char *file = file_destination(path);
    bool is_found = false;
    vector_each (source, &report->sources) {
        char *read = file_destination(*source);
        is_found |= file && read && strcmp(file, read) == 0;
        free(read);
    }
    free(file);
    return is_found;
}

void source_files_check_ages(const struct image *image, struct report *report)
{
    const char *first = NULL;
    size_t count = 0;
    vector_each (name, &image->files) {
        char *path = source_file_find(image, *name);
        if (path && is_newer_file(path, image->path) && !was_just_read(path, report) && !count++)
            first = *name;
        free(path);
    }
    if (count == 1)
        report_warning(report, image->path,
                       "%s is newer, so the lines shown may be wrong; build the program again",
                       first);
    else if (count)
        report_warning(report, image->path,
                       "%s and %zu more of its sources are newer, so the lines shown may be wrong; "
                       "build the program again",
                       first, count - 1);
}

static bool is_wide(const char *path)
{
    uint8_t start[4];
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    ssize_t size = read(descriptor, start, sizeof start);
    close(descriptor);
    return size > 0 && text_wide_encoding(start, (size_t)size);
}

/* The copy's path ends with all of the source's, so that the same relative names find it. */
static char *copy_decoded(const char *path, const char *cache_folder, struct report *report)
{
    struct buffer bytes = {0};
    struct buffer text = {0};
    struct report failure = {0};
    char *copy = NULL;
    if (file_read(path, &bytes, &failure) && text_decode(&text, bytes.bytes, bytes.size)) {
        char *folder = cache_folder_for(cache_folder, &text);
        if (cache_store(folder, path + 1, &text, &failure))
            copy = string_format("%s%s", folder, path);
        free(folder);
    }
    if (!copy)
        report_warning(report, path, "a debugger cannot show this source; save it as UTF-8");
    report_free(&failure);
    buffer_free(&text);
    buffer_free(&bytes);
    return copy;
}

void source_files_copy_wide(struct image *image, const char *cache_folder, struct report *report)
{
    vector_each (name, &image->files) {
        char *path = source_file_find(image, *name);
        vector_push(&image->copies,
                    path && is_wide(path) ? copy_decoded(path, cache_folder, report) : NULL);
        free(path);
    }
}

const char *source_file_copy(const struct image *image, uint32_t file)
{
    return file < image->copies.count ? image->copies.items[file] : NULL;
}
