#include "cli/check/script_run.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/file.h"
#include "cli/check/gdb_errors.h"
#include "cli/check/gdb_socket.h"
#include "cli/check/memory_audit.h"
#include "cli/gdb_launch.h"
#include "machine/backtrace.h"
#include "status.h"

enum {
    BACKTRACE_LIMIT = 20,
    PIPEFUL = 64 * 1024,
};

/* gdb's descriptors after the standard three, as gdb/extension/checks.py expects them. */
enum {
    SLOT_SCRIPT = 3,
    SLOT_VERDICT,
    SLOT_SOCKET_FOLDER,
    SLOT_COUNT
};

/* What a script run needs only while its gdb is alive. */
struct execution {
    struct script_run *script_run;
    struct suite *suite;
    struct runner *runner;
    int output_pipe[2];
    int script;
    int verdict;
    struct gdb_socket socket;
    struct reader output;
    struct gdb_errors errors;
    struct memory_audit audit; /* all zeros without --check-memory */
    uv_process_t *gdb;
    bool is_late;
    bool has_gdb_ended;
    int64_t gdb_status;
    int gdb_signal;
};

/* Takes at most a pipeful, so that a flood cannot hold up the timeout. Returns if more may wait. */
static bool take_output(struct execution *run)
{
    struct buffer taken = {0};
    size_t before;
    do {
        before = taken.size;
        reader_read(&run->output, &taken);
    } while (taken.size > before && taken.size < PIPEFUL);
    transcript_add(&run->script_run->output, taken.bytes, taken.size);
    gdb_errors_search(&run->errors, &taken, &run->runner->target->run.io.output);
    bool is_full = taken.size >= PIPEFUL;
    buffer_free(&taken);
    return is_full;
}

/* gdb leads a process group, which holds whatever its `shell` commands have started. */
static void kill_gdb(struct execution *run)
{
    kill(-uv_process_get_pid(run->gdb), SIGKILL);
}

static void on_gdb_exit(uv_process_t *gdb, int64_t status, int signal)
{
    struct execution *run = gdb->data;
    run->has_gdb_ended = true;
    run->gdb_status = status;
    run->gdb_signal = signal;
    kill_gdb(run);
}

static void add_backtrace(const struct machine *machine, struct buffer *out)
{
    struct frame_cursor cursor = frames_begin(machine, NULL);
    for (struct frame frame; cursor.level < BACKTRACE_LIMIT && frames_next(&cursor, &frame);) {
        frame_describe(&frame, out);
        buffer_add_text(out, " ()");
        if (frame.file)
            buffer_printf(out, " at %s:%" PRIu32, frame.file, frame.line);
        buffer_add_byte(out, '\n');
    }
}

/* gdb may be past answering, so the backtrace comes from the machine itself. */
static void cut_short(struct execution *run, const char *limit)
{
    struct script_run *script_run = run->script_run;
    if (script_run->failure.size)
        return;
    buffer_printf(&script_run->failure, "%s: stopped by %s after %" PRIu64 " instructions\n",
                  script_run->name, limit, run->runner->target->run.machine->instructions);
    add_backtrace(run->runner->target->run.machine, &script_run->failure);
    kill_gdb(run);
}

static void on_timeout(uv_timer_t *timer)
{
    struct execution *run = timer->data;
    run->is_late = true;
    if (!run->has_gdb_ended)
        cut_short(run, "--timeout");
}

/* gdb is not served meanwhile, or a script could pile up checks faster than they are made. */
static void audit_memory(struct execution *run)
{
    struct event_loop *loop = &run->suite->loop;
    struct controller *client = run->runner->controller;
    if (!run->audit.waiting.count)
        return;
    run->runner->controller = NULL;
    while (!run->is_late && !loop->is_ending && memory_audit_advance(&run->audit))
        uv_run(&loop->uv, UV_RUN_NOWAIT);
    run->runner->controller = client;
    runner_wake(run->runner);
}

