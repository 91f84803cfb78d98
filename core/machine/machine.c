#include "machine/machine.h"

#include <errno.h>
#include <stdio.h>

#include "base/bytes.h"
#include "base/demangle.h"
#include "base/text.h"
#include "machine/backtrace.h"

enum {
    LONGEST_INSTRUCTION = 16,
    FRAMES_SEARCHED = 256,
};

static bool is_private(const struct calls *calls, uint64_t address, uint64_t space, uint64_t other)
{
    const struct machine *machine = CONTAINER_OF(calls, const struct machine, calls);
    uint64_t first, second;
    return machine->type->translate(machine, space, address, &first) &&
           machine->type->translate(machine, other, address, &second) && first != second;
}

static bool start(struct machine *machine, uint64_t memory_size, struct report *report)
{
    const struct machine_type *type = machine->type;
    if (!calls_init(&machine->calls, machine->image, type->instruction_size))
        return report_error(report, machine->image->path, "cannot map the call stack: %s",
                            strerror(errno));
    machine->calls.is_private = is_private;
    return type->start(machine, memory_size ? memory_size : type->default_memory, report);
}

struct machine *machine_create(const struct image *image, uint64_t memory_size, struct io *io,
                               struct probes *probes, struct report *report)
{
    struct machine *machine = allocate(1, image->type->instance_size);
    machine->type = image->type;
    machine->image = image;
    machine->io = io;
    machine->probes = probes;
    machine->translation = DEFAULT_TRANSLATION;
    machine->pc = image->entry;
    machine->tried = UINT64_MAX;
    machine->first_paged = UINT64_MAX;
    if (start(machine, memory_size, report))
        return machine;
    machine_destroy(machine);
    return NULL;
}

void machine_destroy(struct machine *machine)
{
    if (!machine)
        return;
    if (machine->type->finish)
        machine->type->finish(machine);
    calls_free(&machine->calls);
    vector_free(&machine->stop.hits);
    free(machine->path_log.first);
    memory_unmap(&machine->memory);
    memory_unmap(&machine->hidden);
    free(machine);
}

bool machine_map(struct machine *machine, struct memory *memory, uint64_t size,
                 struct report *report)
{
    return memory_map(memory, size) ||
           report_error(report, machine->image->path, "cannot map %" PRIu64 " bytes of memory: %s",
                        size, strerror(errno));
}

bool machine_map_program(struct machine *machine, uint64_t memory_size, struct report *report)
{
    const struct buffer *program = &machine->image->bytes;
    if (program->size > memory_size)
        return report_error(report, machine->image->path,
                            "its %zu bytes do not fit in %" PRIu64 " of memory; raise --memory",
                            program->size, memory_size);
    if (!machine_map(machine, &machine->memory, memory_size, report))
        return false;
    memcpy(memory_writable(&machine->memory, 0, program->size), buffer_text(program),
           program->size);
    return true;
}

enum stop_reason machine_run(struct machine *machine, uint64_t budget)
{
    stop_set(&machine->stop, STOP_NONE);
    machine->slice_cost = 0;
    if (budget && machine->probes->paths.count)
        machine_run_followed(machine, budget);
    else if (budget && machine_watches_registers(machine))
        machine_run_watched(machine, budget);
    else if (budget)
        machine->type->run(machine, budget);
    return machine->stop.reason;
}

/* If an instruction holds a symbol's address, puts back the one that it was linked with. */
static bool unrelocate(struct place place, uint8_t *bytes)
{
    size_t rank = vector_rank(&place.image->relocations, place.address);
    const struct relocation *field = rank ? &place.image->relocations.items[rank - 1] : NULL;
    if (!field || field->address != place.address || field->is_upper)
        return false;
    uint64_t move =
        field->target == RELOCATION_TO_DATA ? place.placement.data : place.placement.code;
    uint32_t linked = (uint32_t)(load_little(bytes, sizeof linked) - move);
    if (!image_symbol_at(place.image, linked))
        return false;
    store_little(bytes, sizeof linked, linked);
    return true;
}

