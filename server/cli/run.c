/* `whydbg run`: a program from start to end, with no debugger. */
#include <unistd.h>

#include "cli/commands.h"
#include "cli/measures.h"
#include "queries/memory_check.h"
#include "runner/free_run.h"

static const char *name_outcome(enum stop_reason outcome)
{
    switch (outcome) {
    case STOP_EXITED:
        return "halt";
    case STOP_FAULT:
    case STOP_BREAK:
        return "fault";
    case STOP_LIMIT:
        return "limit";
    case STOP_WAITING:
        return "waiting";
    default:
        return "interrupted";
    }
}

static void add_registers(struct machine *machine, struct buffer *out)
{
    const struct machine_type *type = machine->type;
    const char *separator = "";
    for (unsigned number = 0; number < type->register_count; number++) {
        uint64_t value = type->get_register(machine, number);
        if (!value || type->registers[number].is_system)
            continue;
        buffer_printf(out, "%s\n  \"%s\": \"0x%" PRIx64 "\"", separator,
                      type->registers[number].name, value);
        separator = ",";
    }
}

static void write_state(const struct free_run *free_run, int status, const char *path,
                        struct report *report)
{
    struct machine *machine = free_run->runner->target->run.machine;
    struct buffer json = {0};
    buffer_printf(&json,
                  "{\n \"machine\": \"%s\",\n \"memory_size\": %" PRIu64 ",\n \"stop\": \"%s\",\n"
                  " \"status\": %d,\n \"instructions\": %" PRIu64 ",\n \"pc\": %" PRIu64 ",\n"
                  " \"registers\": {",
                  machine->type->name, machine->memory.size, name_outcome(free_run->outcome),
                  status, machine->instructions, machine->pc);
    add_registers(machine, &json);
    buffer_add_text(&json, "\n }\n}\n");
    file_write_private(path, json.bytes, json.size, report);
    buffer_free(&json);
}

/* The disk with another writer, at a write to which the run ended; or NULL. */
static const struct disk *busy_disk(const struct posix_host *host)
{
    for (size_t i = 0; i < host->base.disk_count; i++) {
        if (host->disks[i].has_refused_write)
            return &host->disks[i];
    }
    return NULL;
}

static int explain_busy_disk(struct posix_host *host)
{
    struct report report = {0};
    disk_report_busy(busy_disk(host), &report);
    event_loop_say(host->loop, "%.*s", (int)report.text.size - 1, buffer_text(&report.text));
    report_free(&report);
    return STATUS_UNUSABLE;
}

static void suggest_checking(const struct runner *runner)
{
    const struct run *run = &runner->target->run;
    struct report ignored = {0};
    if (memory_check_is_possible(run->image, run->memory_size, &runner->target->options.checker,
                                 &ignored))
        event_loop_say(runner->host.loop, "%s: to look for the cause, add --check-memory",
                       run->image->path);
    report_free(&ignored);
}

static void on_end(struct free_run *free_run)
{
    struct posix_host *host = &free_run->runner->host;
    event_loop_end(host->loop, 0); /* first, so that the explanation follows all the output */
    event_loop_end(host->loop,
                   busy_disk(host) ? explain_busy_disk(host) : free_run_explain(free_run));
    if (free_run->told) {
        event_loop_say(host->loop, "%s: %zu memory error%s",
                       free_run->runner->target->run.image->path, free_run->told,
                       free_run->told == 1 ? "" : "s");
        event_loop_end(host->loop, STATUS_FAILED);
    } else if (free_run->outcome == STOP_FAULT && !free_run->checker && !busy_disk(host)) {
        suggest_checking(free_run->runner);
    }
}

/* A replay is to end with the same status, even if the cause lay outside the machine. */
static void record(const struct free_run *free_run)
{
    struct runner *runner = free_run->runner;
    const struct event_loop *loop = runner->host.loop;
    if (!free_run->outcome || busy_disk(&runner->host))
        run_note_ending(&runner->target->run,
                        (struct ending){ENDING_STOPPED, .code = loop->status});
    runner->record = loop->options->record;
    runner_record(runner);
}

static void run_to_end(struct runner *runner, const struct checker *checker, struct report *report)
{
    struct event_loop *loop = runner->host.loop;
    const struct options *options = loop->options;
    struct file_writer trace;
    if (options->trace && !file_writer_open(&trace, options->trace, report))
        return;
    command_conclude(report); /* warnings come before the guest's output */

    struct measures measures;
    measures_init(&measures, options, runner->target->run.image);
    measures_attach(&measures, &runner->target->probes, runner->target->run.image->path);
    struct free_run free_run;
    free_run_begin(&free_run, runner, on_end);
    free_run.trace = options->trace ? &trace : NULL;
    free_run.checker = checker;
    event_loop_run(loop);
    runner->controller = NULL;
    if (loop->ending_signal)
        loop->status = STATUS_SIGNAL + loop->ending_signal;

    record(&free_run);
    if (options->trace)
        file_writer_close(&trace, report);
    if (options->state)
        write_state(&free_run, loop->status, options->state, report);
    measures_write(&measures, report);
    measures_free(&measures);
}

static void run_checked(struct runner *runner, struct report *report)
{
    struct target *target = runner->target;
    struct checker *checker = checker_create(target->run.machine, &target->options.checker, report);
    if (checker)
        run_to_end(runner, checker, report);
    checker_destroy(checker);
}

int command_run(const struct options *options)
{
    struct report report = {0};
    struct event_loop loop = {0};
    /* Only counts by line are worth making a listing for, where a program has no source lines. */
    struct target_file program =
        command_load(options, options->coverage || options->profile, &report);
    int status = 0;
    if (program.image && event_loop_open(&loop, options, &report)) {
        bool is_watched = isatty(STDOUT_FILENO);
        struct runner *runner = runner_create(&loop, &program, is_watched, &report);
        if (runner && options->checks_memory)
            run_checked(runner, &report);
        else if (runner)
            run_to_end(runner, NULL, &report);
        runner_destroy(runner);
        status = event_loop_close(&loop);
    }
    target_file_free(&program);
    return command_conclude_run(&report, status, loop.ending_signal);
}
