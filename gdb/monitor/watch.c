/* Monitor commands that watch registers. */
#include "monitor/commands.h"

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

static bool parse_watch(struct session *session, char *arguments, struct register_watch *watch)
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
    watch->has_value = equals != NULL;
    return parse_register(session, name, &watch->number) &&
           (!equals || parse_value(session, value, &watch->value));
}

static bool show_watches(struct session *session)
{
    struct machine *machine = session_machine(session);
    const struct register_watches *watches = register_watches_of(machine);
    session_say(session, "Watching:%s", watches->count ? "" : " no register");
    for (unsigned i = 0; i < watches->count; i++) {
        const struct register_watch *watch = &watches->items[i];
        session_say(session, "%s $%s", i ? "," : "", machine->type->registers[watch->number].name);
        if (watch->has_value)
            session_say(session, " == %#" PRIx64, watch->value);
    }
    session_say(session, "\n");
    return true;
}

bool monitor_watch(struct session *session, char *arguments)
{
    struct register_watch watch = {0};
    if (!*arguments)
        return show_watches(session);
    if (!parse_watch(session, arguments, &watch))
        return false;
    if (!register_watches_add(register_watches_of(session_machine(session)), watch))
        return monitor_complain(session,
                                "There are %d watches already. `monitor unwatch` removes some.",
                                REGISTER_WATCH_LIMIT);
    return show_watches(session);
}

bool monitor_unwatch(struct session *session, char *arguments)
{
    struct register_watches *watches = register_watches_of(session_machine(session));
    struct register_watches left = *watches;
    if (!*arguments)
        left.count = 0;
    for (const char *name; *(name = monitor_take_word(&arguments));) {
        unsigned number;
        if (!parse_register(session, name, &number))
            return false;
        if (!register_watches_remove(&left, number))
            return monitor_complain(session, "%s is not watched; `monitor watch` lists what is.",
                                    name);
    }
    *watches = left;
    return show_watches(session);
}
