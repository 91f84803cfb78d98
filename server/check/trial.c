#include "check/trial.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/file.h"
#include "debugger.h"
#include "listener.h"

enum {
    BACKTRACE_LIMIT = 20,
    PIPEFUL = 64 * 1024,
};

/* gdb's descriptors after the standard three, as whydbg.py's run_check() expects them. */
enum {
    SLOT_SCRIPT = 3,
    SLOT_VERDICT,
    SLOT_COUNT
};

struct hearing {
    struct reception reception;
    struct trial *trial;
    struct court *court;
    struct station *station;
    int output_pipe[2];
    int script;
    int verdict;
    struct inlet output;
    uv_process_t *gdb;
    bool has_gdb_ended;
    int64_t gdb_status;
    int gdb_signal;
};

static void on_visit_end(UNUSED void *owner, UNUSED struct station *station,
                         UNUSED enum session_parting parting)
{
}

static bool admit(struct reception *reception, struct link *link, struct buffer *reason)
{
    struct hearing *hearing = CONTAINER_OF(reception, struct hearing, reception);
    if (hearing->station->driver) {
        buffer_add_text(reason, "this machine is in use by a check");
        return false;
    }
    visit_begin(hearing->station, link, on_visit_end, hearing);
    return true;
}

/* Takes at most a pipeful, so that a flood cannot hold up the timeout. Returns if more may wait. */
static bool take_output(struct hearing *hearing)
{
    struct buffer taken = {0};
    size_t before;
    do {
        before = taken.size;
        inlet_read(&hearing->output, &taken);
    } while (taken.size > before && taken.size < PIPEFUL);
    transcript_add(&hearing->trial->output, taken.bytes, taken.size);
    bool is_full = taken.size >= PIPEFUL;
    buffer_free(&taken);
    return is_full;
}

/* gdb leads a process group, which holds whatever its `shell` commands have started. */
static void kill_gdb(struct hearing *hearing)
{
    kill(-uv_process_get_pid(hearing->gdb), SIGKILL);
}

static void on_gdb_exit(uv_process_t *gdb, int64_t status, int signal)
{
    struct hearing *hearing = gdb->data;
    hearing->has_gdb_ended = true;
    hearing->gdb_status = status;
    hearing->gdb_signal = signal;
    kill_gdb(hearing);
}

static void add_backtrace(const struct machine *machine, struct buffer *out)
{
    const struct image *image = machine->image;
    uint64_t depth = machine->calls.state.depth;
    for (uint64_t level = 0; level <= depth && level < BACKTRACE_LIMIT; level++) {
        uint64_t pc = machine->pc;
        if (level) /* the call itself, since what follows may be another line's or function's */
            pc = calls_at(&machine->calls, depth - level)->return_address - 1;
        const struct symbol *function = image_function_at(image, pc);
        const struct line *line = image_line_at(image, pc);
        buffer_printf(out, "#%-2" PRIu64 " 0x%" PRIx64 " in %s ()", level, pc + (level > 0),
                      function ? function->name : "??");
        if (line)
            buffer_printf(out, " at %s:%" PRIu32, image->files.items[line->file], line->number);
        buffer_add_byte(out, '\n');
    }
}

/* gdb may be past answering, so the backtrace comes from the machine itself. */
static void cut_short(struct hearing *hearing, const char *limit)
{
    struct trial *trial = hearing->trial;
    if (trial->failure.size)
        return;
    buffer_printf(&trial->failure, "%s: stopped by %s after %" PRIu64 " instructions\n",
                  trial->name, limit, hearing->station->target->machine->instructions);
    add_backtrace(hearing->station->target->machine, &trial->failure);
    kill_gdb(hearing);
}

static void on_timeout(uv_timer_t *timer)
{
    cut_short(timer->data, "--timeout");
}

static bool spawn_gdb(struct hearing *hearing, const char *address, struct report *report)
{
    struct service *service = &hearing->court->service;
    const char *gdb = service->options->gdb;
    struct buffer command = {0};
    buffer_printf(&command, "python import whydbg; whydbg.run_check('%s', '", address);
    buffer_add_hex(&command, hearing->trial->name, strlen(hearing->trial->name));
    buffer_add_text(&command, "')");
    const char *arguments[] = {
        gdb, "-nx", "-batch", "-x", hearing->court->extension, "-ex", buffer_text(&command), NULL,
    };
    uv_stdio_container_t slots[SLOT_COUNT] = {
        [STDIN_FILENO] = {.flags = UV_IGNORE},
        [STDOUT_FILENO] = {UV_INHERIT_FD, .data.fd = hearing->output_pipe[1]},
        [STDERR_FILENO] = {UV_INHERIT_FD, .data.fd = hearing->output_pipe[1]},
        [SLOT_SCRIPT] = {UV_INHERIT_FD, .data.fd = hearing->script},
        [SLOT_VERDICT] = {UV_INHERIT_FD, .data.fd = hearing->verdict},
    };
    uv_process_options_t options = {
        .exit_cb = on_gdb_exit,
        .file = gdb,
        .args = (char **)arguments,
        .flags = UV_PROCESS_DETACHED,
        .stdio_count = SLOT_COUNT,
        .stdio = slots,
    };
    hearing->gdb = handle_create(UV_PROCESS, hearing);
    int error = uv_spawn(&service->loop, hearing->gdb, &options);
    buffer_free(&command);
    return !error || debugger_report_failure(gdb, -error, report);
}

