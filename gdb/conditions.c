#include "conditions.h"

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
        !table_find(&session->probes, &breakpoint->address))
        buffer_add(&breakpoint->condition, conditions->bytes, conditions->size);
}

static bool get_register(void *context, unsigned number, uint64_t *value)
{
    struct machine *machine = session_machine(context);
    struct view view = disguise_view(machine->type, number);
    *value = disguise_get(machine, view);
    return view.size > 0;
}

static bool read_memory(void *context, uint64_t address, void *bytes, size_t size)
{
    const struct session *session = context;
    struct machine *machine = session_machine(session);
    return !machine->type->is_big_endian && /* agent.h says why */
           session_read(session, address, bytes, size) == size;
}

bool conditions_evaluate(void *context, const struct buffer *conditions)
{
    struct session *session = context;
    struct agent_access access = {session, get_register, read_memory};
    /* There, any stop changes how gdb goes on with the step, whatever the condition comes to. */
    if (run_control_is_stepping_over(&session->target->run.control))
        return true;
    machine_charge(session_machine(session), EVALUATION_COST + conditions->size);
    for (size_t at = 0; at < conditions->size;) {
        size_t size = load_little(conditions->bytes + at, CONDITION_SIZE_FIELD);
        uint64_t result;
        const char *cause =
            agent_evaluate(conditions->bytes + at + CONDITION_SIZE_FIELD, size, &access, &result);
        session->condition_error = cause;
        if (cause || result) /* after an error, gdb tries the condition itself */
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
 * own breakpoint is there only for a recursive `finish`, or for an `advance` that one stop ends.
 */
void conditions_note_probe(struct session *session, uint64_t address)
{
    const struct machine *machine = session_machine(session);
    struct breakpoint *breakpoint = breakpoints_at(machine->breakpoints, address);
    if (!breakpoint || !breakpoint->condition.size)
        return;
    bool is_brief = address == machine->pc && !is_return_address(&machine->calls, address);
    if (is_brief && !session->is_stop_shown)
        return;
    buffer_free(&breakpoint->condition);
    table_add(&session->probes, (struct probe_read){address, is_brief});
}

void conditions_note_stop(struct session *session)
{
    struct probe_read *probe = table_find(&session->probes, &session_machine(session)->pc);
    if (probe && probe->is_brief)
        table_remove(&session->probes, probe);
}

void conditions_forget_probes(struct session *session)
{
    table_free(&session->probes);
}
