#include "host/terminal_mode.h"

#include <string.h>
#include <unistd.h>

static bool is_in_force(const struct terminal_mode *mode, int terminal)
{
    struct termios now;
    return mode->is_set && tcgetattr(terminal, &now) == 0 && now.c_iflag == mode->ours.c_iflag &&
           now.c_lflag == mode->ours.c_lflag && !memcmp(now.c_cc, mode->ours.c_cc, sizeof now.c_cc);
}

void terminal_mode_set(struct terminal_mode *mode, int terminal, bool may_suspend)
{
    if (is_in_force(mode, terminal) || tcgetattr(terminal, &mode->usual) != 0)
        return;
    struct termios *ours = &mode->ours;
    *ours = mode->usual;
    ours->c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    ours->c_iflag &= ~(tcflag_t)IXON;
    ours->c_iflag |= ICRNL; /* which also tells this mode from a prompt's */
    ours->c_cc[VQUIT] = _POSIX_VDISABLE;
    if (!may_suspend)
        ours->c_cc[VSUSP] = _POSIX_VDISABLE;
    ours->c_cc[VMIN] = 1;
    ours->c_cc[VTIME] = 0;
    mode->is_set = tcsetattr(terminal, TCSANOW, ours) == 0;
}

void terminal_mode_restore(struct terminal_mode *mode, int terminal)
{
    if (is_in_force(mode, terminal))
        tcsetattr(terminal, TCSANOW, &mode->usual);
    mode->is_set = false;
}
