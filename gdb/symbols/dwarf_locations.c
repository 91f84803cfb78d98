/*
 * Where variables are. Except for a machine's register, only operations that gdb can turn into
 * agent expressions are used, so that the server can evaluate conditions on them.
 */
#include "disguise/call_table.h"
#include "symbols/dwarf_entries.h"
#include "windows.h"

static void add_register(struct buffer *out, unsigned column, int64_t offset)
{
    buffer_add_byte(out, (uint8_t)(DW_OP_breg0 + column));
    buffer_add_sleb128(out, offset);
}

static void add_constant(struct buffer *out, uint64_t value)
{
    buffer_add_byte(out, DW_OP_consts);
    buffer_add_sleb128(out, (int64_t)value);
}

static void apply(struct buffer *out, uint8_t operation, uint64_t operand)
{
    add_constant(out, operand);
    buffer_add_byte(out, operation);
}

/* The first step's offset has been added already. */
static void add_steps(struct buffer *out, const struct location *location)
{
    vector_each (step, &location->steps) {
        if (step != location->steps.items && step->offset)
            apply(out, DW_OP_plus, (uint64_t)step->offset);
        if (step->alignment > 1) {
            apply(out, DW_OP_div, step->alignment);
            apply(out, DW_OP_mul, step->alignment);
        }
    }
}

/*
 * A value that is no place, so gdb refuses to assign to it. An agent expression takes all 64 bits
 * for the value, whatever its type, so those above a narrow one must be made right.
 */
static void end_value(struct buffer *out, const struct type *type)
{
    type = type_underlying(type);
    if (type && type->size && type->size < 8) {
        apply(out, DW_OP_shl, 64 - 8 * type->size);
        apply(out, type_is_signed(type) ? DW_OP_shra : DW_OP_shr, 64 - 8 * type->size);
    }
    buffer_add_byte(out, DW_OP_stack_value);
}

static void add_shift(struct buffer *out)
{
    add_register(out, COLUMN_R12, CALL_TABLE_SHIFT);
    buffer_add_byte(out, DW_OP_deref);
}

/*
 * Unless the word at this offset from R12 is set, this asks for what the debugger cannot find. No
 * agent expression can do that, so gdb itself evaluates a condition on such a variable.
 */
static void require_word(const struct dwarf_writer *writer, struct buffer *out, int64_t offset)
{
    static const uint8_t unknown[] = {DW_OP_GNU_entry_value, 1, DW_OP_reg0};
    add_register(out, COLUMN_R12, offset);
    buffer_add(out, (const uint8_t[]){DW_OP_deref, DW_OP_bra}, 2);
    dwarf_add_fixed(writer->sections, out, 2, sizeof unknown);
    buffer_add(out, unknown, sizeof unknown);
}

static void add_machine_register(const struct dwarf_writer *writer, struct buffer *out,
                                 uint64_t number)
{
    int64_t offset = (int64_t)((number + 1) << CALL_TABLE_REGISTER_SHIFT);
    require_word(writer, out, offset + CALL_TABLE_REGISTER_IS_KNOWN);
    add_register(out, COLUMN_R12, offset);
    buffer_add_byte(out, DW_OP_deref);
}

static void add_spilled(const struct dwarf_writer *writer, struct buffer *out, uint64_t depth)
{
    add_register(out, COLUMN_RBP, (int64_t)-depth);
    if (writer->sections->is_for_lldb) {
        add_shift(out);
        buffer_add_byte(out, DW_OP_plus);
    }
    buffer_add_byte(out, DW_OP_deref);
}

static bool may_have_spaces(const struct image *image)
{
    return image->number || image->variables.may_run_at_alias;
}

static void add_address(const struct dwarf_writer *writer, struct buffer *out, uint64_t address)
{
    buffer_add_byte(out, DW_OP_addr);
    dwarf_add_fixed(writer->sections, out, DWARF_ADDRESS_SIZE, address);
}

/*
 * The debugger slides a DW_OP_addr with the code, but the stub knows where the data lies; see
 * disguise/variable_spaces.h. Only the main image's alias, in gdb, is left to the slide.
 */