static bool spawn_gdb(struct execution *run, struct report *report)
{
    struct event_loop *loop = &run->suite->loop;
    const char *gdb = run->suite->gdb;
    struct buffer command = {0};
    buffer_add_text(&command, "python import whydbg; whydbg.run_check('");
    buffer_add_hex(&command, run->script_run->name, strlen(run->script_run->name));
    buffer_add_text(&command, "')");
    const char *arguments[] = {
        gdb, "-nx", "-batch", "-x", run->suite->extension, "-ex", buffer_text(&command), NULL,
    };
    uv_stdio_container_t slots[SLOT_COUNT] = {
        [STDIN_FILENO] = {.flags = UV_IGNORE},
        [STDOUT_FILENO] = {UV_INHERIT_FD, .data.fd = run->output_pipe[1]},
        [STDERR_FILENO] = {UV_INHERIT_FD, .data.fd = run->output_pipe[1]},
        [SLOT_SCRIPT] = {UV_INHERIT_FD, .data.fd = run->script},
        [SLOT_VERDICT] = {UV_INHERIT_FD, .data.fd = run->verdict},
        [SLOT_SOCKET_FOLDER] = {UV_INHERIT_FD, .data.fd = run->socket.folder},
    };
    uv_process_options_t options = {
        .exit_cb = on_gdb_exit,
        .file = gdb,
        .args = (char **)arguments,
        .flags = UV_PROCESS_DETACHED,
        .stdio_count = SLOT_COUNT,
        .stdio = slots,
    };
    run->gdb = handle_create(UV_PROCESS, run);
    int error = uv_spawn(&loop->uv, run->gdb, &options);
    buffer_free(&command);
    return !error || gdb_report_failure(gdb, -error, report);
}

static void wait_for_gdb(struct execution *run)
{
    struct event_loop *loop = &run->suite->loop;
    uv_timer_t *timer = handle_create_timer(&loop->uv, run);
    uv_update_time(&loop->uv);
    if (loop->options->timeout)
        uv_timer_start(timer, on_timeout, loop->options->timeout, 0);
    reader_open(&run->output, &loop->uv, run->output_pipe[0]);

    while (!run->has_gdb_ended) {
        if (loop->is_ending)
            kill_gdb(run);
        uv_run(&loop->uv, take_output(run) ? UV_RUN_NOWAIT : UV_RUN_ONCE);
        if (run->runner->target->run.machine->stop.reason == STOP_LIMIT)
            cut_short(run, "--max-instructions");
        audit_memory(run);
    }
    uv_run(&loop->uv, UV_RUN_NOWAIT); /* lets the reader notice gdb's last words */
    take_output(run);
    reader_close(&run->output);
    if (run->audit.target) {
        memory_audit_close(&run->audit);
        audit_memory(run);
    }
    handle_release(timer);
}

/* Nothing passes but a gdb that said so, printed no error, and then ended well. */
static void read_verdict(struct execution *run, struct report *report)
{
    static const char ok[] = "ok\n";
    struct script_run *script_run = run->script_run;
    struct buffer *failure = &script_run->failure;
    const char *name = script_run->name;
    const struct replay *replay = run->runner->target->replay;
    struct buffer verdict = {0};
    char *path = string_format("/dev/fd/%d", run->verdict);
    file_read(path, &verdict, report);
    free(path);
    const char *text = buffer_text(&verdict);
    if (run->gdb_signal)
        buffer_printf(failure, "%s: gdb died of signal %d\n", name, run->gdb_signal);
    else if (!verdict.size)
        buffer_printf(failure,
                      "%s: gdb gave no verdict; checks need gdb 12 or later, with Python, and "
                      "must not exit from Python\n",
                      name);
    else if (strncmp(text, ok, strlen(ok)) != 0)
        buffer_add(failure, verdict.bytes, verdict.size);
    else if (run->errors.first.size)
        buffer_printf(failure, "%s: %s", name, buffer_text(&run->errors.first));
    else if (replay && replay->has_departed)
        buffer_printf(failure, "%s: %s\n", name, replay->departure);
    else if (run->gdb_status)
        buffer_printf(failure, "%s: gdb exited with status %" PRId64 "\n", name, run->gdb_status);
    else
        buffer_add_text(&script_run->notes, text + strlen(ok));
    buffer_free(&verdict);
}

