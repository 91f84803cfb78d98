#include "cli/command_line.h"

#include <ctype.h>
#include <getopt.h>
#include <limits.h>
#include <math.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "loader/loader.h"
#include "queries/memory_check.h"

#define MEMORY_LIMIT (64 * GIB)

enum {
    DEFAULT_CONNECTION_LIMIT = 256,
    DEFAULT_TIMEOUT = 60 * 1000,
    FIRST_LONG_OPTION = 256, /* what getopt_long() returns for the table's first row */
};

/* Returns NULL, or what the value should have been. */
typedef const char *option_setter(struct options *options, void *field, const char *value);

static const char *set_flag(UNUSED struct options *options, void *field, UNUSED const char *value)
{
    *(bool *)field = true;
    return NULL;
}

static const char *set_text(UNUSED struct options *options, void *field, const char *value)
{
    *(const char **)field = value;
    return *value ? NULL : "a value";
}

static const char *set_output(struct options *options, void *field, const char *value)
{
    return set_text(options, field, strcmp(value, "-") == 0 ? "/dev/stdout" : value);
}

static const char *set_count(UNUSED struct options *options, void *field, const char *value)
{
    return text_to_number(value, field) ? NULL : "a whole number";
}

static const char *set_seconds(UNUSED struct options *options, void *field, const char *value)
{
    char *end;
    double seconds = strtod(value, &end);
    if (!isdigit((uint8_t)*value) || *end || seconds > UINT32_MAX)
        return "a number of seconds";
    *(uint64_t *)field = (uint64_t)ceil(seconds * 1000);
    return NULL;
}

static const char *set_size(UNUSED struct options *options, void *field, const char *value)
{
    static const char units[] = "KMG";
    uint64_t *size = field;
    size_t length = strlen(value);
    const char *unit = length ? strchr(units, toupper((uint8_t)value[length - 1])) : NULL;
    unsigned shift = unit ? 10 * (unsigned)(unit - units + 1) : 0;
    char *digits = string_copy_n(value, length - (unit != NULL));
    bool is_good = text_to_number(digits, size) && *size <= MEMORY_LIMIT >> shift;
    free(digits);
    *size <<= shift;
    return is_good ? NULL : "a size in bytes, K, M or G, of at most 64G";
}

static const char *set_memory(struct options *options, void *field, const char *value)
{
    const char *expected = set_size(options, field, value);
    return expected || options->target.memory_size ? expected : "a size above 0";
}

static const char *set_threshold(UNUSED struct options *options, void *field, const char *value)
{
    uint64_t count;
    bool is_good = text_to_number(value, &count) && count >= 1 && count <= UINT8_MAX;
    *(uint8_t *)field = is_good ? (uint8_t)count : 0;
    return is_good ? NULL : "a number from 1 to 255";
}

static const char *set_machine(struct options *options, UNUSED void *field, const char *value)
{
    options->target.type = machine_type_named(value);
    return options->target.type ? NULL : "one of the machines that `whydbg --help` lists";
}

static const char *set_pace(struct options *options, UNUSED void *field, const char *value)
{
    static const struct {
        const char *name;
        enum input_pace pace;
    } paces[] = {{"idle", PACE_IDLE}, {"time", PACE_TIME}, {"rest", PACE_REST}};
    for (size_t i = 0; i < COUNT_OF(paces); i++) {
        if (strcmp(value, paces[i].name) == 0) {
            options->target.input_pace = paces[i].pace;
            return NULL;
        }
    }
    return "idle, time or rest";
}

static const char *add_disk(struct options *options, UNUSED void *field, const char *value)
{
    vector_push(&options->disks, value);
    return options->disks.count <= HOST_DISK_LIMIT ? NULL : "to be given at most 32 times";
}

static const char *add_debug_info(struct options *options, UNUSED void *field, const char *value)
{
    vector_push(&options->debug_info, value);
    options->target.debug_info =
        (struct side_files){options->debug_info.items, options->debug_info.count};
    return *value ? NULL : "a value";
}

static const char *add_symbols(struct options *options, UNUSED void *field, const char *value)
{
    vector_push(&options->symbols, value);
    options->target.symbols = (struct side_files){options->symbols.items, options->symbols.count};
    if (options->symbols.count > IMAGE_OTHERS_LIMIT)
        return "to be given at most 128 times";
    return *value ? NULL : "a value";
}

static const char *add_allocator(struct options *options, UNUSED void *field, const char *value)
{
    struct allocator_name allocator;
    if (!allocator_name_parse(value, &allocator))
        return ALLOCATOR_FORM;
    vector_push(&options->allocators, allocator);
    options->target.checker =
        (struct checker_options){options->allocators.items, options->allocators.count};
    return NULL;
}

