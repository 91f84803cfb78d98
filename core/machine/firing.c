#include "machine/firing.h"

#include <assert.h>
#include <stdio.h>

#include "machine/machine.h"

void machine_ignore_here(struct machine *machine, unsigned kinds)
{
    machine->ignored.at_position = kinds;
    machine->ignored.position = machine->instructions;
}

bool machine_heeds(const struct machine *machine, unsigned kinds)
{
    const struct ignored_probes *ignored = &machine->ignored;
    unsigned here = ignored->position == machine->instructions ? ignored->at_position : 0;
    return kinds & ~(ignored->everywhere | here);
}

ALWAYS_INLINE bool stops_at(struct machine *machine, const struct probe *probe,
                            const struct hit *hit)
{
    bool stops = !probe->on_hit || probe->on_hit(probe->owner, machine, hit);
    assert(!stops || (probe->kind & PROBES_THAT_STOP));
    return stops;
}

/* Returns whether the hit stops the machine. */
static bool fire(struct machine *machine, const struct hit *hit)
{
    if (!stops_at(machine, &hit->probe, hit))
        return false;
    stop_add_hit(&machine->stop, *hit);
    return true;
}

/* Fires those probes of a list that are of this kind, and whose span has this number. */
static bool fire_each(struct machine *machine, const probe_list *list, enum probe_kind kind,
                      uint64_t number)
{
    bool has_stopped = false;
    if (!list || !machine_heeds(machine, kind))
        return false;
    vector_each (probe, list) {
        if (probe->kind == kind && span_has(probe->span, number))
            has_stopped |= fire(machine, &(struct hit){*probe, .number = number});
    }
    return has_stopped;
}

ALWAYS_INLINE bool is_on(const struct probe *probe, const struct place *place)
{
    if (!probe->image)
        return probe->span.first == place_true_address(*place);
    return place->image && probe->image == 1 + place->image->number &&
           probe->span.first == place->address;
}

bool probe_is_at(const struct machine *machine, const struct probe *probe, uint64_t space,
                 uint64_t address)
{
    struct place place = place_at(machine, space, address);
    return is_on(probe, &place);
}

/* Most of these hits do not stop the machine, so none is made until one does. */
ALWAYS_INLINE bool fire_site(struct machine *machine, uint64_t address, const struct place *pc)
{
    const probe_list *list = probes_at(machine->probes, address);
    bool has_stopped = false;
    if (!list || !machine_heeds(machine, PROBE_EXECUTE))
        return false;
    vector_each (probe, list) {
        if (is_on(probe, pc) && stops_at(machine, probe, NULL)) {
            stop_add_hit(&machine->stop, (struct hit){*probe, .number = machine->pc});
            has_stopped = true;
        }
    }
    return has_stopped;
}

/* Moved code has more probes where it was linked. */
bool machine_probe_pc(struct machine *machine)
{
    if (!machine->probes->sites.count)
        return false;
    struct place pc = place_here(machine, machine->pc);
    bool has_stopped = fire_site(machine, machine->pc, &pc);
    if (UNLIKELY(pc.placement.code))
        has_stopped |= fire_site(machine, pc.address, &pc);
    return has_stopped;
}

void machine_note_path(struct machine *machine, const struct path_piece *piece)
{
    struct hit hit; /* Clearing all of it would take as long as a step. */
    hit.path = piece;
    vector_each (probe, &machine->probes->paths) {
        hit.probe = *probe;
        stops_at(machine, probe, &hit);
    }
}

void machine_note_access(struct machine *machine, enum access access, uint64_t address,
                         uint64_t size)
{
    struct span span = {address, saturating_add(address, size - 1)};
    if (!machine->probes->memory.count || !size || !machine_heeds(machine, access) ||
        !probes_watch(machine->probes, access, span))
        return;
    vector_each (probe, &machine->probes->memory) {
        struct span touched = {max_u64(span.first, probe->span.first),
                               min_u64(span.last, probe->span.last)};
        if ((probe->kind & (unsigned)access) && touched.first <= touched.last &&
            watched_bytes_are_addresses(machine, probe))
            fire(machine, &(struct hit){*probe, .touched = touched});
    }
}

