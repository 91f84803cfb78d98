#include "history/run.h"

void bookmarks_copy(bookmark_list *to, const bookmark_list *from)
{
    vector_each (bookmark, from)
        vector_push(to, (struct bookmark){bookmark->position, string_copy(bookmark->name)});
}

static void forget_bookmarks_from(bookmark_list *bookmarks, uint64_t position)
{
    while (bookmarks->count && vector_last(bookmarks)->position >= position)
        free(bookmarks->items[--bookmarks->count].name);
}

void bookmarks_free(bookmark_list *bookmarks)
{
    forget_bookmarks_from(bookmarks, 0);
    vector_free(bookmarks);
}

static void drop_machine(struct run *run)
{
    bookmarks_free(&run->bookmarks);
    run_control_free(&run->control);
    history_free(&run->history);
    machine_destroy(run->machine);
    image_release(run->image);
}

void run_start(struct run *run, struct image *image, struct machine *machine, uint64_t history_size)
{
    image_retain(image);
    if (run->machine) {
        drop_machine(run);
        io_restart(&run->io);
    }
    run->image = image;
    run->machine = machine;
    run->io.position = &machine->instructions;
    run->exited_at = run->exit_caught_at = run->ended_at = UINT64_MAX;
    history_init(&run->history, machine, history_size);
}

void run_free(struct run *run)
{
    drop_machine(run);
    buffer_free(&run->undo_failures);
    io_free(&run->io);
}

void run_resume(struct run *run, struct resume_request request)
{
    run_control_begin(&run->control, &run->history, run->instruction_limit, request);
}

static bool is_heading_back(const struct run *run)
{
    const struct resume_request *request = &run->control.request;
    return run_control_is_reverse(&run->control) ||
           (request->kind == RESUME_SEEK && request->destination < run->exited_at);
}

enum stop_reason run_advance(struct run *run)
{
    struct stop *stop = &run->machine->stop;
    if (run_has_exited(run) && !is_heading_back(run)) {
        stop->code = run->exit_status;
        return stop_set(stop, STOP_EXITED);
    }
    enum stop_reason reason = run_control_advance(&run->control);
    if (reason == STOP_EXITED) {
        run->exited_at = run->machine->instructions;
        run->exit_status = stop->code;
    } else if (reason == STOP_FAULT) {
        struct ending fault = {ENDING_FAULT, .code = stop->code};
        memcpy(fault.message, stop->message, sizeof fault.message);
        run_note_ending(run, fault);
    } else if (reason == STOP_HIT && stop_kinds(stop) & PROBE_EXIT) {
        run->exit_caught_at = run->machine->instructions;
    }
    /* A search may pass the exit. */
    return reason == STOP_EXITED && is_heading_back(run) ? STOP_NONE : reason;
}

void run_note_ending(struct run *run, struct ending ending)
{
    if (!history_is_at_frontier(&run->history))
        return;
    run->ending = ending;
    run->ended_at = run->machine->instructions;
}

struct ending run_ending(const struct run *run)
{
    if (run->exited_at == run->io.frontier)
        return (struct ending){ENDING_EXIT, .code = (uint8_t)run->exit_status};
    return run->ended_at == run->io.frontier ? run->ending : (struct ending){0};
}

bool run_is_about_to_end(const struct run *run)
{
    return run_ending(run).kind == ENDING_FAULT || run->exit_caught_at == run->io.frontier;
}

void run_forget_future(struct run *run)
{
    run->exit_caught_at = run->ended_at = UINT64_MAX;
    if (!run_has_exited(run))
        run->exited_at = UINT64_MAX;
    forget_bookmarks_from(&run->bookmarks, run->machine->instructions + 1);
    history_forget_future(&run->history, &run->undo_failures);
}

const struct bookmark *run_find_bookmark(const struct run *run, const char *name)
{
    vector_each (bookmark, &run->bookmarks) {
        if (strcmp(bookmark->name, name) == 0)
            return bookmark;
    }
    return NULL;
}

void run_set_bookmark(struct run *run, const char *name)
{
    const struct bookmark *old = run_find_bookmark(run, name);
    if (old) {
        size_t index = (size_t)(old - run->bookmarks.items);
        free(old->name);
        vector_remove(&run->bookmarks, index);
    }
    struct bookmark bookmark = {run->machine->instructions, string_copy(name)};
    size_t rank = vector_rank(&run->bookmarks, bookmark.position);
    vector_insert(&run->bookmarks, rank, bookmark);
}
