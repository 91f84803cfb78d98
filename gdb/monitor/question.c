#include "monitor/question.h"

#include <ctype.h>

#include "base/text.h"
#include "disguise/call_table.h"
#include "monitor/type_text.h"
#include "queries/values.h"

static bool take_option(struct session *session, char **arguments, struct question *question)
{
    const char *option = monitor_take_word(arguments);
    if (strcmp(option, "-all") == 0)
        return question->is_for_all = true;
    const char *value = monitor_take_word(arguments);
    uint64_t count;
    if (strcmp(option, "-type") == 0) {
        question->type = value;
    } else if (strcmp(option, "-name") == 0) {
        question->name = value;
    } else if (strcmp(option, "-frame") == 0) {
        char *end;
        question->frame = strtoull(value, &end, 16);
        question->line = (uint32_t)strtoul(end + (*end == ':'), NULL, 10);
    } else if (strcmp(option, "-before") == 0) {
        const struct bookmark *bookmark = run_find_bookmark(&session->target->run, value);
        if (bookmark)
            question->page.before = bookmark->position;
        else if (!text_to_number(value, &question->page.before))
            return monitor_complain(session, "-before takes an instruction number or a bookmark.");
    } else if (strcmp(option, "-count") == 0) {
        if (!text_to_number(value, &count) || count - 1 >= PAGE_COUNT_LIMIT)
            return monitor_complain(session, "-count takes a number from 1 to %d.",
                                    PAGE_COUNT_LIMIT);
        question->page.count = count;
    } else {
        return monitor_complain(session,
                                "There is no option %s. Try -before NUMBER or -count N, or end "
                                "the options with --.",
                                option);
    }
    return true;
}

bool question_take_options(struct session *session, char **arguments, struct question *question)
{
    *question = (struct question){.page = USUAL_PAGE};
    while (**arguments == '-' && isalpha((uint8_t)(*arguments)[1])) {
        if (!take_option(session, arguments, question))
            return false;
    }
    if (strncmp(*arguments, "--", 2) == 0 && strchr(" \t", (*arguments)[2]))
        monitor_take_word(arguments);
    return true;
}

/* gdb's names for registers serve too, as far as they are views of the machine's. */
static bool find_register(const struct machine_type *type, const char *name, unsigned *number)
{
    static const char *const arguments[] = {"rdi", "rsi", "rdx", "rcx", "r8", "r9"};
    *number = machine_find_register(type, name);
    if (*number < type->register_count)
        return true;
    *number =
        strcasecmp(name, "sp") == 0 || strcasecmp(name, "rsp") == 0   ? type->roles.stack_pointer
        : strcasecmp(name, "fp") == 0 || strcasecmp(name, "rbp") == 0 ? type->roles.frame_pointer
        : strcasecmp(name, "rax") == 0                                ? type->roles.result
                                                                      : 0;
    for (size_t i = 0; i < COUNT_OF(arguments); i++)
        *number = strcasecmp(name, arguments[i]) == 0 ? type->roles.arguments[i] : *number;
    return *number;
}

/* Returns whether the text names a local of the scope. It has no type then if it is nowhere. */
static bool locate_local(struct session *session, const struct question *question,
                         const struct scope *scope, const char *text, struct subject *subject)
{
    const struct variable *local = variable_find_local(scope->place, text, question->line);
    if (local && !subject_locate(subject, session_machine(session), scope, local))
        subject->type = NULL;
    return local;
}

/* Returns whether the text is the name of a global that has an address here. */
static bool locate_global(struct machine *machine, const struct scope *scope, const char *text,
                          struct subject *subject)
{
    const struct image *image;
    const struct symbol *symbol =
        isdigit((uint8_t)*text) ? NULL : machine_find_symbol(machine, text, &image);
    if (!symbol || symbol->kind != SYMBOL_DATA ||
        !machine_parse_value(machine, text, &subject->address))
        return false;
    subject->space = image->number
                         ? machine_space(machine)
                         : subject_space_of_global(machine, scope->place, subject->address);
    subject->size = symbol->size;
    vector_each (global, &image->variables.globals) {
        const struct location *at = global->locations.count ? global->locations.items : NULL;
        if (at && at->kind == LOCATION_MEMORY && at->value == symbol->address &&
            value_size(global->type))
            subject->type = global->type;
    }
    return true;
}

