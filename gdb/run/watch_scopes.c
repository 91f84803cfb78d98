#include "run/watch_scopes.h"

#include "protocol.h"

enum {
    SCOPE_LIMIT = 1024
};

void watch_scopes_free(struct watch_scopes *scopes)
{
    table_free(&scopes->addresses);
    *scopes = (struct watch_scopes){0};
}

void watch_scopes_note(struct watch_scopes *scopes, const struct machine *machine, uint64_t address,
                       bool is_alone)
{
    watch_scopes_follow_task(scopes, machine);
    uint64_t *known = table_find(&scopes->addresses, &address);
    if (known)
        table_remove(&scopes->addresses, known);
    if (is_alone && !machine->has_threads && scopes->addresses.count < SCOPE_LIMIT)
        table_add(&scopes->addresses, address);
}

void watch_scopes_follow_task(struct watch_scopes *scopes, const struct machine *machine)
{
    if (scopes->task != machine->calls.state.task)
        watch_scopes_free(scopes);
    scopes->task = machine->calls.state.task;
}

bool watch_scopes_withhold(const struct watch_scopes *scopes, const struct machine *machine,
                           uint64_t address)
{
    return scopes->task != machine->calls.state.task && table_find(&scopes->addresses, &address);
}

void watch_scopes_explain_loss(struct session *session)
{
    const struct watch_scopes *scopes = &session->watchpoints.scopes;
    if (scopes->task == session_machine(session)->calls.state.task)
        return;
    vector_each (address, &scopes->addresses) {
        if (!breakpoints_at(session, *address))
            continue;
        console_notice(session,
                       "this stop is in another task, so gdb will delete its watchpoints on task "
                       "%" PRIu64 "'s locals. `watch -l` or --threads keeps them.\n",
                       scopes->task);
        return;
    }
}
