#include "recording.h"

enum {
    SLICES_PER_SIGN_OF_LIFE = 256
};

static void tell_of_departure(struct session *session)
{
    const struct replay *replay = session->target->replay;
    if (replay->has_departed)
        console_notice(session, "%s\n", replay->departure);
}

/* gdb skips any byte between packets, and starts its timeout over. */
static enum session_need open_further(struct session *session)
{
    struct replay *replay = session->target->replay;
    if (session->job.interruption)
        replay->stage = REPLAY_OPEN;
    if (!replay_is_opening(replay) || !replay_open_further(replay)) {
        tell_of_departure(session);
        return session_finish(session);
    }
    if (replay->slices % SLICES_PER_SIGN_OF_LIFE == 0)
        buffer_add_byte(&session->transport.output, '\n');
    return SESSION_NEEDS_TIME;
}

void recording_await_opening(struct session *session)
{
    if (replay_is_opening(session->target->replay))
        session_begin(session, open_further);
    else if (session->target->replay)
        tell_of_departure(session);
}

bool recording_export(struct session *session, struct buffer *out)
{
    struct target *target = session->target;
    if (!target->options.recording_limit)
        return false;
    struct report report = {0};
    bool is_written = capture_export(&target->capture, RECORDING_FILE, out, &report);
    report_free(&report);
    return is_written;
}
