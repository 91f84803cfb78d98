#include "base/path.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

const char *path_last_parts(const char *path, size_t count)
{
    const char *start = path + strlen(path);
    while (start > path && (start[-1] != '/' || --count))
        start--;
    return start;
}

size_t path_count_parts(const char *path)
{
    size_t count = 1;
    for (; *path; path++)
        count += *path == '/';
    return count;
}

size_t path_common_length(const char *one, const char *other)
{
    size_t length = 0;
    for (size_t i = 0; one[i] && one[i] == other[i]; i++) {
        if (one[i] == '/')
            length = i + 1;
    }
    return length;
}

char *path_from(const char *folder, const char *path, size_t levels)
{
    char *inside = string_format("%s/", folder);
    size_t common = path_common_length(inside, path);
    size_t ups = path_count_parts(inside + common) - 1;
    struct buffer way = {0};
    bool is_near = common > 1 && ups <= levels;
    for (size_t i = 0; is_near && i < ups; i++)
        buffer_add_text(&way, "../");
    buffer_add_text(&way, is_near ? path + common : path);
    free(inside);
    return buffer_release(&way);
}

/* Every part in `out` ends with a slash, and `depth` counts those that a `..` may undo. */
static void add_parts(struct buffer *out, size_t *depth, const char *path)
{
    for (size_t size; *(path += strspn(path, "/")); path += size) {
        size = strcspn(path, "/");
        size_t dots = strspn(path, ".") == size ? size : 0;
        if (dots == 2 && *depth) {
            const uint8_t *slash = memrchr(out->bytes, '/', out->size - 1);
            buffer_truncate(out, slash ? (size_t)(slash + 1 - out->bytes) : 0);
            --*depth;
        } else if (dots != 1) {
            buffer_add(out, path, size);
            buffer_add_byte(out, '/');
            *depth += dots != 2;
        }
    }
}

char *path_join(const char *folder, const char *name)
{
    struct buffer out = {0};
    size_t depth = 0;
    buffer_add_text(&out, *name == '/' || *folder == '/' ? "/" : "");
    add_parts(&out, &depth, *name == '/' ? "" : folder);
    add_parts(&out, &depth, name);
    buffer_truncate(&out, out.size > 1 ? out.size - 1 : out.size);
    return buffer_release(&out);
}