static const char *make_disks_private(struct options *options, UNUSED void *field,
                                      UNUSED const char *value)
{
    options->disk_mode = DISK_PRIVATE;
    return NULL;
}

#define FIELD(name) offsetof(struct options, name)

static const struct option_row {
    unsigned groups;
    const char *name;
    const char *value; /* NULL for a flag */
    option_setter *set;
    size_t field;
    const char *help;
} rows[] = {
    {OPTIONS_OUTPUT, "output", "FILE", set_output, FIELD(output), "Write the result to FILE"},
    {OPTIONS_SERVE, "listen", "[HOST:]PORT", set_text, FIELD(listen),
     "Listen here; port 0 picks one (default: loopback, 1234)"},
    {OPTIONS_SERVE, "any-user", NULL, set_flag, FIELD(admits_any_user),
     "Let every user of this computer connect on loopback"},
    {OPTIONS_SERVE, "stdio", NULL, set_flag, FIELD(uses_stdio),
     "Talk to one gdb on stdin and stdout"},
    {OPTIONS_SERVE, "once", NULL, set_flag, FIELD(serves_once), "Exit when the first gdb leaves"},
    {OPTIONS_SERVE, "per-connection", NULL, set_flag, FIELD(is_per_connection),
     "Give each gdb its own machine and private disks"},
    {OPTIONS_SERVE, "max-connections", "N", set_count, FIELD(connection_limit),
     "Turn away connections past N (default: 256)"},
    {OPTIONS_SERVE | OPTIONS_RUN, "skip-waits", NULL, set_flag, FIELD(skips_waits),
     "Let the guest's sleeps and rests take no real time"},
    {OPTIONS_RUN, "trace", "FILE", set_output, FIELD(trace),
     "Write a line per instruction, with what it changed"},
    {OPTIONS_RUN, "state", "FILE", set_output, FIELD(state), "Write the final state as JSON"},
    {OPTIONS_RECORD, "record", "FILE", set_text, FIELD(record),
     "Write a recording of the run, which can be replayed"},
    {OPTIONS_CHECK, "record", "FOLDER", set_text, FIELD(record_folder),
     "Keep a recording of each script that fails"},
    {OPTIONS_CHECK, "junit", "FILE", set_output, FIELD(junit),
     "Also write the results as JUnit XML"},
    {OPTIONS_CHECK, "timeout", "SECONDS", set_seconds, FIELD(timeout),
     "Fail a script that takes longer; 0 for never (default: 60)"},
    {OPTIONS_CHECK | OPTIONS_RUN, "coverage", "FILE", set_output, FIELD(coverage),
     "Write line and function coverage, for genhtml"},
    {OPTIONS_CHECK | OPTIONS_RUN, "profile", "FILE", set_output, FIELD(profile),
     "Write instruction counts, in callgrind's format"},
    {OPTIONS_CHECK | OPTIONS_RUN, "timeline", "FILE", set_output, FIELD(timeline),
     "Write calls, interrupts and tasks as a Chrome trace"},
    {OPTIONS_CHECK | OPTIONS_RUN, "check-memory", NULL, set_flag, FIELD(checks_memory),
     "Report overruns, unset values, leaks and other memory errors"},
    {OPTIONS_GDB, "gdb", "PROGRAM", set_text, FIELD(gdb), "Use this gdb (default: gdb)"},
    {OPTIONS_LLDB, "lldb", "LLDB", set_text, FIELD(lldb), "Start this lldb in place of gdb"},
    {OPTIONS_PROGRAM, "machine", "NAME", set_machine, 0, "Use this machine (default: detect it)"},
    {OPTIONS_PROGRAM, "allow-undefined", NULL, set_flag, FIELD(target.allows_undefined),
     "Let a source or a link leave symbols undefined"},
    {OPTIONS_VARIABLES, "debug-info", "FILE", add_debug_info, 0,
     "Read variables from this .ll file; repeat for more"},
    {OPTIONS_GUEST, "symbols", "FILE", add_symbols, 0,
     "Name a program that the guest may load; repeat for more"},
    {OPTIONS_GUEST, "allocator", "ROLE=NAME", add_allocator, 0,
     "Check NAME as malloc, calloc, realloc or free; repeat for more"},
    {OPTIONS_GUEST, "ignore-execute-bit", NULL, set_flag, FIELD(target.ignores_execute_bit),
     "Let code run from pages that are not executable"},
    {OPTIONS_GUEST, "memory", "SIZE", set_memory, FIELD(target.memory_size),
     "Give the guest SIZE bytes, K, M or G of memory"},
    {OPTIONS_GUEST, "disk", "FILE", add_disk, 0, "Attach a disk; repeat for more"},
    {OPTIONS_GUEST, "private-disks", NULL, make_disks_private, 0,
     "Keep the guest's disk writes in memory"},
    {OPTIONS_GUEST, "input", "FILE", set_text, FIELD(input),
     "Read the guest's input from FILE, not stdin"},
    {OPTIONS_GUEST, "input-pace", "PACE", set_pace, 0,
     "Give keys when idle (default), by time, or at each rest"},
    {OPTIONS_GUEST, "max-instructions", "N", set_count, FIELD(target.instruction_limit),
     "Stop the guest after N instructions"},
    {OPTIONS_GUEST, "code-cache", "SIZE", set_size, FIELD(target.translation.cache_size),
     "Keep SIZE of host code; 0 only interprets (default: 16M)"},
    {OPTIONS_GUEST, "translate-after", "N", set_threshold, FIELD(target.translation.threshold),
     "Translate code once it has run N times (default: 64)"},
    {OPTIONS_DEBUGGER, "history", "SIZE", set_size, FIELD(target.history_size),
     "Keep SIZE of history; 0 for none (default: 256M)"},
    {OPTIONS_DEBUGGER, "threads", NULL, set_flag, FIELD(target.has_threads),
     "Show each of the guest's tasks as a thread"},
    {OPTIONS_DEBUGGER, "packet-log", "FILE", set_text, FIELD(packet_log),
     "Log every packet to FILE, for a bug report"},
    {UINT_MAX, "help", NULL, set_flag, FIELD(wants_help), "Show this help"},
};

