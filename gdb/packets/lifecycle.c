/* Packets that start, end and leave the guest. */
#include "protocol.h"
#include "served_files.h"

static bool handle_extended_mode(struct session *session, UNUSED struct request *request)
{
    session->features.is_extended = true;
    return session_reply(session, "OK");
}

/* An extended session outlasts its process, since gdb may start or attach another. */
static void part(struct session *session, enum disconnect_reason reason)
{
    breakpoints_clear(session);
    reply_reset(session);
    session->state = SESSION_EXITED;
    session->disconnect_reason = reason;
    session->is_over = !session->features.is_extended;
}

static bool handle_detach(struct session *session, UNUSED struct request *request)
{
    part(session,
         session->disconnect_reason == DISCONNECT_KILL ? DISCONNECT_KILL : DISCONNECT_DETACH);
    return session_reply(session, "OK");
}

/* The guest ends at the present, so the disks must not keep what it would have gone on to write. */
static bool handle_kill(struct session *session, UNUSED struct request *request)
{
    target_kill(session->target);
    part(session, DISCONNECT_KILL);
    session->process.is_killed = true;
    return !session->dialect->kill_reply ||
           session_reply(session, "%s", session->dialect->kill_reply);
}

static bool handle_vkill(struct session *session, struct request *request)
{
    return handle_kill(session, request) && session_reply(session, "OK");
}

static void begin_process(struct session *session)
{
    session_reset_process(session);
    session->state = SESSION_STOPPED;
    session->disconnect_reason = DISCONNECT_PAUSE;
}

/*
 * A guest that has exited is attached after its last instruction, so that going back meets every
 * stop. gdb will detach from it on quitting, which leaves the disks with all of the run's writes.
 */
static bool handle_vattach(struct session *session, struct request *request)
{
    if (session->state != SESSION_EXITED || session->process.is_killed ||
        session->process.failed_start.size || !request_equals(*request, ";" PROTOCOL_PROCESS))
        return session_refuse(
            session, "only a guest that has exited or was detached can be attached, as 99999999");
    breakpoints_clear(session); /* gdb forgot them at the exit */
    capture_reopen(&session->target->capture);
    begin_process(session);
    return reply_repeat(session, "");
}

/*
 * gdb shows no cause when a start is refused. So a program that does not load seems to start, and
 * at its first resume prints the errors and exits.
 */
static void restart(struct session *session)
{
    struct report report = {0};
    begin_process(session);
    watchpoints_unbind(session);
    if (target_reload(session->target, &report)) {
        libraries_reset(session->libraries, &session->target->run);
        breakpoints_renew_probes(session);
        session->files.has_new_symbols |=
            files_refresh(session) && session->features.takes_exec_events;
        console_printf(session, "%s", buffer_text(&report.text)); /* warnings */
    } else {
        buffer_add(&session->process.failed_start, report.text.bytes, report.text.size);
    }
    report_free(&report);
}

static bool handle_restart(struct session *session, UNUSED struct request *request)
{
    restart(session);
    return true;
}

static bool handle_vrun(struct session *session, struct request *request)
{
    if (request_text(request, ";") && !request_hex(request, &session->data))
        return false;
    const char *name = buffer_text(&session->data);
    if (*name && !files_is_ours(name) && strcmp(name, session->target->run.image->path) != 0)
        return session_refuse(
            session,
            "only the program being served can be run; use `set remote exec-file` with no name");
    restart(session);
    if (request_text(request, ";")) /* redirections come as arguments, since gdb starts no shell */
        console_notice(session, "the arguments of `run` are ignored, and so are < and >. For "
                                "input from a file, start whydbg with --input FILE. To save the "
                                "output, use `pipe continue | cat > FILE`.\n");
    return reply_repeat(session, "");
}

const struct packet_handler lifecycle_packets[] = {
    {"!", handle_extended_mode}, {"D", handle_detach},
    {"k", handle_kill},          {"vKill", handle_vkill},
    {"vAttach", handle_vattach}, {"R", handle_restart},
    {"vRun", handle_vrun},       {0},
};
