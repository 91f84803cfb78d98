/* `whydbg serve`: which debugger gets which machine, and what becomes of it afterwards. */
#include <limits.h>
#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/text.h"
#include "cli/commands.h"
#include "cli/gdb_launch.h"
#include "net/listener.h"
#include "net/stdio_link.h"
#include "runner/free_run.h"

/* Names a descriptor that takes the place of stderr; see command_lend_stderr(). */
#define MESSAGES_VARIABLE "WHYDBG_MESSAGES"

struct server {
    struct event_loop loop;
    struct acceptor acceptor;
    struct target_file program;
    struct reserve reserve; /* open only with --per-connection */

    /* The machine that debuggers take turns at; NULL with --per-connection. */
    struct runner *shared;
    struct client *client;
    struct free_run free_run;
    bool is_used_up; /* it has exited or was killed, so the next debugger gets a new one */
};

/* A debugger may have gone back from the exit. */
static int guest_status(const struct target *target)
{
    return target->run.exited_at != UINT64_MAX ? target->run.exit_status & UINT8_MAX : 0;
}

static void on_free_run_end(struct free_run *free_run)
{
    struct server *server = CONTAINER_OF(free_run, struct server, free_run);
    int status = free_run_explain(free_run);
    server->is_used_up = free_run->outcome == STOP_EXITED;
    if (server->is_used_up)
        event_loop_say(&server->loop, "The guest exited with status %d", status);
    runner_record(server->shared);
}

/* The protocol has no way to tell gdb what went wrong in a kill. */
static void explain_undo_failures(struct server *server)
{
    struct event_loop *loop = &server->loop;
    if (target_take_undo_failures(server->shared->target, &loop->messages.queue))
        writer_flush(&loop->messages);
}

static void on_shared_client_end(void *owner, struct runner *runner, enum disconnect_reason reason)
{
    struct server *server = owner;
    const struct options *options = server->loop.options;
    server->client = NULL;
    explain_undo_failures(server);
    server->is_used_up = reason == DISCONNECT_KILL || target_has_exited(runner->target);
    if (options->serves_once || options->uses_stdio) {
        event_loop_end(&server->loop, guest_status(runner->target));
        return;
    }
    runner_record(runner);
    if (reason == DISCONNECT_DETACH && !server->is_used_up)
        free_run_begin(&server->free_run, runner, on_free_run_end);
}

static bool explain_failure(struct report *report, struct buffer *reason)
{
    const char *text = buffer_text(&report->text);
    buffer_add(reason, text, strcspn(text, "\n"));
    report_free(report);
    return false;
}

static bool admit_in_turn(struct acceptor *acceptor, struct link *link, struct buffer *reason)
{
    struct server *server = CONTAINER_OF(acceptor, struct server, acceptor);
    struct target *target = server->shared->target;
    struct report report = {0};
    if (server->client && server->client->has_hung_up)
        client_end(server->client);
    if (server->client || server->loop.is_ending) {
        buffer_add_text(reason, "another gdb is already attached; "
                                "--per-connection gives each its own machine");
        return false;
    }
    if (server->is_used_up && !target_restart(target, target->run.image, &report))
        return explain_failure(&report, reason);
    if (server->is_used_up)
        runner_begin_opening(server->shared);
    server->client = client_begin(server->shared, link, on_shared_client_end, server);
    return true;
}

static void on_private_client_end(void *owner, struct runner *runner,
                                  UNUSED enum disconnect_reason reason)
{
    struct server *server = owner;
    runner_destroy(runner);
    malloc_trim(0); /* or the heap would keep the size of its largest history */
    reserve_refill(&server->reserve);
}

