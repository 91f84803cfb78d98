/*
 * The private packets through which whydbg.py asks about the machine. An answer is `=` and then
 * text in hex, so that it can be told from another stub's reply to a packet it does not know.
 */
#include "packets/extension.h"

#include "base/demangle.h"
#include "run/library_event.h"
#include "windows.h"

static bool answer(struct session *session, struct buffer *text)
{
    buffer_add_byte(&session->reply, '=');
    buffer_add_hex(&session->reply, text->bytes, text->size);
    buffer_free(text);
    return session_send(session);
}

static const char *role_of(const struct machine_type *type, unsigned number)
{
    if (number && number == type->roles.stack_pointer)
        return "stack";
    if (number && number == type->roles.frame_pointer)
        return "frame";
    if (type->registers[number].is_system && type->registers[number].is_read_only)
        return "count";
    if (type->registers[number].type == REGISTER_FLAGS)
        return "flags";
    return type->registers[number].type == REGISTER_CODE_POINTER ? "code" : "-";
}

/* Answers with a line `NAME FAMILY ROLE` for each register. */
static bool handle_machine(struct session *session, UNUSED struct request *request)
{
    const struct machine_type *type = session_machine(session)->type;
    struct buffer text = {0};
    session->features.has_extension = true;
    for (unsigned number = 0; number < type->register_count; number++)
        buffer_printf(&text, "%s %s %s\n", type->registers[number].name,
                      type->registers[number].family, role_of(type, number));
    return answer(session, &text);
}

/*
 * Another image's instruction is decoded as it was linked, since only then do its operands have
 * names. It differs from the mapped one in nothing but relocation.
 */
static size_t disassemble(const struct session *session, enum memory_view view, uint64_t shown,
                          struct buffer *out)
{
    struct machine *machine = session_machine(session);
    struct place place = libraries_place(session->libraries, shown);
    const struct image *image = place.image;
    if (image && image->number) {
        const struct section *section = image_section_at(image, place.address);
        return machine->type->disassemble(image, place.address,
                                          image_bytes_at(image, section, place.address),
                                          section->address + section->size - place.address, out);
    }
    if (view == VIEW_PHYSICAL && shown < WINDOW_UNNAMED)
        return machine_disassemble(machine, view, shown, out);
    if (!place.space && !machine_space(machine))
        return machine_disassemble(machine, view, place_true_address(place), out);
    const struct image nameless = {.type = machine->type};
    uint8_t bytes[2 * sizeof(uint64_t)];
    size_t size = libraries_read(session->libraries, place.space, shown, bytes, sizeof bytes);
    return machine->type->disassemble(image ? image : &nameless, place.address, bytes, size, out);
}

/* Adds `SIZE TEXT`. The size is 0 if there is no whole instruction to read. */
static void add_instruction(const struct session *session, enum memory_view view, uint64_t address,
                            struct buffer *out)
{
    const struct machine *machine = session_machine(session);
    /* Front ends guess where earlier instructions begin. This brings them back into step. */
    uint64_t gap = -address % machine->type->instruction_size;
    if (gap) {
        buffer_printf(out, "%" PRIu64 " (unaligned)", gap);
        return;
    }
    struct buffer text = {0};
    size_t size = disassemble(session, view, address, &text);
    demangle_text(&text, 0);
    buffer_printf(out, "%zu %s", size, buffer_text(&text));
    buffer_free(&text);
}

/* `:ADDRESS` is for when there is no process, and gdb's reads do not reach the stub. */
static bool handle_disassemble(struct session *session, struct request *request)
{
    uint64_t address;
    if (!request_text(request, ":") || !request_number(request, &address) || !request_ends(request))
        return false;
    struct buffer text = {0};
    add_instruction(session, VIEW_PHYSICAL, address, &text);
    return answer(session, &text);
}

/*
 * A process's pointer has a true address, which gdb takes for the code that is shown there. If the
 * pointer's space has other code at that address, this adds a line with the shown address of that.
 */
static void add_hidden_code(const struct session *session, uint64_t address, struct buffer *out)
{
    const struct machine *machine = session_machine(session);
    uint64_t space = session_space_of(session, address), physical;
    if (!space || !libraries_at(session->libraries, address) ||
        !machine->type->translate(machine, space, address, &physical))
        return;
    struct place place = place_at(machine, space, address);
    if (!place_is_code(place))
        return;
    uint64_t shown = libraries_show(session->libraries, place);
    if (shown != address)
        buffer_printf(out, "\n%" PRIx64, shown);
}

size_t extension_read(const struct session *session, uint64_t address, uint8_t *bytes, size_t size)
{
    struct buffer text = {0};
    if (address < WINDOW_DISASSEMBLY_UPPER) {
        uint64_t shown = session->upper_half | (address - WINDOW_DISASSEMBLY);
        add_instruction(session, session->settings.memory_view, shown, &text);
        add_hidden_code(session, shown, &text);
    }
    buffer_fill(&text, 0, size);
    memcpy(bytes, buffer_text(&text), size);
    buffer_free(&text);
    return size;
}

void extension_note_read(struct session *session, uint64_t address)
{
    if (address >= WINDOW_DISASSEMBLY && address < WINDOW_DISASSEMBLY_END)
        session->upper_half = address < WINDOW_DISASSEMBLY_UPPER ? 0 : address << 32;
}

/* `:TEXT` gives "yes" if the guest has printed that. */
static bool handle_printed(struct session *session, struct request *request)
{
    const struct buffer *kept = &session->target->run.io.output.text;
    if (!request_text(request, ":") || !request_hex(request, &session->data) ||
        !request_ends(request))
        return false;
    struct buffer text = {0};
    if (memmem(buffer_text(kept), kept->size, buffer_text(&session->data), session->data.size))
        buffer_add_text(&text, "yes");
    return answer(session, &text);
}

