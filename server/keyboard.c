#include "keyboard.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int open_input(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        return -1;
    }
    return open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY); /* a FIFO may have no writer yet */
}

bool keyboard_open(struct keyboard *keyboard, uv_loop_t *loop, const char *path, bool may_use_stdin,
                   struct report *report)
{
    *keyboard = (struct keyboard){0};
    if (!path && !may_use_stdin)
        return true;
    int descriptor = path ? open_input(path) : STDIN_FILENO;
    if (descriptor < 0)
        return report_error(report, path, "cannot open: %s", strerror(errno));
    keyboard->name = path ? path : "stdin";
    keyboard->is_terminal = isatty(descriptor);
    inlet_open(&keyboard->inlet, loop, descriptor);
    return true;
}

/* A background process that touches its terminal is stopped. */
static bool is_in_background(const struct keyboard *keyboard)
{
    pid_t owner = keyboard->is_terminal ? tcgetpgrp(keyboard->inlet.channel.descriptor) : -1;
    return owner > 0 && owner != getpgrp();
}

void keyboard_close(struct keyboard *keyboard)
{
    int descriptor = keyboard->inlet.channel.descriptor;
    if (keyboard->is_raw && !is_in_background(keyboard))
        tcsetattr(descriptor, TCSANOW, &keyboard->usual_mode);
    inlet_close(&keyboard->inlet);
    if (descriptor != STDIN_FILENO)
        close(descriptor);
}

/* Ctrl-C still ends the server. The keys that would leave the terminal raw go to the guest. */
static void enter_raw_mode(struct keyboard *keyboard)
{
    int descriptor = keyboard->inlet.channel.descriptor;
    if (tcgetattr(descriptor, &keyboard->usual_mode) != 0)
        return;
    struct termios mode = keyboard->usual_mode;
    mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    mode.c_iflag &= ~(tcflag_t)IXON;
    mode.c_cc[VSUSP] = mode.c_cc[VQUIT] = _POSIX_VDISABLE;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
    keyboard->is_raw = tcsetattr(descriptor, TCSANOW, &mode) == 0;
}

bool keyboard_read(struct keyboard *keyboard, bool wants_keys, struct buffer *out)
{
    keyboard->is_shut_out = !keyboard->inlet.is_waiting && is_in_background(keyboard);
    /* With no input of its own the guest may still get some from the debugger, so it waits. */
    if (!keyboard->name || keyboard->is_shut_out)
        return true;
    if (wants_keys && keyboard->is_terminal && !keyboard->is_raw)
        enter_raw_mode(keyboard);
    return inlet_read(&keyboard->inlet, out);
}

bool keyboard_rewind(struct keyboard *keyboard)
{
    int descriptor = keyboard->inlet.channel.descriptor;
    return descriptor != STDIN_FILENO && lseek(descriptor, 0, SEEK_SET) == 0;
}
