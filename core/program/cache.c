#include "program/cache.h"

#include <sha2.h>
#include <sys/stat.h>

#include "base/file.h"

enum {
    HASH_DIGITS = 24
};

char *cache_folder_for(const char *cache_folder, const struct buffer *content)
{
    char hash[SHA256_DIGEST_STRING_LENGTH];
    SHA256Data((const uint8_t *)buffer_text(content), content->size, hash);
    return string_format("%s/%.*s", cache_folder, HASH_DIGITS, hash);
}

bool cache_store(const char *folder, const char *name, const struct buffer *text,
                 struct report *report)
{
    char *path = string_format("%s/%s", folder, name);
    char *parent = string_copy_n(path, (size_t)(path_name(path) - 1 - path));
    struct stat status;
    bool is_present = stat(path, &status) == 0 && (uint64_t)status.st_size == text->size;
    bool is_stored = is_present || (file_make_folders(parent, 0700, report) &&
                                    file_write(path, text->bytes, text->size, report));
    free(parent);
    free(path);
    return is_stored;
}
