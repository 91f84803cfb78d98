#include "queries/calls.h"

#include "base/demangle.h"
#include "base/text.h"
#include "queries/condition.h"
#include "queries/function_names.h"
#include "queries/open_calls.h"
#include "queries/values.h"

enum {
    ARGUMENTS_SHOWN = 16,
    STRINGS_SHOWN = 3, /* of one call's arguments, structs included */
    STRING_SIZE = 40,
    CALL_COST = 256, /* see machine_charge() */
};

struct callee {
    struct calls_query *query;
    struct place start;
    const char *symbol;
    const struct subprogram *subprogram; /* NULL if nothing is known of its parameters */
    const struct variable *parameters[ARGUMENTS_SHOWN];
    size_t parameter_count;
    struct condition *condition;
};

/* What a `char *` pointed to at the time, or a struct that was passed by value. */
struct string {
    uint8_t bytes[STRING_SIZE];
    uint8_t size;
    bool is_read;
};

enum call_end {
    CALL_ABANDONED,
    CALL_UNDER_WAY,
    CALL_RETURNED,
};

struct call_row {
    uint64_t position;
    const struct callee *callee;
    uint64_t jumped_from; /* the row that has the same end, because of a tail jump; or NO_TAG */
    struct place caller;
    enum call_kind kind;
    bool has_caller;
    bool is_from_debugger;
    enum call_end end;
    uint64_t returned_at;
    uint64_t result;
    struct string result_string;
    uint64_t arguments[ARGUMENTS_SHOWN];
    bool is_known[ARGUMENTS_SHOWN];
    struct string strings[STRINGS_SHOWN];
};

struct calls_query {
    struct query query;
    struct rows rows;
    char *name;
    char *condition;
    VECTOR(struct callee) callees;
    struct open_calls open;
    uint64_t unjudged; /* calls for which the condition could not be evaluated */
    struct buffer notes;
    struct types own_types;
    const struct type *word;
};

static struct machine *machine_of(const struct calls_query *calls)
{
    return calls->query.second.run.machine;
}

static bool is_string(const struct type *type)
{
    type = type_underlying(type);
    const struct type *target =
        type && type->kind == TYPE_POINTER ? type_underlying(type->target) : NULL;
    return target && target->kind == TYPE_BASE && target->size == 1 &&
           target->encoding != ENCODING_BOOLEAN;
}

static void read_string(struct machine *machine, uint64_t address, struct string *string)
{
    size_t size =
        address ? space_read(machine, machine_space(machine), address, string->bytes, STRING_SIZE)
                : 0;
    string->size = (uint8_t)strnlen((const char *)string->bytes, size);
    string->is_read = size;
}

static bool read_struct(struct machine *machine, const struct subject *subject,
                        struct string *string)
{
    size_t size = value_size(subject->type);
    return subject->kind == SUBJECT_MEMORY && size <= STRING_SIZE &&
           space_read(machine, subject->space, subject->address, string->bytes, size) == size;
}

static const struct type *result_type(const struct callee *callee)
{
    const struct subprogram *subprogram = callee->subprogram;
    if (subprogram && subprogram->type)
        return type_underlying(subprogram->type->target);
    return callee->start.image->type->roles.result ? callee->query->word : NULL;
}

static void read_arguments(struct call_row *row, struct machine *machine, const struct scope *scope)
{
    const struct callee *callee = row->callee;
    const unsigned *registers = machine->type->roles.arguments;
    struct string *string = row->strings;
    for (size_t i = 0; !callee->subprogram && i < CALL_ARGUMENT_COUNT && registers[i]; i++)
        row->arguments[i] = machine->type->get_register(machine, registers[i]);
    for (size_t i = 0; i < callee->parameter_count; i++) {
        struct subject subject = {0};
        if (!subject_locate(&subject, machine, scope, callee->parameters[i]))
            continue;
        bool has_room = string < row->strings + STRINGS_SHOWN;
        if (!value_is_scalar(subject.type)) {
            row->is_known[i] = has_room && read_struct(machine, &subject, string);
            string += row->is_known[i];
            continue;
        }
        row->is_known[i] = subject_load(&subject, machine, &row->arguments[i]);
        if (row->is_known[i] && is_string(subject.type) && has_room)
            read_string(machine, row->arguments[i], string++);
    }
}

