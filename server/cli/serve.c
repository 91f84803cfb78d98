/* `whydbg serve`: which debugger gets which machine, and what becomes of it afterwards. */
#include <malloc.h>
#include <sys/resource.h>

#include "cli/commands.h"
#include "free_run.h"
#include "net/listener.h"
#include "net/stdio_link.h"

struct server {
    struct service service;
    struct reception reception;
    struct image *image;

    /* The machine that debuggers take turns at; NULL with --per-connection. */
    struct station *shared;
    struct visit *visit;
    struct solo solo;
    bool is_used_up; /* it has exited or was killed, so the next debugger gets a new one */
};

static int guest_status(const struct target *target)
{
    return target_has_exited(target) ? target->exit_status & UINT8_MAX : 0;
}

static void on_solo_end(struct solo *solo)
{
    struct server *server = CONTAINER_OF(solo, struct server, solo);
    int status = solo_explain(solo);
    server->is_used_up = solo->outcome == STOP_EXITED;
    if (server->is_used_up)
        service_say(&server->service, "The guest exited with status %d", status);
}

/* The protocol has no way to tell gdb what went wrong in a kill. */
static void explain_undo_failures(struct server *server)
{
    struct service *service = &server->service;
    if (target_take_undo_failures(server->shared->target, &service->messages.queue))
        outlet_flush(&service->messages);
}

static void on_shared_visit_end(void *owner, struct station *station, enum session_parting parting)
{
    struct server *server = owner;
    const struct options *options = server->service.options;
    server->visit = NULL;
    explain_undo_failures(server);
    server->is_used_up = parting == PARTING_KILL || target_has_exited(station->target);
    if (options->serves_once || options->uses_stdio)
        service_end(&server->service, guest_status(station->target));
    else if (parting == PARTING_DETACH && !server->is_used_up)
        solo_begin(&server->solo, station, on_solo_end);
}

static bool explain_failure(struct report *report, struct buffer *reason)
{
    const char *text = buffer_text(&report->text);
    buffer_add(reason, text, strcspn(text, "\n"));
    report_free(report);
    return false;
}

static bool admit_in_turn(struct reception *reception, struct link *link, struct buffer *reason)
{
    struct server *server = CONTAINER_OF(reception, struct server, reception);
    struct target *target = server->shared->target;
    struct report report = {0};
    if (server->visit && server->visit->has_hung_up)
        visit_end(server->visit);
    if (server->visit || server->service.is_ending) {
        buffer_add_text(reason, "another gdb is already attached; "
                                "--per-connection gives each its own machine");
        return false;
    }
    if (server->is_used_up && !target_restart(target, target->image, &report))
        return explain_failure(&report, reason);
    server->visit = visit_begin(server->shared, link, on_shared_visit_end, server);
    return true;
}

static void on_private_visit_end(UNUSED void *owner, struct station *station,
                                 UNUSED enum session_parting parting)
{
    station_destroy(station);
    malloc_trim(0); /* or the heap would keep the size of its largest history */
}

static bool admit_privately(struct reception *reception, struct link *link, struct buffer *reason)
{
    struct server *server = CONTAINER_OF(reception, struct server, reception);
    struct report report = {0};
    struct station *station = station_create(&server->service, server->image, true, &report);
    if (!station)
        return explain_failure(&report, reason);
    report_free(&report);
    visit_begin(station, link, on_private_visit_end, server);
    return true;
}

static void announce(struct service *service, const struct listener *listener)
{
    if (!listener->is_loopback)
        service_say(service,
                    "whydbg: warning: the protocol has no authentication; whoever can reach %s "
                    "controls the guest and its disks",
                    listener->address);
    service_say(service, "Listening on %s", listener->address);
    if (listener->sockets[1])
        service_say(service, "gdb -ex 'target remote :%u'", listener->port);
    else
        service_say(service, "gdb -ex 'target remote %s'", listener->address);
}

static void serve_sockets(struct server *server, struct report *report)
{
    struct service *service = &server->service;
    struct listener listener;
    server->reception.service = service;
    server->reception.admit = server->shared ? admit_in_turn : admit_privately;
    if (!listener_open(&listener, service->options->listen, &server->reception, report))
        return;
    announce(service, &listener);
    service_run(service);
    listener_close(&listener);
    reception_close(&server->reception);
}

static void serve_stdio(struct server *server)
{
    struct link *link = stdio_link_create(&server->service);
    server->visit = visit_begin(server->shared, link, on_shared_visit_end, server);
    link->set_reading(link, true);
    service_run(&server->service);
    if (server->visit)
        visit_end(server->visit);
}

/* A machine is made even with --per-connection, so that a mistake shows now and not to a client. */
static void serve(struct server *server, struct report *report)
{
    const struct options *options = server->service.options;
    server->shared = station_create(&server->service, server->image, true, report);
    if (!server->shared)
        return;
    command_conclude(report);
    if (options->is_per_connection) {
        station_destroy(server->shared);
        server->shared = NULL;
    }
    if (options->uses_stdio)
        serve_stdio(server);
    else
        serve_sockets(server, report);
    station_destroy(server->shared);
}

static bool has_sound_options(const struct options *options, struct report *report)
{
    if (options->uses_stdio && (options->listen || options->is_per_connection))
        return report_error(report, "whydbg",
                            "--stdio goes with neither --listen nor --per-connection");
    if (options->serves_once && options->is_per_connection)
        return report_error(report, "whydbg", "--once does not go with --per-connection");
    if (!options->connection_limit)
        return report_error(report, "whydbg", "--max-connections must be at least 1");
    return true;
}

/* Each connection takes a descriptor, and one more for every file of its own machine. */
static void allow_many_descriptors(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0)
        return;
    limit.rlim_cur = limit.rlim_max;
    (void)setrlimit(RLIMIT_NOFILE, &limit); /* without it, a client is told what ran out */
}

int command_serve(const struct options *options)
{
    struct report report = {0};
    struct server *server = allocate(1, sizeof *server);
    int status = 0;
    allow_many_descriptors();
    if (has_sound_options(options, &report))
        server->image = command_load(options, true, &report);
    if (server->image && service_open(&server->service, options, &report)) {
        serve(server, &report);
        status = service_close(&server->service);
    }
    image_release(server->image);
    free(server);
    int failure = command_conclude(&report);
    return failure ? failure : status;
}
