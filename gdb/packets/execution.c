/* Packets that set the machine going, forward or backward. */
#include "protocol.h"
#include "run/library_event.h"

static bool take_signal(struct request *request, struct resume *action)
{
    uint64_t signal = 0;
    bool has_number = request_number(request, &signal);
    action->has_signal = signal != 0;
    return has_number;
}

static struct resume action_of(const struct session *session, enum resume_kind kind)
{
    uint64_t resumed = session->process.threads.resumed;
    return (struct resume){.request.kind = kind,
                           .thread = resumed ? resumed : threads_selected(session).id,
                           .is_for_one_thread = resumed > 0};
}

/* The old packets may end with an address to resume at. */
static bool resume_at(struct session *session, struct request *request, struct resume action)
{
    struct edit jump = {.kind = EDIT_PC};
    if (!request_ends(request)) {
        request_text(request, ";");
        uint64_t shown;
        if (!request_number(request, &shown) || !request_ends(request))
            return false;
        jump.value = libraries_guess(session->libraries, shown);
        target_edit(session->target, jump, &session->console);
        session->stop.intent.wrote_pc = true;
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
    struct resume action = action_of(session, RESUME_CONTINUE);
    return take_signal(request, &action) && resume_at(session, request, action);
}

static bool handle_step_with_signal(struct session *session, struct request *request)
{
    struct resume action = action_of(session, RESUME_STEP);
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

static bool take_action(struct request *request, struct resume *action)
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

/* Only the running thread can stop at once, so of several steps its own counts. */
static bool outranks(const struct session *session, const struct resume *action,
                     const struct resume *chosen)
{
    return action->request.kind == RESUME_STEP &&
           (chosen->request.kind != RESUME_STEP || action->thread == threads_running(session));
}

/* All threads run, whatever the actions say, so what matters is which of them is stepped. */
static bool handle_vcont(struct session *session, struct request *request)
{
    struct resume chosen = {0};
    bool has_all = false; /* an action for every thread leaves none for the later ones */
    size_t count = 0;
    for (; request_text(request, ";"); count++) {
        struct resume action = {.request.kind = RESUME_CONTINUE};
        if (!take_action(request, &action))
            return false;
        uint64_t thread = request_text(request, ":") ? threads_take_id(request) : 0;
        action.thread = thread ? thread : threads_running(session);
        if (!count || (!has_all && outranks(session, &action, &chosen)))
            chosen = action;
        has_all |= !thread;
    }
    chosen.is_for_one_thread = count == 1 && !has_all;
    return count && request_ends(request) && resume_begin(session, chosen);
}

static bool handle_vcont_query(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, "vCont;c;C;s;S;r");
}

static bool handle_stop_query(struct session *session, UNUSED struct request *request)
{
    library_event_skip(session);
    return reply_repeat(session, session->dialect->first_stop_news);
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