static void serve_gdb(struct execution *run, struct report *report)
{
    if (gdb_socket_open(&run->socket, run->runner, report) && spawn_gdb(run, report)) {
        wait_for_gdb(run);
        if (!run->script_run->failure.size)
            read_verdict(run, report);
        if (run->audit.target)
            memory_audit_conclude(&run->audit, run->script_run->name, &run->script_run->failure,
                                  &run->script_run->notes);
    }
    handle_release(run->gdb);
    gdb_socket_close(&run->socket);
    gdb_errors_free(&run->errors);
}

static bool open_descriptors(struct execution *run, struct report *report)
{
    if (pipe2(run->output_pipe, O_CLOEXEC) != 0)
        return report_error(report, "whydbg", "cannot make a pipe: %s", strerror(errno));
    run->script = gdb_make_file(&run->script_run->script, report);
    run->verdict = gdb_make_file(&(struct buffer){0}, report);
    return run->script >= 0 && run->verdict >= 0;
}

static void close_descriptors(const struct execution *run)
{
    int all[] = {run->output_pipe[0], run->output_pipe[1], run->script, run->verdict};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        if (all[i] >= 0)
            close(all[i]);
    }
}

/* Returns whether the script is to run. */
static bool open_recording(struct execution *run)
{
    const struct replay *replay = run->runner->target->replay;
    runner_begin_opening(run->runner);
    if (!runner_finish_opening(run->runner))
        return false;
    if (replay && replay->has_departed)
        buffer_printf(&run->script_run->failure, "%s: %s\n", run->suite->program.image->path,
                      replay->departure);
    return !run->script_run->failure.size;
}

/* The other scripts still run if this cannot be written. */
static void record_failure(struct execution *run, struct report *report)
{
    struct script_run *script_run = run->script_run;
    struct report failure = {0};
    capture_keep(&run->runner->target->capture);
    script_run->is_recorded =
        capture_save(&run->runner->target->capture, script_run->recording, &failure);
    if (!script_run->is_recorded)
        run->suite->loop.status = STATUS_UNUSABLE;
    buffer_add(&report->text, buffer_text(&failure.text), failure.text.size);
    report_free(&failure);
}

bool script_run_execute(struct script_run *script_run, struct suite *suite, struct report *report)
{
    uint64_t start = uv_hrtime();
    struct execution run = {
        .script_run = script_run,
        .suite = suite,
        .runner = runner_create(&suite->loop, &suite->program, false, report),
        .output_pipe = {-1, -1},
        .script = -1,
        .verdict = -1,
    };
    if (run.runner && open_descriptors(&run, report)) {
        measures_attach(&suite->measures, &run.runner->target->probes, script_run->name);
        if (suite->loop.options->checks_memory)
            memory_audit_begin(&run.audit, run.runner->target);
        if (open_recording(&run))
            serve_gdb(&run, report);
        if (script_run->recording && script_run->failure.size && !suite->loop.is_ending)
            record_failure(&run, report);
    }
    close_descriptors(&run);
    memory_audit_free(&run.audit);
    runner_destroy(run.runner);
    script_run->milliseconds = (uv_hrtime() - start) / 1000000;
    return !report->errors && !suite->loop.is_ending;
}

void script_run_free(struct script_run *script_run)
{
    free(script_run->recording);
    buffer_free(&script_run->script);
    buffer_free(&script_run->failure);
    buffer_free(&script_run->notes);
    transcript_free(&script_run->output);
}