void machine_note_piece(struct machine *machine, enum access access,
                        const struct watched_piece *piece, struct span physical)
{
    struct span touched;
    if ((piece->probe.kind & (unsigned)access) &&
        watched_piece_overlap(piece, physical, &touched) && machine_heeds(machine, access))
        fire(machine, &(struct hit){piece->probe, .touched = touched, .space = piece->space});
}

void machine_note_remapping(struct machine *machine, const watched_pieces *before,
                            const watched_pieces *after)
{
    assert(before->count == after->count);
    for (size_t i = 0; i < after->count && machine_heeds(machine, PROBE_WRITE); i++) {
        const struct watched_piece *old = &before->items[i];
        const struct watched_piece *piece = &after->items[i];
        if ((piece->probe.kind & PROBE_WRITE) &&
            (piece->is_mapped != old->is_mapped || piece->physical != old->physical) &&
            (probe_is_bound(&piece->probe) || machine_has_paged(machine)))
            fire(machine,
                 &(struct hit){piece->probe, .touched = piece->addresses, .space = piece->space});
    }
}

void machine_note_interrupt(struct machine *machine, uint64_t number, const char *cause)
{
    vector_each (probe, &machine->probes->catches) {
        if (probe->kind != PROBE_INTERRUPT || !span_has(probe->span, number) ||
            !machine_heeds(machine, PROBE_INTERRUPT))
            continue;
        struct hit hit = {*probe, .number = number};
        snprintf(hit.cause, sizeof hit.cause, "%s", cause);
        fire(machine, &hit);
    }
}

void machine_probe_jump(struct machine *machine, struct stray_jump jump)
{
    vector_each (probe, &machine->probes->catches) {
        if (probe->kind == PROBE_JUMP && span_has(probe->span, jump.to) &&
            machine_heeds(machine, PROBE_JUMP))
            fire(machine, &(struct hit){*probe, .jump = jump});
    }
}

bool machine_exit(struct machine *machine, int status)
{
    stop_set(&machine->stop, STOP_NONE);
    if (fire_each(machine, &machine->probes->catches, PROBE_EXIT, (uint64_t)status))
        return false;
    machine->stop.reason = STOP_EXITED;
    machine->stop.code = status;
    return true;
}

bool machine_watches_registers(const struct machine *machine)
{
    return machine->probes->registers.count && machine_heeds(machine, PROBE_REGISTER);
}

void machine_sample_registers(struct machine *machine)
{
    vector_each (watch, &machine->probes->registers)
        watch->seen = machine->type->get_register(machine, watch->probe.register_number);
}

static enum change_cause find_cause(const struct machine *machine)
{
    const struct calls *calls = &machine->calls;
    if (!calls->state.depth)
        return CHANGE_BY_INSTRUCTION;
    const struct call *top = calls_at(calls, calls->state.depth - 1);
    bool has_entered = top->origin == call_origin(CALL_INTERRUPT, machine->instructions) ||
                       top->origin == call_origin(CALL_TRAP, machine->instructions);
    return has_entered ? CHANGE_WITH_INTERRUPT : CHANGE_BY_INSTRUCTION;
}

/* `change` says where the change was made. Its cause is found here, unless that is an edit. */
ALWAYS_INLINE void compare_registers(struct machine *machine, struct register_change change)
{
    vector_each (watch, &machine->probes->registers) {
        change.before = watch->seen;
        change.after = machine->type->get_register(machine, watch->probe.register_number);
        if (register_probe_fires(watch, change.after)) {
            change.cause = change.cause == CHANGE_BY_EDIT ? change.cause : find_cause(machine);
            fire(machine, &(struct hit){watch->probe, .change = change});
        }
        watch->seen = change.after;
    }
}

void machine_run_watched(struct machine *machine, uint64_t budget)
{
    const struct machine_type *type = machine->type;
    uint64_t end = saturating_add(machine->instructions, budget);
    machine_sample_registers(machine);
    do {
        uint64_t position = machine->instructions;
        struct register_change change = {.pc = machine->pc, .space = machine_space(machine)};
        if (!type->run_watched || !type->run_watched(machine, end - position, &change.pc))
            type->run(machine, 1);
        if (machine->instructions != position && machine->stop.reason != STOP_EXITED)
            compare_registers(machine, change);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
}

void machine_note_edited_registers(struct machine *machine)
{
    compare_registers(machine, (struct register_change){.cause = CHANGE_BY_EDIT,
                                                        .pc = machine->pc,
                                                        .space = machine_space(machine)});
}
