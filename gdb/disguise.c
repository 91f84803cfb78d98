#include "disguise.h"

#include "base/bytes.h"

/*
 * The call table grows down from a fixed address, so that a frame keeps its identity. That address
 * is far from both ends of the address space, where guests live. gdb reads past the table's ends.
 */
#define TABLE_TOP UINT64_C(0x00ca11ca11000000)
#define ENTRY_SIZE UINT64_C(32)
#define TABLE_START (TABLE_TOP - CALLS_DEPTH_LIMIT * ENTRY_SIZE - 4 * KIB)
#define TABLE_END (TABLE_TOP + 4 * KIB)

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
    struct view view = {.number = viewed[x86], .size = disguise_x86_size(x86)};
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
    unsigned own = own_register_count(type);
    if (number >= disguise_register_count(type))
        return (struct view){0};
    if (number < own)
        return (struct view){VIEW_REGISTER, (unsigned)number, type->word_size};
    if (number < own + X86_REGISTER_COUNT)
        return x86_view(&type->roles, (enum x86_register)(number - own));
    return (struct view){VIEW_REGISTER, (unsigned)number - X86_REGISTER_COUNT, sizeof(uint64_t)};
}

uint64_t disguise_get(struct machine *machine, struct view view)
{
    switch (view.kind) {
    case VIEW_REGISTER:
        return machine->type->get_register(machine, view.number);
    case VIEW_PC:
        return machine->pc;
    case VIEW_CALL_CURSOR:
        return TABLE_TOP - machine->calls.state.depth * ENTRY_SIZE;
    default:
        return 0;
    }
}

void disguise_add_register(struct machine *machine, struct view view, struct buffer *out)
{
    uint8_t bytes[16] = {0};
    store_little(bytes, sizeof(uint64_t), disguise_get(machine, view));
    buffer_add_hex(out, bytes, view.size);
}

bool disguise_depth_at(const struct machine *machine, uint64_t cursor, uint64_t *depth)
{
    *depth = (TABLE_TOP - cursor) / ENTRY_SIZE;
    return cursor % ENTRY_SIZE == 0 && *depth <= machine->calls.state.depth;
}

/*
 * gdb looks a caller up by the byte before its return address. For code that was interrupted at a
 * function's first instruction, that byte is another function's.
 */
static uint64_t shown_return_address(const struct machine *machine, const struct call *call)
{
    bool is_at_start = call_kind(call) == CALL_INTERRUPT &&
                       image_function_starting_at(machine->image, call->return_address);
    return call->return_address + (is_at_start ? machine->type->instruction_size : 0);
}

static void fill_entry(const struct machine *machine, uint64_t address, uint8_t *entry)
{
    uint64_t depth;
    if (!disguise_depth_at(machine, address, &depth) || !depth)
        return;
    const struct call *call = calls_at(&machine->calls, depth - 1);
    store_little(entry, 8, shown_return_address(machine, call));
    store_little(entry + 8, 8, call->stack_pointer);
    store_little(entry + 16, 8, call->frame_pointer);
}

size_t disguise_read(struct machine *machine, enum address_space space, uint64_t address,
                     void *bytes, size_t size)
{
    if (address < TABLE_START || address >= TABLE_END)
        return machine->type->read(machine, space, address, bytes, size);
    size = min_u64(size, TABLE_END - address);
    for (size_t done = 0; done < size;) {
        uint8_t entry[ENTRY_SIZE] = {0};
        uint64_t offset = (address + done) % ENTRY_SIZE;
        size_t part = min_u64(size - done, ENTRY_SIZE - offset);
        fill_entry(machine, address + done - offset, entry);
        memcpy((uint8_t *)bytes + done, entry + offset, part);
        done += part;
    }
    return size;
}
