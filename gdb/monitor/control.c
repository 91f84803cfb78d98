/* Monitor commands that act on the machine, or choose where it stops. */
#include "monitor/commands.h"

bool monitor_reset(struct session *session, UNUSED char *arguments)
{
    struct target *target = session->target;
    struct report report = {0};
    bool has_restarted = target_restart(target, target->run.image, &report);
    console_printf(session, "%s",
                   has_restarted ? "The machine is reset.\n" : buffer_text(&report.text));
    report_free(&report);
    if (!has_restarted)
        return false;
    pending_clear(session);
    monitor_note_change(session);
    return true;
}

bool monitor_keys(struct session *session, char *arguments)
{
    struct buffer *keys = &session->data;
    if (!monitor_read_text(session, arguments, keys))
        return false;
    if (!keys->size)
        return monitor_complain(session, "Give the text to type. For example: monitor keys ls\\n");
    return target_add_input(session->target, keys->bytes, keys->size, &session->console);
}

/* The catches as the user sees them. Each is one of the session's probes. */
struct catches {
    uint64_t interrupts; /* a bit for each number */
    bool has_exit;
};

static struct catches find_catches(const struct session *session)
{
    struct catches catches = {0};
    vector_each (probe, &session->target->probes.catches) {
        if (probe->owner == session && probe->kind == PROBE_INTERRUPT)
            catches.interrupts |= UINT64_C(1) << probe->span.first;
        catches.has_exit |= probe->owner == session && probe->kind == PROBE_EXIT;
    }
    return catches;
}

static void set_catches(struct session *session, struct catches catches)
{
    struct probes *probes = &session->target->probes;
    probes_remove_owned(probes, session, PROBE_INTERRUPT | PROBE_EXIT);
    for (uint64_t number = 0; number < 64; number++) {
        if (catches.interrupts >> number & 1)
            probes_add(probes, (struct probe){{number, number}, PROBE_INTERRUPT, .owner = session});
    }
    if (catches.has_exit)
        probes_add(probes, (struct probe){WHOLE_SPAN, PROBE_EXIT, .owner = session});
}

static void show_catches(struct session *session, struct catches catches)
{
    const char *const *name = session_machine(session)->type->interrupt_names;
    bool catches_all = catches.interrupts == UINT64_MAX;
    console_printf(session, "Catching:%s", catches_all ? " all interrupts" : "");
    for (unsigned number = 0; number < 64 && name && !catches_all; number++) {
        bool is_caught = catches.interrupts >> number & 1;
        if (is_caught && *name && **name)
            console_printf(session, " %s", *name);
        else if (is_caught)
            console_printf(session, " %u", number);
        name += *name != NULL;
    }
    if (catches.has_exit || !catches.interrupts)
        console_printf(session, catches.has_exit ? " halt" : " nothing");
    console_printf(session, "\n");
}

bool monitor_catch(struct session *session, char *arguments)
{
    const struct machine_type *type = session_machine(session)->type;
    struct catches catches = find_catches(session);
    for (const char *word; *(word = monitor_take_word(&arguments));) {
        uint64_t number;
        if (strcmp(word, "none") == 0) {
            catches = (struct catches){0};
        } else if (strcmp(word, "halt") == 0) {
            catches.has_exit = true;
        } else if (strcmp(word, "all") == 0 && type->interrupt_names) {
            catches.interrupts = UINT64_MAX;
        } else if (machine_parse_interrupt(type, word, &number) && number < 64) {
            catches.interrupts |= UINT64_C(1) << number;
        } else {
            return monitor_complain(session,
                                    "There is no interrupt \"%s\" to catch. Give an interrupt's "
                                    "name or number, or all, halt or none.",
                                    word);
        }
    }
    set_catches(session, catches);
    show_catches(session, catches);
    return true;
}

bool monitor_step_interrupts(struct session *session, char *arguments)
{
    const char *choice = monitor_take_word(&arguments);
    if (strcmp(choice, "on") == 0 || strcmp(choice, "off") == 0)
        session->settings.enters_handlers = strcmp(choice, "on") == 0;
    else if (*choice)
        return monitor_complain(session, "Say on or off.");
    console_printf(session, "A step %s the handler of a device's interrupt.\n",
                   session->settings.enters_handlers ? "stops in" : "runs through");
    return true;
}