static void add_global(const struct dwarf_writer *writer, struct buffer *out, uint64_t address,
                       bool has_pointers)
{
    unsigned number = writer->image->number;
    bool is_for_lldb = writer->sections->is_for_lldb;
    add_address(writer, out, address); /* by which the debugger knows a global */
    if (is_for_lldb ? !may_have_spaces(writer->image) : !dwarf_has_slots(writer->image))
        return;
    if (number || is_for_lldb) {
        buffer_add_byte(out, DW_OP_drop);
        add_constant(out, address);
    }
    uint64_t word = FRAME_WORD_GLOBALS + 2 * (uint64_t)number;
    if (is_for_lldb && has_pointers)
        require_word(writer, out, (int64_t)frame_word_offset(word + 1));
    if (is_for_lldb)
        add_register(out, COLUMN_R12, (int64_t)frame_word_offset(word));
    else
        add_constant(out, global_slot(number, address));
    buffer_add(out, (const uint8_t[]){DW_OP_deref, DW_OP_plus}, 2);
}

/* gdb names the frame to the stub. lldb gets no pointer that it would follow in another space. */
static void begin_local(const struct dwarf_writer *writer, struct buffer *out, bool has_pointers)
{
    int64_t word =
        (int64_t)frame_word_offset(has_pointers ? FRAME_WORD_POINTERS : FRAME_WORD_LOCAL);
    if (!writer->sections->is_for_lldb) {
        add_register(out, COLUMN_R12, word);
        buffer_add(out, (const uint8_t[]){DW_OP_deref, DW_OP_drop}, 2);
    } else if (has_pointers) {
        require_word(writer, out, word);
    }
}

static void add_expression(const struct dwarf_writer *writer, struct buffer *out,
                           const struct location *location, const struct type *type)
{
    static const uint8_t argument_columns[] = {5, 4, 1, 2, 8, 9};
    int64_t first_offset = location->steps.count ? location->steps.items[0].offset : 0;
    bool is_local = location->kind != LOCATION_MEMORY && location->kind != LOCATION_CONSTANT;
    bool has_spaces = may_have_spaces(writer->image);
    bool has_pointers = has_spaces && (location->is_indirect || type_holds_pointer(type));
    if (is_local && has_spaces)
        begin_local(writer, out, has_pointers);
    switch (location->kind) {
    case LOCATION_MEMORY:
        add_global(writer, out, location->value, has_pointers);
        break;
    case LOCATION_FRAME:
        add_register(out, COLUMN_RBP, first_offset);
        add_steps(out, location);
        if (writer->sections->is_for_lldb) {
            add_shift(out);
            buffer_add_byte(out, DW_OP_plus);
        }
        break;
    case LOCATION_REGISTER:
        add_register(out, argument_columns[location->value], 0);
        break;
    case LOCATION_CALL:
        add_register(out, COLUMN_R12, (int64_t)(location->value + 1) * CALL_TABLE_ARGUMENT_STRIDE);
        buffer_add_byte(out, DW_OP_deref);
        break;
    case LOCATION_CONSTANT:
        add_constant(out, location->value);
        break;
    case LOCATION_MACHINE_REGISTER:
        add_machine_register(writer, out, location->value);
        break;
    case LOCATION_RELEASED:
        add_machine_register(writer, out, location->value);
        apply(out, DW_OP_plus, (uint64_t)first_offset);
        add_steps(out, location);
        break;
    case LOCATION_SPILLED:
        add_spilled(writer, out, location->value);
        break;
    }
    bool is_place = location->kind == LOCATION_MEMORY || location->kind == LOCATION_FRAME ||
                    location->kind == LOCATION_RELEASED;
    if (is_place && location->is_indirect)
        buffer_add_byte(out, DW_OP_deref);
    else if (!is_place && !location->is_indirect)
        end_value(out, type);
}

static void put_single(struct dwarf_writer *writer, const struct location *location,
                       const struct type *type)
{
    struct buffer expression = {0};
    add_expression(writer, &expression, location, type);
    dwarf_put_expression(writer, DW_AT_location, &expression);
    buffer_free(&expression);
}