size_t machine_disassemble(struct machine *machine, enum memory_view view, uint64_t address,
                           struct buffer *out)
{
    uint8_t bytes[LONGEST_INSTRUCTION];
    size_t size = machine->type->read(machine, view, address, bytes, sizeof bytes);
    struct place place =
        place_at(machine, view == VIEW_VIRTUAL ? machine_space(machine) : 0, address);
    const struct image nameless = {.type = machine->type};
    const struct image *names = &nameless;
    /* With no paging, code that the main image has made at run time may well refer to it. */
    if (place.image ? place.image == machine->image && !place.placement.data
                    : !place.space && !image_section_at(machine->image, address))
        names = machine->image;
    else if (place.image && size >= machine->type->instruction_size && unrelocate(place, bytes))
        names = place.image;
    return machine->type->disassemble(names, address, bytes, size, out);
}

void machine_describe(const struct machine *machine, uint64_t address, struct buffer *out)
{
    place_describe(place_here(machine, address), out);
}

unsigned machine_find_register(const struct machine_type *type, const char *name)
{
    unsigned number = 0;
    while (number < type->register_count && strcmp(type->registers[number].name, name) != 0)
        number++;
    return number;
}

const struct symbol *machine_find_symbol(const struct machine *machine, const char *name,
                                         const struct image **image)
{
    *image = place_here(machine, machine->pc).image;
    const struct symbol *symbol = *image ? image_find_source_name(*image, name) : NULL;
    for (unsigned number = 0; !symbol && number < image_count(machine->image); number++) {
        *image = image_numbered(machine->image, number);
        symbol = image_find_source_name(*image, name);
    }
    return symbol;
}

/* An image is looked for where it was linked, and where the running task's frames have it. */
static bool locate_symbol(const struct machine *machine, const struct image *image,
                          const struct symbol *symbol, uint64_t *value)
{
    *value = symbol->address;
    if (image == machine->image)
        return true;
    uint64_t depth = machine->calls.state.depth;
    struct place place = place_here(machine, image->entry);
    for (uint64_t level = 0; place.image != image && level <= min_u64(depth, FRAMES_SEARCHED);
         level++)
        place = place_here(machine, place_true_address(frame_place(machine, NULL, depth - level)));
    bool is_code = place_is_code((struct place){image, .address = symbol->address});
    *value += is_code ? place.placement.code : place.placement.data;
    return place.image == image;
}

static bool parse_term(struct machine *machine, const char *text, uint64_t *value)
{
    const struct machine_type *type = machine->type;
    unsigned number = text[0] == '$' ? machine_find_register(type, text + 1) : type->register_count;
    if (number < type->register_count || strcmp(text, "$pc") == 0) {
        *value = number < type->register_count ? type->get_register(machine, number) : machine->pc;
        return true;
    }
    /* A search that fails has demangled every symbol, so a number is spared that. */
    if (!image_find_symbol(machine->image, text) && text_to_number(text, value))
        return true;
    const struct image *image;
    const struct symbol *symbol = machine_find_symbol(machine, text + (*text == '&'), &image);
    return symbol && locate_symbol(machine, image, symbol, value);
}

/* Parses text up to an end, without the blanks around it. */
static bool parse_part(struct machine *machine, const char *text, const char *end, uint64_t *value)
{
    while (text < end && *text == ' ')
        text++;
    while (text < end && end[-1] == ' ')
        end--;
    char *part = string_copy_n(text, (size_t)(end - text));
    bool is_read = parse_term(machine, part, value);
    free(part);
    return is_read;
}

/* The whole text comes first, because a C++ name may hold a sign. */
bool machine_parse_value(struct machine *machine, const char *text, uint64_t *value)
{
    if (parse_term(machine, text, value))
        return true;
    *value = 0;
    for (char sign = '+'; sign; sign = *text++) {
        const char *end = text + strcspn(text, "+-");
        uint64_t term;
        if (!parse_part(machine, text, end, &term))
            return false;
        *value += sign == '+' ? term : -term;
        text = end;
    }
    return true;
}

bool machine_parse_interrupt(const struct machine_type *type, const char *text, uint64_t *number)
{
    for (*number = 0; type->interrupt_names && type->interrupt_names[*number]; ++*number) {
        if (*text && strcasecmp(type->interrupt_names[*number], text) == 0)
            return true;
    }
    return type->interrupt_names && text_to_number(text, number);
}

