#include "disguise/inferior_call.h"

#include "base/bytes.h"
#include "disguise/disguise.h"
#include "disguise/passing.h"
#include "protocol.h"

enum {
    SLOT_SIZE = 8,
    REGISTER_ARGUMENTS = PASSING_REGISTER_COUNT,
};

static const enum x86_register x86_arguments[REGISTER_ARGUMENTS] = {
    X86_RDI, X86_RSI, X86_RDX, X86_RCX, X86_R8, X86_R9,
};

/* The words that gdb passes, in order. */
struct arguments {
    uint64_t words[REGISTER_ARGUMENTS + STACK_ARGUMENT_LIMIT];
    size_t count;
};

_Static_assert(PASSING_WORD_LIMIT <= REGISTER_ARGUMENTS + STACK_ARGUMENT_LIMIT, "the words fit");

void inferior_calls_free(struct inferior_calls *calls)
{
    register_cache_clear(&calls->cache);
    vector_free(&calls->frames);
}

void inferior_calls_note_change(struct session *session)
{
    dummy_frames_drop_pending(session);
    session->process.calls.burst = (struct write_burst){0};
    session->process.calls.cache.may_be_stale = true;
}

static void note_stack_argument(struct stack_arguments *run, uint64_t address, uint64_t size)
{
    if (run->count && address == run->address - SLOT_SIZE)
        return; /* the return address, which comes last */
    if (address != run->address + run->count * SLOT_SIZE)
        *run = (struct stack_arguments){.address = address};
    if (size && size <= SLOT_SIZE && run->count < STACK_ARGUMENT_LIMIT)
        run->sizes[run->count++] = (uint8_t)size;
    else if (run->count < STACK_ARGUMENT_LIMIT)
        run->count = 0;
}

bool inferior_call_note_write(struct session *session, uint64_t *address, const struct buffer *data)
{
    bool is_wanted = dummy_frames_place_write(session, address, data);
    note_stack_argument(&session->stop.intent.stack_arguments, *address, data->size);
    return is_wanted;
}

static uint64_t read_slot(struct session *session, uint64_t address, size_t size)
{
    struct machine *machine = session_machine(session);
    uint8_t bytes[SLOT_SIZE] = {0};
    machine->type->read(machine, session->settings.memory_view, address, bytes, size);
    return load_ordered(bytes, size, machine->type->is_big_endian);
}