/* A C++ name may have spaces, so the last word is the size only if it is no part of that. */
static bool locate_in_memory(struct session *session, char *text, struct subject *subject)
{
    struct machine *machine = session_machine(session);
    char *last = strrchr(text, ' ');
    if (machine_parse_value(machine, text, &subject->address))
        return true;
    if (last && text_to_number(last + 1, &subject->size)) {
        *last = '\0';
        if (machine_parse_value(machine, text, &subject->address))
            return subject->size || monitor_complain(session, "The size must be at least 1.");
    }
    const struct image *image;
    if (machine_find_symbol(machine, text, &image))
        return monitor_complain(session, "\"%s\" belongs to %s, which is not running here.", text,
                                image->path);
    return monitor_complain(session, "\"%s\" is no number, symbol or $register.", text);
}

/* Bytes of no known type are an integer if they can be, and otherwise words or single bytes. */
static const struct type *make_up_type(struct types *types, uint64_t size, unsigned word)
{
    if (size <= sizeof(uint64_t) && !(size & (size - 1)))
        return types_integer(types, (unsigned)size);
    const struct type *element = types_integer(types, size % word ? 1 : word);
    struct type *array = types_add(types, TYPE_ARRAY);
    array->target = element;
    array->count = size / element->size;
    array->size = size;
    return array;
}

static bool find_space(struct session *session, struct subject *subject)
{
    if (subject->address >= WINDOW_NOWHERE && subject->address < WINDOW_PHYSICAL_END)
        return monitor_complain(session, "The program of %s is not running here.", subject->name);
    if (subject->address >= WINDOW_PHYSICAL && subject->address < WINDOW_NOWHERE) {
        subject->address -= WINDOW_PHYSICAL;
        return true;
    }
    if (subject->address >= WINDOW_SWAPPED && subject->address < WINDOW_SWAPPED_END) {
        struct swapping swapping = swapping_of(subject->address);
        subject->address = swapping.aligned + swapping.offset;
    }
    return !session_machine(session)->type->translate ||
           session->settings.memory_view == VIEW_PHYSICAL ||
           variable_spaces_find(session, subject->address, &subject->space) ||
           monitor_complain(session,
                            "It is not clear whose memory %s is in. Select a frame of its process.",
                            subject->name);
}

static bool read_subject(struct session *session, const struct question *question, char *text,
                         struct subject *subject)
{
    struct machine *machine = session_machine(session);
    unsigned word = machine->type->word_size;
    const struct task *task = NULL;
    uint64_t depth = machine->calls.state.depth;
    if (question->frame && !call_table_frame_at(machine, question->frame, &task, &depth))
        return monitor_complain(session, "The machine has no such frame.");
    struct scope scope = scope_of(machine, task, depth);
    subject->task = task ? task->id : machine->calls.state.task;
    subject->depth = depth;
    if (*text == '$' && find_register(machine->type, text + 1, &subject->register_number)) {
        subject->kind = SUBJECT_REGISTER;
    } else if (locate_local(session, question, &scope, text, subject)) {
        if (!subject->type)
            return monitor_complain(session, "%s is optimized out here.", subject->name);
    } else if (!locate_global(machine, &scope, text, subject) &&
               (!locate_in_memory(session, text, subject) || !find_space(session, subject))) {
        return false;
    }
    if (question->type && !(subject->type = type_text_read(question->type, &subject->own_types)))
        return monitor_complain(session, "The type is malformed.");
    if (!subject->type)
        subject->type =
            make_up_type(&subject->own_types, subject->size ? subject->size : word, word);
    subject->size = value_size(subject->type);
    if (!subject->size)
        return monitor_complain(session, "%s has no size.", subject->name);
    if (subject->kind != SUBJECT_MEMORY && subject->size > word)
        return monitor_complain(session, "%s does not fit in a register.", subject->name);
    return subject->address + (subject->size - 1) >= subject->address ||
           monitor_complain(session, "%s goes past the last address.", subject->name);
}

bool question_read_subject(struct session *session, const struct question *question, char *text,
                           struct subject *subject)
{
    *subject = (struct subject){0};
    if (!*text)
        return monitor_complain(session, "Give a variable, a $register, or an address and a size.");
    struct buffer name = {0};
    const char *hex = question->name ? question->name : "";
    request_hex(&(struct request){(const uint8_t *)hex, (const uint8_t *)hex + strlen(hex)}, &name);
    if (!name.size)
        buffer_add_text(&name, text);
    subject->name = text_printable(name.bytes, min_u64(name.size, IMAGE_NAME_SHOWN));
    buffer_free(&name);
    if (read_subject(session, question, text, subject))
        return true;
    subject_free(subject);
    return false;
}
