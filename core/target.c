#include "target.h"

#include "loader/listing.h"
#include "loader/loader.h"
#include "loader/others.h"
#include "program/source_files.h"
#include "recording/sources.h"

static void warn_of_unread(const struct image *image, const char *path, struct report *report)
{
    vector_each (source, &report->sources) {
        if (strcmp(*source, path) == 0)
            return;
    }
    report_warning(report, path, "not used: a program for %s has no such file", image->type->name);
}

static void check_sources(struct image *image, const struct target_options *options,
                          struct report *report)
{
    source_files_check_ages(image, report);
    if (options->keeps_runs)
        sources_collect(image, report);
}

static struct image *load_program(const struct program_file *file,
                                  const struct target_options *options, struct report *report)
{
    struct load_options how = {options->type, options->allows_undefined, options->skips_variables,
                               options->debug_info};
    struct image *image = program_load_file(file, &how, report);
    if (!image || !others_load(image, options->symbols, report)) {
        image_release(image);
        return NULL;
    }
    image->ignores_execute_bit = options->ignores_execute_bit;
    for (size_t i = 0; i < options->debug_info.count; i++)
        warn_of_unread(image, options->debug_info.paths[i], report);
    check_sources(image, options, report);
    vector_each (other, &image->others)
        check_sources(*other, options, report);
    return image;
}

static void supply_listing(struct image *image, const char *folder, struct report *report)
{
    if (!image->lines.count)
        listing_supply(image, folder, report);
    source_files_copy_wide(image, folder, report);
}

bool target_file_load(struct target_file *file, const char *path,
                      const struct target_options *options, struct report *report)
{
    struct program_file content;
    *file = (struct target_file){0};
    if (!program_file_read(&content, path, report))
        return false;
    if (!recording_is_meant(path, &content.bytes)) {
        file->image = load_program(&content, options, report);
    } else if ((file->recording = recording_read(path, &content.bytes, report))) {
        file->image = image_retain(file->recording->image);
        sources_supply(file->image, options->listing_folder, report);
        vector_each (other, &file->image->others)
            sources_supply(*other, options->listing_folder, report);
    }
    program_file_free(&content);
    if (file->image && options->listing_folder) {
        supply_listing(file->image, options->listing_folder, report);
        vector_each (other, &file->image->others)
            supply_listing(*other, options->listing_folder, report);
    }
    return file->image != NULL;
}

void target_file_free(struct target_file *file)
{
    image_release(file->image);
    recording_destroy(file->recording);
    *file = (struct target_file){0};
}

static void announce_forgetting(struct target *target, uint64_t kept)
{
    if (target->before_forgetting)
        target->before_forgetting(target->observer, kept);
}

void target_forget_future(struct target *target)
{
    announce_forgetting(target, target->run.machine->instructions);
    if (target->replay)
        replay_abandon(target->replay);
    run_forget_future(&target->run);
}

void target_kill(struct target *target)
{
    capture_before_kill(&target->capture);
    target_forget_future(target);
}

bool target_take_undo_failures(struct target *target, struct buffer *out)
{
    struct buffer *failures = &target->run.undo_failures;
    bool has_failed = failures->size > 0;
    buffer_add(out, failures->bytes, failures->size);
    buffer_free(failures);
    return has_failed;
}

/* A new machine must not start on a disk that is not what its user thinks. */
static bool put_disks_back(struct target *target, struct report *report)
{
    capture_keep(&target->capture);
    target_forget_future(target);
    return !target_take_undo_failures(target, &report->text) ||
           report_error(report, target->run.image->path,
                        "not started over; do it again to use the disks as they are");
}

static void start_recording(struct target *target)
{
    if (target->options.recording_limit || target->replay)
        history_start_recorder(&target->run.history, target->options.recording_limit);
    if (target->replay)
        replay_start(target->replay, !target->options.ends_with_recording);
    capture_begin(&target->capture);
}

/* A program may now need another revision of its machine, so watches follow registers' names. */
static void renumber_registers(struct probes *probes, const struct machine_type *from,
                               const struct machine_type *to)
{
    for (size_t i = probes->registers.count; i-- > 0;) {
        unsigned *number = &probes->registers.items[i].probe.register_number;
        *number = machine_find_register(to, from->registers[*number].name);
        if (*number == to->register_count)
            vector_remove(&probes->registers, i);
    }
}

