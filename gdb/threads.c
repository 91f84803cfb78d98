#include "threads.h"

#include "base/bytes.h"
#include "disguise/call_table.h"
#include "machine/backtrace.h"
#include "protocol.h"
#include "run/library_event.h"

uint64_t threads_running(const struct session *session)
{
    const struct machine *machine = session_machine(session);
    return machine->has_threads ? machine->calls.state.task : 1;
}

static bool is_known(const struct session *session, uint64_t id)
{
    return table_find(&session->process.threads.known, &id);
}

struct thread threads_get(const struct session *session, uint64_t id)
{
    const struct machine *machine = session_machine(session);
    if (id == threads_running(session) || !machine->has_threads)
        return (struct thread){threads_running(session), THREAD_RUNNING, NULL};
    const struct task *task = tasks_find(&machine->calls, id);
    if (task)
        return (struct thread){id, THREAD_PARKED, task};
    bool is_to_come = id > machine->calls.state.newest_task && is_known(session, id);
    return (struct thread){id, is_to_come ? THREAD_NOT_STARTED : THREAD_GONE, NULL};
}

struct thread threads_selected(const struct session *session)
{
    uint64_t id = session->process.threads.selected;
    return threads_get(session, id ? id : threads_running(session));
}

static int compare_ids(const void *first, const void *second)
{
    const struct thread *a = first;
    const struct thread *b = second;
    return (a->id > b->id) - (a->id < b->id);
}

thread_list threads_tell(struct session *session)
{
    const struct machine *machine = session_machine(session);
    const struct calls *calls = &machine->calls;
    thread_list list = {0};
    if (session->state == SESSION_EXITED)
        return list;
    vector_push(&list, threads_get(session, threads_running(session)));
    if (!machine->has_threads)
        return list;
    for (const struct task *task = NULL; (task = tasks_next_listed(calls, task));)
        vector_push(&list, (struct thread){task->id, THREAD_PARKED, task});
    vector_each (id, &session->process.threads.known) {
        if (*id > calls->state.newest_task)
            vector_push(&list, (struct thread){*id, THREAD_NOT_STARTED, NULL});
    }
    vector_sort(&list, compare_ids);
    table_free(&session->process.threads.known);
    vector_each (thread, &list)
        table_add(&session->process.threads.known, thread->id);
    return list;
}

void threads_name_in_stop(struct session *session, uint64_t id)
{
    session->process.threads.selected = id;
    if (!is_known(session, id))
        table_add(&session->process.threads.known, id);
}

uint64_t threads_first_untold(const struct session *session)
{
    const struct calls *calls = &session_machine(session)->calls;
    uint64_t running = threads_running(session);
    if (is_known(session, running))
        return 0;
    uint64_t first = running;
    for (const struct task *task = NULL; (task = tasks_next_listed(calls, task));) {
        if (task->id < first && !is_known(session, task->id))
            first = task->id;
    }
    return first == running ? 0 : first;
}

uint64_t threads_take_id(struct request *request)
{
    struct request id = request_field(request, ";");
    if (request_text(&id, "p")) {
        request_field(&id, ".");
        request_text(&id, ".");
    }
    uint64_t thread;
    return request_number(&id, &thread) ? thread : 0;
}

void threads_add_id(const struct session *session, uint64_t id, struct buffer *out)
{
    buffer_printf(out, "%s%" PRIx64,
                  session->features.names_process ? "p" PROTOCOL_PROCESS "." : "", id);
}

/* A task that is not there stands in the made-up function that every task begins from. */
static struct call place_of(const struct machine *machine, struct thread thread)
{
    return thread.task ? *tasks_top(&machine->calls, thread.task)
                       : (struct call){.return_address = TASK_START};
}

struct place thread_place(const struct session *session, struct thread thread)
{
    const struct machine *machine = session_machine(session);
    if (thread.state == THREAD_RUNNING)
        return place_here(machine, machine->pc);
    return thread.task ? frame_place(machine, thread.task, thread.task->depth - 1)
                       : (struct place){.address = place_of(machine, thread).return_address};
}

uint64_t thread_pc(const struct session *session, struct thread thread)
{
    return libraries_show(session->libraries, thread_place(session, thread));
}

bool thread_get_register(const struct session *session, struct thread thread, struct view view,
                         uint64_t *value)
{
    struct machine *machine = session_machine(session);
    const struct register_roles *roles = &machine->type->roles;
    *value = view.kind == VIEW_PC ? library_event_shown_pc(session, thread)
                                  : disguise_get(machine, view);
    if (thread.state == THREAD_RUNNING || view.kind == VIEW_PC)
        return true;
    struct call place = place_of(machine, thread);
    if (view.kind == VIEW_CALL_CURSOR)
        *value = call_table_parked_cursor(thread.task);
    else if (view.kind != VIEW_REGISTER || !view.number)
        return view.kind != VIEW_REGISTER;
    else if (view.number == roles->stack_pointer)
        *value = place.stack_pointer;
    else if (view.number == roles->frame_pointer)
        *value = place.frame_pointer;
    else
        return machine->type->registers[view.number].is_read_only &&
               machine->type->registers[view.number].is_system; /* a count, which all share */
    return true;
}

void thread_add_register(const struct session *session, struct thread thread, struct view view,
                         struct buffer *out)
{
    uint8_t bytes[16] = {0};
    uint64_t value;
    if (!thread_get_register(session, thread, view, &value)) {
        buffer_fill(out, 'x', 2 * (size_t)view.size);
        return;
    }
    store_ordered(bytes, min_u64(view.size, sizeof value), session_is_big_endian(session), value);
    buffer_add_hex(out, bytes, view.size);
}