static void wait_for_gdb(struct hearing *hearing)
{
    struct service *service = &hearing->court->service;
    uv_timer_t *timer = handle_create_timer(&service->loop, hearing);
    uv_update_time(&service->loop);
    if (service->options->timeout)
        uv_timer_start(timer, on_timeout, service->options->timeout, 0);
    inlet_open(&hearing->output, &service->loop, hearing->output_pipe[0]);

    while (!hearing->has_gdb_ended) {
        if (service->is_ending)
            kill_gdb(hearing);
        uv_run(&service->loop, take_output(hearing) ? UV_RUN_NOWAIT : UV_RUN_ONCE);
        if (hearing->station->target->machine->stop.reason == STOP_LIMIT)
            cut_short(hearing, "--max-instructions");
    }
    uv_run(&service->loop, UV_RUN_NOWAIT); /* lets the inlet notice gdb's last words */
    take_output(hearing);
    inlet_close(&hearing->output);
    handle_release(timer);
}

/* Nothing passes but a gdb that said so and then ended well. */
static void read_verdict(struct hearing *hearing, struct report *report)
{
    struct trial *trial = hearing->trial;
    struct buffer verdict = {0};
    char *path = string_format("/dev/fd/%d", hearing->verdict);
    file_read(path, &verdict, report);
    free(path);
    if (hearing->gdb_signal)
        buffer_printf(&trial->failure, "%s: gdb died of signal %d\n", trial->name,
                      hearing->gdb_signal);
    else if (!verdict.size)
        buffer_printf(&trial->failure,
                      "%s: gdb gave no verdict; checks need gdb 12 or later, with Python\n",
                      trial->name);
    else if (strcmp(buffer_text(&verdict), "ok") != 0)
        buffer_add(&trial->failure, verdict.bytes, verdict.size);
    else if (hearing->gdb_status)
        buffer_printf(&trial->failure, "%s: gdb exited with status %" PRId64 "\n", trial->name,
                      hearing->gdb_status);
    buffer_free(&verdict);
}

static void hear(struct hearing *hearing, struct report *report)
{
    struct listener listener;
    if (!listener_open(&listener, "127.0.0.1:0", &hearing->reception, report))
        return;
    if (spawn_gdb(hearing, listener.address, report)) {
        wait_for_gdb(hearing);
        if (!hearing->trial->failure.size)
            read_verdict(hearing, report);
    }
    handle_release(hearing->gdb);
    listener_close(&listener);
    reception_close(&hearing->reception);
}

static bool open_descriptors(struct hearing *hearing, struct report *report)
{
    if (pipe2(hearing->output_pipe, O_CLOEXEC) != 0)
        return report_error(report, "whydbg", "cannot make a pipe: %s", strerror(errno));
    hearing->script = debugger_make_file(&hearing->trial->script, report);
    hearing->verdict = debugger_make_file(&(struct buffer){0}, report);
    return hearing->script >= 0 && hearing->verdict >= 0;
}

static void close_descriptors(const struct hearing *hearing)
{
    int all[] = {hearing->output_pipe[0], hearing->output_pipe[1], hearing->script,
                 hearing->verdict};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        if (all[i] >= 0)
            close(all[i]);
    }
}

bool trial_run(struct trial *trial, struct court *court, struct report *report)
{
    uint64_t start = uv_hrtime();
    struct hearing hearing = {
        .reception = {.service = &court->service, .admit = admit},
        .trial = trial,
        .court = court,
        .station = station_create(&court->service, court->image, false, report),
        .output_pipe = {-1, -1},
        .script = -1,
        .verdict = -1,
    };
    if (hearing.station && open_descriptors(&hearing, report)) {
        struct traps *traps = &hearing.station->target->traps;
        if (court->coverage)
            coverage_attach(court->coverage, traps);
        hear(&hearing, report);
        if (court->coverage)
            coverage_collect(court->coverage, traps);
    }
    close_descriptors(&hearing);
    station_destroy(hearing.station);
    trial->milliseconds = (uv_hrtime() - start) / 1000000;
    return !report->errors && !court->service.is_ending;
}

void trial_free(struct trial *trial)
{
    buffer_free(&trial->script);
    buffer_free(&trial->failure);
    transcript_free(&trial->output);
}
