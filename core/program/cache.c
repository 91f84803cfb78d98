#include "program/cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <fts.h>
#include <sha2.h>
#include <stdio.h>
#include <sys/stat.h>

#include "base/file.h"

/* The newest entry comes on top of the size. */
#define SIZE_LIMIT (256 * MIB)

enum {
    ENTRY_LIMIT = 200,
    HASH_DIGITS = 24,
    NAME_LIMIT = 200,
};

struct entry {
    char *path;
    uint64_t used_at; /* in nanoseconds */
};

typedef VECTOR(struct entry) entry_list;

static int compare_newest_first(const void *first, const void *second)
{
    const struct entry *a = first;
    const struct entry *b = second;
    return compare_u64(b->used_at, a->used_at);
}

static bool is_hash(const char *name)
{
    return strlen(name) == HASH_DIGITS && strspn(name, "0123456789abcdef") == HASH_DIGITS;
}

static entry_list list_entries(const char *cache_folder)
{
    entry_list entries = {0};
    DIR *listing = opendir(cache_folder);
    if (!listing)
        return entries;
    for (const struct dirent *found; (found = readdir(listing));) {
        struct stat status;
        if (!is_hash(found->d_name) ||
            fstatat(dirfd(listing), found->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0 ||
            !S_ISDIR(status.st_mode))
            continue;
        vector_push(&entries, (struct entry){string_format("%s/%s", cache_folder, found->d_name),
                                             (uint64_t)status.st_mtim.tv_sec * 1000000000 +
                                                 (uint64_t)status.st_mtim.tv_nsec});
    }
    closedir(listing);
    vector_sort(&entries, compare_newest_first);
    return entries;
}

/* Returns the space that the entry took. What cannot be removed is tried again next time. */
static uint64_t walk_entry(const struct entry *entry, bool removes)
{
    uint64_t size = 0;
    FTS *walk = fts_open((char *[]){entry->path, NULL}, FTS_PHYSICAL | FTS_NOCHDIR, NULL);
    if (!walk)
        return 0;
    for (const FTSENT *file; (file = fts_read(walk));) {
        if (file->fts_info == FTS_F || file->fts_info == FTS_D)
            size += round_up((uint64_t)file->fts_statp->st_size, 4 * KIB);
        if (removes && file->fts_info != FTS_D) /* a folder comes again after its files */
            (void)remove(file->fts_path);
    }
    fts_close(walk);
    return size;
}

static void make_room(const char *cache_folder)
{
    entry_list entries = list_entries(cache_folder);
    uint64_t size = 0;
    for (size_t i = 0; i < entries.count; i++) {
        size += walk_entry(&entries.items[i], false);
        if (i + 1 >= ENTRY_LIMIT || size > SIZE_LIMIT)
            walk_entry(&entries.items[i], true);
        free(entries.items[i].path);
    }
    vector_free(&entries);
}

char *cache_folder_for(const char *cache_folder, const struct buffer *content)
{
    char hash[SHA256_DIGEST_STRING_LENGTH];
    SHA256Data((const uint8_t *)buffer_text(content), content->size, hash);
    char *folder = string_format("%s/%.*s", cache_folder, HASH_DIGITS, hash);
    bool is_present = utimensat(AT_FDCWD, folder, NULL, AT_SYMLINK_NOFOLLOW) == 0;
    if (!is_present)
        make_room(cache_folder);
    return folder;
}

static bool has_content(const char *path, const struct buffer *content)
{
    struct buffer found = {0};
    struct report ignored = {0};
    bool is_same = file_read(path, &found, &ignored) && found.size == content->size &&
                   memcmp(buffer_text(&found), buffer_text(content), found.size) == 0;
    report_free(&ignored);
    buffer_free(&found);
    return is_same;
}

bool cache_store(const char *folder, const char *name, const struct buffer *text,
                 struct report *report)
{
    char *path = string_format("%s/%s", folder, name);
    char *parent = string_copy_n(path, (size_t)(path_name(path) - 1 - path));
    bool is_stored =
        has_content(path, text) || (file_make_folders(parent, S_IRWXU, report) &&
                                    file_write_private(path, text->bytes, text->size, report));
    free(parent);
    free(path);
    return is_stored;
}

char *cache_add(const char *cache_folder, const char *name, const struct buffer *content,
                struct report *report)
{
    if (!cache_folder) {
        report_error(report, name, "there is no folder for it; set HOME or XDG_CACHE_HOME");
        return NULL;
    }
    char *folder = cache_folder_for(cache_folder, content);
    char *short_name = string_copy_n(name, NAME_LIMIT);
    bool is_stored = cache_store(folder, short_name, content, report);
    char *path = is_stored ? string_format("%s/%s", folder, short_name) : NULL;
    free(short_name);
    free(folder);
    return path;
}
