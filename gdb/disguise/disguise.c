#include "disguise/disguise.h"

#include "disguise/call_table.h"

static unsigned own_register_count(const struct machine_type *type)
{
    unsigned count = type->register_count;
    while (count && type->registers[count - 1].is_system)
        count--;
    return count;
}

unsigned disguise_register_count(const struct machine_type *type)
{
    return type->register_count + X86_REGISTER_COUNT;
}

unsigned disguise_number_of(const struct machine_type *type, enum x86_register x86)
{
    return own_register_count(type) + x86;
}

enum x86_register disguise_x86_of(const struct machine_type *type, unsigned number)
{
    return (enum x86_register)min_u64(number - own_register_count(type), X86_REGISTER_COUNT);
}

unsigned disguise_x86_size(enum x86_register x86)
{
    if (x86 >= X86_ST0 && x86 < X86_FCTRL)
        return 10;
    if (x86 >= X86_XMM0 && x86 < X86_MXCSR)
        return 16;
    return x86 <= X86_RIP ? 8 : 4;
}

static struct view x86_view(const struct register_roles *roles, enum x86_register x86)
{
    const unsigned viewed[X86_REGISTER_COUNT] = {
        [X86_RAX] = roles->result,        [X86_RSP] = roles->stack_pointer,
        [X86_RBP] = roles->frame_pointer, [X86_RDI] = roles->arguments[0],
        [X86_RSI] = roles->arguments[1],  [X86_RDX] = roles->arguments[2],
        [X86_RCX] = roles->arguments[3],  [X86_R8] = roles->arguments[4],
        [X86_R9] = roles->arguments[5],
    };
    struct view view = {.number = viewed[x86], .size = disguise_x86_size(x86), .is_x86 = true};
    if (x86 == X86_RIP)
        view.kind = VIEW_PC;
    else if (x86 == X86_R12)
        view.kind = VIEW_CALL_CURSOR;
    else if (view.number)
        view.kind = VIEW_REGISTER;
    else if (x86 == X86_RBP) /* gdb sets it for a call, whether or not the machine has one */
        view.kind = VIEW_IGNORED;
    return view;
}

struct view disguise_view(const struct machine_type *type, uint64_t number)
{
    if (number < type->register_count && !type->registers[number].is_system)
        return (struct view){VIEW_REGISTER, (unsigned)number, type->word_size, false};
    if (number >= disguise_register_count(type))
        return (struct view){0};
    unsigned own = own_register_count(type);
    if (number < own + X86_REGISTER_COUNT)
        return x86_view(&type->roles, (enum x86_register)(number - own));
    return (struct view){VIEW_REGISTER, (unsigned)number - X86_REGISTER_COUNT, sizeof(uint64_t),
                         false};
}

/*
 * gdb knows the frame of a call that it made by RBP, and aborts if it cannot find that frame. It
 * sets RBP a fixed distance below the return address, which lies just under an aligned part of the
 * stack.
 */
uint64_t disguise_frame_pointer(const struct machine_type *type, uint64_t pc, uint64_t own)
{
    enum {
        STACK_ALIGNMENT = 16,
        DISTANCE = STACK_ALIGNMENT + sizeof(uint64_t),
    };
    if (type->roles.frame_pointer)
        return own;
    return (pc + 1) % STACK_ALIGNMENT ? 0 : pc + 1 - DISTANCE;
}

uint64_t disguise_get(struct machine *machine, struct view view)
{
    switch (view.kind) {
    case VIEW_REGISTER:
        return machine->type->get_register(machine, view.number);
    case VIEW_IGNORED:
        return disguise_frame_pointer(machine->type, machine->pc, 0);
    case VIEW_PC:
        return machine->pc;
    case VIEW_CALL_CURSOR:
        return call_table_cursor(machine);
    default:
        return 0;
    }
}