static bool on_entry(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    const struct callee *callee = owner;
    struct calls_query *calls = callee->query;
    struct open_call *open = open_calls_enter(&calls->open, machine, callee);
    if (!open)
        return false;
    machine_charge(machine, CALL_COST);
    struct scope scope = {NULL, open->depth, place_here(machine, machine->pc)};
    bool holds = true;
    if (callee->condition && !condition_evaluate(callee->condition, machine, &scope, &holds))
        calls->unjudged++;
    struct call_row *row = holds ? rows_add(&calls->rows, machine->instructions) : NULL;
    if (row) {
        row->callee = callee;
        row->jumped_from = open->tag;
        row->kind = open->kind;
        row->is_from_debugger = open->return_address % machine->type->instruction_size;
        row->has_caller = open->depth;
        if (row->has_caller)
            row->caller = scope_of(machine, NULL, open->depth - 1).place;
        read_arguments(row, machine, &scope);
        open->tag = calls->rows.added - 1;
    }
    return open_calls_lack_probes(&calls->open);
}

static void on_return(void *owner, uint64_t tag, uint64_t position)
{
    struct calls_query *calls = owner;
    struct machine *machine = machine_of(calls);
    for (struct call_row *row; (row = rows_find(&calls->rows, tag)); tag = row->jumped_from) {
        row->end = CALL_RETURNED;
        row->returned_at = position;
        row->result = machine->type->get_register(machine, machine->type->roles.result);
        if (is_string(result_type(row->callee)))
            read_string(machine, row->result, &row->result_string);
    }
}

static bool is_wanted(void *owner, uint64_t tag)
{
    return rows_find(&((struct calls_query *)owner)->rows, tag);
}

static void mark_under_way(void *owner, uint64_t tag)
{
    struct calls_query *calls = owner;
    for (struct call_row *row; (row = rows_find(&calls->rows, tag)); tag = row->jumped_from)
        row->end = CALL_UNDER_WAY;
}

/* A struct's members can be read only once it has been stored. */
static size_t count_located(const struct callee *callee, uint64_t address)
{
    size_t count = 0;
    for (size_t i = 0; i < callee->parameter_count; i++) {
        const struct variable *parameter = callee->parameters[i];
        const struct location *location = variable_location_at(parameter, address);
        count += location && (value_is_scalar(parameter->type) || location->is_indirect ||
                              location->kind == LOCATION_FRAME);
    }
    return count;
}

/* A call is noted at its first instruction, unless some argument has a place only later. */
static struct callee describe_callee(struct calls_query *calls, struct place start)
{
    const struct symbol *function = place_function_starting(start);
    struct callee callee = {calls, start, .symbol = function ? function->name : "??"};
    callee.subprogram = variables_subprogram_at(&start.image->variables, start.address);
    if (!callee.subprogram)
        return callee;
    vector_each (variable, &callee.subprogram->body.variables) {
        if (variable->is_parameter && callee.parameter_count < ARGUMENTS_SHOWN)
            callee.parameters[callee.parameter_count++] = variable;
    }
    uint64_t ready = callee.subprogram->prologue_end;
    if (ready && count_located(&callee, ready) > count_located(&callee, start.address))
        callee.start.address = ready;
    return callee;
}

static void add_name(const struct callee *callee, struct buffer *out)
{
    const struct subprogram *subprogram = callee->subprogram;
    char *name = demangle(callee->symbol);
    bool is_mangled = strcmp(name, callee->symbol) != 0;
    const char *shown = !is_mangled && subprogram && subprogram->name ? subprogram->name : name;
    text_add_printable(out, shown, strnlen(shown, IMAGE_NAME_SHOWN));
    free(name);
}

