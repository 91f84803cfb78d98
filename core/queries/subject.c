#include "queries/subject.h"

#include "base/bytes.h"
#include "machine/watched_bytes.h"
#include "queries/values.h"

void subject_free(struct subject *subject)
{
    free(subject->name);
    types_free(&subject->own_types);
    *subject = (struct subject){0};
}

/* The call that a frame is making, or NULL if that frame is running. */
static const struct call *call_made(const struct machine *machine, const struct task *task,
                                    uint64_t depth)
{
    const struct calls *calls = &machine->calls;
    if (task)
        return tasks_call_at(calls, task, depth);
    return depth < calls->state.depth ? calls_at(calls, depth) : NULL;
}

struct scope scope_of(const struct machine *machine, const struct task *task, uint64_t depth)
{
    const struct call *call = call_made(machine, task, depth);
    struct scope scope = {task, depth, frame_place(machine, task, depth)};
    scope.place.address -= call && call_kind(call) != CALL_INTERRUPT;
    return scope;
}

static bool range_has(struct address_range range, uint64_t address)
{
    return address >= range.start && address < range.end;
}

static const struct variable *find_in_block(const struct block *block, uint64_t address,
                                            const char *name, uint32_t line)
{
    const struct variable *found = NULL;
    vector_each (inner, &block->blocks) {
        vector_each (range, &inner->ranges) {
            if (range_has(*range, address) && (found = find_in_block(inner, address, name, line)))
                return found;
        }
    }
    vector_each (variable, &block->variables) {
        if (variable->name && strcmp(variable->name, name) == 0 &&
            (!line || variable->declared.number == line))
            return variable;
    }
    return NULL;
}

const struct variable *variable_find_local(struct place place, const char *name, uint32_t line)
{
    const struct symbol *function = place_function(place);
    const struct subprogram *subprogram =
        function ? variables_subprogram_at(&place.image->variables, function->address) : NULL;
    return subprogram ? find_in_block(&subprogram->body, place.address, name, line) : NULL;
}

const struct location *variable_location_at(const struct variable *variable, uint64_t address)
{
    vector_each (location, &variable->locations) {
        if (!location->range.end || range_has(location->range, address))
            return location;
    }
    return NULL;
}

/* A kernel may give the addresses at which it was linked to a process, or to nothing. */
uint64_t subject_space_of_global(const struct machine *machine, struct place place,
                                 uint64_t address)
{
    uint64_t physical;
    bool is_at_alias = place.placement.code && !place.placement.data;
    return place.space && place.image == machine->image && !is_at_alias &&
                   machine->type->translate(machine, place.space, address, &physical)
               ? place.space
               : 0;
}

static uint64_t follow_steps(const struct location *location, uint64_t address)
{
    vector_each (step, &location->steps) {
        address += (uint64_t)step->offset;
        if (step->alignment > 1 && step->alignment <= INT64_MAX)
            address -= (uint64_t)((int64_t)address % (int64_t)step->alignment);
    }
    return address;
}

static bool place_subject(struct subject *subject, struct machine *machine,
                          const struct scope *scope, const struct location *location)
{
    const struct machine_type *type = machine->type;
    const struct call *call = call_made(machine, scope->task, scope->depth);
    uint64_t frame_pointer =
        call ? call->frame_pointer : type->get_register(machine, type->roles.frame_pointer);
    subject->kind = SUBJECT_MEMORY;
    switch (location->kind) {
    case LOCATION_MEMORY:
        subject->address = location->value + scope->place.placement.data;
        if (scope->place.image == machine->image)
            subject->space = subject_space_of_global(machine, scope->place, subject->address);
        return true;
    case LOCATION_FRAME:
        subject->address = follow_steps(location, frame_pointer);
        return true;
    case LOCATION_SPILLED:
        subject->address = frame_pointer - location->value;
        return true;
    case LOCATION_RELEASED:
        subject->address =
            follow_steps(location, type->get_register(machine, (unsigned)location->value));
        return !call;
    case LOCATION_CONSTANT:
        subject->kind = SUBJECT_CONSTANT;
        subject->address = location->value;
        return true;
    case LOCATION_MACHINE_REGISTER:
        subject->kind = SUBJECT_REGISTER;
        subject->register_number = (unsigned)location->value;
        return true;
    case LOCATION_REGISTER:
    case LOCATION_CALL:
        subject->kind = location->kind == LOCATION_CALL ? SUBJECT_ARGUMENT : SUBJECT_REGISTER;
        subject->register_number = type->roles.arguments[location->value];
        return location->kind == LOCATION_CALL ? scope->depth > 0 : !call;
    }
    return false;
}

static bool load(const struct subject *subject, struct machine *machine, size_t size,
                 uint64_t *bits)
{
    const struct calls *calls = &machine->calls;
    uint8_t bytes[sizeof *bits];
    *bits = subject->address;
    if (subject->kind == SUBJECT_CONSTANT)
        return true;
    if (subject->kind == SUBJECT_MEMORY) {
        if (space_read(machine, subject->space, subject->address, bytes, size) < size)
            return false;
        *bits = load_ordered(bytes, size, machine->type->is_big_endian);
        return true;
    }
    if (subject->task != calls->state.task || subject->depth != calls->state.depth)
        return false;
    *bits = machine->type->get_register(machine, subject->register_number);
    for (size_t i = 0; subject->kind == SUBJECT_ARGUMENT && i < CALL_ARGUMENT_COUNT; i++) {
        if (machine->type->roles.arguments[i] == subject->register_number)
            *bits = calls_at(calls, subject->depth - 1)->arguments[i];
    }
    return true;
}

bool subject_locate(struct subject *subject, struct machine *machine, const struct scope *scope,
                    const struct variable *variable)
{
    const struct location *location = variable_location_at(variable, scope->place.address);
    subject->type = variable->type;
    subject->space = scope->place.space;
    subject->task = scope->task ? scope->task->id : machine->calls.state.task;
    subject->depth = scope->depth;
    if (!location || !place_subject(subject, machine, scope, location))
        return false;
    if (!location->is_indirect)
        return true;
    uint64_t address;
    if (!load(subject, machine, machine->type->word_size, &address))
        return false;
    subject->kind = SUBJECT_MEMORY;
    subject->address = address;
    return true;
}

bool subject_load(const struct subject *subject, struct machine *machine, uint64_t *bits)
{
    if (!value_is_scalar(subject->type) || !load(subject, machine, value_size(subject->type), bits))
        return false;
    *bits = value_extend(subject->type, *bits);
    return true;
}

size_t space_read(struct machine *machine, uint64_t space, uint64_t address, void *bytes,
                  size_t size)
{
    struct probe probe = {WHOLE_SPAN, PROBE_READ, .binding.space = space};
    return space ? watched_bytes_read(machine, &probe, space, address, bytes, size)
                 : machine->type->read(machine, VIEW_PHYSICAL, address, bytes, size);
}
