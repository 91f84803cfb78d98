#include "cli/lldb_launch.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/file.h"
#include "cli/gdb_launch.h"

#define FOLDER_VARIABLE "WHYDBG_LLDB_FOLDER"

/*
 * The commands come last, so that an lldb with no Python is connected all the same. Their folder
 * goes first in Python's path, because lldb puts the working folder there too.
 */
#define SETUP                                                                        \
    "settings set stop-disassembly-display never\n"                                  \
    "settings set plugin.process.gdb-remote.packet-timeout 60\n"                     \
    "process connect --plugin gdb-remote fd://%d\n"                                  \
    "script import os, sys; sys.path.insert(0, os.environ['" FOLDER_VARIABLE "'])\n" \
    "script sys.dont_write_bytecode = True\n"                                        \
    "command script import whydbg_lldb\n"

/* In a process group of its own it gets no Ctrl-C. It ends when lldb's end of the socket closes. */
static _Noreturn void become_server(int socket)
{
    const char *command = getenv(SERVER_VARIABLE);
    if (command && setpgid(0, 0) == 0 && dup2(socket, STDIN_FILENO) >= 0 &&
        dup2(socket, STDOUT_FILENO) >= 0)
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(EXIT_FAILURE);
}

/* Returns the socket for lldb to inherit, or -1. */
static int start_server(struct report *report)
{
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0) {
        report_error(report, "whydbg", "cannot make a socket: %s", strerror(errno));
        return -1;
    }
    pid_t child = fork();
    if (child == 0)
        become_server(sockets[1]);
    int inherited = child > 0 ? dup(sockets[0]) : -1;
    if (inherited < 0)
        report_error(report, "whydbg", "cannot start the server: %s", strerror(errno));
    close(sockets[0]);
    close(sockets[1]);
    return inherited;
}

/* The commands lie beside gdb's extension. lldb has no quoting that fits every folder's name. */
static bool export_folder(struct report *report)
{
    char *extension = gdb_find_extension(report);
    if (!extension)
        return false;
    char *folder = path_directory(extension);
    bool is_set =
        setenv(FOLDER_VARIABLE, folder, true) == 0 ||
        report_error(report, "whydbg", "cannot set lldb's environment: %s", strerror(errno));
    free(folder);
    free(extension);
    return is_set;
}

/* lldb gives up on a first reply after seconds, and opening a recording may take minutes. */
static bool await_server(int socket, struct report *report)
{
    static const char request[] = "$vMustReplyEmpty#3a";
    const char *awaited = "$#00";
    bool is_alive = file_write_all(socket, request, strlen(request)) == 0;
    for (char byte; is_alive && *awaited;) {
        is_alive = read(socket, &byte, 1) == 1;
        awaited += is_alive && byte == *awaited;
    }
    return is_alive || report_error(report, "whydbg", "the server ended before lldb could start");
}

/* Returns the lldb command that runs the script, or NULL. */
static char *write_setup(int socket, struct report *report)
{
    struct buffer script = {0};
    buffer_printf(&script, SETUP, socket);
    int descriptor = gdb_make_file(&script, report);
    buffer_free(&script);
    return descriptor < 0 ? NULL : string_format("command source -s true /dev/fd/%d", descriptor);
}

void lldb_exec(const struct options *options, struct report *report)
{
    int socket = export_folder(report) ? start_server(report) : -1;
    char *setup = socket >= 0 && await_server(socket, report) ? write_setup(socket, report) : NULL;
    if (!setup)
        return;
    const char *ours[] = {options->lldb, "-o", setup};
    int error = debugger_exec(ours, COUNT_OF(ours), options);
    report_error(report, options->lldb, "cannot run: %s", strerror(error));
    free(setup);
}