/* Only these have a short form: their first letter. */
static bool has_letter(const struct option_row *row)
{
    return row->field == FIELD(output) || row->field == FIELD(wants_help);
}

static char *find_listing_folder(void)
{
    const char *cache = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    if (cache && cache[0] == '/')
        return string_format("%s/whydbg", cache);
    return home && *home ? string_format("%s/.cache/whydbg", home) : NULL;
}

static bool take_option(struct options *options, unsigned groups, int code, const char *word,
                        struct report *report)
{
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const struct option_row *row = &rows[i];
        bool is_meant =
            code == FIRST_LONG_OPTION + (int)i || (has_letter(row) && code == row->name[0]);
        if (!is_meant || !(row->groups & groups))
            continue;
        if (row->groups & (OPTIONS_PROGRAM | OPTIONS_VARIABLES | OPTIONS_GUEST | OPTIONS_DEBUGGER |
                           OPTIONS_RECORD))
            vector_push(&options->for_server,
                        string_format(row->value ? "--%s=%s" : "--%s", row->name, optarg));
        const char *expected = row->set(options, (char *)options + row->field, optarg);
        return !expected ||
               report_error(report, "whydbg", "--%s %s: it needs %s", row->name, optarg, expected);
    }
    if (code == ':')
        return report_error(report, "whydbg", "%s needs a value", word);
    if (groups & OPTIONS_LLDB)
        return report_error(report, "whydbg",
                            "this command has no option %s; gdb's own go after --, as in "
                            "`whydbg debug PROGRAM -- %s`",
                            word, word);
    return report_error(report, "whydbg", "this command has no option %s", word);
}

static bool is_file(const char *path, const struct stat *file)
{
    struct stat status;
    return path && stat(path, &status) == 0 && status.st_dev == file->st_dev &&
           status.st_ino == file->st_ino;
}

bool options_is_input(const struct options *options, const struct report *report, const char *path)
{
    struct stat file;
    if (!path || stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return false;
    bool is_found = is_file(options->input ? options->input : "/dev/stdin", &file);
    vector_each (operand, &options->operands)
        is_found |= is_file(*operand, &file);
    vector_each (disk, &options->disks)
        is_found |= is_file(*disk, &file);
    vector_each (program, &options->symbols)
        is_found |= is_file(*program, &file);
    vector_each (source, &report->sources)
        is_found |= is_file(*source, &file);
    return is_found;
}

/* Streams and devices take any number of outputs, one after the other. */
static bool is_same_output(const char *one, const char *other)
{
    char *files[] = {one ? file_destination(one) : NULL, other ? file_destination(other) : NULL};
    bool is_same = files[0] && files[1] && strcmp(files[0], files[1]) == 0;
    free(files[0]);
    free(files[1]);
    return is_same;
}

/* Not every command learns which files the program was compiled from, so any of them is spared. */
static bool is_compilers_input(const char *path)
{
    char *file = path ? file_destination(path) : NULL;
    bool is_so = file && program_is_uncompiled(file) && access(file, F_OK) == 0;
    free(file);
    return is_so;
}

bool options_check_outputs(const struct options *options, struct report *report)
{
    const char *outputs[] = {options->output,   options->trace,   options->state,
                             options->coverage, options->junit,   options->packet_log,
                             options->record,   options->profile, options->timeline};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        if (options_is_input(options, report, outputs[i]) || is_compilers_input(outputs[i]))
            return report_error(report, outputs[i], "the output would replace an input file");
        for (size_t earlier = 0; earlier < i; earlier++) {
            if (is_same_output(outputs[earlier], outputs[i]))
                return report_error(report, outputs[i], "two outputs would go to this one file");
        }
    }
    return true;
}