static void add_to_list(struct dwarf_writer *writer, struct address_range range,
                        const struct location *location, const struct type *type)
{
    struct buffer *out = &writer->sections->locations;
    struct buffer expression = {0};
    add_expression(writer, &expression, location, type);
    if (range.start < range.end && expression.size <= UINT16_MAX) {
        dwarf_add_range(writer->sections, out, range);
        dwarf_add_fixed(writer->sections, out, 2, expression.size);
        buffer_add(out, expression.bytes, expression.size);
    }
    buffer_free(&expression);
}

static bool holds_everywhere(const struct location *location)
{
    return !location->range.start && !location->range.end;
}

static void put_list(struct dwarf_writer *writer, const struct variable *variable,
                     const struct symbol *function)
{
    struct buffer *list = &writer->sections->locations;
    struct address_range whole = {function->address,
                                  saturating_add(function->address, function->size)};
    dwarf_put(writer, DW_AT_location, DW_FORM_sec_offset, list->size);
    vector_each (location, &variable->locations)
        add_to_list(writer, holds_everywhere(location) ? whole : location->range, location,
                    variable->type);
    if (writer->in_unit.unit->hides_lists) {
        /* A procedure must give something, so elsewhere it asks for what gdb cannot find. */
        static const uint8_t unknown[] = {DW_OP_GNU_entry_value, 1, DW_OP_reg0, DW_OP_stack_value};
        dwarf_add_range(writer->sections, list, whole);
        dwarf_add_fixed(writer->sections, list, 2, sizeof unknown);
        buffer_add(list, unknown, sizeof unknown);
    }
    dwarf_add_range(writer->sections, list, (struct address_range){0});
}

/*
 * If one variable of a unit from GCC has a list, `break FUNCTION` no longer passes any prologue
 * there. So the list is a procedure's, which the variable's expression calls.
 */
static void begin_with_hidden_list(struct dwarf_writer *writer, uint8_t tag,
                                   const struct variable *variable, const struct symbol *function)
{
    struct buffer call = {0};
    buffer_add_byte(&call, DW_OP_call4);
    dwarf_add_fixed(writer->sections, &call, 4, dwarf_begin_entry(writer, DW_TAG_dwarf_procedure));
    put_list(writer, variable, function);
    dwarf_end_entry(writer);
    dwarf_begin_entry(writer, tag);
    dwarf_put_expression(writer, DW_AT_location, &call);
    buffer_free(&call);
}

static void begin_with_location(struct dwarf_writer *writer, const struct variable *variable,
                                const struct symbol *function)
{
    uint8_t tag = variable->is_parameter ? DW_TAG_formal_parameter : DW_TAG_variable;
    const struct location *first = variable->locations.count ? variable->locations.items : NULL;
    bool is_single = first && holds_everywhere(first);
    bool is_list = first && !is_single && function;
    if (is_list && writer->in_unit.unit->hides_lists) {
        begin_with_hidden_list(writer, tag, variable, function);
        return;
    }
    dwarf_begin_entry(writer, tag);
    if (is_single)
        put_single(writer, first, variable->type);
    else if (is_list)
        put_list(writer, variable, function);
    else if (!function) /* with no attribute at all, gdb would look to the ELF symbols */
        dwarf_put_expression(writer, DW_AT_location, &(struct buffer){0});
}

void dwarf_begin_variable(struct dwarf_writer *writer, const struct variable *variable,
                          const struct symbol *function)
{
    begin_with_location(writer, variable, function);
    if (variable->type)
        dwarf_put_type(writer, variable->type);
    else if (writer->in_unit.word)
        dwarf_put(writer, DW_AT_type, DW_FORM_ref4, writer->in_unit.word);
}

void dwarf_put_symbol_address(struct dwarf_writer *writer, const struct symbol *symbol)
{
    struct location location = {.kind = LOCATION_MEMORY, .value = symbol->address};
    unsigned size = dwarf_guess_element_size(writer->image, symbol);
    if (writer->sections->is_for_lldb && writer->image->type->is_big_endian && size > 1)
        location = (struct location){.kind = LOCATION_CONSTANT,
                                     .value = swapped_address(symbol->address, size),
                                     .is_indirect = true};
    put_single(writer, &location, NULL);
}
