#include "runner/free_run.h"

#include "machine/backtrace.h"
#include "queries/findings.h"
#include "queries/trace.h"
#include "status.h"

enum {
    TRACED_AT_ONCE = 256
};

/* A checker ends the slice at a finding, so the report takes its place in the guest's output. */
static void tell_findings(struct free_run *free_run)
{
    struct host *host = &free_run->runner->host.base;
    while (free_run->checker && free_run->told < free_run->checker->findings.count) {
        struct buffer text = {0};
        finding_add_report(&free_run->checker->findings.items[free_run->told++],
                           free_run->runner->target->run.image, &text);
        host->print(host, STREAM_ERROR, text.bytes, text.size);
        buffer_free(&text);
    }
}

static enum stop_reason advance_traced(struct free_run *free_run)
{
    enum stop_reason reason = STOP_NONE;
    for (unsigned i = 0; i < TRACED_AT_ONCE && !reason; i++) {
        reason = trace_step(free_run->runner->target, &free_run->trace_lines);
        tell_findings(free_run);
    }
    if (!file_writer_add(free_run->trace, free_run->trace_lines.bytes, free_run->trace_lines.size))
        event_loop_end(free_run->runner->host.loop, STATUS_UNUSABLE);
    buffer_free(&free_run->trace_lines);
    return reason;
}

static bool is_replay(const struct free_run *free_run)
{
    const struct target *target = free_run->runner->target;
    return target->replay && target->options.ends_with_recording;
}

/* The target sees an exit or a fault by itself. The others end only a run with no debugger. */
static void note_ending(const struct free_run *free_run)
{
    struct target *target = free_run->runner->target;
    struct ending ending = {0};
    if (free_run->outcome == STOP_BREAK)
        memcpy(ending.message, target->run.machine->stop.message, sizeof ending.message);
    ending.kind = free_run->outcome == STOP_BREAK     ? ENDING_BREAK
                  : free_run->outcome == STOP_LIMIT   ? ENDING_LIMIT
                  : free_run->outcome == STOP_WAITING ? ENDING_WAIT
                                                      : ENDING_STOPPED;
    if (ending.kind != ENDING_STOPPED)
        run_note_ending(&target->run, ending);
}

static bool work(struct controller *controller)
{
    struct free_run *free_run = CONTAINER_OF(controller, struct free_run, controller);
    struct posix_host *host = &free_run->runner->host;
    if (posix_host_is_congested(host))
        return false;
    host->awaits_input = false;
    enum stop_reason reason =
        free_run->trace ? advance_traced(free_run) : target_advance(free_run->runner->target);
    tell_findings(free_run);
    if (is_replay(free_run))
        reason = replay_conclude(free_run->runner->target->replay, reason);
    if (reason == STOP_NONE)
        return true;
    if (reason != STOP_WAITING || !(host->awaits_input || host->awaits_time))
        free_run->outcome = reason;
    return false;
}

static void end_slice(struct controller *controller)
{
    struct free_run *free_run = CONTAINER_OF(controller, struct free_run, controller);
    /* Once the output has failed, nobody can see what the guest does any more. */
    if (!free_run->outcome && !free_run->runner->host.loop->output.channel.error)
        return;
    free_run->runner->controller = NULL;
    note_ending(free_run);
    free_run->on_end(free_run);
}

void free_run_begin(struct free_run *free_run, struct runner *runner,
                    void (*on_end)(struct free_run *free_run))
{
    *free_run =
        (struct free_run){.controller = {work, end_slice}, .runner = runner, .on_end = on_end};
    target_resume(runner->target, (struct resume_request){.kind = RESUME_CONTINUE});
    runner->controller = &free_run->controller;
    runner_wake(runner);
}

static void say_where(const struct free_run *free_run, const char *what)
{
    const struct machine *machine = free_run->runner->target->run.machine;
    struct place pc = place_here(machine, machine->pc);
    const struct line *line = place_line(pc);
    struct buffer place = {0};
    place_describe(pc, &place);
    if (line)
        buffer_printf(&place, ", %s:%" PRIu32, pc.image->files.items[line->file], line->number);
    event_loop_say(free_run->runner->host.loop, "%s: %s (at %s)", machine->image->path, what,
                   buffer_text(&place));
    buffer_free(&place);
}

int free_run_explain(const struct free_run *free_run)
{
    const struct machine *machine = free_run->runner->target->run.machine;
    const struct stop *stop = &machine->stop;
    const struct replay *replay = free_run->runner->target->replay;
    char *what = NULL;
    int status = STATUS_LIMIT;
    if (is_replay(free_run) && replay->has_departed) {
        say_where(free_run, replay->departure);
        return STATUS_UNUSABLE;
    }
    switch (free_run->outcome) {
    case STOP_STEPPED: /* see replay_conclude() */
        what = string_format("the recording ends here, after %" PRIu64 " instructions",
                             machine->instructions);
        status = replay->recording->ending.code ? replay->recording->ending.code : STATUS_LIMIT;
        break;
    case STOP_EXITED:
        return stop->code & UINT8_MAX;
    case STOP_FAULT:
        what = string_format("SIG%s: %s", sigabbrev_np(stop->code), stop->message);
        status = STATUS_SIGNAL + stop->code;
        break;
    case STOP_BREAK: /* with no debugger to take it */
        what = string_format("SIGTRAP: %s", stop->message);
        status = STATUS_SIGNAL + SIGTRAP;
        break;
    case STOP_LIMIT:
        what =
            string_format("reached the limit of %" PRIu64 " instructions", machine->instructions);
        break;
    case STOP_WAITING:
        what = string_copy("the guest is waiting, and no input or timer is left to wake it");
        break;
    default:
        return STATUS_UNUSABLE;
    }
    say_where(free_run, what);
    if (!replay && frames_have_unnamed_code(machine))
        event_loop_say(free_run->runner->host.loop, "whydbg: " UNNAMED_CODE_ADVICE);
    free(what);
    return status;
}
