/* Runs a query as a long command. The session owns it, so a dropped client leaks nothing. */
#include "monitor/commands.h"

static void drop(struct session *session)
{
    query_destroy(session->query);
    session->query = NULL;
}

static enum session_need work(struct session *session)
{
    return query_advance(session->query, &session->console) ? SESSION_NEEDS_TIME
                                                            : SESSION_NEEDS_REQUEST;
}

static void show_progress(struct session *session)
{
    query_show_progress(session->query, &session->console);
}

static bool end(struct session *session, UNUSED bool is_interrupted)
{
    query_answer(session->query, &session->console);
    drop(session);
    return true;
}

static const struct long_command_type asking = {work, show_progress, end};

bool monitor_ask(struct session *session, struct query *query)
{
    struct report report = {0};
    session->query = query;
    bool has_started = query_start(query, &session->target->run, &report);
    buffer_add(&session->console, buffer_text(&report.text), report.text.size);
    report_free(&report);
    if (!has_started)
        drop(session);
    return has_started && long_command_begin(session, &asking);
}