static void stop_because(struct machine *machine, enum stop_reason reason, const char *format,
                         va_list arguments)
{
    struct buffer message = {0};
    buffer_vprintf(&message, format, arguments);
    demangle_text(&message, 0);
    machine->stop.reason = reason;
    snprintf(machine->stop.message, sizeof machine->stop.message, "%s", buffer_text(&message));
    buffer_free(&message);
}

bool machine_fault(struct machine *machine, int signal, const char *format, ...)
{
    va_list arguments;
    stop_set(&machine->stop, STOP_NONE);
    va_start(arguments, format);
    stop_because(machine, STOP_FAULT, format, arguments);
    va_end(arguments);
    machine->stop.code = signal;
    return false;
}

void machine_break(struct machine *machine, const char *format, ...)
{
    machine->has_met_break = true;
    if (machine->ignored.everywhere)
        return;
    va_list arguments;
    va_start(arguments, format);
    stop_because(machine, STOP_BREAK, format, arguments);
    va_end(arguments);
}

void machine_record_arguments(struct machine *machine)
{
    const unsigned *numbers = machine->type->roles.arguments;
    struct call *call = calls_writable_top(&machine->calls);
    for (size_t i = 0; i < CALL_ARGUMENT_COUNT && numbers[i]; i++)
        call->arguments[i] = machine->type->get_register(machine, numbers[i]);
}

/* The function of the jump at the pc, which may itself have changed the address space. */
static const struct symbol *function_left(const struct machine *machine, const struct place *to,
                                          uint64_t from_space)
{
    if (machine->image->has_first_rules)
        return image_function_at(machine->image, machine->pc - to->placement.code);
    return place_function(place_at(machine, from_space, machine->pc));
}

ALWAYS_INLINE struct jump jump_to(const struct machine *machine, const struct place *place,
                                  uint64_t stack_pointer, uint64_t from_space)
{
    const struct symbol *function = place_function(*place);
    bool is_in_function = function && from_space == place->space &&
                          machine->pc - place->placement.code - function->address < function->size;
    return (struct jump){
        .from = machine->pc,
        .to = place_true_address(*place),
        .function = function,
        .code_offset = place->placement.code,
        .is_local = is_in_function || function == function_left(machine, place, from_space),
        .from_space = from_space,
        .stack_pointer = stack_pointer,
        .space = place->space,
        .position = machine->instructions,
    };
}

void machine_follow_edit(struct machine *machine)
{
    unsigned number = machine->type->roles.stack_pointer;
    if (!number)
        return;
    uint64_t stack_pointer = machine->type->get_register(machine, number);
    struct place pc = place_for_calls(machine, machine->pc);
    calls_follow_edit(&machine->calls, jump_to(machine, &pc, stack_pointer, pc.space));
}

void machine_note_jump(struct machine *machine, const struct place *to, uint64_t stack_pointer,
                       bool ends_interrupt)
{
    const struct calls_state *calls = &machine->calls.state;
    bool has_changed_space = calls->left_space_at == machine->instructions + 1;
    struct jump jump =
        jump_to(machine, to, stack_pointer, has_changed_space ? calls->left_space : to->space);
    jump.position++;
    jump.ends_interrupt = ends_interrupt;
    uint64_t depth = calls->depth;
    uint64_t task = calls->task;
    machine_charge(machine, calls_jump(&machine->calls, &jump));
    bool has_switched = calls->arrived_at == jump.position;
    if (depth && depth == calls->depth && !has_switched && jump_is_to_entry(&jump))
        machine_record_arguments(machine); /* a tail jump */
    machine_probe_jump(machine, (struct stray_jump){jump.to, has_switched ? task : 0});
    /* A step that is waiting for a handler to finish, or for its task, must get to see this. */
    if (calls->resumed_at == jump.position || (has_switched && machine->gives_way_at_switch))
        machine_charge(machine, SLICE_BUDGET);
}

bool machine_wait(struct machine *machine)
{
    stop_set(&machine->stop, STOP_WAITING);
    return false;
}