static bool admit_privately(struct acceptor *acceptor, struct link *link, struct buffer *reason)
{
    struct server *server = CONTAINER_OF(acceptor, struct server, acceptor);
    struct report report = {0};
    struct runner *runner = runner_create(&server->loop, &server->program, true, &report);
    if (!runner)
        return explain_failure(&report, reason);
    report_free(&report);
    if (!reserve_refill(&server->reserve)) {
        on_private_client_end(server, runner, DISCONNECT_KILL);
        buffer_add_text(reason, RESERVE_EXHAUSTED);
        return false;
    }
    runner_begin_opening(runner);
    client_begin(runner, link, on_private_client_end, server)->reserve = &server->reserve;
    return true;
}

static void announce(struct event_loop *loop, const struct listener *listener)
{
    if (!listener->is_loopback)
        event_loop_say(loop,
                       "whydbg: warning: the protocol has no authentication; whoever can reach %s "
                       "controls the guest and its disks",
                       listener->address);
    event_loop_say(loop, "Listening on %s", listener->address);
    char *address = listener->sockets[1] ? string_format(":%u", listener->port)
                                         : string_copy(listener->address);
    char *command = gdb_connect_command(address);
    event_loop_say(loop, "%s", command);
    free(command);
    free(address);
}

static void serve_sockets(struct server *server, struct report *report)
{
    struct event_loop *loop = &server->loop;
    struct listener listener;
    server->acceptor.loop = loop;
    server->acceptor.admit = server->shared ? admit_in_turn : admit_privately;
    if (!listener_open(&listener, loop->options->listen, &server->acceptor, report))
        return;
    server->acceptor.is_private = listener.is_loopback && !loop->options->admits_any_user;
    if (!server->shared || runner_finish_opening(server->shared))
        announce(loop, &listener);
    event_loop_run(loop);
    listener_close(&listener);
    acceptor_close(&server->acceptor);
}

static void serve_stdio(struct server *server)
{
    struct link *link = stdio_link_create(&server->loop, STDIN_FILENO, &server->loop.output);
    server->client = client_begin(server->shared, link, on_shared_client_end, server);
    link->set_reading(link, true);
    event_loop_run(&server->loop);
    if (server->client)
        client_end(server->client);
}

bool command_lend_stderr(struct report *report)
{
    int descriptor = dup(STDERR_FILENO);
    char *number = string_format("%d", descriptor);
    bool is_lent = descriptor >= 0 && setenv(MESSAGES_VARIABLE, number, true) == 0;
    free(number);
    return is_lent || report_error(report, "stderr", "cannot pass on: %s", strerror(errno));
}

static void borrow_stderr(void)
{
    const char *number = getenv(MESSAGES_VARIABLE);
    uint64_t descriptor;
    if (number && text_to_number(number, &descriptor) && descriptor <= INT_MAX)
        (void)dup2((int)descriptor, STDERR_FILENO); /* or else it stays what it was */
}

/* A machine is made even with --per-connection, so that a mistake shows now and not to a client. */
static void serve(struct server *server, struct report *report)
{
    const struct options *options = server->loop.options;
    server->shared = runner_create(&server->loop, &server->program, true, report);
    if (!server->shared)
        return;
    command_conclude(report);
    if (options->is_per_connection) {
        runner_destroy(server->shared);
        server->shared = NULL;
        reserve_open(&server->reserve);
    } else {
        server->shared->record = options->record;
        runner_begin_opening(server->shared);
    }
    if (options->uses_stdio) {
        borrow_stderr(); /* only now, as its lender has shown the warnings */
        serve_stdio(server);
    } else {
        serve_sockets(server, report);
    }
    if (server->shared && !report->errors)
        runner_record(server->shared);
    runner_destroy(server->shared);
    reserve_close(&server->reserve);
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
        server->program = command_load(options, true, &report);
    if (server->program.image && event_loop_open(&server->loop, options, &report)) {
        serve(server, &report);
        status = event_loop_close(&server->loop);
    }
    target_file_free(&server->program);
    free(server);
    int failure = command_conclude(&report);
    return failure ? failure : status;
}
