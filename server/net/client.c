#include "net/client.h"

#include <sched.h>

#include "program/cache.h"

/* While the guest runs, reading must go on, or an interrupt could not get through. */
#define RUNNING_BACKLOG_LIMIT (8 * MIB)

/*
 * gdb's requests come in bursts, and waking from sleep takes longer than answering one. So the
 * loop stays awake for a moment after each.
 */
#define SPIN_NANOSECONDS UINT64_C(300000)

static bool is_congested(struct client *client)
{
    return client->link->queued(client->link) + session_output_size(client->session) >= QUEUE_LIMIT;
}

/* Follows a slice of a resume. end_slice() sends any stop reply, after the terminal is back. */
static void share_terminal(struct client *client)
{
    const struct posix_host *host = &client->runner->host;
    bool is_running = session_is_running(client->session);
    bool is_waiting = client->need == SESSION_NEEDS_HOST && host->awaits_input;
    /* Short runs add up, as under a condition that gdb evaluates. Steps do not. */
    if (is_running || client->runner->target->run.control.request.kind == RESUME_CONTINUE)
        shared_terminal_note_slice(host->terminal);
    if (is_waiting && shared_terminal_note_wait(host->terminal))
        client->need = SESSION_NEEDS_TIME;
    if (!is_running)
        shared_terminal_release(host->terminal);
}

/* Returns false if memory ran out. end_slice() then drops the client. */
static bool cover(struct client *client, void (*work)(void *context), void *context)
{
    if (reserve_cover(client->reserve, work, context))
        return true;
    client->lacks_memory = true;
    client->runner->host.session = NULL;
    return false;
}

static void work_on_session(void *context)
{
    struct client *client = context;
    struct posix_host *host = &client->runner->host;
    bool was_running = session_is_running(client->session);
    bool may_run = !posix_host_is_congested(host);
    host->awaits_input = false;
    client->need = session_work(client->session, may_run);
    if (client->need == SESSION_NEEDS_HOST && may_run && !host->awaits_input &&
        !host->awaits_time) {
        session_end_wait(client->session);
        client->need = SESSION_NEEDS_TIME;
    }
    if (was_running && host->terminal)
        share_terminal(client);
}

static bool work(struct controller *controller)
{
    struct client *client = CONTAINER_OF(controller, struct client, controller);
    return !client->lacks_memory && !is_congested(client) &&
           cover(client, work_on_session, client) && client->need == SESSION_NEEDS_TIME;
}

/* gdb shows the reason as the reply to whatever it asked. */
static void drop_for_lack_of_memory(struct client *client)
{
    struct buffer refusal = {0};
    event_loop_say(client->runner->host.loop, "Dropped a client: " RESERVE_EXHAUSTED);
    session_write_farewell(client->session, &refusal, RESERVE_EXHAUSTED);
    client->link->send(client->link, &refusal);
    buffer_free(&refusal);
    client_end(client);
}

static bool is_over(struct client *client)
{
    bool is_running = session_is_running(client->session);
    bool runs_long = is_running && client->was_running;
    client->was_running = is_running;
    if (is_running && session_backlog(client->session) > RUNNING_BACKLOG_LIMIT) {
        event_loop_say(client->runner->host.loop,
                       "Dropped a client that went on sending requests while the guest ran");
        return true;
    }
    return client->need == SESSION_NEEDS_CLOSING ||
           (client->has_hung_up && (client->need != SESSION_NEEDS_TIME || runs_long));
}

static void end_slice(struct controller *controller)
{
    struct client *client = CONTAINER_OF(controller, struct client, controller);
    struct link *link = client->link;
    if (client->lacks_memory) {
        drop_for_lack_of_memory(client);
        return;
    }
    bool was_congested = is_congested(client);
    link->send(link, session_output(client->session));
    if (is_over(client)) {
        client_end(client);
        return;
    }
    if (was_congested && !is_congested(client))
        runner_wake(client->runner);
    if (uv_hrtime() < client->spin_until) {
        sched_yield(); /* gdb may need this very processor */
        runner_wake(client->runner);
    }
    bool has_room =
        session_is_running(client->session) || session_backlog(client->session) < QUEUE_LIMIT;
    link->set_reading(link, has_room && !client->has_hung_up);
}

static char *publish(void *context, const char *name, const struct buffer *content,
                     struct report *report)
{
    const struct event_loop *loop = context;
    return cache_add(loop->options->target.listing_folder, name, content, report);
}

struct client *client_begin(struct runner *runner, struct link *link, client_end_callback *on_end,
                            void *owner)
{
    struct event_loop *loop = runner->host.loop;
    struct client *client = allocate(1, sizeof *client);
    *client = (struct client){
        .controller = {work, end_slice},
        .runner = runner,
        .session = session_create(runner->target),
        .link = link,
        .on_end = on_end,
        .owner = owner,
    };
    if (loop->options->packet_log)
        session_set_logger(client->session, event_loop_log_packet, loop);
    session_set_publisher(client->session, publish, loop);
    if (runner->host.terminal)
        session_set_console(client->session, shared_terminal_show, runner->host.terminal);
    runner->controller = &client->controller;
    runner->host.session = client->session;
    link->client = client;
    return client;
}

void client_end(struct client *client)
{
    struct client ended = *client;
    enum disconnect_reason reason = session_disconnect_reason(client->session);
    free(client);
    ended.runner->controller = NULL;
    ended.runner->host.session = NULL;
    ended.link->client = NULL;
    ended.link->close(ended.link);
    session_destroy(ended.session);
    ended.on_end(ended.owner, ended.runner, reason);
}

struct delivery {
    struct session *session;
    const uint8_t *bytes;
    size_t size;
};

static void deliver(void *context)
{
    const struct delivery *delivery = context;
    session_receive(delivery->session, delivery->bytes, delivery->size);
}

void client_receive(struct client *client, const uint8_t *bytes, size_t size)
{
    cover(client, deliver, &(struct delivery){client->session, bytes, size});
    client->need = SESSION_NEEDS_TIME;
    client->spin_until = uv_hrtime() + SPIN_NANOSECONDS;
    runner_work(client->runner);
}

void client_hang_up(struct client *client)
{
    client->has_hung_up = true;
    runner_wake(client->runner);
}
