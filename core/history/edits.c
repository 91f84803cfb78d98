#include "history/edits.h"

static bool memory_holds(struct machine *machine, const struct edit *edit)
{
    uint8_t *present = allocate(1, edit->size + 1);
    size_t size = machine->type->read(machine, (enum memory_view)edit->value, edit->place, present,
                                      edit->size);
    bool holds = size == edit->size && (!size || memcmp(present, edit->data, size) == 0);
    free(present);
    return holds;
}

bool edit_is_needless(const struct edit *edit, struct machine *machine)
{
    switch (edit->kind) {
    case EDIT_REGISTER:
    case EDIT_ASSIGN:
        return machine->type->get_register(machine, (unsigned)edit->place) == edit->value;
    case EDIT_PC:
        return machine->pc == edit->value;
    case EDIT_MEMORY:
        return memory_holds(machine, edit);
    case EDIT_RETURN:
        return machine->calls.state.depth <= edit->value;
    default:
        return false;
    }
}

static void abandon_calls(struct machine *machine, uint64_t depth)
{
    uint64_t pc = machine->pc;
    for (uint64_t index = machine->calls.state.depth; machine->type->abandon && index-- > depth;) {
        const struct call *call = calls_at(&machine->calls, index);
        machine->type->abandon(machine, call, pc);
        pc = call->return_address;
    }
    calls_unwind(&machine->calls, depth);
}

/*
 * The call comes between two instructions, as an interrupt does, so steps pass over it likewise.
 * One that follows another at once counts as having begun with it.
 */
static void enter_call(struct machine *machine, uint64_t return_address)
{
    const struct machine_type *type = machine->type;
    struct register_roles roles = type->roles;
    const struct calls_state *calls = &machine->calls.state;
    uint64_t now = machine->instructions;
    struct call call = {
        .origin =
            call_origin(CALL_INTERRUPT, calls->resumed_at == now ? calls->interrupted_at : now),
        .return_address = return_address,
        .stack_pointer = roles.stack_pointer ? type->get_register(machine, roles.stack_pointer) : 0,
        .frame_pointer = roles.frame_pointer ? type->get_register(machine, roles.frame_pointer) : 0,
    };
    calls_push(&machine->calls, call);
    machine_record_arguments(machine);
    type->link(machine, return_address);
}

static bool is_at_function_start(const struct machine *machine)
{
    return machine->calls.state.depth &&
           place_function_starting(place_for_calls(machine, machine->pc));
}

bool edit_apply(const struct edit *edit, struct machine *machine, struct buffer *out)
{
    const struct machine_type *type = machine->type;
    switch (edit->kind) {
    case EDIT_REGISTER:
    case EDIT_ASSIGN:
        if (edit->place == type->roles.stack_pointer)
            calls_note_stack_edit(&machine->calls,
                                  type->get_register(machine, type->roles.stack_pointer));
        type->set_register(machine, (unsigned)edit->place, edit->value);
        if (edit->kind == EDIT_ASSIGN && is_at_function_start(machine))
            machine_record_arguments(machine);
        if (edit->place == type->roles.stack_pointer)
            machine_follow_edit(machine);
        break;
    case EDIT_PC:
        machine->pc = edit->value;
        machine_follow_edit(machine);
        break;
    case EDIT_MEMORY:
        return type->write(machine, (enum memory_view)edit->value, edit->place, edit->data,
                           edit->size) > 0;
    case EDIT_RETURN:
        abandon_calls(machine, edit->value);
        break;
    case EDIT_RESTART:
        calls_unwind(&machine->calls, 0);
        break;
    case EDIT_CALL:
        enter_call(machine, edit->value);
        break;
    case EDIT_COMMAND:
        return type->commands[edit->place].run(machine, edit->data, out);
    }
    return true;
}

void edit_record(const struct edit *edit, struct event_log *log, uint64_t position)
{
    struct event entry = {position, (int64_t)edit->value, edit->place, (uint32_t)edit->size,
                          .kind = (uint16_t)edit->kind};
    event_log_append(log, &entry, edit->data);
}

static struct edit edit_of(const struct event *entry)
{
    return (struct edit){(enum edit_kind)entry->kind, entry->place, (uint64_t)entry->result,
                         entry->data, entry->size};
}

/* With paging off, the two views are one. */
static bool has_running_addresses(const struct edit *edit, const struct machine *machine)
{
    return edit->value == VIEW_VIRTUAL || !machine_space(machine);
}

/* Under paging, a write anywhere may be to a watched value or to a table that leads to one. */
static bool is_watched(const struct edit *edit, struct machine *machine)
{
    struct span span = {edit->place, saturating_add(edit->place, edit->size - 1)};
    return edit->kind == EDIT_MEMORY && machine_heeds(machine, PROBE_WRITE) &&
           (watched_bytes_are_paged(machine) ||
            (has_running_addresses(edit, machine) &&
             probes_watch(machine->probes, ACCESS_WRITE, span)));
}

static void note_pieces(const struct edit *edit, struct machine *machine,
                        const watched_pieces *pieces)
{
    uint64_t space = edit->value == VIEW_VIRTUAL ? machine_space(machine) : 0;
    vector_each (piece, pieces) {
        uint64_t physical;
        for (uint64_t done = 0, size;
             done < edit->size &&
             machine->type->translate(machine, space, edit->place + done, &physical);
             done += size) {
            uint64_t page_size = machine->type->page_size;
            size = min_u64(edit->size - done, page_size - physical % page_size);
            machine_note_piece(machine, ACCESS_WRITE, piece,
                               (struct span){physical, physical + size - 1});
        }
    }
}

static void replay_watched(const struct edit *edit, struct machine *machine)
{
    watched_pieces before = {0};
    watched_pieces after = {0};
    watched_bytes_find(machine, NULL, &before);
    edit_apply(edit, machine, NULL);
    note_pieces(edit, machine, &before);
    if (has_running_addresses(edit, machine))
        machine_note_access(machine, ACCESS_WRITE, edit->place, edit->size);
    watched_bytes_find(machine, NULL, &after);
    machine_note_remapping(machine, &before, &after);
    vector_free(&before);
    vector_free(&after);
}

bool edits_find_batch(const struct event_log *log, struct machine *machine,
                      struct edit_batch *batch)
{
    struct edit_batch so_far = {.end = log->cursor,
                                .is_watched = machine_watches_registers(machine)};
    bool has_set_pc = false;
    const struct event *entry;
    while ((entry = event_log_at(log, so_far.end)) && entry->position == machine->instructions) {
        struct edit edit = edit_of(entry);
        if (edit.kind == EDIT_PC && has_set_pc)
            return true;
        so_far.end = event_log_after(log, so_far.end);
        so_far.is_jump = edit.kind == EDIT_PC || (so_far.is_jump && edit.kind != EDIT_CALL);
        so_far.is_watched |= is_watched(&edit, machine);
        if (edit.kind == EDIT_PC || edit.kind == EDIT_CALL)
            *batch = so_far;
        has_set_pc |= edit.kind == EDIT_PC;
    }
    *batch = so_far;
    return batch->end != log->cursor;
}

void edits_replay(struct event_log *log, struct machine *machine, const struct edit_batch *batch)
{
    machine_sample_registers(machine);
    while (log->cursor < batch->end) {
        struct edit edit = edit_of(event_log_take(log, machine->instructions));
        struct buffer ignored = {0};
        if (is_watched(&edit, machine))
            replay_watched(&edit, machine);
        else
            edit_apply(&edit, machine, &ignored);
        buffer_free(&ignored);
    }
    if (machine_watches_registers(machine))
        machine_note_edited_registers(machine);
}
