/* Packets that set the machine going, forward or backward. */
#include "resume.h"
#include "stops.h"

/* An id is THREAD or pPROCESS.THREAD, where 0 and -1 stand for any and all. */
static bool take_one_thread(struct request *request)
{
    struct request id = request_field(request, ";");
    if (request_text(&id, "p")) {
        request_field(&id, ".");
        request_text(&id, ".");
    }
    uint64_t thread;
    return request_number(&id, &thread) && thread;
}

static bool handle_set_thread(struct session *session, struct request *request)
{
    if (request_text(request, "c"))
        session->resumes_one_thread = take_one_thread(request);
    return session_reply(session, "OK");
}

static bool take_signal(struct request *request, struct resume_action *action)
{
    uint64_t signal = 0;
    bool has_number = request_number(request, &signal);
    action->has_signal = signal != 0;
    return has_number;
}

static struct resume_action action_of(const struct session *session, enum resume_kind kind)
{
    return (struct resume_action){.request.kind = kind,
                                  .is_for_one_thread = session->resumes_one_thread};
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
    return resume_begin(session, action);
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
    return request_ends(request) &&
           resume_begin(session, action_of(session, RESUME_REVERSE_CONTINUE));
}

static bool handle_reverse_step(struct session *session, struct request *request)
{
    return request_ends(request) && resume_begin(session, action_of(session, RESUME_REVERSE_STEP));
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

/* There is one thread, and it takes the first action. */
static bool handle_vcont(struct session *session, struct request *request)
{
    struct resume_action action = {.request.kind = RESUME_CONTINUE};
    if (!request_text(request, ";") || !take_action(request, &action))
        return false;
    if (request_text(request, ":"))
        action.is_for_one_thread = take_one_thread(request) && request_ends(request);
    return (request_ends(request) || request_text(request, ";")) && resume_begin(session, action);
}

static bool handle_vcont_query(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "vCont;c;C;s;S;r");
}

static bool handle_stop_query(struct session *session, UNUSED struct request *request)
{
    return stops_repeat(session);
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
    {"H", handle_set_thread},
    {0},
};
