#include "run/conditions.h"

#include "agent.h"
#include "base/bytes.h"
#include "disguise/disguise.h"
#include "protocol.h"

enum {
    /* Longer conditions are left to gdb, which checks again whenever the machine stops. */
    CONDITIONS_SIZE_LIMIT = 1024,
    EVALUATION_COST = 256, /* see machine_charge() */
};

void conditions_attach(const struct session *session, struct breakpoint *breakpoint,
                       const struct buffer *conditions)
{
    if (conditions->size && conditions->size <= CONDITIONS_SIZE_LIMIT &&
        !table_find(&session->process.hidden_breakpoints, &breakpoint->address))
        buffer_add(&breakpoint->conditions, conditions->bytes, conditions->size);
}

static bool get_register(void *context, unsigned number, uint64_t *value)
{
    struct machine *machine = session_machine(context);
    struct view view = disguise_view(machine->type, number);
    *value = view.kind == VIEW_PC ? session_pc(context) : disguise_get(machine, view);
    return view.size > 0;
}

static bool read_memory(void *context, uint64_t address, void *bytes, size_t size)
{
    struct session *session = context;
    size_t reached =
        machine_space(session_machine(session)) || session->stop.variable_spaces.is_mixed
            ? session_read_selected(session, address, bytes, size)
            : session_read(session, address, bytes, size);
    variable_spaces_note_read(session, address, bytes, reached);
    return reached == size;
}

bool conditions_evaluate(struct session *session, struct breakpoint *breakpoint)
{
    const struct buffer *conditions = &breakpoint->conditions;
    struct agent_access access = {session, get_register, read_memory,
                                  session_is_big_endian(session)};
    breakpoint->error = NULL;
    if (call_steps_withholds(session, breakpoint->address))
        return false;
    /*
     * While a step runs through a handler, even a false condition stops. gdb steps differently
     * after any stop, and must do as it would if it evaluated the condition itself.
     */
    if (!conditions->size || run_control_is_outside_step(session_control(session)))
        return true;
    session->process.threads.selected = 0; /* the running one, which the reply will name */
    variable_spaces_forget(&session->stop.variable_spaces);
    machine_charge(session_machine(session), EVALUATION_COST + conditions->size);
    for (size_t at = 0; at < conditions->size;) {
        size_t size = load_little(conditions->bytes + at, CONDITION_SIZE_FIELD);
        uint64_t result;
        breakpoint->error =
            agent_evaluate(conditions->bytes + at + CONDITION_SIZE_FIELD, size, &access, &result);
        if (breakpoint->error || result) /* after an error, gdb tries the condition itself */
            return true;
        at += CONDITION_SIZE_FIELD + size;
    }
    return false;
}

static bool is_return_address(const struct calls *calls, uint64_t address)
{
    for (uint64_t index = calls->state.depth; index-- > 0;) {
        if (calls_at(calls, index)->return_address == address)
            return true;
    }
    return false;
}

/*
 * gdb also reads the byte at the pc to unwind, which must not cost a busy breakpoint its speed. Its
 * own breakpoint is there only for a recursive `finish`, or for `until` or `advance`.
 */
void conditions_note_byte_read(struct session *session, uint64_t address)
{
    const struct machine *machine = session_machine(session);
    const struct calls *calls = &machine->calls;
    struct breakpoint *breakpoint = breakpoints_at(session, address);
    if (!breakpoint || !breakpoint->conditions.size)
        return;
    bool is_doubtful = address == session_pc(session) && !is_return_address(calls, machine->pc);
    if (is_doubtful && !session->stop.is_shown)
        return;
    buffer_free(&breakpoint->conditions);
    table_add(
        &session->process.hidden_breakpoints,
        (struct hidden_breakpoint){address, is_doubtful, calls->state.task, calls->state.depth});
}

/*
 * A stop at their address ends `until` and `advance` only if it is in the call where they began.
 * But until_break_command() also waits for that call's return, so if there is a caller and nothing
 * awaits it, the command is neither of them.
 */
void conditions_note_stop(struct session *session)
{
    const struct calls_state *now = &session_machine(session)->calls.state;
    uint64_t pc = session_pc(session);
    struct hidden_breakpoint *hidden = table_find(&session->process.hidden_breakpoints, &pc);
    if (!hidden || !hidden->is_doubtful)
        return;
    bool is_same_call = now->task == hidden->task && now->depth == hidden->depth;
    if (is_same_call || (hidden->depth && !session->process.call_step.task))
        table_remove(&session->process.hidden_breakpoints, hidden);
}

void conditions_forget_hidden(struct session *session)
{
    table_free(&session->process.hidden_breakpoints);
}
