#include "monitor/long_command.h"

#include <time.h>

#include "monitor/commands.h"

#define MORE_REQUEST "qRcmd,266d6f7265" /* &more */
#define STOP_REQUEST "qRcmd,2673746f70" /* &stop */

enum {
    SIGNS_OF_LIFE_PER_SECOND = 10
};

static uint64_t milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

static void give_sign_of_life(struct session *session)
{
    struct long_command *command = &session->command;
    uint64_t now = milliseconds();
    if (now - command->spoke_at < 1000 / SIGNS_OF_LIFE_PER_SECOND)
        return;
    command->spoke_at = now;
    if (++command->signs_of_life % SIGNS_OF_LIFE_PER_SECOND == 0 && command->type->show_progress)
        command->type->show_progress(session);
    if (command->takes_turns) {
        session_reply(session, "MORE");
        session->transport.may_be_abandoned = true;
    } else if (session->transport.may_be_abandoned) {
        session_keep_alive(session);
    }
}

static bool is_in_doubt(const struct session *session)
{
    return session->transport.may_be_abandoned && !session->transport.awaited;
}

static enum session_need deliver_answer(struct session *session)
{
    session_flush_console(session);
    if (is_in_doubt(session))
        return SESSION_NEEDS_REQUEST;
    session->transport.may_be_abandoned = false;
    monitor_conclude(session, session->command.has_succeeded);
    return session_finish(session);
}

static enum session_need advance(struct session *session)
{
    struct long_command *command = &session->command;
    bool is_interrupted = session->job.interruption;
    if (is_in_doubt(session))
        return SESSION_NEEDS_REQUEST;
    enum session_need need = is_interrupted ? SESSION_NEEDS_REQUEST : command->type->work(session);
    if (need != SESSION_NEEDS_REQUEST) {
        give_sign_of_life(session);
        return need;
    }
    size_t size_before = session->console.size;
    need = session_finish(session);
    command->has_succeeded = command->type->end(session, is_interrupted);
    if (session->transport.awaited || is_in_doubt(session))
        session_begin(session, deliver_answer);
    else /* gdb has abandoned the command, and would show the answer with some later one */
        buffer_truncate(&session->console, size_before);
    return need;
}

bool long_command_begin(struct session *session, const struct long_command_type *type)
{
    session->command = (struct long_command){type, .spoke_at = milliseconds(),
                                             .takes_turns = session->command.takes_turns};
    session->transport.may_be_abandoned = session->features.is_gdb;
    return session_begin(session, advance);
}

bool long_command_take_turn(struct session *session, const struct buffer *request)
{
    bool stops = strcmp(buffer_text(request), STOP_REQUEST) == 0;
    if (!session->command.takes_turns ||
        (!stops && strcmp(buffer_text(request), MORE_REQUEST) != 0))
        return false;
    session->transport.may_be_abandoned = false;
    if (stops)
        session->job.interruption = STOP_INTERRUPTED;
    return true;
}
