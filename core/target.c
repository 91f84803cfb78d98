#include "target.h"

#include <stdio.h>

#include "program/listing.h"
#include "program/loader.h"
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

static struct image *load_program(const struct program_file *file,
                                  const struct target_options *options, struct report *report)
{
    struct load_options how = {options->type, options->allows_undefined, options->skips_variables,
                               options->debug_info};
    struct image *image = program_load_file(file, &how, report);
    for (size_t i = 0; image && i < options->debug_info.count; i++)
        warn_of_unread(image, options->debug_info.paths[i], report);
    if (image)
        source_files_check_ages(image, report);
    if (image && options->keeps_runs)
        sources_collect(image, report);
    return image;
}

static struct image *load_recording(const struct program_file *file,
                                    const struct target_options *options, struct report *report)
{
    struct image *image = recording_read(file->path, &file->bytes, report);
    if (image)
        sources_supply(image, options->listing_folder, report);
    return image;
}

struct image *target_load(const char *path, const struct target_options *options,
                          struct report *report)
{
    struct program_file file;
    if (!program_file_read(&file, path, report))
        return NULL;
    struct image *image = recording_is_meant(path, &file.bytes)
                              ? load_recording(&file, options, report)
                              : load_program(&file, options, report);
    program_file_free(&file);
    if (image && options->listing_folder && !image->lines.count)
        listing_supply(image, options->listing_folder, report);
    if (image && options->listing_folder)
        source_files_copy_wide(image, options->listing_folder, report);
    return image;
}

static void forget_bookmarks_from(struct target *target, uint64_t position)
{
    while (target->run.bookmarks.count && vector_last(&target->run.bookmarks)->position >= position)
        free(target->run.bookmarks.items[--target->run.bookmarks.count].name);
}

static void drop_machine(struct target *target)
{
    forget_bookmarks_from(target, 0);
    run_control_free(&target->run.control);
    history_free(&target->run.history);
    machine_destroy(target->run.machine);
    image_release(target->run.image);
}

void target_forget_future(struct target *target)
{
    if (target->replay)
        replay_abandon(target);
    target->capture.ending_position = UINT64_MAX;
    forget_bookmarks_from(target, target->run.machine->instructions + 1);
    if (!target_has_exited(target))
        target->run.exited_at = UINT64_MAX;
    history_forget_future(&target->run.history, &target->run.undo_failures);
}

void target_kill(struct target *target)
{
    capture_before_kill(target);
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
    capture_keep(target);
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
        replay_start(target);
    capture_begin(target);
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
    image_retain(image);
    if (target->run.machine) {
        renumber_registers(&target->probes, target->run.machine->type, machine->type);
        drop_machine(target);
        io_restart(&target->run.io);
    }
    target->run.image = image;
    target->run.machine = machine;
    machine->has_threads = target->options.has_threads;
    target->run.io.position = &machine->instructions;
    target->run.exited_at = UINT64_MAX;
    history_init(&target->run.history, machine, target->options.history_size);
    start_recording(target);
    return true;
}

bool target_reload(struct target *target, struct report *report)
{
    if (target->replay)
        return target_restart(target, target->run.image, report);
    struct image *image = target_load(target->run.image->path, &target->options, report);
    if (!image)
        return false;
    bool has_restarted =
        image->recording ? report_error(report, image->path,
                                        "it has become a recording; start whydbg again to open it")
                         : target_restart(target, image, report);
    image_release(image);
    return has_restarted;
}

static void take_recorded_options(struct target_options *options, const struct recording *recording)
{
    options->memory_size = recording->memory_size;
    options->input_pace = recording->input_pace;
    options->has_threads |= recording->has_threads;
    if (options->ends_with_recording)
        options->instruction_limit = min_u64(options->instruction_limit, recording->end.position);
}

struct target *target_create(struct image *image, const struct target_options *options,
                             struct host *host, struct report *report)
{
    struct target *target = allocate(1, sizeof *target);
    target->options = *options;
    if (image->recording) {
        take_recorded_options(&target->options, image->recording);
        target->replay = replay_create(image->recording, host);
    }
    target->run.io.host = target->replay ? &target->replay->host : host;
    target->run.io.pace = target->options.input_pace;
    if (target_restart(target, image, report))
        return target;
    replay_destroy(target->replay);
    free(target);
    return NULL;
}

void target_destroy(struct target *target)
{
    if (!target)
        return;
    drop_machine(target);
    capture_free(&target->capture);
    replay_destroy(target->replay);
    vector_free(&target->run.bookmarks);
    buffer_free(&target->run.undo_failures);
    probes_free(&target->probes);
    io_free(&target->run.io);
    free(target);
}

void target_resume(struct target *target, struct resume_request request)
{
    run_control_begin(&target->run.control, &target->run.history, target->options.instruction_limit,
                      request);
}

static bool is_heading_back(const struct target *target)
{
    const struct resume_request *request = &target->run.control.request;
    return run_control_is_reverse(&target->run.control) ||
           (request->kind == RESUME_SEEK && request->destination < target->run.exited_at);
}

enum stop_reason target_advance(struct target *target)
{
    struct stop *stop = &target->run.machine->stop;
    if (target_has_exited(target) && !is_heading_back(target)) {
        stop->code = target->run.exit_status;
        return stop_set(stop, STOP_EXITED);
    }
    enum stop_reason reason = run_control_advance(&target->run.control);
    if (reason == STOP_EXITED) {
        target->run.exited_at = target->run.machine->instructions;
        target->run.exit_status = stop->code;
    }
    if (target->replay)
        reason = replay_check(target, reason);
    if (reason == STOP_FAULT) {
        struct ending fault = {ENDING_FAULT, .code = stop->code};
        snprintf(fault.message, sizeof fault.message, "%s", stop->message);
        capture_note_ending(target, fault);
    }
    /* A search may pass the exit. */
    return reason == STOP_EXITED && is_heading_back(target) ? STOP_NONE : reason;
}

bool target_edit(struct target *target, struct edit edit, struct buffer *out)
{
    if (edit_is_needless(&edit, target->run.machine))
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

const struct bookmark *target_find_bookmark(const struct target *target, const char *name)
{
    vector_each (bookmark, &target->run.bookmarks) {
        if (strcmp(bookmark->name, name) == 0)
            return bookmark;
    }
    return NULL;
}

void target_set_bookmark(struct target *target, const char *name)
{
    const struct bookmark *old = target_find_bookmark(target, name);
    if (old) {
        size_t index = (size_t)(old - target->run.bookmarks.items);
        free(old->name);
        vector_remove(&target->run.bookmarks, index);
    }
    struct bookmark bookmark = {target->run.machine->instructions, string_copy(name)};
    size_t rank = vector_rank(&target->run.bookmarks, bookmark.position);
    vector_insert(&target->run.bookmarks, rank, bookmark);
}
