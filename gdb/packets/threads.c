/* Packets that list and select threads. */
#include "packets/threads.h"

#include "base/demangle.h"
#include "base/escape.h"
#include "base/text.h"
#include "machine/backtrace.h"
#include "protocol.h"
#include "run/gdb.h"

static bool handle_set_thread(struct session *session, struct request *request)
{
    struct threads *threads = &session->process.threads;
    if (request_text(request, "c")) {
        threads->resumed = threads_take_id(request);
    } else if (request_text(request, "g")) {
        uint64_t id = threads_take_id(request);
        session->stop.has_looked_away |= id && id != threads->selected;
        threads->selected = id;
    }
    return session_reply(session, "OK");
}

static bool handle_thread_alive(struct session *session, struct request *request)
{
    if (session->state == SESSION_EXITED)
        return session_refuse(session, "the guest has ended");
    if (threads_get(session, threads_take_id(request)).state == THREAD_GONE)
        return session_refuse(session, "the task has ended; `info threads` lists the others");
    return session_reply(session, "OK");
}

static bool handle_qc(struct session *session, UNUSED struct request *request)
{
    buffer_add_text(&session->reply, "QC");
    threads_add_id(session, threads_running(session), &session->reply);
    return session_send(session);
}

static bool handle_first_thread_info(struct session *session, UNUSED struct request *request)
{
    thread_list list = threads_tell(session);
    vector_each (thread, &list) {
        buffer_add_byte(&session->reply, thread == list.items ? 'm' : ',');
        threads_add_id(session, thread->id, &session->reply);
    }
    if (!list.count)
        buffer_add_byte(&session->reply, 'l');
    vector_free(&list);
    return session_send(session);
}

static bool handle_next_thread_info(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "l");
}

/*
 * A process is named for its program, and any other thread for its outermost function. Bytes that
 * might not be UTF-8 would spoil the XML.
 */
static void add_name(const struct machine *machine, struct thread thread, struct buffer *out)
{
    struct frame frame = frames_outermost(machine, thread.task);
    const struct image *program = frame.place.image != machine->image ? frame.place.image : NULL;
    if (!program && !frame.name)
        return;
    char *name = program ? string_copy(basename(program->path)) : demangle(frame.name);
    char *printable = text_printable(name, strlen(name));
    buffer_add_text(out, " name=\"");
    escape_xml(out, printable);
    buffer_add_byte(out, '"');
    free(printable);
    free(name);
}

bool threads_add_xml(struct session *session, struct request annex, struct buffer *out)
{
    const struct machine *machine = session_machine(session);
    thread_list list = threads_tell(session);
    gdb_note_stop_shown(session);
    buffer_add_text(out, "<threads>");
    vector_each (thread, &list) {
        buffer_add_text(out, "<thread id=\"");
        threads_add_id(session, thread->id, out);
        buffer_add_byte(out, '"');
        if (machine->has_threads && thread->state != THREAD_NOT_STARTED)
            add_name(machine, *thread, out);
        if (thread->state == THREAD_RUNNING)
            buffer_add_text(out, "/>");
        else
            buffer_printf(out, ">%s</thread>", thread->task ? "parked" : "not started");
    }
    buffer_add_text(out, "</threads>");
    vector_free(&list);
    return request_ends(&annex);
}

const struct packet_handler thread_packets[] = {
    {"H", handle_set_thread},
    {"T", handle_thread_alive},
    {"qC", handle_qc},
    {"qfThreadInfo", handle_first_thread_info},
    {"qsThreadInfo", handle_next_thread_info},
    {0},
};
