#include "machine/stop.h"

#include "base/demangle.h"
#include "machine/machine.h"
#include "machine/tasks.h"

/* An instruction may touch one probe's bytes piece by piece, and the latest piece then stands. */
void stop_add_hit(struct stop *stop, struct hit hit)
{
    if (stop->hits.count && (hit.probe.kind & PROBE_ACCESS) &&
        probe_equals(&vector_last(&stop->hits)->probe, &hit.probe))
        stop->hits.count--;
    vector_push(&stop->hits, hit);
    if (!stop->reason)
        stop->reason = STOP_HIT;
}

void stop_copy(struct stop *to, const struct stop *from)
{
    hit_list hits = to->hits;
    hits.count = 0;
    vector_each (hit, &from->hits)
        vector_push(&hits, *hit);
    *to = *from;
    to->hits = hits;
}

void stop_remove_hits(struct stop *stop, bool (*is_unwanted)(const struct hit *hit, void *context),
                      void *context)
{
    size_t kept = 0;
    vector_each (hit, &stop->hits) {
        if (!is_unwanted(hit, context))
            stop->hits.items[kept++] = *hit;
    }
    stop->hits.count = kept;
    if (!stop->hits.count && stop->reason == STOP_HIT)
        stop->reason = STOP_NONE;
}

unsigned stop_kinds(const struct stop *stop)
{
    unsigned kinds = 0;
    vector_each (hit, &stop->hits)
        kinds |= hit->probe.kind;
    return kinds;
}

static void describe_change(struct machine *machine, unsigned number,
                            const struct register_change *change, struct buffer *out)
{
    buffer_printf(out, "$%s changed from %#" PRIx64 " to %#" PRIx64,
                  machine->type->registers[number].name, change->before, change->after);
    if (change->cause == CHANGE_BY_EDIT) {
        buffer_add_text(out, " by the debugger");
        return;
    }
    buffer_add_text(out,
                    change->cause == CHANGE_WITH_INTERRUPT ? " with an interrupt at " : " at ");
    place_describe(place_at(machine, change->space, change->pc), out);
    if (change->space != machine_space(machine)) { /* other code may be at that address now */
        buffer_add_text(out, ", before paging changed");
        return;
    }
    buffer_add_text(out, ": ");
    size_t start = out->size;
    if (!machine_disassemble(machine, VIEW_VIRTUAL, change->pc, out))
        buffer_add_text(out, "cannot be read");
    demangle_text(out, start);
}

static void describe_interrupt(const struct machine_type *type, const struct hit *hit,
                               struct buffer *out)
{
    const char *const *name = type->interrupt_names;
    for (uint64_t i = 0; i < hit->number && *name; i++)
        name++;
    buffer_printf(out, "caught interrupt %" PRIu64 " %s", hit->number, *name ? *name : "");
    if (*hit->cause)
        buffer_printf(out, ": %s", hit->cause);
}

static void describe_jump(const struct calls *calls, struct stray_jump jump, struct buffer *out)
{
    if (jump.task && !tasks_find(calls, jump.task))
        buffer_printf(out, "task %" PRIu64 " has ended", jump.task);
    else
        buffer_add_text(out, "a jump has left the call, which will not return");
}

void hit_describe(struct machine *machine, const struct hit *hit, struct buffer *out)
{
    if (hit->probe.kind == PROBE_REGISTER)
        describe_change(machine, hit->probe.register_number, &hit->change, out);
    else if (hit->probe.kind == PROBE_INTERRUPT)
        describe_interrupt(machine->type, hit, out);
    else if (hit->probe.kind == PROBE_JUMP)
        describe_jump(&machine->calls, hit->jump, out);
    else
        buffer_printf(out, "about to halt with status %d", (int)hit->number);
}
