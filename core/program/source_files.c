#include "program/source_files.h"

#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

enum {
    /* A checkout, a copy or an install writes its files in any order, but close together. */
    SAME_TIME_SECONDS = 5
};

static char *find_in(const char *folder, const char *name)
{
    struct stat status;
    char *path = *name == '/' ? string_copy(name) : string_format("%s/%s", folder, name);
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode))
        return path;
    free(path);
    return NULL;
}

char *source_file_find(const struct image *image, const char *name)
{
    char *current = getcwd(NULL, 0);
    const char *names[] = {name, path_name(name)};
    char *path = NULL;
    for (size_t i = 0; i < COUNT_OF(names) && !path; i++) {
        path = find_in(image->directory, names[i]);
        if (!path && current)
            path = find_in(current, names[i]);
    }
    free(current);
    return path;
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
