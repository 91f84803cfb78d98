/* `whydbg check`: gdb scripts with expectations, one after the other, reported for CI. */
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "cli/check/results.h"
#include "cli/commands.h"
#include "cli/gdb_launch.h"
#include "queries/memory_check.h"

struct check {
    struct suite suite;
    VECTOR(struct script_run) script_runs;
};

/* A script that was copied from a web page has them, and gdb takes them for part of a word. */
static void replace_no_break_spaces(struct buffer *script)
{
    static const char no_break_space[] = "\xc2\xa0";
    struct buffer plain = {0};
    bool is_quoted = false;
    for (const char *at = buffer_text(script); *at; at++) {
        if (!is_quoted && strncmp(at, no_break_space, 2) == 0) {
            buffer_add_byte(&plain, ' ');
            at++;
            continue;
        }
        is_quoted = *at != '\n' && is_quoted != (*at == '"');
        if (*at == '\\' && at[1] == '"')
            buffer_add_byte(&plain, (uint8_t)*at++);
        buffer_add_byte(&plain, (uint8_t)*at);
    }
    buffer_free(script);
    *script = plain;
}

static void add_script_run(struct check *check, const char *path, struct report *report)
{
    struct script_run script_run = {.name = path};
    struct buffer bytes = {0};
    if (file_read(path, &bytes, report) &&
        !text_decode(&script_run.script, bytes.bytes, bytes.size))
        report_error(report, path,
                     "not a gdb script: it is not text; the program comes first, and then its "
                     "scripts; " TEXT_ADVICE);
    replace_no_break_spaces(&script_run.script);
    buffer_free(&bytes);
    vector_push(&check->script_runs, script_run);
}

/* What an earlier check left must not pass for this one's result, however this one ends. */
static void prepare_output(const struct options *options, const char *path, struct report *report)
{
    if (!file_check_writable(path, report) || options_is_input(options, report, path))
        return;
    char *file = file_destination(path);
    if (file && unlink(file) != 0 && errno != ENOENT)
        report_error(report, path, "cannot replace: %s", strerror(errno));
    free(file);
}

static bool is_taken(const struct check *check, const char *path)
{
    vector_each (script_run, &check->script_runs) {
        if (script_run->recording && strcmp(script_run->recording, path) == 0)
            return true;
    }
    return false;
}

/* Scripts of one name, from different folders, are numbered from the second on. */
static char *name_recording(const struct check *check, const struct script_run *script_run,
                            const char *folder)
{
    const char *name = path_name(script_run->name);
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    char *path = string_format("%s%s%s." RECORDING_EXTENSION, folder, slash, name);
    for (unsigned number = 2; is_taken(check, path); number++) {
        free(path);
        path = string_format("%s%s%s-%u." RECORDING_EXTENSION, folder, slash, name, number);
    }
    return path;
}

static void prepare_recordings(struct check *check, const struct options *options,
                               struct report *report)
{
    if (!file_make_folders(options->record_folder, 0777, report))
        return;
    vector_each (script_run, &check->script_runs) {
        struct options with_file = *options;
        with_file.record = script_run->recording =
            name_recording(check, script_run, options->record_folder);
        if (report->errors || !options_check_outputs(&with_file, report))
            return;
        prepare_output(options, script_run->recording, report);
    }
}

static void write_junit(const struct check *check, const char *path, struct report *report)
{
    struct buffer xml = {0};
    results_add_junit(check->suite.program.image->path, check->script_runs.items,
                      check->script_runs.count, &xml);
    file_write_private(path, xml.bytes, xml.size, report);
    buffer_free(&xml);
}

/* Returns whether every script could be run. */
static bool run_scripts(struct check *check, struct report *report)
{
    struct event_loop *loop = &check->suite.loop;
    struct buffer *tap = &loop->output.queue;
    results_add_tap_plan(check->script_runs.count, tap);
    for (size_t i = 0; i < check->script_runs.count; i++) {
        struct script_run *script_run = &check->script_runs.items[i];
        if (!script_run_execute(script_run, &check->suite, report)) {
            buffer_add_text(tap, "Bail out!\n");
            writer_flush(&loop->output);
            return false;
        }
        command_conclude(report); /* warnings */
        if (script_run->failure.size && !loop->status)
            loop->status = STATUS_FAILED;
        results_add_tap(script_run, i + 1, tap);
        writer_flush(&loop->output);
    }
    return true;
}

/*
 * libuv learns of gdb's end from SIGCHLD, which whoever started us may have blocked. gdb takes the
 * encoding of its commands from the locale, and a decoded script is UTF-8.
 */
static bool prepare_for_gdb(struct report *report)
{
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    sigprocmask(SIG_UNBLOCK, &child, NULL);
    return setenv("LC_ALL", "C.UTF-8", true) == 0 ||
           report_error(report, "whydbg", "cannot set gdb's environment: %s", strerror(errno));
}

static int run_check(struct check *check, const struct options *options, struct report *report)
{
    struct suite *suite = &check->suite;
    if (!prepare_for_gdb(report) || !event_loop_open(&suite->loop, options, report))
        return STATUS_UNUSABLE;
    command_conclude(report); /* warnings */
    measures_init(&suite->measures, options, suite->program.image);
    bool is_complete = run_scripts(check, report);
    if (is_complete && options->junit)
        write_junit(check, options->junit, report);
    if (is_complete)
        measures_write(&suite->measures, report);
    return event_loop_close(&suite->loop);
}

static void require_checkable(const struct target_file *program,
                              const struct target_options *options, struct report *report)
{
    uint64_t size = program->recording ? program->recording->memory_size : options->memory_size;
    memory_check_is_possible(program->image, size, &options->checker, report);
}

int command_check(const struct options *options)
{
    struct options isolated = *options;
    isolated.disk_mode = DISK_PRIVATE;
    isolated.lacks_console = true;
    isolated.input = options->input ? options->input : "/dev/null"; /* nobody will type */

    struct report report = {0};
    struct check check = {0};
    check.suite.program = command_load(options, true, &report);
    if (options->checks_memory && check.suite.program.image)
        require_checkable(&check.suite.program, &options->target, &report);
    check.suite.gdb = gdb_choose(options->gdb);
    check.suite.extension = gdb_find_extension(&report);
    for (size_t i = 1; i < options->operands.count; i++)
        add_script_run(&check, options->operands.items[i], &report);
    if (options->record_folder && !report.errors)
        prepare_recordings(&check, options, &report);
    if (options->junit)
        prepare_output(options, options->junit, &report);
    measures_check_files(options, &report);
    int status = report.errors ? 0 : run_check(&check, &isolated, &report);

    vector_each (script_run, &check.script_runs)
        script_run_free(script_run);
    vector_free(&check.script_runs);
    measures_free(&check.suite.measures);
    free(check.suite.extension);
    target_file_free(&check.suite.program);
    return command_conclude_run(&report, status, check.suite.loop.ending_signal);
}