/* Answers with a line that counts the bytes of output that are gone, and then with the rest. */
static bool handle_output(struct session *session, UNUSED struct request *request)
{
    const struct transcript *output = &session->target->run.io.output;
    struct buffer text = {0};
    buffer_printf(&text, "%" PRIu64 "\n", output->dropped);
    buffer_add(&text, output->text.bytes, output->text.size);
    return answer(session, &text);
}

/* Answers `POSITION PC SIGNAL CAUSE` if the machine's latest stop was a fault. */
static bool handle_fault(struct session *session, UNUSED struct request *request)
{
    const struct machine *machine = session_machine(session);
    struct buffer text = {0};
    if (machine->stop.reason == STOP_FAULT)
        buffer_printf(&text, "%" PRIu64 " %" PRIu64 " SIG%s %s", machine->instructions, machine->pc,
                      sigabbrev_np(machine->stop.code), machine->stop.message);
    return answer(session, &text);
}

/* Answers "yes" if watched values may have changed unseen. The extension then has gdb read them. */
static bool handle_jumped(struct session *session, UNUSED struct request *request)
{
    struct buffer text = {0};
    if (session->process.has_monitor_change) {
        buffer_add_text(&text, "yes");
        watched_values_forget(session);
    }
    return answer(session, &text);
}

static bool handle_refusal(struct session *session, UNUSED struct request *request)
{
    struct buffer text = session->refusal;
    session->refusal = (struct buffer){0};
    return answer(session, &text);
}

/* `:THREAD,COUNT` is for call_steps_expect(), and any `,ADDRESS` for call_steps_expect_reverse().
 */
static bool handle_leave(struct session *session, struct request *request)
{
    uint64_t thread, count, address = 0;
    if (!request_text(request, ":") || !request_pair(request, &thread, &count))
        return false;
    bool is_reverse = request_text(request, ",");
    if ((is_reverse && !request_number(request, &address)) || !request_ends(request))
        return false;
    call_steps_expect(session, thread, count);
    if (is_reverse)
        call_steps_expect_reverse(session, address);
    return answer(session, &(struct buffer){0});
}

/* `:ADDRESS,SIZE` is what the user has just set a watchpoint on. The answer is any warning. */
static bool handle_watch(struct session *session, struct request *request)
{
    uint64_t address, size;
    if (!request_text(request, ":") || !request_pair(request, &address, &size) ||
        !request_ends(request) || !size)
        return false;
    struct buffer text = {0};
    if (address >= WINDOW_NOWHERE && address < WINDOW_PHYSICAL_END &&
        !variable_spaces_unstarted_image(session, address))
        buffer_add_text(&text, "warning: This variable's program is not running. Disable the "
                               "watchpoint until you have stopped in that program.\n");
    watchpoints_announce(session, (struct span){address, saturating_add(address, size - 1)});
    return answer(session, &text);
}

/* `:ADDRESS,1` has a watchpoint's scope breakpoint and no other. With 0, it has another now. */
static bool handle_scope(struct session *session, struct request *request)
{
    uint64_t address, is_alone;
    if (!request_text(request, ":") || !request_pair(request, &address, &is_alone) ||
        !request_ends(request))
        return false;
    watch_scopes_note(&session->watchpoints.scopes, session_machine(session), address, is_alone);
    return answer(session, &(struct buffer){0});
}

/* `:1` comes before the extension has gdb read the watched values again, and `:0` after. */
static bool handle_reread(struct session *session, struct request *request)
{
    uint64_t is_on;
    if (!request_text(request, ":") || !request_number(request, &is_on) || !request_ends(request))
        return false;
    session->watchpoints.is_rereading = is_on;
    return answer(session, &(struct buffer){0});
}

/* `:1` says that gdb has a catchpoint, such as `catch load`, and `:0` that it has none. */
static bool handle_catches(struct session *session, struct request *request)
{
    uint64_t has_any;
    if (!request_text(request, ":") || !request_number(request, &has_any) || !request_ends(request))
        return false;
    session->features.catches_loads = has_any;
    return answer(session, &(struct buffer){0});
}

/* Answers "yes" if the types of functions come from their source. */
static bool handle_typed(struct session *session, UNUSED struct request *request)
{
    bool is_typed = false;
    vector_each (subprogram, &session->target->run.image->variables.subprograms)
        is_typed |= subprogram->type != NULL;
    struct buffer text = {0};
    buffer_add_text(&text, is_typed ? "yes" : "");
    return answer(session, &text);
}

/* What a user who has just connected must know, which would otherwise wait for a resume. */
static bool handle_news(struct session *session, UNUSED struct request *request)
{
    library_event_explain_unnamed(session);
    struct buffer text = session->console;
    session->console = (struct buffer){0};
    return answer(session, &text);
}

const struct packet_handler extension_packets[] = {
    {"qwhydbg.jumped", handle_jumped},
    {"qwhydbg.leave", handle_leave},
    {"qwhydbg.machine", handle_machine},
    {"qwhydbg.disassemble", handle_disassemble},
    {"qwhydbg.fault", handle_fault},
    {"qwhydbg.news", handle_news},
    {"qwhydbg.output", handle_output},
    {"qwhydbg.printed", handle_printed},
    {"qwhydbg.typed", handle_typed},
    {"qwhydbg.watch", handle_watch},
    {"qwhydbg.reread", handle_reread},
    {"qwhydbg.scope", handle_scope},
    {"qwhydbg.catches", handle_catches},
    {"qwhydbg.refusal", handle_refusal},
    {0},
};
