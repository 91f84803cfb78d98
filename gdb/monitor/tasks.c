/* `monitor tasks`: every task's state, address space and backtrace. */
#include "base/file.h"
#include "base/text.h"
#include "machine/backtrace.h"
#include "monitor/commands.h"

enum {
    FRAMES_IN_LIST = 16,
    FRAMES_ALONE = 1000,
};

/* `task` is NULL for the running one. The limit cuts no function off from its inlined calls. */
static void show_backtrace(struct session *session, const struct task *task, uint64_t limit)
{
    struct frame_cursor cursor = frames_begin(session_machine(session), task);
    for (struct frame frame;
         (cursor.level < limit || cursor.inlined) && frames_next(&cursor, &frame);) {
        console_printf(session, "  ");
        frame_describe(&frame, &session->console);
        if (frame.file)
            console_printf(session, " at %s:%" PRIu32, path_name(frame.file), frame.line);
        console_printf(session, "\n");
    }
    if (cursor.left)
        console_printf(session, "  and %" PRIu64 " more\n", cursor.left);
}

static void show_task(struct session *session, const struct task *task, uint64_t limit)
{
    const struct machine *machine = session_machine(session);
    const struct calls_state *running = &machine->calls.state;
    uint64_t space = task ? task->space : machine_space(machine);
    console_printf(session, "Task %" PRIu32 ", %s since instruction %" PRIu64,
                   task ? task->id : running->task, task ? "parked" : "running",
                   task ? task->left_at : running->arrived_at);
    if (space)
        console_printf(session, ", page table 0x%" PRIx64 "\n", space - 1);
    else
        console_printf(session, ", no paging\n");
    show_backtrace(session, task, limit);
}

static void show_all(struct session *session)
{
    const struct calls *calls = &session_machine(session)->calls;
    task_list parked = tasks_sorted(calls);
    size_t next = 0;
    while (next < parked.count && parked.items[next]->id < calls->state.task)
        show_task(session, parked.items[next++], FRAMES_IN_LIST);
    show_task(session, NULL, FRAMES_IN_LIST);
    while (next < parked.count)
        show_task(session, parked.items[next++], FRAMES_IN_LIST);
    vector_free(&parked);
    if (tasks_dropped_count(calls))
        console_printf(session,
                       "Tasks dropped: %" PRIu64 ", most recently task %" PRIu32
                       ". At most %d parked tasks are kept, with %d calls in all.\n",
                       tasks_dropped_count(calls), tasks_last_dropped(calls), TASKS_LIMIT,
                       TASKS_CALL_LIMIT);
}

bool monitor_tasks(struct session *session, char *arguments)
{
    const struct calls *calls = &session_machine(session)->calls;
    const char *word = monitor_take_word(&arguments);
    uint64_t id;
    if (!*word) {
        show_all(session);
        return true;
    }
    if (!text_to_number(word, &id) || (id != calls->state.task && !tasks_find(calls, id)))
        return monitor_complain(session, "There is no task \"%s\"; `monitor tasks` lists them.",
                                word);
    show_task(session, tasks_find(calls, id), FRAMES_ALONE);
    return true;
}