bool options_suit_recording(const struct options *options, const char *path, struct report *report)
{
    static const char *const held[] = {
        "--machine=", "--memory=", "--disk=", "--input-pace=", "--debug-info=", "--symbols="};
    vector_each (word, &options->for_server) {
        for (size_t i = 0; i < COUNT_OF(held); i++) {
            if (strncmp(*word, held[i], strlen(held[i])) == 0)
                return report_error(report, path,
                                    "%.*s does not go with a recording, which has its own",
                                    (int)strlen(held[i]) - 1, held[i]);
        }
    }
    return true;
}

/*
 * A recording is for debugging later, so it holds the variables even if this command shows none.
 * Coverage and profiles need the IR too, for the folders of the sources, and the checker for sizes
 * and names. A check that checks memory must be able to replay each run from its start.
 */
static void settle_recording(struct options *options, unsigned groups)
{
    struct target_options *target = &options->target;
    target->keeps_runs = options->record || options->record_folder;
    bool needs_ir =
        options->record || options->coverage || options->profile || options->checks_memory;
    target->skips_variables = !(groups & OPTIONS_VARIABLES) || (groups & OPTIONS_RUN && !needs_ir);
    target->ends_with_recording = groups & OPTIONS_RUN;
    if (target->keeps_runs || (options->checks_memory && groups & OPTIONS_CHECK))
        target->recording_limit = RECORDER_LOG_LIMIT;
    else if (groups & OPTIONS_DEBUGGER)
        target->recording_limit = TARGET_DEFAULT_RECORDING_LIMIT;
}

bool options_parse(struct options *options, unsigned groups, int count, char **arguments,
                   struct report *report)
{
    *options = (struct options){
        .target.listing_folder = find_listing_folder(),
        .target.history_size = groups & OPTIONS_DEBUGGER ? TARGET_DEFAULT_HISTORY : 0,
        .target.instruction_limit = UINT64_MAX,
        .target.translation = DEFAULT_TRANSLATION,
        .disk_mode = groups & OPTIONS_RUN ? DISK_READ_IF_BUSY : DISK_EXCLUSIVE,
        .connection_limit = DEFAULT_CONNECTION_LIMIT,
        .gdb = "gdb",
        .timeout = DEFAULT_TIMEOUT,
    };
    struct option known[COUNT_OF(rows) + 1] = {{0}};
    for (size_t i = 0, used = 0; i < COUNT_OF(rows); i++) {
        if (rows[i].groups & groups)
            known[used++] = (struct option){rows[i].name, rows[i].value != NULL, NULL,
                                            FIRST_LONG_OPTION + (int)i};
    }
    for (int code, at = 1; (code = getopt_long(count, arguments, "-:ho:", known, NULL)) != -1;
         at = optind) {
        if (code == 1)
            vector_push(&options->operands, optarg);
        else if (!take_option(options, groups, code, arguments[at], report))
            return false;
    }
    options->plain_operand_count = options->operands.count;
    while (optind < count)
        vector_push(&options->operands, arguments[optind++]);
    if (options->is_per_connection)
        options->disk_mode = DISK_PRIVATE;
    options->lacks_console = options->is_per_connection || options->uses_stdio;
    if (groups & OPTIONS_RUN && options->allocators.count && !options->checks_memory)
        return report_error(report, "whydbg", "--allocator needs --check-memory");
    settle_recording(options, groups);
    return options_check_outputs(options, report);
}

void options_free(struct options *options)
{
    vector_each (word, &options->for_server)
        free(*word);
    vector_free(&options->for_server);
    vector_free(&options->operands);
    vector_free(&options->debug_info);
    vector_free(&options->symbols);
    vector_free(&options->allocators);
    vector_free(&options->disks);
    free((char *)options->target.listing_folder);
}

void options_describe(unsigned groups, struct buffer *out)
{
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const struct option_row *row = &rows[i];
        if (!(row->groups & groups))
            continue;
        char letter[] = {'-', row->name[0], ',', ' ', '\0'};
        char *usage = string_format("%s--%s %s", has_letter(row) ? letter : "", row->name,
                                    row->value ? row->value : "");
        buffer_printf(out, "  %-22s %s\n", usage, row->help);
        free(usage);
    }
}