/* As gdb does with a breakpoint's, this leaves out the functions in which it means nothing. */
static void add_callee(struct calls_query *calls, struct place start, struct buffer *problem)
{
    struct callee callee = describe_callee(calls, start);
    if (*calls->condition) {
        buffer_truncate(problem, 0);
        callee.condition = condition_create(calls->condition, callee.start, problem);
    }
    if (callee.condition || !*calls->condition) {
        vector_push(&calls->callees, callee);
        return;
    }
    add_name(&callee, &calls->notes);
    buffer_printf(&calls->notes, " is left out, because %s.\n", buffer_text(problem));
}

static bool find_callees(struct calls_query *calls, struct report *report)
{
    struct named_functions named = functions_named(calls->query.first->machine, calls->name);
    struct buffer problem = {0};
    vector_each (start, &named.starts)
        add_callee(calls, *start, &problem);
    if (!named.starts.count)
        report_error(report, calls->name,
                     named.is_inlined ? "it is inlined everywhere, so it has no calls; `break` "
                                        "stops in each copy"
                                      : "there is no such function");
    else if (!calls->callees.count)
        report_error(report, calls->name, "%s", buffer_text(&problem));
    else if (named.is_inlined)
        buffer_add_text(&calls->notes, "Where the compiler has inlined it, there is no call.\n");
    buffer_free(&problem);
    vector_free(&named.starts);
    return calls->callees.count;
}

static bool attach(struct query *query, struct report *report)
{
    struct calls_query *calls = (struct calls_query *)query;
    calls->word = types_integer(&calls->own_types, machine_of(calls)->type->word_size);
    if (!find_callees(calls, report))
        return false;
    vector_each (callee, &calls->callees) {
        struct probe probe =
            probe_in_image(PROBE_EXECUTE, callee->start.image->number, callee->start.address);
        probe.on_hit = on_entry;
        probe.owner = callee;
        probes_add(&query->second.probes, probe);
    }
    calls->open = (struct open_calls){on_return, is_wanted, .owner = calls};
    open_calls_attach(&calls->open, &query->second.probes);
    return true;
}

/* The run may end on a function's start or just after a return, where no probe has fired yet. */
static bool advance(struct query *query, UNUSED struct buffer *out)
{
    struct calls_query *calls = (struct calls_query *)query;
    bool has_more = query_replay(query);
    open_calls_add_probes(&calls->open, &query->second.probes);
    if (!has_more && !run_has_exited(&query->second.run))
        machine_probe_pc(machine_of(calls));
    return has_more;
}

static void add_value(const struct call_row *row, const struct type *type, uint64_t bits,
                      const struct string *string, struct buffer *out)
{
    value_add(type, bits, row->callee->start.image, out);
    if (!string || !string->is_read)
        return;
    buffer_add_byte(out, ' ');
    value_add_string(string->bytes, string->size, out);
    buffer_add_text(out, string->size == STRING_SIZE ? "..." : "");
}

static void add_arguments(const struct call_row *row, struct buffer *out)
{
    const struct callee *callee = row->callee;
    const struct machine_type *type = callee->start.image->type;
    const struct string *string = row->strings;
    for (size_t i = 0; !callee->subprogram && i < CALL_ARGUMENT_COUNT && type->roles.arguments[i];
         i++) {
        buffer_printf(out, "%s$%s=", i ? ", " : "", type->registers[type->roles.arguments[i]].name);
        add_value(row, callee->query->word, row->arguments[i], NULL, out);
    }
    for (size_t i = 0; i < callee->parameter_count; i++) {
        const struct variable *parameter = callee->parameters[i];
        const char *name = parameter->name ? parameter->name : "";
        buffer_add_text(out, i ? ", " : "");
        text_add_printable(out, name, strnlen(name, IMAGE_NAME_SHOWN));
        buffer_add_text(out, *name ? "=" : "");
        bool has_string =
            row->is_known[i] && is_string(parameter->type) && string < row->strings + STRINGS_SHOWN;
        if (row->is_known[i] && !value_is_scalar(parameter->type))
            value_add_parts(parameter->type, string++->bytes, callee->start.image, out);
        else if (row->is_known[i] || !value_is_scalar(parameter->type))
            add_value(row, parameter->type, row->arguments[i], has_string ? string++ : NULL, out);
        else
            buffer_add_text(out, "<optimized out>");
    }
    const struct subprogram *subprogram = callee->subprogram;
    if (subprogram && (subprogram_parameter_count(subprogram) > callee->parameter_count ||
                       (subprogram->type && subprogram->type->is_variadic)))
        buffer_add_text(out, ", ...");
}

