#include "inferior_call.h"

#include "base/bytes.h"
#include "disguise.h"

/*
 * With no parameter to convert it to, gdb fills the register above a negative `int` with zeros. A
 * `long` of that value looks the same and is far rarer, unless it is an address.
 */
static void extend_arguments(struct session *session)
{
    struct machine *machine = session->target->machine;
    const struct machine_type *type = machine->type;
    const struct symbol *function =
        image_function_starting_at(machine->image, machine_unalias(machine, machine->pc));
    for (unsigned i = function ? function->parameter_count : 0; i < COUNT_OF(type->roles.arguments);
         i++) {
        unsigned number = type->roles.arguments[i];
        uint64_t value = type->get_register(machine, number);
        uint8_t byte;
        if (!session->intent.passed_argument[i] || value >> 31 != 1 ||
            type->read(machine, session->space, value, &byte, 1))
            continue;
        struct edit edit = {
            .kind = EDIT_REGISTER, .place = number, .value = sign_extend(value, 32)};
        target_edit(session->target, edit, &session->console);
        session_say(session,
                    "whydbg: argument %u is taken for the int %" PRId64 ". If you meant a long, "
                    "leave it out after `set $%s = %" PRIu64 "`.\n",
                    i + 1, (int64_t)edit.value, type->registers[number].name, value);
    }
}

void inferior_call_complete(struct session *session)
{
    struct target *target = session->target;
    struct machine *machine = target->machine;
    const struct machine_type *type = machine->type;
    if (!session->intent.wrote_stack_pointer || !type->link)
        return;
    uint64_t stack_pointer = type->get_register(machine, type->roles.stack_pointer);
    uint8_t pushed[8] = {0};
    uint8_t first_byte = 0;
    type->read(machine, session->space, stack_pointer, pushed, sizeof pushed);
    uint64_t return_address = load_little(pushed, sizeof pushed);
    type->read(machine, session->space, return_address, &first_byte, 1);
    bool is_on_stack =
        return_address > stack_pointer && !image_function_at(target->image, return_address);
    if (first_byte != X86_TRAP_BYTE || !is_on_stack ||
        !breakpoints_at(&target->breakpoints, return_address))
        return;

    extend_arguments(session);
    struct edit pop = {.kind = EDIT_REGISTER,
                       .place = type->roles.stack_pointer,
                       .value = stack_pointer + sizeof pushed};
    target_edit(target, pop, &session->console);
    target_edit(target, (struct edit){.kind = EDIT_CALL, .value = return_address},
                &session->console);
}
