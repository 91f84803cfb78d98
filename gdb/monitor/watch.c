/* Monitor commands that watch registers. */
#include "monitor/commands.h"

enum {
    REGISTER_WATCH_LIMIT = 16
};

/* gdb takes its watchpoints out for a call until it shows a stop, and register watches follow. */
static bool is_outside_call(void *owner, UNUSED struct machine *machine,
                            UNUSED const struct hit *hit)
{
    const struct session *session = owner;
    return !session->process.unseen_call;
}

/* As in gdb, $sp and $fp serve on a machine that has other names for them. */
static bool parse_register(struct session *session, const char *text, unsigned *number)
{
    const struct machine_type *type = session_machine(session)->type;
    const char *name = text + (*text == '$');
    *number = machine_find_register(type, name);
    if (*number < type->register_count)
        return true;
    if (strcmp(name, "pc") == 0)
        return monitor_complain(session, "To stop at a value of $pc, use `break *ADDRESS`.");
    *number = strcmp(name, "sp") == 0   ? type->roles.stack_pointer
              : strcmp(name, "fp") == 0 ? type->roles.frame_pointer
                                        : 0;
    return *number ||
           monitor_complain(session, "There is no register \"%s\"; `monitor registers` shows all.",
                            text);
}

static bool parse_value(struct session *session, const char *text, uint64_t *value)
{
    struct machine *machine = session_machine(session);
    unsigned bits = 8 * machine->type->word_size;
    uint64_t largest = UINT64_MAX >> (64 - bits);
    bool is_negative = *text == '-';
    if (!machine_parse_value(machine, text + is_negative, value))
        return monitor_complain(session, "\"%s\" is no number, symbol or $register.", text);
    if (*value > (is_negative ? largest / 2 + 1 : largest))
        return monitor_complain(session, "%s does not fit in a register of %u bits.", text, bits);
    *value = (is_negative ? -*value : *value) & largest;
    return true;
}

static bool parse_watch(struct session *session, char *arguments, struct probe *watch)
{
    char *equals = strstr(arguments, "==");
    char *rest = equals ? equals + strlen("==") : arguments + strlen(arguments);
    if (equals)
        *equals = '\0';
    const char *name = monitor_take_word(&arguments);
    const char *value = monitor_take_word(&rest);
    if (!*name || *arguments || *rest || (equals && !*value))
        return monitor_complain(session, "Say `monitor watch $REGISTER`, and add `== VALUE` to "
                                         "stop only at that value.");
    *watch =
        (struct probe){WHOLE_SPAN, PROBE_REGISTER, .on_hit = is_outside_call, .owner = session};
    if (!parse_register(session, name, &watch->register_number) ||
        (equals && !parse_value(session, value, &watch->span.first)))
        return false;
    if (equals)
        watch->span.last = watch->span.first;
    return true;
}

static bool show_watches(struct session *session)
{
    const struct machine_register *registers = session_machine(session)->type->registers;
    const __auto_type watches = &session->target->probes.registers;
    console_printf(session, "Watching:%s", watches->count ? "" : " no register");
    vector_each (watch, watches) {
        const struct probe *probe = &watch->probe;
        console_printf(session, "%s $%s", watch > watches->items ? "," : "",
                       registers[probe->register_number].name);
        if (probe->span.first == probe->span.last)
            console_printf(session, " == %#" PRIx64, probe->span.first);
    }
    console_printf(session, "\n");
    return true;
}

bool monitor_watch(struct session *session, char *arguments)
{
    struct probes *probes = &session->target->probes;
    struct probe watch = {0};
    if (!*arguments)
        return show_watches(session);
    if (!parse_watch(session, arguments, &watch))
        return false;
    if (probes->registers.count == REGISTER_WATCH_LIMIT && !probes_contain(probes, watch))
        return monitor_complain(session,
                                "There are %d watches already. `monitor unwatch` removes some.",
                                REGISTER_WATCH_LIMIT);
    probes_add(probes, watch);
    return show_watches(session);
}

/* Lists the watches of the named register. */
static bool find_watches(struct session *session, const char *name, probe_list *found)
{
    unsigned number;
    size_t count = found->count;
    if (!parse_register(session, name, &number))
        return false;
    vector_each (watch, &session->target->probes.registers) {
        if (watch->probe.register_number == number)
            vector_push(found, watch->probe);
    }
    return found->count > count ||
           monitor_complain(session, "%s is not watched; `monitor watch` lists what is.", name);
}

bool monitor_unwatch(struct session *session, char *arguments)
{
    struct probes *probes = &session->target->probes;
    probe_list found = {0};
    bool has_all = true;
    if (!*arguments)
        probes_remove_owned(probes, session, PROBE_REGISTER);
    for (const char *name; has_all && *(name = monitor_take_word(&arguments));)
        has_all = find_watches(session, name, &found);
    for (size_t i = 0; has_all && i < found.count; i++)
        probes_remove(probes, found.items[i]);
    vector_free(&found);
    return has_all && show_watches(session);
}