static void write_slot(struct session *session, uint64_t address, uint64_t word)
{
    uint8_t bytes[SLOT_SIZE];
    store_ordered(bytes, sizeof bytes, session_machine(session)->type->is_big_endian, word);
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

static const struct subprogram *subprogram_at(struct place entry)
{
    return entry.image ? variables_subprogram_at(&entry.image->variables, entry.address) : NULL;
}

/* Collects the arguments for the code at `entry`. Returns how many words have a parameter. */
static size_t gather_for(struct session *session, struct place entry, uint64_t stack,
                         struct arguments *out)
{
    const struct subprogram *subprogram = subprogram_at(entry);
    const struct type *signature = subprogram ? subprogram->type : NULL;
    if (signature && !signature->is_variadic && passing_has_record(signature) &&
        passing_allows_call(signature))
        gather_by_type(session, stack, signature, out);
    else
        gather(session, stack, out);
    return subprogram ? extend_by_type(out, subprogram) : 0;
}

/*
 * With no parameter to convert it to, gdb fills the register above a negative `int` with zeros, and
 * then it looks like a `long`. An address is far more likely to be meant as one.
 */
static bool is_ambiguous(struct session *session, uint64_t word)
{
    struct machine *machine = session_machine(session);
    uint8_t byte;
    return !machine->type->is_big_endian && word >> 31 == 1 &&
           !machine->type->read(machine, session->settings.memory_view, word, &byte, 1);
}

/* gdb shows the cause as it was sent, so it can have no `$`. */
static bool refuse_ambiguous(const struct machine_type *type, size_t index, uint64_t word,
                             struct buffer *cause)
{
    int64_t as_int = (int64_t)sign_extend(word, 32);
    buffer_printf(cause,
                  "argument %zu has no declared type, and may be %" PRId64 " or %" PRIu64
                  ". For the first, pass a long, as in %" PRId64 "L. For the second, set the "
                  "register %s and leave the argument out",
                  index + 1, as_int, word, as_int,
                  type->registers[type->roles.arguments[index]].name);
    return false;
}

bool inferior_call_check(struct session *session, uint64_t entry, struct buffer *cause)
{
    const struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    const struct dummy_frame *frame = dummy_frames_pending(session);
    if (!libraries_find(session->libraries, machine_space(machine), entry, &entry)) {
        buffer_add_text(cause, LIBRARIES_NOT_MAPPED);
        return false;
    }
    if (!type->roles.arguments[0])
        return true;
    struct arguments arguments;
    size_t known = gather_for(session, place_here(machine, entry),
                              frame->stack_pointer + frame->shift + SLOT_SIZE, &arguments);
    const struct registers *cached = register_cache_find(session);
    for (size_t i = 0; cached && i < arguments.count; i++) {
        uint64_t word = arguments.words[i];
        bool is_in_register = i < REGISTER_ARGUMENTS;
        if (is_in_register && registers_x86(cached, type, x86_arguments[i]) ==
                                  registers_x86(&frame->saved, type, x86_arguments[i]))
            continue; /* the register is as it was, and may be no argument */
        if (is_in_register && i >= known && is_ambiguous(session, word))
            return refuse_ambiguous(type, i, word, cause);
        if (frame->shift && word > frame->stack_pointer &&
            dummy_frame_holds(session, frame, word)) {
            buffer_add_text(cause, "gdb has copied an argument to where the stack was before a "
                                   "monitor command. To refresh gdb's view: " REFRESH_COMMANDS);
            return false;
        }
    }
    return true;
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
    struct place entry = place_here(machine, machine->pc);
    const struct subprogram *subprogram = subprogram_at(entry);
    const struct type *signature = subprogram ? subprogram->type : NULL;
    struct arguments arguments;
    gather_for(session, entry, stack, &arguments);

    bool is_stacked =
        subprogram && (subprogram->takes_stack_arguments || (signature && signature->is_variadic));
    size_t in_registers = is_stacked ? 0 : min_u64(arguments.count, count_argument_registers(type));
    uint64_t first_slot = stack - REGISTER_ARGUMENTS * SLOT_SIZE;
    for (size_t i = 0; i < arguments.count; i++) {
        uint64_t word = libraries_true_word(session->libraries, entry.space, arguments.words[i]);
        if (i < in_registers)
            set_register(session, type->roles.arguments[0] + (unsigned)i, word);
        else
            write_slot(session, first_slot + i * SLOT_SIZE, word);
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

/* gdb has sent no argument and no pc that its cache held already, though the machine may differ. */
static void add_unsent_writes(struct session *session, const struct registers *cached)
{
    const struct machine_type *type = session_machine(session)->type;
    for (size_t i = 0; i < REGISTER_ARGUMENTS && type->roles.arguments[i]; i++)
        set_register(session, type->roles.arguments[i],
                     registers_x86(cached, type, x86_arguments[i]));
    uint64_t pc = libraries_guess(session->libraries, registers_x86(cached, type, X86_RIP));
    struct edit jump = {.kind = EDIT_PC, .value = pc};
    if (!session->stop.intent.skipped_trap_byte)
        target_edit(session->target, jump, &session->console);
}

/*
 * amd64_push_arguments() puts an `int` in a register's first four bytes, which on a big-endian
 * machine are its upper half. Only a parameter would tell that from a `long` whose lower half is 0.
 */
static void lower_ints(struct session *session, const struct registers *saved)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    for (size_t i = 0; i < REGISTER_ARGUMENTS; i++) {
        uint64_t word = type->get_register(machine, type->roles.arguments[i]);
        if (!word || (uint32_t)word || word == registers_x86(saved, type, x86_arguments[i]))
            continue;
        uint64_t value = sign_extend(word >> 32, 32);
        set_register(session, type->roles.arguments[i], value);
        console_notice(session,
                       "argument %zu is taken for %" PRId64 "L. If you meant %#" PRIx64
                       ", set $%s instead.\n",
                       i + 1, (int64_t)value, word, type->registers[type->roles.arguments[i]].name);
    }
}

/* `shift` is as in struct dummy_frame. */
static uint64_t make_call(struct session *session, uint64_t shift)
{
    struct target *target = session->target;
    struct machine *machine = target->run.machine;
    const struct machine_type *type = machine->type;
    if (!session->stop.intent.wrote_stack_pointer || !type->link)
        return 0;
    uint64_t stack_pointer = type->get_register(machine, type->roles.stack_pointer);
    uint64_t return_address = read_slot(session, stack_pointer, SLOT_SIZE);
    bool is_on_stack = return_address + shift > stack_pointer &&
                       !place_function(place_here(machine, return_address));
    if (read_slot(session, return_address + shift, 1) != X86_TRAP_BYTE || !is_on_stack ||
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

/* gdb writes no pc for a call to where the machine is already, so no write could be refused. */
static bool check_at_resume(struct session *session)
{
    struct buffer cause = {0};
    bool may_run = inferior_call_check(session, session_pc(session), &cause);
    if (!may_run)
        console_notice(session, "%s. The call has not begun, and `return` abandons it\n",
                       buffer_text(&cause));
    buffer_free(&cause);
    return may_run;
}

static void release_held_writes(struct session *session)
{
    register_write_list held = {0};
    register_writes_end_burst(session, &held);
    vector_each (write, &held) {
        struct view view = disguise_view(session_machine(session)->type, write->number);
        if (view.kind == VIEW_REGISTER)
            set_register(session, view.number, write->value);
    }
    vector_free(&held);
}

uint64_t inferior_call_complete(struct session *session)
{
    release_held_writes(session);
    struct dummy_frame *frame = dummy_frames_pending(session);
    const struct registers *cached = register_cache_find(session);
    bool is_set_up = frame && frame->stack_pointer && cached;
    if (is_set_up)
        add_unsent_writes(session, cached);
    if (is_set_up && session_is_big_endian(session))
        lower_ints(session, &frame->saved);
    session->process.calls.is_refused = is_set_up && !check_at_resume(session);
    uint64_t return_address = make_call(session, is_set_up ? frame->shift : 0);
    if (is_set_up && return_address)
        frame->has_run = true;
    dummy_frames_drop_pending(session);
    register_cache_clear(&session->process.calls.cache); /* as gdb does in target_resume() */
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
