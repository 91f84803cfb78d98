#include "run/breakpoints.h"

#include "protocol.h"

struct breakpoint *breakpoints_at(const struct session *session, uint64_t address)
{
    return table_find(&session->breakpoints, &address);
}

bool breakpoints_have(const struct session *session, uint64_t address, unsigned kinds)
{
    const struct breakpoint *breakpoint = breakpoints_at(session, address);
    return breakpoint && (breakpoint->kinds & kinds);
}

static bool on_hit(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    struct session *session = owner;
    return session->dialect->stops_at(session, breakpoints_at(session, machine->pc));
}

uint64_t breakpoints_trampoline_here(const struct session *session)
{
    const struct machine *machine = session_machine(session);
    uint64_t cursor = call_table_cursor(machine);
    vector_each (breakpoint, &session->breakpoints) {
        if (breakpoint->trampoline.cursor == cursor && breakpoint->trampoline.pc == machine->pc)
            return breakpoint->address;
    }
    return 0;
}

/* Another task, or the handler itself, may run the interrupted instruction first. */
static bool on_return(void *owner, UNUSED struct machine *machine, UNUSED const struct hit *hit)
{
    return breakpoints_trampoline_here(owner);
}

bool breakpoints_is_trampolines(const struct hit *hit)
{
    return hit->probe.on_hit == on_return;
}

static struct probe probe_of(struct session *session, const struct breakpoint *breakpoint)
{
    const struct trampoline *trampoline = &breakpoint->trampoline;
    struct probe probe =
        probe_at(PROBE_EXECUTE, trampoline->cursor ? trampoline->pc : breakpoint->address);
    probe.on_hit = trampoline->cursor ? on_return : on_hit;
    probe.owner = session;
    return probe;
}

/* The trampolines of several frames may lead to one pc, and their breakpoints share a probe. */
static bool is_probe_shared(const struct session *session, const struct breakpoint *breakpoint)
{
    if (!breakpoint->trampoline.cursor)
        return false;
    vector_each (other, &session->breakpoints) {
        if (other != breakpoint && other->trampoline.cursor &&
            other->trampoline.pc == breakpoint->trampoline.pc)
            return true;
    }
    return false;
}

struct breakpoint *breakpoints_add(struct session *session, uint64_t address, unsigned kinds)
{
    struct breakpoint *breakpoint = breakpoints_at(session, address);
    if (!breakpoint) {
        const struct trampoline *trampoline = trampolines_at(session->trampolines, address);
        breakpoint = table_add(&session->breakpoints, (struct breakpoint){.address = address});
        if (trampoline)
            breakpoint->trampoline = *trampoline;
        probes_add(&session->target->probes, probe_of(session, breakpoint));
    }
    breakpoint->kinds |= kinds;
    return breakpoint;
}

void breakpoints_remove(struct session *session, uint64_t address, unsigned kinds)
{
    struct breakpoint *breakpoint = breakpoints_at(session, address);
    if (!breakpoint)
        return;
    breakpoint->kinds &= ~kinds;
    if (breakpoint->kinds)
        return;
    if (!is_probe_shared(session, breakpoint))
        probes_remove(&session->target->probes, probe_of(session, breakpoint));
    buffer_free(&breakpoint->conditions);
    table_remove(&session->breakpoints, breakpoint);
}

void breakpoints_remove_everywhere(struct session *session, unsigned kinds)
{
    for (size_t i = session->breakpoints.count; i-- > 0;)
        breakpoints_remove(session, session->breakpoints.items[i].address, kinds);
}

void breakpoints_clear(struct session *session)
{
    breakpoints_remove_everywhere(session, BREAKPOINT_ANY);
    table_free(&session->breakpoints);
    probes_remove_owned(&session->target->probes, session, PROBE_ACCESS);
}

void breakpoints_probe_pc(struct session *session, struct stop *stop)
{
    uint64_t pc = session_machine(session)->pc;
    struct breakpoint *breakpoint = breakpoints_at(session, pc);
    if (breakpoint && session->dialect->stops_at(session, breakpoint))
        stop_add_hit(stop, (struct hit){probe_of(session, breakpoint), .number = pc});
    uint64_t trampoline = breakpoints_trampoline_here(session);
    if (trampoline)
        stop_add_hit(stop, (struct hit){probe_of(session, breakpoints_at(session, trampoline)),
                                        .number = pc});
}
