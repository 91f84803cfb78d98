#include "host/symbol_cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <sha2.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

enum {
    KEPT_LIMIT = 32,
    HASH_DIGITS = 16,
    NAME_LIMIT = 200, /* which leaves room for a temporary file's suffix */
};

struct entry {
    char name[HASH_DIGITS + 1];
    uint64_t used_at; /* in nanoseconds */
};

static int compare_newest_first(const void *first, const void *second)
{
    const struct entry *a = first;
    const struct entry *b = second;
    return (a->used_at < b->used_at) - (a->used_at > b->used_at);
}

static bool is_hash(const char *name)
{
    return strlen(name) == HASH_DIGITS && strspn(name, "0123456789abcdef") == HASH_DIGITS;
}

/* An lldb that has the file open keeps it. What cannot be removed is tried again next time. */
static void remove_entry(const char *folder, const char *name)
{
    char *path = string_format("%s/%s", folder, name);
    DIR *listing = opendir(path);
    if (listing) {
        for (const struct dirent *file; (file = readdir(listing));)
            (void)unlinkat(dirfd(listing), file->d_name, 0);
        closedir(listing);
    }
    (void)rmdir(path);
    free(path);
}

/* Leaves room for the entry with this hash. */
static void prune(const char *folder, const char *hash)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    VECTOR(struct entry) entries = {0};
    for (const struct dirent *found; (found = readdir(listing));) {
        struct stat status;
        if (!is_hash(found->d_name) || strcmp(found->d_name, hash) == 0 ||
            fstatat(dirfd(listing), found->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0 ||
            !S_ISDIR(status.st_mode))
            continue;
        struct entry entry = {.used_at = (uint64_t)status.st_mtim.tv_sec * 1000000000 +
                                         (uint64_t)status.st_mtim.tv_nsec};
        memcpy(entry.name, found->d_name, sizeof entry.name);
        vector_push(&entries, entry);
    }
    closedir(listing);
    vector_sort(&entries, compare_newest_first);
    for (size_t i = KEPT_LIMIT - 1; i < entries.count; i++)
        remove_entry(folder, entries.items[i].name);
    vector_free(&entries);
}

static bool store(const char *folder, const char *path, const struct buffer *content,
                  struct report *report)
{
    return file_make_folders(folder, 0700, report) &&
           file_write(path, content->bytes, content->size, report);
}

char *symbol_cache_add(const char *cache, const char *name, const struct buffer *content,
                       struct report *report)
{
    if (!cache) {
        report_error(report, name, "there is no folder for them; set HOME or XDG_CACHE_HOME");
        return NULL;
    }
    char hash[SHA256_DIGEST_STRING_LENGTH];
    SHA256Data(content->bytes, content->size, hash);
    hash[HASH_DIGITS] = '\0';
    char *all = string_format("%s/lldb", cache);
    char *folder = string_format("%s/%s", all, hash);
    char *path = string_format("%s/%.*s", folder, NAME_LIMIT, name);
    prune(all, hash);
    if (!store(folder, path, content, report)) {
        free(path);
        path = NULL;
    }
    free(folder);
    free(all);
    return path;
}
