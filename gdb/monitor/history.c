/* Monitor commands that move about in the history. */
#include "base/text.h"
#include "monitor/commands.h"

enum {
    BOOKMARK_LIMIT = 1000,
    BOOKMARK_NAME_LIMIT = 100,
};

static void show_present(struct session *session)
{
    const struct machine *machine = session_machine(session);
    console_printf(session, "At instruction %" PRIu64 ", ", machine->instructions);
    machine_describe(machine, machine->pc, &session->console);
    console_printf(session, ".\n");
}

bool monitor_position(struct session *session, UNUSED char *arguments)
{
    const struct target *target = session->target;
    const struct history *history = &target->run.history;
    show_present(session);
    if (!history->budget) {
        console_printf(session,
                       "No history is kept. To go back, start whydbg without --history 0.\n");
        return true;
    }
    console_printf(session,
                   "The history reaches from %" PRIu64 " to %" PRIu64
                   ", in %zu snapshot%s and %" PRIu64 " of %" PRIu64 " KiB.\n",
                   history_start(history), target->run.io.frontier, history->snapshots.all.count,
                   history->snapshots.all.count == 1 ? "" : "s", history_cost(history) / KIB,
                   history->budget / KIB);
    return true;
}

static enum session_need continue_goto(struct session *session)
{
    enum stop_reason reason = target_advance(session->target);
    if (reason == STOP_NONE || reason == STOP_WAITING)
        return reason == STOP_NONE ? SESSION_NEEDS_TIME : SESSION_NEEDS_HOST;
    reply_explain(session, &session_machine(session)->stop);
    if (reason == STOP_EXITED)
        console_printf(session, "The program ends here.\n");
    return SESSION_NEEDS_REQUEST;
}

static bool end_goto(struct session *session, bool is_interrupted)
{
    if (is_interrupted)
        console_printf(session, "Interrupted.\n");
    show_present(session);
    pending_clear(session);
    monitor_note_change(session);
    return true;
}

static const struct long_command_type going = {.work = continue_goto, .end = end_goto};

bool monitor_goto(struct session *session, char *arguments)
{
    struct target *target = session->target;
    const char *place = monitor_take_word(&arguments);
    const struct bookmark *bookmark = run_find_bookmark(&target->run, place);
    struct resume_request control = {.kind = RESUME_SEEK};
    if (session->process.is_killed)
        return monitor_complain(session, "The program was killed; `run` starts it again.");
    if (bookmark)
        control.destination = bookmark->position;
    else if (!text_to_number(place, &control.destination))
        return monitor_complain(
            session,
            "\"%s\" is no instruction number or bookmark. `monitor bookmark` lists the bookmarks.",
            place);
    if (control.destination < history_start(&target->run.history))
        return monitor_complain(session,
                                "The history begins at instruction %" PRIu64
                                ". A larger --history keeps more.",
                                history_start(&target->run.history));
    target_resume(target, control);
    return long_command_begin(session, &going);
}

static void list_bookmarks(struct session *session)
{
    const struct target *target = session->target;
    if (!target->run.bookmarks.count)
        console_printf(session, "There are no bookmarks. `monitor bookmark NAME` makes one.\n");
    vector_each (bookmark, &target->run.bookmarks) {
        bool is_gone = bookmark->position < history_start(&target->run.history);
        console_printf(session, "%-20s instruction %" PRIu64 "%s\n", bookmark->name,
                       bookmark->position, is_gone ? " (no longer in the history)" : "");
    }
}

static bool is_good_name(const char *name)
{
    uint64_t number;
    char *printable = text_printable(name, strlen(name));
    bool is_plain = strcmp(printable, name) == 0;
    free(printable);
    return is_plain && strlen(name) <= BOOKMARK_NAME_LIMIT && !text_to_number(name, &number);
}

bool monitor_bookmark(struct session *session, char *arguments)
{
    struct target *target = session->target;
    const char *name = monitor_take_word(&arguments);
    if (!*name) {
        list_bookmarks(session);
        return true;
    }
    if (*arguments || !is_good_name(name))
        return monitor_complain(session,
                                "A bookmark's name is one word of up to %d bytes, and "
                                "not a number.",
                                BOOKMARK_NAME_LIMIT);
    if (target->run.bookmarks.count >= BOOKMARK_LIMIT && !run_find_bookmark(&target->run, name))
        return monitor_complain(session,
                                "There are %d bookmarks already. Use one of their names again.",
                                BOOKMARK_LIMIT);
    run_set_bookmark(&target->run, name);
    console_printf(session, "Bookmark %s is at instruction %" PRIu64 ".\n", name,
                   target->run.machine->instructions);
    return true;
}
