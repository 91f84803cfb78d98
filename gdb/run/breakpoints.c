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

bool breakpoints_have_here(const struct session *session, unsigned kinds)
{
    return breakpoints_have(session, session_pc(session), kinds);
}

/* A breakpoint on the code at the pc, under any of that code's addresses; or NULL. */
static struct breakpoint *find_on_same_code(const struct session *session)
{
    const struct machine *machine = session_machine(session);
    const struct libraries *libraries = session->libraries;
    /* With one image and paging off, the pc is shown as it is. That keeps a condition quick. */
    bool is_flat = libraries->all.count == 1 && !machine_space(machine);
    struct breakpoint *breakpoint =
        breakpoints_at(session, is_flat ? machine->pc : session_pc(session));
    if (breakpoint)
        return breakpoint;
    struct place place = place_here(machine, machine->pc);
    vector_each (library, &libraries->all) {
        if (library_image(libraries, library) == place.image &&
            (breakpoint = breakpoints_at(session, place.address + library->placement.code)) &&
            breakpoint->probe.image)
            return breakpoint;
    }
    return libraries_cover(libraries, machine->pc) ? NULL : breakpoints_at(session, machine->pc);
}

static bool on_hit(void *owner, UNUSED struct machine *machine, UNUSED const struct hit *hit)
{
    struct session *session = owner;
    struct breakpoint *breakpoint = find_on_same_code(session);
    return breakpoint && session->dialect->stops_at(session, breakpoint);
}

static const struct breakpoint *find_on_trampoline(const struct session *session)
{
    const struct machine *machine = session_machine(session);
    uint64_t cursor = call_table_cursor(machine);
    vector_each (breakpoint, &session->breakpoints) {
        if (breakpoint->trampoline.cursor == cursor && breakpoint->trampoline.pc == machine->pc)
            return breakpoint;
    }
    return NULL;
}

/* Another task, or the handler itself, may run the interrupted instruction first. */
static bool on_return(void *owner, UNUSED struct machine *machine, UNUSED const struct hit *hit)
{
    return find_on_trampoline(owner);
}

static const struct breakpoint *find_on_other_address(const struct session *session)
{
    const struct breakpoint *breakpoint = find_on_same_code(session);
    return breakpoint && breakpoint->address != session_pc(session) ? breakpoint : NULL;
}

const struct breakpoint *breakpoints_indirect_here(const struct session *session)
{
    const struct breakpoint *breakpoint = find_on_trampoline(session);
    return breakpoint ? breakpoint : find_on_other_address(session);
}

/* That can change while the hit is pending, since a new library brings breakpoints of its own. */
bool breakpoints_is_indirect(const struct hit *hit)
{
    return hit->probe.on_hit == on_return ||
           (hit->probe.on_hit == on_hit && find_on_other_address(hit->probe.owner));
}

/* gdb's calls return to an odd byte of the stack, which is no image's code wherever it lies. */
static struct probe probe_of(struct session *session, const struct breakpoint *breakpoint)
{
    const struct libraries *libraries = session->libraries;
    const struct trampoline *trampoline = &breakpoint->trampoline;
    uint64_t address = breakpoint->address;
    const struct library *library = address % session_machine(session)->type->instruction_size
                                        ? NULL
                                        : libraries_at(libraries, address);
    struct probe probe =
        probe_at(PROBE_EXECUTE, trampoline->cursor ? trampoline->pc
                                                   : libraries_unnamed_address(libraries, address));
    if (library)
        probe = probe_in_image(PROBE_EXECUTE, library->image, address - library->placement.code);
    probe.on_hit = trampoline->cursor ? on_return : on_hit;
    probe.owner = session;
    return probe;
}

static bool has_probe(const struct breakpoint *breakpoint, const struct breakpoint *other)
{
    return breakpoint && breakpoint != other && probe_equals(&breakpoint->probe, &other->probe);
}

/* Several libraries may show one image, and the trampolines of several frames may lead to one pc.
 */
static bool is_probe_shared(const struct session *session, const struct breakpoint *breakpoint)
{
    const struct libraries *libraries = session->libraries;
    uint64_t address = breakpoint->probe.span.first;
    if (breakpoint->trampoline.cursor) {
        vector_each (other, &session->breakpoints) {
            if (has_probe(other, breakpoint))
                return true;
        }
    }
    vector_each (library, &libraries->all) {
        if (has_probe(breakpoints_at(session, address + library->placement.code), breakpoint))
            return true;
    }
    return has_probe(breakpoints_at(session, libraries_unnamed_window(libraries, address)),
                     breakpoint);
}

struct breakpoint *breakpoints_add(struct session *session, uint64_t address, unsigned kinds)
{
    struct breakpoint *breakpoint = breakpoints_at(session, address);
    if (!breakpoint) {
        const struct trampoline *trampoline = trampolines_at(session->trampolines, address);
        breakpoint = table_add(&session->breakpoints, (struct breakpoint){.address = address});
        if (trampoline)
            breakpoint->trampoline = *trampoline;
        breakpoint->probe = probe_of(session, breakpoint);
        probes_add(&session->target->probes, breakpoint->probe);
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
        probes_remove(&session->target->probes, breakpoint->probe);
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

void breakpoints_renew_probes(struct session *session)
{
    probes_remove_owned(&session->target->probes, session, PROBE_EXECUTE);
    vector_each (breakpoint, &session->breakpoints) {
        breakpoint->probe = probe_of(session, breakpoint);
        probes_add(&session->target->probes, breakpoint->probe);
    }
}

void breakpoints_orphan_moved(struct session *session)
{
    vector_each (breakpoint, &session->breakpoints) {
        const struct library *library = libraries_at(session->libraries, breakpoint->address);
        if (library && !library->is_listed && breakpoint->kinds & BREAKPOINT_INSERTED)
            breakpoint->kinds = (breakpoint->kinds & BREAKPOINT_STEP_OVER) | BREAKPOINT_ORPHAN;
    }
}

void breakpoints_remove_orphans(struct session *session)
{
    breakpoints_remove_everywhere(session, BREAKPOINT_ORPHAN);
}

void breakpoints_probe_pc(struct session *session, struct stop *stop)
{
    uint64_t pc = session_machine(session)->pc;
    struct breakpoint *breakpoint = find_on_same_code(session);
    if (breakpoint && session->dialect->stops_at(session, breakpoint))
        stop_add_hit(stop, (struct hit){breakpoint->probe, .number = pc});
    const struct breakpoint *returning = find_on_trampoline(session);
    if (returning)
        stop_add_hit(stop, (struct hit){returning->probe, .number = pc});
}
