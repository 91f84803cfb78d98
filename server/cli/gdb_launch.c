#include "cli/gdb_launch.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/escape.h"
#include "base/file.h"

#define EXTENSION "whydbg.py"
#define MULTIARCH "gdb-multiarch"
#define FOLDER_VARIABLE "WHYDBG_FOLDER"
#define CONNECT "target extended-remote | exec /bin/sh -c \"$" SERVER_VARIABLE "\""

/* Only Python defines $_regex. gdb/extension/connecting.py explains the settings, and has more. */
#define SETUP                                                                                    \
    "with language c -- set variable $_whydbg_lacks_python = $_isvoid($_regex)\n"                \
    "if $_whydbg_lacks_python\n"                                                                 \
    "  echo whydbg: this gdb has no Python, so it disassembles as x86 and has no `expect`.\\n\n" \
    "  echo Use `monitor disassemble` and `monitor registers`.\\n\n"                             \
    "  set sysroot target:\n"                                                                    \
    "  set remotetimeout 60\n"                                                                   \
    "  set non-stop off\n"                                                                       \
    "  maintenance set target-non-stop auto\n"                                                   \
    "  " CONNECT "\n"                                                                            \
    "else\n"                                                                                     \
    "  with script-extension soft -- source %s\n"                                                \
    "  python __import__('whydbg').connect_or_quit('" CONNECT "')\n"                             \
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
        report_error(report, folder,
                     "cannot find the gdb extension as %s or %s; build or install whydbg again",
                     places[0], places[1]);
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

static bool is_on_path(const char *name)
{
    bool is_found = false;
    const char *folders = getenv("PATH");
    while (folders && *folders && !is_found) {
        int size = (int)strcspn(folders, ":");
        char *path = string_format("%.*s/%s", size, folders, name);
        is_found = access(path, X_OK) == 0;
        free(path);
        folders += size + (folders[size] == ':');
    }
    return is_found;
}

static bool knows_x86_64(const char *gdb)
{
    const char *arguments[] = {gdb, "-nx", "-batch", "-ex", "set architecture i386:x86-64", NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
    pid_t child;
    int status = 0;
    int error = posix_spawnp(&child, gdb, &actions, NULL, (char **)arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (!error)
        waitpid(child, &status, 0);
    return !error && status == 0;
}

/* To ask gdb takes a tenth of a second, so it is asked only if there is a choice. */
const char *gdb_choose(const char *named)
{
    bool has_choice = strcmp(named, "gdb") == 0 && is_on_path(MULTIARCH);
    return has_choice && !knows_x86_64(named) ? MULTIARCH : named;
}

/* The server's files are named from this folder, which a `cd` in .gdbinit would leave. */
static bool pin_folder(struct report *report)
{
    char *folder = getcwd(NULL, 0);
    char *command = string_format("cd \"$" FOLDER_VARIABLE "\"; %s", getenv(SERVER_VARIABLE));
    bool is_pinned = !folder || (setenv(FOLDER_VARIABLE, folder, true) == 0 &&
                                 setenv(SERVER_VARIABLE, command, true) == 0);
    if (!is_pinned)
        report_error(report, "whydbg", "cannot set gdb's environment: %s", strerror(errno));
    free(command);
    free(folder);
    return is_pinned;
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

int debugger_exec(const char *const *ours, size_t count, const struct options *options)
{
    size_t their_count = options->operands.count - 1;
    const char **arguments = allocate(count + their_count + 1, sizeof *arguments);
    memcpy(arguments, ours, count * sizeof *ours);
    memcpy(arguments + count, options->operands.items + 1, their_count * sizeof *ours);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    execvp(ours[0], (char **)arguments);
    int error = errno;
    free(arguments);
    return error;
}

void gdb_exec(const struct options *options, const char *after_connecting, struct report *report)
{
    char *setup = pin_folder(report) ? write_setup(after_connecting, report) : NULL;
    if (!setup)
        return;
    const char *gdb = gdb_choose(options->gdb);
    const char *ours[] = {gdb, "-q", "-x", setup};
    setenv("LANG", "C.UTF-8", false); /* with no locale, gdb's Python takes only ASCII names */
    gdb_report_failure(gdb, debugger_exec(ours, COUNT_OF(ours), options), report);
    free(setup);
}

/* A server does not wait for gdb_choose(), and goes by the host. */
char *gdb_connect_command(const char *address)
{
    const char *gdb = HOST_IS_X86_64 ? "gdb" : MULTIARCH;
    struct report unheard = {0};
    char *extension = gdb_find_extension(&unheard);
    report_free(&unheard);
    if (!extension)
        return string_format("%s -ex 'target remote %s'", gdb, address);
    struct buffer command = {0};
    buffer_printf(&command, "%s -q -x ", gdb);
    escape_shell(&command, extension);
    buffer_printf(&command, " -ex 'whydbg target remote %s'", address);
    free(extension);
    return buffer_release(&command);
}