static void write_row(void *context, const void *item, struct buffer *out)
{
    const struct calls_query *calls = context;
    const struct call_row *row = item;
    const struct type *result = result_type(row->callee);
    bool is_handler = row->kind != CALL_PLAIN && !row->is_from_debugger;
    add_name(row->callee, out);
    buffer_add_text(out, " (");
    if (row->callee->subprogram || row->kind != CALL_INTERRUPT || !is_handler)
        add_arguments(row, out);
    buffer_add_byte(out, ')');
    if (row->end == CALL_RETURNED && result && (!is_handler || row->kind == CALL_TRAP)) {
        buffer_add_text(out, " = ");
        add_value(row, result, row->result, &row->result_string, out);
    }
    if (row->is_from_debugger) {
        buffer_add_text(out, ", from the debugger");
    } else if (row->has_caller) {
        buffer_add_text(out, row->kind == CALL_INTERRUPT ? ", interrupting " : ", from ");
        struct place caller = row->caller;
        caller.address -= caller.address % row->callee->start.image->type->instruction_size;
        row_add_place(caller, out);
    }
    if (row->end == CALL_RETURNED)
        buffer_printf(out, ", returned at %" PRIu64, row->returned_at);
    else if (calls->open.has_shared_stack)
        buffer_add_text(out, ", not seen to return");
    else if (row->end == CALL_UNDER_WAY && !run_has_exited(&calls->query.second.run))
        buffer_add_text(out, ", has not returned");
    else
        buffer_add_text(out, ", never returned");
}

static void answer(struct query *query, struct buffer *out)
{
    struct calls_query *calls = (struct calls_query *)query;
    open_calls_visit(&calls->open, machine_of(calls), mark_under_way);
    rows_add_count(&calls->rows, "call", out);
    buffer_add_text(out, " of ");
    text_add_printable(out, calls->name, strlen(calls->name));
    buffer_add_text(out, *calls->condition ? " if " : "");
    text_add_printable(out, calls->condition, strlen(calls->condition));
    buffer_add_text(out, ".\n");
    rows_show(&calls->rows, write_row, calls, out);
    buffer_add(out, buffer_text(&calls->notes), calls->notes.size);
    if (calls->open.has_shared_stack && calls->rows.added)
        buffer_add_text(out, "Tasks share a stack here, so a switch between them can hide a "
                             "return, or give a row another call's.\n");
    if (calls->unjudged)
        buffer_printf(out,
                      "That includes %" PRIu64 " for which the condition has no value, because it "
                      "reads what is not there or divides by zero.\n",
                      calls->unjudged);
}

static void finish(struct query *query)
{
    struct calls_query *calls = (struct calls_query *)query;
    vector_each (callee, &calls->callees)
        condition_destroy(callee->condition);
    vector_free(&calls->callees);
    open_calls_free(&calls->open);
    rows_free(&calls->rows);
    buffer_free(&calls->notes);
    types_free(&calls->own_types);
    free(calls->name);
    free(calls->condition);
}

static const struct query_type type = {attach, advance, answer, finish};

struct query *calls_query_create(const char *name, const char *condition, struct page page)
{
    struct calls_query *calls = allocate(1, sizeof *calls);
    calls->query.type = &type;
    calls->rows = (struct rows){page, .row_size = sizeof(struct call_row)};
    calls->name = string_copy(name);
    calls->condition = string_copy(condition);
    return &calls->query;
}
