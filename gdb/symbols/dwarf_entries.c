#include "symbols/dwarf_entries.h"

#include "base/bytes.h"
#include "base/demangle.h"

enum {
    OFFSET_SIZE = 4
};

#define INFO_SIZE_LIMIT (256 * MIB)

void dwarf_begin_unit(struct dwarf_writer *writer, const struct dwarf_unit *unit)
{
    struct buffer *info = &writer->sections->info;
    writer->in_unit = (struct dwarf_unit_state){unit, .start = info->size};
    dwarf_begin_length(info);
    dwarf_add_fixed(writer->sections, info, 2, DWARF_VERSION);
    dwarf_add_fixed(writer->sections, info, OFFSET_SIZE, 0); /* where the abbreviations are */
    buffer_add_byte(info, DWARF_ADDRESS_SIZE);
}

void dwarf_end_unit(struct dwarf_writer *writer)
{
    struct dwarf_unit_state *state = &writer->in_unit;
    struct buffer *info = &writer->sections->info;
    dwarf_end_length(writer->sections, info, state->start + OFFSET_SIZE);
    vector_each (reference, &state->references) {
        const struct dwarf_label *label = table_find(&state->labels, &reference->subject);
        store_ordered(info->bytes + reference->offset, OFFSET_SIZE, writer->sections->is_big_endian,
                      label->offset);
    }
    free(state->directory);
    table_free(&state->files);
    vector_free(&state->references);
    table_free(&state->labels);
    vector_free(&state->wanted_types);
    table_free(&state->inlined);
    vector_free(&state->defined_methods);
    vector_free(&state->imported);
}

bool dwarf_is_full(const struct dwarf_writer *writer)
{
    return writer->sections->info.size > INFO_SIZE_LIMIT;
}

static size_t entry_offset(const struct dwarf_writer *writer)
{
    return writer->sections->info.size - writer->in_unit.start;
}

size_t dwarf_begin_entry(struct dwarf_writer *writer, uint8_t tag)
{
    writer->shape = (struct dwarf_shape){.tag = tag};
    writer->attribute_count = 0;
    writer->first_reference = writer->in_unit.references.count;
    buffer_truncate(&writer->values, 0);
    return entry_offset(writer);
}

static size_t abbreviation_code(struct dwarf *sections, const struct dwarf_shape *shape,
                                size_t attribute_count)
{
    const struct dwarf_shape *known = table_find(&sections->shapes, shape);
    if (known)
        return 1 + (size_t)(known - sections->shapes.items);
    table_add(&sections->shapes, *shape);
    struct buffer *out = &sections->abbreviations;
    buffer_add_uleb128(out, sections->shapes.count);
    buffer_add_uleb128(out, shape->tag);
    buffer_add_byte(out, shape->has_children);
    for (size_t i = 0; i < attribute_count; i++) {
        buffer_add_uleb128(out, shape->attributes[i].name);
        buffer_add_uleb128(out, shape->attributes[i].form);
    }
    buffer_fill(out, 0, 2);
    return sections->shapes.count;
}

void dwarf_end_entry(struct dwarf_writer *writer)
{
    size_t code = abbreviation_code(writer->sections, &writer->shape, writer->attribute_count);
    struct buffer *info = &writer->sections->info;
    buffer_add_uleb128(info, code);
    for (size_t i = writer->first_reference; i < writer->in_unit.references.count; i++)
        writer->in_unit.references.items[i].offset += info->size;
    buffer_add(info, writer->values.bytes, writer->values.size);
}

void dwarf_begin_children(struct dwarf_writer *writer)
{
    writer->shape.has_children = true;
    dwarf_end_entry(writer);
}

void dwarf_end_children(struct dwarf_writer *writer)
{
    buffer_add_byte(&writer->sections->info, 0);
}

bool dwarf_is_labelled(const struct dwarf_writer *writer, const void *subject)
{
    return table_find(&writer->in_unit.labels, &subject);
}

void dwarf_label_entry(struct dwarf_writer *writer, const void *subject)
{
    if (!dwarf_is_labelled(writer, subject))
        table_add(&writer->in_unit.labels, (struct dwarf_label){subject, entry_offset(writer)});
}

/* Returns where the value goes. */
static struct buffer *begin_attribute(struct dwarf_writer *writer, uint8_t name, uint8_t form)
{
    writer->shape.attributes[writer->attribute_count].name = name;
    writer->shape.attributes[writer->attribute_count++].form = form;
    return &writer->values;
}

void dwarf_put_text(struct dwarf_writer *writer, uint8_t name, const char *text)
{
    if (!text)
        return;
    struct buffer *out = &writer->sections->strings;
    struct asm_symbol *string = asm_symbol(&writer->strings, text, strlen(text));
    if (!string->is_defined) {
        string->is_defined = true;
        string->value = out->size;
        buffer_add_text(out, demangle_guard(text));
        dwarf_add_string(out, text);
    }
    dwarf_put(writer, name, DW_FORM_strp, string->value);
}

void dwarf_put_flag(struct dwarf_writer *writer, uint8_t name, bool is_set)
{
    if (is_set)
        begin_attribute(writer, name, DW_FORM_flag_present);
}

void dwarf_put_number(struct dwarf_writer *writer, uint8_t name, uint64_t value)
{
    dwarf_put(writer, name, DW_FORM_udata, value);
}

void dwarf_put(struct dwarf_writer *writer, uint8_t name, uint8_t form, uint64_t value)
{
    struct buffer *out = begin_attribute(writer, name, form);
    if (form == DW_FORM_udata)
        buffer_add_uleb128(out, value);
    else if (form == DW_FORM_sdata)
        buffer_add_sleb128(out, (int64_t)value);
    else
        dwarf_add_fixed(writer->sections, out,
                        form == DW_FORM_addr ? DWARF_ADDRESS_SIZE : OFFSET_SIZE, value);
}

void dwarf_put_expression(struct dwarf_writer *writer, uint8_t name,
                          const struct buffer *expression)
{
    struct buffer *out = begin_attribute(writer, name, DW_FORM_exprloc);
    buffer_add_uleb128(out, expression->size);
    buffer_add(out, expression->bytes, expression->size);
}

void dwarf_put_reference(struct dwarf_writer *writer, uint8_t name, const void *subject)
{
    vector_push(&writer->in_unit.references,
                (struct dwarf_reference){writer->values.size, subject});
    dwarf_put(writer, name, DW_FORM_ref4, 0);
}

void dwarf_put_names(struct dwarf_writer *writer, const char *name, const char *symbol)
{
    dwarf_put_text(writer, DW_AT_name, name ? name : symbol);
    if (symbol && strncmp(symbol, "_Z", 2) == 0)
        dwarf_put_text(writer, DW_AT_linkage_name, symbol);
}

/* A unit that has no line table has no files to name. */
void dwarf_put_declared(struct dwarf_writer *writer, struct source_line line)
{
    if (!line.number || !writer->in_unit.directory)
        return;
    dwarf_put_number(writer, DW_AT_decl_file, dwarf_file_number(writer, line.file));
    dwarf_put_number(writer, DW_AT_decl_line, line.number);
}
