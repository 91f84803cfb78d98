#include "disguise/inferior_call.h"

#include "base/bytes.h"
#include "disguise/disguise.h"
#include "disguise/passing.h"

enum {
    SLOT_SIZE = 8,
    REGISTER_ARGUMENTS = PASSING_REGISTER_COUNT,
};

/* The words that gdb passes, in order. */
struct arguments {
    uint64_t words[REGISTER_ARGUMENTS + STACK_ARGUMENT_LIMIT];
    size_t count;
};

_Static_assert(PASSING_WORD_LIMIT <= REGISTER_ARGUMENTS + STACK_ARGUMENT_LIMIT, "the words fit");

void inferior_call_note_write(struct intent *intent, uint64_t address, uint64_t size)
{
    struct stack_arguments *run = &intent->stack_arguments;
    if (run->count && address == run->address - SLOT_SIZE)
        return; /* the return address, which comes last */
    if (address != run->address + run->count * SLOT_SIZE)
        *run = (struct stack_arguments){.address = address};
    if (size && size <= SLOT_SIZE && run->count < STACK_ARGUMENT_LIMIT)
        run->sizes[run->count++] = (uint8_t)size;
    else if (run->count < STACK_ARGUMENT_LIMIT)
        run->count = 0;
}

static uint64_t read_slot(struct session *session, uint64_t address, size_t size)
{
    struct machine *machine = session_machine(session);
    uint8_t bytes[SLOT_SIZE] = {0};
    machine->type->read(machine, session->settings.memory_view, address, bytes, size);
    return load_little(bytes, size);
}

static void write_slot(struct session *session, uint64_t address, uint64_t word)
{
    uint8_t bytes[SLOT_SIZE];
    store_little(bytes, sizeof bytes, word);
    struct edit edit = {EDIT_MEMORY, address, session->settings.memory_view, bytes, sizeof bytes};
    target_edit(session->target, edit, &session->console);
}

static void set_register(struct session *session, unsigned number, uint64_t value)
{
    struct edit edit = {.kind = EDIT_REGISTER, .place = number, .value = value};
    target_edit(session->target, edit, &session->console);
}

/* Of a narrow argument on the stack, gdb writes only its own bytes. */
static void gather(struct session *session, uint64_t stack, struct arguments *out)
{
    struct machine *machine = session_machine(session);
    const struct stack_arguments *run = &session->stop.intent.stack_arguments;
    for (out->count = 0; out->count < REGISTER_ARGUMENTS; out->count++)
        out->words[out->count] =
            machine->type->get_register(machine, machine->type->roles.arguments[out->count]);
    for (size_t i = 0; run->address == stack && i < run->count; i++)
        out->words[out->count++] = sign_extend(
            read_slot(session, stack + i * SLOT_SIZE, run->sizes[i]), 8U * run->sizes[i]);
}

/*
 * amd64_push_arguments() puts a struct on the stack if it has more than two words or the registers
 * run out, and later arguments may still go in registers. This brings the words back into order.
 */
static void gather_by_type(struct session *session, uint64_t stack, const struct type *function,
                           struct arguments *out)
{
    struct machine *machine = session_machine(session);
    const unsigned *registers = machine->type->roles.arguments;
    size_t used = 0;
    *out = (struct arguments){0};
    vector_each (parameter, &function->members) {
        uint64_t words = passing_words(parameter->type);
        bool is_in_registers = words <= 2 && used + words <= REGISTER_ARGUMENTS;
        for (uint64_t i = 0; i < words; i++) {
            out->words[out->count++] = is_in_registers
                                           ? machine->type->get_register(machine, registers[used++])
                                           : read_slot(session, stack + i * SLOT_SIZE, SLOT_SIZE);
        }
        stack += is_in_registers ? 0 : words * SLOT_SIZE;
    }
    out->count = max_u64(out->count, REGISTER_ARGUMENTS);
}

/* gdb converts an argument to its parameter's type, but never extends its sign. */
static size_t extend(struct arguments *arguments, size_t index, const struct type *type)
{
    type = type_underlying(type);
    uint64_t size = type && type->size && !type->is_passed_by_reference ? type->size : SLOT_SIZE;
    if (size < SLOT_SIZE && index < arguments->count) {
        uint64_t *word = &arguments->words[index];
        *word = type_is_signed(type) ? sign_extend(*word, 8 * (unsigned)size)
                                     : *word & ((UINT64_C(1) << 8 * size) - 1);
    }
    return index + (size + SLOT_SIZE - 1) / SLOT_SIZE;
}

/* Returns how many words have a parameter. */
static size_t extend_by_type(struct arguments *arguments, const struct subprogram *subprogram)
{
    size_t index = 0;
    if (subprogram->type) {
        vector_each (parameter, &subprogram->type->members)
            index = extend(arguments, index, parameter->type);
    } else {
        for (size_t i = 0; i < subprogram_parameter_count(subprogram); i++)
            index = extend(arguments, index, subprogram->body.variables.items[i].type);
    }
    return index;
}

