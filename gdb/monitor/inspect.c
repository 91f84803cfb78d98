/* Monitor commands that show the machine. */
#include "base/demangle.h"
#include "base/file.h"
#include "base/text.h"
#include "monitor/commands.h"

enum {
    LINE_WIDTH = 80,
    FAMILY_WIDTH = 12,
    USUAL_INSTRUCTIONS = 10,
    MOST_INSTRUCTIONS = 10000,
};

static void add_address(struct session *session, const char *label, uint64_t address)
{
    console_printf(session, "%s", label);
    machine_describe(session_machine(session), address, &session->console);
}

/* Shows the family that begins at `first`, wrapping its line, and returns the next one's start. */
static unsigned show_family(struct session *session, unsigned first)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    const char *family = type->registers[first].family;
    size_t line_start = session->console.size;
    console_printf(session, "%-*s", FAMILY_WIDTH, family);
    unsigned number = first;
    for (; number < type->register_count && strcmp(type->registers[number].family, family) == 0;
         number++) {
        uint64_t value = type->get_register(machine, number);
        char *cell = string_format(" %s=%#" PRIx64, type->registers[number].name, value);
        if (session->console.size - line_start + strlen(cell) >= LINE_WIDTH) {
            line_start = session->console.size + 1;
            console_printf(session, "\n%*s", FAMILY_WIDTH, "");
        }
        console_printf(session, "%s", cell);
        free(cell);
    }
    console_printf(session, "\n");
    return number;
}

bool monitor_registers(struct session *session, char *arguments)
{
    const struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    const char *wanted = monitor_take_word(&arguments);
    if (!*wanted) {
        console_printf(session, "%-*s", FAMILY_WIDTH, "pc");
        add_address(session, " ", machine->pc);
        console_printf(session, "\n");
    }
    for (unsigned number = 0; number < type->register_count;) {
        bool is_shown = !*wanted || strcmp(type->registers[number].family, wanted) == 0;
        number = is_shown ? show_family(session, number) : number + 1;
    }
    return session->console.size ||
           monitor_complain(session, "No family is called \"%s\"; `monitor registers` shows all.",
                            wanted);
}

/* Shows the code of a program that is not mapped, as its file has it. */
static bool disassemble_unmapped(struct session *session, const char *name, uint64_t count)
{
    const struct image *image;
    const struct symbol *symbol = machine_find_symbol(session_machine(session), name, &image);
    const struct section *code = symbol ? image_section_at(image, symbol->address) : NULL;
    if (!code)
        return monitor_complain(session, "\"%s\" is no number, symbol or $register.", name);
    console_printf(session, "%s is not mapped here. This is its code as it was linked.\n",
                   path_name(image->path));
    uint64_t end = code->address + code->size;
    for (uint64_t address = symbol->address, size = 1; count-- && size && address < end;
         address += size) {
        size_t start = session->console.size;
        console_printf(session, "   ");
        image_describe(image, address, &session->console);
        console_printf(session, ":\t");
        size = image->type->disassemble(image, address, image_bytes_at(image, code, address),
                                        end - address, &session->console);
        demangle_text(&session->console, start);
        console_printf(session, "\n");
    }
    return true;
}

bool monitor_disassemble(struct session *session, char *arguments)
{
    struct machine *machine = session_machine(session);
    const char *amount = "";
    uint64_t address = machine->pc;
    uint64_t count = USUAL_INSTRUCTIONS;
    /* A C++ name may have spaces, so the last word is the count only if it is no part of that. */
    const struct image *image;
    bool is_found = !*arguments || machine_parse_value(machine, arguments, &address);
    if (!is_found && !machine_find_symbol(machine, arguments, &image)) {
        char *last = arguments + strlen(arguments);
        while (last > arguments && !strchr(" \t", last[-1]))
            last--;
        if (last > arguments) {
            last[-1] = '\0';
            amount = last;
        }
        is_found = machine_parse_value(machine, arguments, &address);
    }
    if (*amount && (!text_to_number(amount, &count) || count > MOST_INSTRUCTIONS))
        return monitor_complain(session, "Give a count of at most %d.", MOST_INSTRUCTIONS);
    if (!is_found)
        return disassemble_unmapped(session, arguments, count);

    for (uint64_t shown = 0; shown < count; shown++) {
        uint64_t space = session->settings.memory_view == VIEW_VIRTUAL ? machine_space(machine) : 0;
        console_printf(session, address == machine->pc ? "=> " : "   ");
        place_describe(place_at(machine, space, address), &session->console);
        console_printf(session, ":\t");
        size_t start = session->console.size;
        size_t size =
            machine_disassemble(machine, session->settings.memory_view, address, &session->console);
        demangle_text(&session->console, start);
        if (!size)
            return monitor_complain(session, "cannot be read") || shown > 0;
        console_printf(session, "\n");
        address += size;
    }
    return true;
}

bool monitor_state(struct session *session, UNUSED char *arguments)
{
    struct machine *machine = session_machine(session);
    console_printf(session, "machine: %s\n", machine->type->name);
    add_address(session, "pc: ", machine->pc);
    console_printf(session, "\ninstructions: %" PRIu64 "\n", machine->instructions);
    console_printf(session, "calls: %" PRIu64 " deep\n", machine->calls.state.depth);
    console_printf(session, "memory: %" PRIu64 " bytes\n", machine->memory.size);
    if (machine->type->describe_state)
        machine->type->describe_state(machine, &session->console);
    return true;
}

bool monitor_view(struct session *session, char *arguments)
{
    static const char *const names[] = {[VIEW_VIRTUAL] = "virtual", [VIEW_PHYSICAL] = "physical"};
    const char *choice = monitor_take_word(&arguments);
    if (strcmp(choice, names[VIEW_VIRTUAL]) == 0)
        session->settings.memory_view = VIEW_VIRTUAL;
    else if (strcmp(choice, names[VIEW_PHYSICAL]) == 0)
        session->settings.memory_view = VIEW_PHYSICAL;
    else if (*choice)
        return monitor_complain(session, "Say virtual or physical.");
    console_printf(session, "gdb reads and writes %s addresses.\n",
                   names[session->settings.memory_view]);
    return true;
}
