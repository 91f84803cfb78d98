/* Packets that set the machine going, forward or backward. */
#include "resume.h"
#include "stops.h"

static bool take_signal(struct request *request, struct resume_action *action)
{
    uint64_t signal = 0;
    bool has_number = request_number(request, &signal);
    action->has_signal = signal != 0;
    return has_number;
}

static struct resume_action action_of(const struct session *session, enum resume_kind kind)
{
    uint64_t resumed = session->threads.resumed;
    return (struct resume_action){.request.kind = kind,
                                  .thread = resumed ? resumed : threads_selected(session).id,
                                  .is_for_one_thread = resumed > 0};
}

static bool begin(struct session *session, struct resume_action action)
{
    return session->lldb.is_client ? lldb_resume(session, &action) : resume_begin(session, action);
}

/* The old packets may end with an address to resume at. */
static bool resume_at(struct session *session, struct request *request, struct resume_action action)
{
    struct edit jump = {.kind = EDIT_PC};
    if (!request_ends(request)) {
        request_text(request, ";");
        if (!request_number(request, &jump.value) || !request_ends(request))
            return false;
        target_edit(session->target, jump, &session->console);
        session->intent.wrote_pc = true;
    }
    return begin(session, action);
}

static bool handle_continue(struct session *session, struct request *request)
{
    return resume_at(session, request, action_of(session, RESUME_CONTINUE));
}

static bool handle_step(struct session *session, struct request *request)
{
    return resume_at(session, request, action_of(session, RESUME_STEP));
}

static bool handle_continue_with_signal(struct session *session, struct request *request)
{
    struct resume_action action = action_of(session, RESUME_CONTINUE);
    return take_signal(request, &action) && resume_at(session, request, action);
}

static bool handle_step_with_signal(struct session *session, struct request *request)
{
    struct resume_action action = action_of(session, RESUME_STEP);
    return take_signal(request, &action) && resume_at(session, request, action);
}

static bool handle_reverse_continue(struct session *session, struct request *request)
{
    return request_ends(request) && begin(session, action_of(session, RESUME_REVERSE_CONTINUE));
}

static bool handle_reverse_step(struct session *session, struct request *request)
{
    return request_ends(request) && begin(session, action_of(session, RESUME_REVERSE_STEP));
}

static bool take_action(struct request *request, struct resume_action *action)
{
    struct resume_request *wanted = &action->request;
    if (request_text(request, "c"))
        return true;
    if (request_text(request, "C"))
        return take_signal(request, action);
    wanted->kind = RESUME_STEP;
    if (request_text(request, "S"))
        return take_signal(request, action);
    if (request_text(request, "r"))
        return request_pair(request, &wanted->range_start, &wanted->range_end);
    return request_text(request, "s");
}

/* The first action counts. gdb puts a step there, and the other threads can only continue. */
static bool handle_vcont(struct session *session, struct request *request)
{
    struct resume_action action = {.request.kind = RESUME_CONTINUE};
    if (!request_text(request, ";") || !take_action(request, &action))
        return false;
    uint64_t thread = request_text(request, ":") ? threads_take_id(request) : 0;
    action.thread = thread ? thread : threads_running(session);
    action.is_for_one_thread = thread && request_ends(request);
    return (request_ends(request) || request_text(request, ";")) && begin(session, action);
}

static bool handle_vcont_query(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "vCont;c;C;s;S;r");
}

static bool handle_stop_query(struct session *session, UNUSED struct request *request)
{
    return stops_answer_query(session);
}

const struct packet_handler execution_packets[] = {
    {"vCont", handle_vcont},
    {"vCont?", handle_vcont_query},
    {"c", handle_continue},
    {"s", handle_step},
    {"C", handle_continue_with_signal},
    {"S", handle_step_with_signal},
    {"bc", handle_reverse_continue},
    {"bs", handle_reverse_step},
    {"?", handle_stop_query},
    {0},
};
