#include "net/client.h"

#include <sched.h>

/* While the guest runs, reading must go on, or an interrupt could not get through. */
#define RUNNING_BACKLOG_LIMIT (8 * MIB)

/*
 * gdb's requests come in bursts, and waking from sleep takes longer than answering one. So the
 * loop stays awake for a moment after each.
 */
#define ALERT_NANOSECONDS UINT64_C(300000)

static bool is_congested(struct visit *visit)
{
    return visit->link->queued(visit->link) + session_output_size(visit->session) >= QUEUE_LIMIT;
}

/* Follows a slice of a resume. A stop reply is only sent in rest(), after the terminal is back. */
static void share_terminal(struct visit *visit)
{
    const struct world *world = &visit->station->world;
    bool is_running = session_is_running(visit->session);
    bool is_waiting = visit->need == SESSION_NEEDS_HOST && world->awaits_input;
    /* Short runs add up, as under a condition that gdb evaluates. Steps do not. */
    if (is_running || visit->station->target->motion.request.kind == MOTION_CONTINUE)
        shared_terminal_note_slice(world->terminal);
    if (is_waiting && shared_terminal_note_wait(world->terminal))
        visit->need = SESSION_NEEDS_TIME;
    if (!is_running)
        shared_terminal_release(world->terminal);
}

static bool work(struct driver *driver)
{
    struct visit *visit = CONTAINER_OF(driver, struct visit, driver);
    if (is_congested(visit))
        return false;
    const struct world *world = &visit->station->world;
    bool was_running = session_is_running(visit->session);
    visit->need = session_work(visit->session, !world_is_congested(world));
    if (was_running && world->terminal)
        share_terminal(visit);
    return visit->need == SESSION_NEEDS_TIME;
}

static bool is_over(struct visit *visit)
{
    bool is_running = session_is_running(visit->session);
    bool runs_long = is_running && visit->was_running;
    visit->was_running = is_running;
    if (is_running && session_backlog(visit->session) > RUNNING_BACKLOG_LIMIT) {
        service_say(visit->station->world.service,
                    "Dropped a client that went on sending requests while the guest ran");
        return true;
    }
    return visit->need == SESSION_NEEDS_CLOSING ||
           (visit->has_hung_up && (visit->need != SESSION_NEEDS_TIME || runs_long));
}

static void rest(struct driver *driver)
{
    struct visit *visit = CONTAINER_OF(driver, struct visit, driver);
    struct link *link = visit->link;
    bool was_congested = is_congested(visit);
    link->send(link, session_output(visit->session));
    if (is_over(visit)) {
        visit_end(visit);
        return;
    }
    if (was_congested && !is_congested(visit))
        station_wake(visit->station);
    if (uv_hrtime() < visit->alert_until) {
        sched_yield(); /* gdb may need this very processor */
        station_wake(visit->station);
    }
    bool has_room =
        session_is_running(visit->session) || session_backlog(visit->session) < QUEUE_LIMIT;
    link->set_reading(link, has_room && !visit->has_hung_up);
}

struct visit *visit_begin(struct station *station, struct link *link, visit_ending *on_end,
                          void *owner)
{
    struct service *service = station->world.service;
    struct visit *visit = allocate(1, sizeof *visit);
    *visit = (struct visit){
        .driver = {work, rest},
        .station = station,
        .session = session_create(station->target),
        .link = link,
        .on_end = on_end,
        .owner = owner,
    };
    if (service->options->packet_log)
        session_set_logger(visit->session, service_log_packet, service);
    station->driver = &visit->driver;
    station->world.session = visit->session;
    link->visit = visit;
    return visit;
}

void visit_end(struct visit *visit)
{
    struct visit ended = *visit;
    enum session_parting parting = session_parting(visit->session);
    free(visit);
    ended.station->driver = NULL;
    ended.station->world.session = NULL;
    ended.link->visit = NULL;
    ended.link->close(ended.link);
    session_destroy(ended.session);
    ended.on_end(ended.owner, ended.station, parting);
}

void visit_receive(struct visit *visit, const uint8_t *bytes, size_t size)
{
    session_receive(visit->session, bytes, size);
    visit->need = SESSION_NEEDS_TIME;
    visit->alert_until = uv_hrtime() + ALERT_NANOSECONDS;
    station_work(visit->station);
}

void visit_hang_up(struct visit *visit)
{
    visit->has_hung_up = true;
    station_wake(visit->station);
}
