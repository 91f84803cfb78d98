#include "run/reply.h"

#include <assert.h>

#include "base/bytes.h"
#include "protocol.h"

bool reply_reports(const struct stop_reply *reply, const struct hit *hit)
{
    return (reply->kinds & hit->probe.kind) && breakpoints_is_indirect(hit) == reply->is_indirect &&
           (!(hit->probe.kind & PROBE_ACCESS) ||
            span_has(hit->probe.span, reply->watch.touched.first));
}

bool reply_may_auto_resume(const struct session *session)
{
    enum stop_cause cause = session->stop.reply.cause;
    return cause == CAUSE_STEP || cause == CAUSE_BREAKPOINT || cause == CAUSE_WATCHPOINT ||
           cause == CAUSE_NEW_THREAD || cause == CAUSE_NEW_LIBRARY;
}

static void explain_history_start(struct session *session)
{
    const struct run *run = &session->target->run;
    uint64_t now = run->machine->instructions;
    if (now > history_start(&run->history))
        console_notice(session,
                       "task %" PRIu64 " has run nothing before this; `reverse-continue` goes "
                       "further back\n",
                       run->control.request.task);
    else if (!run->history.budget)
        console_notice(session, "no history is kept, because of --history 0\n");
    else if (now)
        console_notice(
            session,
            "the history begins at instruction %" PRIu64 "; a larger --history keeps more\n", now);
}

void reply_explain(struct session *session, const struct stop *stop)
{
    const struct run_control *control = session_control(session);
    if (stop->reason == STOP_FAULT || stop->reason == STOP_BREAK || stop->reason == STOP_DEPARTED)
        console_notice(session, "%s\n", stop->message);
    else if (stop->reason == STOP_LIMIT)
        console_notice(
            session, "reached the limit of %" PRIu64 " instructions; --max-instructions sets it\n",
            control->limit);
    else if (stop->reason == STOP_STEPPED && run_control_has_lost_task(control))
        console_notice(session, "task %" PRIu64 " has ended\n", control->request.task);
    else if (stop->reason == STOP_HISTORY_START)
        explain_history_start(session);
}

/* Two watches of one register may see the same change, which is explained once. */
static void explain_events(struct session *session, const struct stop_reply *reply)
{
    struct buffer said = {0};
    vector_each (hit, &session->process.pending.stop.hits) {
        if (!(hit->probe.kind & reply->kinds & PROBES_OF_EVENTS))
            continue;
        struct buffer line = {0};
        hit_describe(session_machine(session), hit, &line);
        buffer_add_byte(&line, '\n');
        if (!strstr(buffer_text(&said), buffer_text(&line)))
            console_notice(session, "%s", buffer_text(&line));
        buffer_add(&said, line.bytes, line.size);
        buffer_free(&line);
    }
    buffer_free(&said);
}

/*
 * With these registers the debugger can find the frame, and need not ask for any. A pc that is not
 * the true one goes alone, so that gdb does ask, and then gets the true one.
 */
static void add_frame(struct session *session, struct thread thread)
{
    static const enum x86_register sent[] = {X86_RIP, X86_RSP, X86_RBP, X86_R12};
    const struct machine_type *type = session_machine(session)->type;
    const struct stop_reply *reply = &session->stop.reply;
    const struct breakpoint *indirect = reply->cause == CAUSE_BREAKPOINT && reply->is_indirect &&
                                                !session->process.has_new_libraries
                                            ? breakpoints_indirect_here(session)
                                            : NULL;
    for (size_t i = 0; i < (reply->pc_bias || indirect ? 1 : COUNT_OF(sent)); i++) {
        unsigned number = disguise_number_of(type, sent[i]);
        uint8_t bytes[sizeof(uint64_t)];
        uint64_t value;
        if (sent[i] == X86_RIP)
            value = indirect ? indirect->address
                             : session->dialect->shown_pc(session, thread) + reply->pc_bias;
        else
            thread_get_register(session, thread, disguise_view(type, number), &value);
        store_ordered(bytes, sizeof bytes, session_is_big_endian(session), value);
        buffer_printf(&session->reply, "%02x:", number);
        buffer_add_hex(&session->reply, bytes, sizeof bytes);
        buffer_add_byte(&session->reply, ';');
    }
}

bool reply_repeat(struct session *session, const char *news)
{
    const struct stop_reply *reply = &session->stop.reply;
    bool has_died = reply->cause == CAUSE_DEATH;
    if (session->state == SESSION_EXITED)
        return session_reply(session, "%c%02x%s", has_died ? 'X' : 'W',
                             has_died ? reply->signal : reply->status,
                             session->features.names_process ? ";process:" PROTOCOL_PROCESS : "");
    struct thread thread =
        threads_get(session, reply->thread ? reply->thread : threads_running(session));
    buffer_printf(&session->reply, "T%02x%s", reply->signal, news);
    if ((reply->cause == CAUSE_NEW_LIBRARY && reply->signal == GDB_SIGTRAP) ||
        session->process.has_new_libraries)
        buffer_add_text(&session->reply, "library:;");
    session->dialect->add_cause(session, reply, &session->reply);
    if (reply->cause != CAUSE_NEW_THREAD && reply->cause != CAUSE_NEW_PROGRAM)
        add_frame(session, thread);
    threads_name_in_stop(session, thread.id);
    buffer_add_text(&session->reply, "thread:");
    threads_add_id(session, thread.id, &session->reply);
    return session_reply(session, ";");
}

static void end_process(struct session *session, const struct stop_reply *reply)
{
    session->state = SESSION_EXITED;
    capture_finish(&session->target->capture);
    if (reply->cause == CAUSE_DEATH) {
        breakpoints_clear(session);
        session->disconnect_reason = DISCONNECT_KILL;
    }
}

void reply_send(struct session *session, const struct stop_reply *reply)
{
    struct process *process = &session->process;
    assert(session->state == SESSION_STOPPED);
    assert(!reply->thread || !reply->kinds); /* a hit is sent in the name of its own thread */
    explain_events(session, reply);
    if (reply->has_reason)
        reply_explain(session, &process->pending.stop);
    pending_remove_reported(&process->pending, reply);
    session->stop = (struct since_stop){.reply = *reply};
    if (process->ctrl_c)
        process->ctrl_c = reply_may_auto_resume(session) ? CTRL_C_UNTIL_SHOWN : CTRL_C_NONE;
    if (reply->cause == CAUSE_EXIT || reply->cause == CAUSE_DEATH)
        end_process(session, reply);
    reply_repeat(session, "");
}

void reply_reset(struct session *session)
{
    call_steps_forget(session);
    session->process.ctrl_c = CTRL_C_NONE;
    session->stop = (struct since_stop){.reply.signal = GDB_SIGTRAP};
}