/*
 * With no parameter to convert it to, gdb fills the register above a negative `int` with zeros. A
 * `long` of that value looks the same and is far rarer, unless it is an address.
 */
static void extend_by_guess(struct session *session, struct arguments *arguments, size_t first)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    for (size_t i = first; i < REGISTER_ARGUMENTS; i++) {
        uint64_t value = arguments->words[i];
        uint8_t byte;
        if (!session->stop.intent.passed_argument[i] || value >> 31 != 1 ||
            type->read(machine, session->settings.memory_view, value, &byte, 1))
            continue;
        arguments->words[i] = sign_extend(value, 32);
        console_notice(session,
                       "argument %zu is taken for the int %" PRId64 ". If you meant a long, "
                       "leave it out after `set $%s = %" PRIu64 "`.\n",
                       i + 1, (int64_t)arguments->words[i],
                       type->registers[type->roles.arguments[i]].name, value);
    }
}

/* The machine's own argument registers are those of the first one's family. */
static size_t count_argument_registers(const struct machine_type *type)
{
    unsigned first = type->roles.arguments[0];
    unsigned end = first;
    while (end < type->register_count &&
           strcmp(type->registers[end].family, type->registers[first].family) == 0)
        end++;
    return end - first;
}

/* Moves gdb's arguments, whose seventh is at `stack`, into place. Returns the new stack pointer. */
static uint64_t pass_arguments(struct session *session, uint64_t stack)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    uint64_t entry = machine_unalias(machine, machine->pc);
    const struct subprogram *subprogram =
        variables_subprogram_at(&machine->image->variables, entry);

    struct arguments arguments;
    const struct type *signature = subprogram ? subprogram->type : NULL;
    if (signature && !signature->is_variadic && passing_has_record(signature) &&
        passing_allows_call(signature))
        gather_by_type(session, stack, signature, &arguments);
    else
        gather(session, stack, &arguments);
    size_t known = subprogram ? extend_by_type(&arguments, subprogram) : 0;
    extend_by_guess(session, &arguments, known);

    bool is_stacked =
        subprogram && (subprogram->takes_stack_arguments || (signature && signature->is_variadic));
    size_t in_registers = is_stacked ? 0 : min_u64(arguments.count, count_argument_registers(type));
    uint64_t first_slot = stack - REGISTER_ARGUMENTS * SLOT_SIZE;
    for (size_t i = 0; i < arguments.count; i++) {
        if (i < in_registers)
            set_register(session, type->roles.arguments[0] + (unsigned)i, arguments.words[i]);
        else
            write_slot(session, first_slot + i * SLOT_SIZE, arguments.words[i]);
    }
    return first_slot + in_registers * SLOT_SIZE;
}

static void note_call(struct session *session, uint64_t return_address)
{
    struct machine *machine = session_machine(session);
    unsigned frame_pointer = machine->type->roles.frame_pointer;
    struct made_call call = {return_address, threads_running(session),
                             frame_pointer ? machine->type->get_register(machine, frame_pointer)
                                           : 0};
    struct made_call *earlier = table_find(&session->process.made_calls, &return_address);
    if (earlier)
        *earlier = call;
    else
        table_add(&session->process.made_calls, call);
}

uint64_t inferior_call_complete(struct session *session)
{
    struct target *target = session->target;
    struct machine *machine = target->run.machine;
    const struct machine_type *type = machine->type;
    if (!session->stop.intent.wrote_stack_pointer || !type->link)
        return 0;
    uint64_t stack_pointer = type->get_register(machine, type->roles.stack_pointer);
    uint64_t return_address = read_slot(session, stack_pointer, SLOT_SIZE);
    bool is_on_stack =
        return_address > stack_pointer && !image_function_at(target->run.image, return_address);
    if (read_slot(session, return_address, 1) != X86_TRAP_BYTE || !is_on_stack ||
        !breakpoints_at(session, return_address))
        return 0;

    stack_pointer += SLOT_SIZE;
    if (type->roles.arguments[0])
        stack_pointer = pass_arguments(session, stack_pointer);
    set_register(session, type->roles.stack_pointer, stack_pointer);
    target_edit(target, (struct edit){.kind = EDIT_CALL, .value = return_address},
                &session->console);
    note_call(session, return_address);
    return return_address;
}

bool inferior_call_check_return(struct session *session)
{
    const struct machine *machine = session_machine(session);
    const struct made_call *call = table_find(&session->process.made_calls, &machine->pc);
    if (!call || !breakpoints_at(session, machine->pc))
        return true;
    if (call->thread != threads_running(session))
        return false;
    if (machine->type->roles.frame_pointer)
        set_register(session, machine->type->roles.frame_pointer, call->frame_pointer);
    return true;
}
