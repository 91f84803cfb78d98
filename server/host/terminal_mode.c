#include "host/terminal_mode.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The mode that the process must undo if it ends abruptly. A signal handler can reach no other. */
static struct {
    const struct terminal_mode *owner; /* NULL if there is nothing to undo */
    struct terminal_mode mode;
    int terminal;
    bool is_prepared;
} guarded;

static bool is_in_force(const struct terminal_mode *mode, int terminal)
{
    struct termios now;
    return mode->is_set && tcgetattr(terminal, &now) == 0 && now.c_iflag == mode->ours.c_iflag &&
           now.c_lflag == mode->ours.c_lflag && !memcmp(now.c_cc, mode->ours.c_cc, sizeof now.c_cc);
}

static void restore_guarded(void)
{
    if (guarded.owner)
        terminal_mode_restore(&guarded.mode, guarded.terminal);
}

/* The signal comes again as this returns, with its usual effect. */
static void on_fatal_signal(int number)
{
    restore_guarded();
    raise(number);
}

static bool is_fatal(int number)
{
    static const int others[] = {SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (number == others[i])
            return false;
    }
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL;
}

static void prepare_guard(void)
{
    static char stack[64 * KIB]; /* for when the usual one has overflowed */
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    struct sigaction action = {.sa_handler = on_fatal_signal,
                               .sa_flags = (int)(SA_RESETHAND | SA_ONSTACK)};
    sigfillset(&action.sa_mask); /* or SIGTTOU could stop a background job as it dies */
    for (int number = 1; number < NSIG; number++) {
        if (is_fatal(number))
            sigaction(number, &action, NULL);
    }
    atexit(restore_guarded);
    guarded.is_prepared = true;
}

/* Of several modes on one terminal, only the first knows what was usual. */
static void guard(const struct terminal_mode *mode, int terminal)
{
    if (!guarded.is_prepared)
        prepare_guard();
    if (guarded.owner && guarded.owner != mode)
        return;
    guarded.terminal = terminal;
    guarded.mode = *mode;
    guarded.owner = mode;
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
    mode->is_set = true;
    guard(mode, terminal);
    if (tcsetattr(terminal, TCSANOW, ours) != 0)
        terminal_mode_restore(mode, terminal);
}

void terminal_mode_restore(struct terminal_mode *mode, int terminal)
{
    if (is_in_force(mode, terminal))
        tcsetattr(terminal, TCSANOW, &mode->usual);
    mode->is_set = false;
    if (guarded.owner == mode)
        guarded.owner = NULL;
}