bool target_restart(struct target *target, struct image *image, struct report *report)
{
    struct machine *machine = machine_create(image, target->options.memory_size, &target->run.io,
                                             &target->probes, report);
    if (!machine)
        return false;
    if (target->options.translation.threshold)
        machine->translation = target->options.translation;
    if (target->run.machine && !put_disks_back(target, report)) {
        machine_destroy(machine);
        return false;
    }
    if (target->run.machine)
        renumber_registers(&target->probes, target->run.machine->type, machine->type);
    machine->has_threads = target->options.has_threads;
    announce_forgetting(target, 0);
    run_start(&target->run, image, machine, target->options.history_size);
    start_recording(target);
    return true;
}

bool target_reload(struct target *target, struct report *report)
{
    if (target->replay)
        return target_restart(target, target->run.image, report);
    const char *path = target->run.image->path;
    struct target_file file;
    if (!target_file_load(&file, path, &target->options, report))
        return false;
    bool has_restarted =
        file.recording
            ? report_error(report, path, "it has become a recording; start whydbg again to open it")
            : target_restart(target, file.image, report);
    target_file_free(&file);
    return has_restarted;
}

static struct target *start(struct target *target, struct image *image, struct host *host,
                            struct report *report)
{
    const struct target_options *options = &target->options;
    target->run.memory_size = options->memory_size;
    target->run.instruction_limit = options->instruction_limit;
    target->run.io.host = host;
    target->run.io.pace = options->input_pace;
    target->capture = (struct capture){
        .run = &target->run, .replay = target->replay, .keeps_runs = options->keeps_runs};
    if (target_restart(target, image, report))
        return target;
    replay_destroy(target->replay);
    free(target);
    return NULL;
}

struct target *target_create(struct image *image, const struct target_options *options,
                             struct host *host, struct report *report)
{
    struct target *target = allocate(1, sizeof *target);
    target->options = *options;
    return start(target, image, host, report);
}

static struct target_options recorded_options(struct target_options options,
                                              const struct recording *recording)
{
    options.memory_size = recording->memory_size;
    options.input_pace = recording->input_pace;
    options.has_threads |= recording->has_threads;
    if (options.ends_with_recording)
        options.instruction_limit = min_u64(options.instruction_limit, recording->end.position);
    return options;
}

struct target *target_create_replay(const struct recording *recording,
                                    const struct target_options *options, struct host *host,
                                    struct report *report)
{
    struct target *target = allocate(1, sizeof *target);
    target->options = recorded_options(*options, recording);
    target->replay = replay_create(recording, &target->run, host);
    return start(target, recording->image, &target->replay->host, report);
}

void target_destroy(struct target *target)
{
    if (!target)
        return;
    run_free(&target->run);
    capture_free(&target->capture);
    replay_destroy(target->replay);
    probes_free(&target->probes);
    free(target);
}

void target_resume(struct target *target, struct resume_request request)
{
    run_resume(&target->run, request);
}

enum stop_reason target_advance(struct target *target)
{
    enum stop_reason reason = run_advance(&target->run);
    return target->replay ? replay_check(target->replay, reason) : reason;
}

/* An unset variable may hold the new value by chance, and the memory checker must see it set. */
static bool may_set_variable(const struct target *target, const struct edit *edit)
{
    return edit->kind == EDIT_MEMORY && edit->size && edit->size <= sizeof(uint64_t) &&
           history_is_at_frontier(&target->run.history);
}

bool target_edit(struct target *target, struct edit edit, struct buffer *out)
{
    if (edit_is_needless(&edit, target->run.machine) && !may_set_variable(target, &edit))
        return true;
    if (!edit_apply(&edit, target->run.machine, out))
        return false;
    target_forget_future(target);
    history_record(&target->run.history, &edit);
    if (target->run.undo_failures.size)
        buffer_add_text(out, "The change is made. "); /* though gdb will say that it failed */
    return !target_take_undo_failures(target, out);
}

bool target_add_input(struct target *target, const void *bytes, size_t size, struct buffer *out)
{
    if (!io_has_room_for_input(&target->run.io, size)) {
        buffer_add_text(out, "Too much input is waiting already. Let the guest read some first.\n");
        return false;
    }
    target_forget_future(target);
    target_take_undo_failures(target, out);
    io_add_input(&target->run.io, bytes, size);
    return true;
}
