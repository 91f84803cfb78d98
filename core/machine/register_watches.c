#include "machine/register_watches.h"

#include "base/demangle.h"
#include "machine/machine.h"

bool register_watches_add(struct register_watches *watches, struct register_watch watch)
{
    for (unsigned i = 0; i < watches->count; i++) {
        const struct register_watch *old = &watches->items[i];
        if (old->number == watch.number && old->has_value == watch.has_value &&
            old->value == watch.value)
            return true;
    }
    if (watches->count == REGISTER_WATCH_LIMIT)
        return false;
    watches->items[watches->count++] = watch;
    return true;
}

bool register_watches_remove(struct register_watches *watches, unsigned number)
{
    unsigned count = watches->count;
    watches->count = 0;
    for (unsigned i = 0; i < count; i++) {
        if (watches->items[i].number != number)
            watches->items[watches->count++] = watches->items[i];
    }
    return watches->count < count;
}

struct register_watches *register_watches_of(struct machine *machine)
{
    struct register_watches *watches = &machine->breakpoints->registers;
    const struct machine_type *type = machine->type;
    if (watches->type == type)
        return watches;
    for (unsigned i = 0; i < watches->count; i++) {
        unsigned *number = &watches->items[i].number;
        *number = machine_find_register(type, watches->type->registers[*number].name);
    }
    register_watches_remove(watches, type->register_count);
    watches->type = type;
    return watches;
}

void register_watches_sample(struct machine *machine)
{
    struct register_watches *watches = register_watches_of(machine);
    for (unsigned i = 0; i < watches->count; i++)
        watches->items[i].seen = machine->type->get_register(machine, watches->items[i].number);
}

/* A register may have several watches, and is listed once. */
static void add_change(struct register_changes *changes, struct register_change change)
{
    for (unsigned i = 0; i < changes->count; i++) {
        if (changes->items[i].number == change.number)
            return;
    }
    changes->items[changes->count++] = change;
}

/* Returns whether any watch was set off. */
ALWAYS_INLINE bool compare(struct machine *machine, struct register_watches *watches)
{
    for (unsigned i = 0; i < watches->count; i++) {
        struct register_watch *watch = &watches->items[i];
        uint64_t value = machine->type->get_register(machine, watch->number);
        if (register_watch_is_set_off(watch, value))
            add_change(&machine->stop.changes,
                       (struct register_change){watch->number, watch->seen, value});
        watch->seen = value;
    }
    return machine->stop.changes.count > 0;
}

static void stop_for_changes(struct machine *machine, enum change_cause cause, uint64_t pc,
                             uint64_t space)
{
    struct stop *stop = &machine->stop;
    stop->changes.cause = cause;
    stop->changes.pc = pc;
    stop->changes.space = space;
    if (stop->reason != STOP_CAUGHT)
        stop->message[0] = '\0';
    if (!stop->reason)
        stop->reason = STOP_CAUGHT;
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

void register_watches_run(struct machine *machine, uint64_t budget)
{
    struct register_watches *watches = register_watches_of(machine);
    const struct machine_type *type = machine->type;
    uint64_t end = saturating_add(machine->instructions, budget);
    register_watches_sample(machine);
    do {
        uint64_t position = machine->instructions;
        uint64_t pc = machine->pc;
        uint64_t space = machine_space(machine);
        if (!type->run_watched || !type->run_watched(machine, end - position, &pc))
            type->run(machine, 1);
        if (machine->instructions != position && compare(machine, watches))
            stop_for_changes(machine, find_cause(machine), pc, space);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
}

void register_watches_note_edits(struct machine *machine)
{
    if (compare(machine, register_watches_of(machine)))
        stop_for_changes(machine, CHANGE_BY_EDIT, machine->pc, machine_space(machine));
}

void register_change_describe(struct machine *machine, const struct register_changes *changes,
                              const struct register_change *change, struct buffer *out)
{
    buffer_printf(out, "$%s changed from %#" PRIx64 " to %#" PRIx64,
                  machine->type->registers[change->number].name, change->before, change->after);
    if (changes->cause == CHANGE_BY_EDIT) {
        buffer_add_text(out, " by the debugger");
        return;
    }
    buffer_add_text(out,
                    changes->cause == CHANGE_WITH_INTERRUPT ? " with an interrupt at " : " at ");
    if (changes->space != machine_space(machine)) { /* other code may be at that address now */
        buffer_printf(out, "0x%" PRIx64 ", before paging changed", changes->pc);
        return;
    }
    machine_describe(machine, changes->pc, out);
    buffer_add_text(out, ": ");
    size_t start = out->size;
    if (!machine_disassemble(machine, VIEW_VIRTUAL, changes->pc, out))
        buffer_add_text(out, "cannot be read");
    demangle_text(out, start);
}
