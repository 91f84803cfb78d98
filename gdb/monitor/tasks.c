/* `monitor tasks`: every task's state, address space and backtrace. */
#include "machine/tasks.h"
#include "base/demangle.h"
#include "base/text.h"
#include "monitor/commands.h"

enum {
    FRAMES_IN_LIST = 16,
    FRAMES_ALONE = 1000,
};

/* `site` names the function and line, since what follows a call may belong to others. */
static void show_frame(struct session *session, uint64_t level, uint64_t pc, uint64_t site)
{
    const struct machine *machine = session_machine(session);
    const struct image *image = machine->image;
    site = machine_unalias(machine, site);
    const struct symbol *function = image_function_at(image, site);
    const struct line *line = image_line_at(image, site);
    char *name = demangle(function ? function->name : "??");
    console_printf(session, "  #%-2" PRIu64 " 0x%" PRIx64 " in %s", level, pc, name);
    free(name);
    if (line) {
        const char *path = image->files.items[line->file];
        const char *slash = strrchr(path, '/');
        console_printf(session, " at %s:%" PRIu32, slash ? slash + 1 : path, line->number);
    }
    console_printf(session, "\n");
}

/* `task` is NULL for the running one. */
static void show_backtrace(struct session *session, const struct task *task, uint64_t limit)
{
    const struct machine *machine = session_machine(session);
    const struct calls *calls = &machine->calls;
    uint64_t depth = task ? task->depth : calls->state.depth;
    uint64_t level = 0;
    if (!task)
        show_frame(session, level++, machine->pc, machine->pc);
    while (depth && level < limit) {
        depth--;
        const struct call *call = task ? tasks_call_at(calls, task, depth) : calls_at(calls, depth);
        uint64_t pc = call->return_address;
        show_frame(session, level++, pc, pc - (call_kind(call) != CALL_INTERRUPT));
    }
    if (depth)
        console_printf(session, "  and %" PRIu64 " more\n", depth);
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
