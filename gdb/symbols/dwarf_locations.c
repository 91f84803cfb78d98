/*
 * Where variables are. Only operations that gdb can turn into agent expressions are used, so that
 * the server can evaluate conditions on them.
 */
#include "call_table.h"
#include "symbols/dwarf_entries.h"

static void add_register(struct buffer *out, unsigned column, int64_t offset)
{
    buffer_add_byte(out, (uint8_t)(DW_OP_breg0 + column));
    dwarf_add_signed(out, offset);
}

static void add_constant(struct buffer *out, uint64_t value)
{
    buffer_add_byte(out, DW_OP_consts);
    dwarf_add_signed(out, (int64_t)value);
}

static void apply(struct buffer *out, enum dwarf_operation operation, uint64_t operand)
{
    add_constant(out, operand);
    buffer_add_byte(out, (uint8_t)operation);
}

static void add_frame_address(struct buffer *out, const struct location *location)
{
    add_register(out, COLUMN_RBP, location->steps.count ? location->steps.items[0].offset : 0);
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

static void add_expression(struct buffer *out, const struct location *location,
                           const struct type *type)
{
    static const uint8_t argument_columns[] = {5, 4, 1, 2, 8, 9};
    switch (location->kind) {
    case LOCATION_MEMORY:
        buffer_add_byte(out, DW_OP_addr);
        buffer_add_little(out, DWARF_ADDRESS_SIZE, location->value);
        break;
    case LOCATION_FRAME:
        add_frame_address(out, location);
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
    }
    bool is_place = location->kind == LOCATION_MEMORY || location->kind == LOCATION_FRAME;
    if (is_place && location->is_indirect)
        buffer_add_byte(out, DW_OP_deref);
    else if (!is_place && !location->is_indirect)
        end_value(out, type);
}

static void put_single(struct dwarf_writer *writer, const struct location *location,
                       const struct type *type)
{
    struct buffer expression = {0};
    add_expression(&expression, location, type);
    dwarf_put_expression(writer, DW_AT_location, &expression);
    buffer_free(&expression);
}

static void add_to_list(struct buffer *out, struct address_range range,
                        const struct location *location, const struct type *type)
{
    struct buffer expression = {0};
    add_expression(&expression, location, type);
    if (range.start < range.end && expression.size <= UINT16_MAX) {
        dwarf_add_range(out, range);
        buffer_add_little(out, 2, expression.size);
        buffer_add(out, expression.bytes, expression.size);
    }
    buffer_free(&expression);
}

static bool holds_everywhere(const struct location *location)
{
    return !location->range.start && !location->range.end;
}

void dwarf_put_location(struct dwarf_writer *writer, const struct variable *variable,
                        const struct symbol *function)
{
    if (variable->locations.count && holds_everywhere(variable->locations.items)) {
        put_single(writer, variable->locations.items, variable->type);
        return;
    }
    if (!function) { /* with none at all, gdb would look to the ELF symbols */
        dwarf_put_expression(writer, DW_AT_location, &(struct buffer){0});
        return;
    }
    if (!variable->locations.count)
        return;
    struct buffer *list = &writer->sections->locations;
    struct address_range whole = {function->address,
                                  saturating_add(function->address, function->size)};
    dwarf_put(writer, DW_AT_location, DW_FORM_sec_offset, list->size);
    vector_each (location, &variable->locations)
        add_to_list(list, holds_everywhere(location) ? whole : location->range, location,
                    variable->type);
    dwarf_add_range(list, (struct address_range){0});
}

void dwarf_put_address(struct dwarf_writer *writer, uint64_t address)
{
    put_single(writer, &(struct location){.kind = LOCATION_MEMORY, .value = address}, NULL);
}
