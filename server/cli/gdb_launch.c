#include "cli/gdb_launch.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/file.h"

#define EXTENSION "whydbg.py"
#define CONNECT "target extended-remote | exec /bin/sh -c \"$" SERVER_VARIABLE "\""

/* Only Python defines $_regex. It also hides gdb's warning that fetching symbols may be slow. */
#define SETUP                                                                                    \
    "set sysroot target:\n"  /* whatever .gdbinit says: the symbols come from the server */      \
    "set remotetimeout 60\n" /* gdb would repeat its first packet to a slow server */            \
    "set non-stop off\n"                                                                         \
    "maintenance set target-non-stop auto\n"                                                     \
    "if $_isvoid($_regex)\n"                                                                     \
    "  echo whydbg: this gdb has no Python, so it disassembles as x86 and has no `expect`.\\n\n" \
    "  echo Use `monitor disassemble` and `monitor registers`.\\n\n"                             \
    "  " CONNECT "\n"                                                                            \
    "else\n"                                                                                     \
    "  source %s\n"                                                                              \
    "  python gdb.execute('" CONNECT "', to_string=True)\n"                                      \
    "%s"                                                                                         \
    "end\n"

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

/* Returns the script's path, or NULL. */
static char *write_setup(const char *after_connecting, struct report *report)
{
    char *extension = gdb_find_extension(report);
    if (!extension)
        return NULL;
    struct buffer script = {0};
    buffer_printf(&script, SETUP, extension, after_connecting);
    int descriptor = gdb_make_file(&script, report);
    buffer_free(&script);
    free(extension);
    return descriptor < 0 ? NULL : string_format("/dev/fd/%d", descriptor);
}

void gdb_exec(const struct options *options, const char *after_connecting, struct report *report)
{
    char *setup = write_setup(after_connecting, report);
    if (!setup)
        return;
    const char *ours[] = {options->gdb, "-q", "-x", setup};
    size_t their_count = options->operands.count - 1;
    const char **arguments = allocate(COUNT_OF(ours) + their_count + 1, sizeof *arguments);
    memcpy(arguments, ours, sizeof ours);
    memcpy(arguments + COUNT_OF(ours), options->operands.items + 1, their_count * sizeof *ours);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    execvp(options->gdb, (char **)arguments);
    gdb_report_failure(options->gdb, errno, report);
    free(arguments);
    free(setup);
}

char *gdb_connect_command(const char *address)
{
    return string_format("gdb -ex 'target remote %s'", address);
}
