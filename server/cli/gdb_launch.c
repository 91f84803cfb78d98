#include "cli/gdb_launch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/file.h"

#define EXTENSION "whydbg.py"

char *gdb_find_self(struct report *report)
{
    char *path = realpath("/proc/self/exe", NULL);
    if (!path)
        report_error(report, "/proc/self/exe", "cannot find this program: %s", strerror(errno));
    return path;
}

/* It lies beside the program in a build tree, and under share/ once installed. */
char *gdb_find_extension(struct report *report)
{
    static const char *const places[] = {EXTENSION, "../share/whydbg/" EXTENSION};
    char *self = gdb_find_self(report);
    if (!self)
        return NULL;
    char *folder = path_directory(self);
    char *found = NULL;
    for (size_t i = 0; i < COUNT_OF(places) && !found; i++) {
        char *path = string_format("%s/%s", folder, places[i]);
        found = realpath(path, NULL);
        free(path);
    }
    if (!found)
        report_error(report, folder, "cannot find the gdb extension as %s or %s", places[0],
                     places[1]);
    free(folder);
    free(self);
    return found;
}

int gdb_make_file(const struct buffer *content, struct report *report)
{
    int descriptor = memfd_create("whydbg", 0);
    int error = descriptor < 0 ? errno : file_write_all(descriptor, content->bytes, content->size);
    if (!error)
        return descriptor;
    if (descriptor >= 0)
        close(descriptor);
    report_error(report, "whydbg", "cannot make a file for gdb: %s", strerror(error));
    return -1;
}

bool gdb_report_failure(const char *gdb, int error, struct report *report)
{
    return report_error(report, gdb, "cannot run: %s%s", strerror(error),
                        error == ENOENT ? "; install gdb, or name it with --gdb" : "");
}
