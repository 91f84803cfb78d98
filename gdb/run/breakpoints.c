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

static struct probe probe_of(struct session *session, uint64_t address)
{
    return (struct probe){{address, address}, PROBE_EXECUTE, .on_hit = on_hit, .owner = session};
}

struct breakpoint *breakpoints_add(struct session *session, uint64_t address, unsigned kinds)
{
    struct breakpoint *breakpoint = breakpoints_at(session, address);
    if (!breakpoint) {
        breakpoint = table_add(&session->breakpoints, (struct breakpoint){.address = address});
        probes_add(&session->target->probes, probe_of(session, address));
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
    buffer_free(&breakpoint->conditions);
    table_remove(&session->breakpoints, breakpoint);
    probes_remove(&session->target->probes, probe_of(session, address));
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
        stop_add_hit(stop, (struct hit){probe_of(session, pc), .number = pc});
}
