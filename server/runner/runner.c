#include "runner/runner.h"

#include "status.h"

/* The time that all busy runners share before the loop next looks at its sockets. */
#define ROUND_NANOSECONDS UINT64_C(1000000)

#define PROGRESS_NANOSECONDS UINT64_C(1000000000)

static void wake_owner(void *runner)
{
    runner_wake(runner);
}

static void listen_to(struct channel *channel, struct runner *runner)
{
    channel->on_progress = runner ? wake_owner : NULL;
    channel->owner = runner;
}

static void listen_to_console(const struct posix_host *host, struct runner *runner)
{
    if (!host->uses_console)
        return;
    listen_to(&host->loop->output.channel, runner);
    listen_to(&host->loop->messages.channel, runner);
}

struct runner *runner_create(struct event_loop *loop, const struct target_file *file, bool is_paced,
                             struct report *report)
{
    struct runner *runner = allocate(1, sizeof *runner);
    if (!posix_host_open(&runner->host, loop, is_paced, report)) {
        free(runner);
        return NULL;
    }
    runner->idle = handle_create(UV_IDLE, runner);
    uv_idle_init(&loop->uv, runner->idle);
    runner->alarm = handle_create_timer(&loop->uv, runner);
    listen_to(&runner->host.keyboard.reader.channel, runner);
    if (runner->host.terminal)
        listen_to(&runner->host.terminal->keys.channel, runner);
    listen_to_console(&runner->host, runner);

    const struct target_options *options = &loop->options->target;
    struct host *host = &runner->host.base;
    runner->target = file->recording ? target_create_replay(file->recording, options, host, report)
                                     : target_create(file->image, options, host, report);
    if (runner->target)
        return runner;
    runner_destroy(runner);
    return NULL;
}

static void on_idle(uv_idle_t *idle)
{
    runner_work(idle->data);
}

static void set_busy(struct runner *runner, bool is_busy)
{
    bool was_busy = uv_is_active((uv_handle_t *)runner->idle);
    runner->host.loop->busy_count += (unsigned)(is_busy - was_busy);
    if (is_busy)
        uv_idle_start(runner->idle, on_idle);
    else
        uv_idle_stop(runner->idle);
}

void runner_destroy(struct runner *runner)
{
    if (!runner)
        return;
    set_busy(runner, false);
    handle_release(runner->idle);
    handle_release(runner->alarm);
    listen_to_console(&runner->host, NULL);
    target_destroy(runner->target);
    posix_host_close(&runner->host);
    free(runner);
}

void runner_wake(struct runner *runner)
{
    set_busy(runner, true);
}

static void on_alarm(uv_timer_t *alarm)
{
    runner_wake(alarm->data);
}

static void save_kept_run(struct runner *runner)
{
    struct event_loop *loop = runner->host.loop;
    struct report report = {0};
    if (!capture_save(&runner->target->capture, runner->record, &report)) {
        event_loop_say(loop, "%.*s", (int)report.text.size - 1, buffer_text(&report.text));
        loop->status = STATUS_UNUSABLE;
    }
    report_free(&report);
}

void runner_record(struct runner *runner)
{
    if (!runner->record)
        return;
    capture_keep(&runner->target->capture);
    save_kept_run(runner);
}

void runner_begin_opening(struct runner *runner)
{
    if (!runner->target->replay)
        return;
    replay_begin_opening(runner->target->replay);
    runner->is_opening = true;
    runner->progress_due = uv_hrtime() + PROGRESS_NANOSECONDS;
}

static void tell_of_opening(struct runner *runner)
{
    const struct target *target = runner->target;
    uint64_t now = target->run.machine->instructions;
    uint64_t end = target->replay->recording->end.position;
    struct buffer text = {0};
    runner->is_opening = replay_is_opening(target->replay);
    if (!runner->is_opening) {
        replay_describe(target->replay, &text);
    } else if (uv_hrtime() >= runner->progress_due) {
        buffer_printf(&text, "replayed %" PRIu64 " of %" PRIu64 " instructions (%.0f%%)", now, end,
                      100 * (double)now / (double)max_u64(end, 1));
        runner->progress_due = uv_hrtime() + PROGRESS_NANOSECONDS;
    }
    if (text.size)
        event_loop_say(runner->host.loop, "%s: %s", target->run.image->path, buffer_text(&text));
    buffer_free(&text);
}

bool runner_finish_opening(struct runner *runner)
{
    struct event_loop *loop = runner->host.loop;
    while (runner->is_opening && !loop->is_ending) {
        uint64_t end = uv_hrtime() + ROUND_NANOSECONDS;
        while (replay_open_further(runner->target->replay) && uv_hrtime() < end)
            continue;
        tell_of_opening(runner);
        uv_run(&loop->uv, UV_RUN_NOWAIT);
    }
    return !loop->is_ending;
}

void runner_work(struct runner *runner)
{
    struct posix_host *host = &runner->host;
    struct controller *controller = runner->controller;
    uint64_t end = uv_hrtime() + ROUND_NANOSECONDS / max_u64(1, host->loop->busy_count);
    bool has_more = controller && !host->loop->is_ending;
    host->awaits_input = host->awaits_time = false;
    while (has_more && (has_more = controller->work(controller)) && uv_hrtime() < end)
        continue;
    if (!has_more && runner->target->run.machine->stop.reason == STOP_WAITING)
        posix_host_explain_wait(host);
    if (runner->is_opening)
        tell_of_opening(runner);

    bool was_congested = posix_host_is_congested(host);
    posix_host_flush(host);
    set_busy(runner, has_more || (was_congested && !posix_host_is_congested(host)));
    uint64_t delay = posix_host_alarm_delay(host);
    if (delay)
        uv_timer_start(runner->alarm, on_alarm, delay, 0);
    if (runner->record) /* so the file is there once the debugger hears that the guest is gone */
        save_kept_run(runner);
    if (controller)
        controller->end_slice(controller);
}
