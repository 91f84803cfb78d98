#include "host/keyboard.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

static mode_t type_of(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status.st_mode & S_IFMT : 0;
}

static bool is_pipe(const char *path)
{
    mode_t type = type_of(path);
    return type == S_IFIFO || type == S_IFSOCK;
}

/* The descriptor that a path such as /dev/fd/63 stands for, or -1. */
static int descriptor_named(const char *path)
{
    static const char folder[] = "/dev/fd/";
    uint64_t number;
    if (strcmp(path, "/dev/stdin") == 0)
        return STDIN_FILENO;
    bool is_numbered = strncmp(path, folder, strlen(folder)) == 0 &&
                       text_to_number(path + strlen(folder), &number) && number <= INT_MAX;
    return is_numbered ? (int)number : -1;
}

static int open_path(const char *path)
{
    if (type_of(path) == S_IFDIR) {
        errno = EISDIR;
        return -1;
    }
    /* A socket cannot be opened anew, and a FIFO would then wait for another writer. */
    int inherited = is_pipe(path) ? descriptor_named(path) : -1;
    return inherited >= 0 ? dup(inherited) : open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
}

int keyboard_open_path(const char *path, struct report *report)
{
    int descriptor = open_path(path);
    if (descriptor < 0)
        report_error(report, path, "cannot open: %s", strerror(errno));
    return descriptor;
}

/* A pipe is opened only once, for closing it would lose what it holds. */
static bool open_pipe(struct keyboard *keyboard, struct event_loop *loop, struct report *report)
{
    if (!loop->piped_input) {
        int descriptor = keyboard_open_path(keyboard->name, report);
        if (descriptor < 0)
            return false;
        loop->piped_input = spool_create(&loop->uv, descriptor);
    }
    spool_attach(&keyboard->pipe, loop->piped_input, &keyboard->reader.channel);
    return true;
}

bool keyboard_open(struct keyboard *keyboard, struct event_loop *loop, bool may_use_stdin,
                   struct report *report)
{
    const char *path = loop->options->input;
    *keyboard = (struct keyboard){0};
    if (!path && !may_use_stdin)
        return true;
    keyboard->name = path ? path : "stdin";
    if (path && (loop->piped_input || is_pipe(path)))
        return open_pipe(keyboard, loop, report);
    int descriptor = path ? keyboard_open_path(path, report) : STDIN_FILENO;
    if (descriptor < 0)
        return false;
    keyboard->is_terminal = isatty(descriptor);
    reader_open(&keyboard->reader, &loop->uv, descriptor);
    return true;
}

/* A background process that touches its terminal is stopped. */
static bool is_in_background(const struct keyboard *keyboard)
{
    pid_t owner = keyboard->is_terminal ? tcgetpgrp(keyboard->reader.channel.descriptor) : -1;
    return owner > 0 && owner != getpgrp();
}

void keyboard_close(struct keyboard *keyboard)
{
    if (keyboard->pipe.spool) {
        spool_detach(&keyboard->pipe);
        return;
    }
    int descriptor = keyboard->reader.channel.descriptor;
    if (!is_in_background(keyboard))
        terminal_mode_restore(&keyboard->mode, descriptor);
    reader_close(&keyboard->reader);
    if (descriptor != STDIN_FILENO)
        close(descriptor);
}

bool keyboard_read(struct keyboard *keyboard, bool wants_keys, struct buffer *out)
{
    if (keyboard->pipe.spool)
        return spool_read(&keyboard->pipe, out);
    keyboard->is_shut_out = !keyboard->reader.is_waiting && is_in_background(keyboard);
    /* With no input of its own the guest may still get some from the debugger, so it waits. */
    if (!keyboard->name || keyboard->is_shut_out)
        return true;
    /* Ctrl-Z goes to the guest, for it would stop us with the terminal raw. */
    if (wants_keys && keyboard->is_terminal && !keyboard->mode.is_set)
        terminal_mode_set(&keyboard->mode, keyboard->reader.channel.descriptor, false);
    return reader_read(&keyboard->reader, out);
}

bool keyboard_rewind(struct keyboard *keyboard)
{
    if (keyboard->pipe.spool) {
        spool_rewind(&keyboard->pipe);
        return true;
    }
    int descriptor = keyboard->reader.channel.descriptor;
    return descriptor != STDIN_FILENO && lseek(descriptor, 0, SEEK_SET) == 0;
}
