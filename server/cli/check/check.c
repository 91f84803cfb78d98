/* `whydbg check`: gdb scripts with expectations, one after the other, reported for CI. */
#include "base/file.h"
#include "base/text.h"
#include "cli/check/results.h"
#include "cli/commands.h"
#include "cli/gdb_launch.h"

struct check {
    struct suite suite;
    struct coverage coverage;
    VECTOR(struct trial) trials;
};

static void add_trial(struct check *check, const char *path, struct report *report)
{
    struct trial trial = {.name = path};
    struct buffer bytes = {0};
    if (file_read(path, &bytes, report) && !text_decode(&trial.script, bytes.bytes, bytes.size))
        report_error(report, path, "not a gdb script: it is not text");
    buffer_free(&bytes);
    vector_push(&check->trials, trial);
}

static void write_junit(const struct check *check, const char *path, struct report *report)
{
    struct buffer xml = {0};
    results_add_junit(check->suite.image->path, check->trials.items, check->trials.count, &xml);
    file_write(path, xml.bytes, xml.size, report);
    buffer_free(&xml);
}

/* Returns whether every trial could be run. */
static bool run_trials(struct check *check, struct report *report)
{
    struct service *service = &check->suite.service;
    struct buffer *tap = &service->output.queue;
    results_add_tap_plan(check->trials.count, tap);
    for (size_t i = 0; i < check->trials.count; i++) {
        struct trial *trial = &check->trials.items[i];
        if (!trial_run(trial, &check->suite, report)) {
            buffer_add_text(tap, "Bail out!\n");
            outlet_flush(&service->output);
            return false;
        }
        command_conclude(report); /* warnings */
        if (trial->failure.size && !service->status)
            service->status = STATUS_FAILED;
        results_add_tap(trial, i + 1, tap);
        outlet_flush(&service->output);
    }
    return true;
}

static int run_check(struct check *check, const struct options *options, struct report *report)
{
    struct suite *suite = &check->suite;
    if (!service_open(&suite->service, options, report))
        return STATUS_UNUSABLE;
    command_conclude(report); /* warnings */
    if (options->coverage) {
        suite->coverage = &check->coverage;
        coverage_init(suite->coverage, suite->image);
    }
    bool is_complete = run_trials(check, report);
    if (is_complete && options->junit)
        write_junit(check, options->junit, report);
    if (is_complete && options->coverage)
        coverage_write(suite->coverage, options->coverage, report);
    return service_close(&suite->service);
}

int command_check(const struct options *options)
{
    struct options isolated = *options;
    isolated.disk_mode = DISK_PRIVATE;
    isolated.lacks_console = true;
    isolated.input = options->input ? options->input : "/dev/null"; /* nobody will type */

    struct report report = {0};
    struct check check = {0};
    check.suite.image = command_load(options, true, &report);
    check.suite.extension = debugger_find_extension(&report);
    for (size_t i = 1; i < options->operands.count; i++)
        add_trial(&check, options->operands.items[i], &report);
    int status = report.errors ? 0 : run_check(&check, &isolated, &report);

    vector_each (trial, &check.trials)
        trial_free(trial);
    vector_free(&check.trials);
    coverage_free(&check.coverage);
    free(check.suite.extension);
    image_release(check.suite.image);
    return command_conclude_run(&report, status, check.suite.service.ending_signal);
}
