#include "symbols/dwarf_entries.h"

#include "base/bytes.h"

enum {
    OFFSET_SIZE = 4
};

void dwarf_begin_unit(struct dwarf_writer *writer, const struct image *image,
                      struct dwarf *sections)
{
    *writer = (struct dwarf_writer){
        .image = image,
        .sections = sections,
        .unit_start = sections->info.size,
        .is_wanted = allocate(image->variables.types.all.count, sizeof(bool)),
    };
    dwarf_begin_length(&sections->info);
    buffer_add_little(&sections->info, 2, DWARF_VERSION);
    buffer_add_little(&sections->info, OFFSET_SIZE, 0); /* where the abbreviations are */
    buffer_add_byte(&sections->info, DWARF_ADDRESS_SIZE);
}

void dwarf_end_unit(struct dwarf_writer *writer)
{
    struct buffer *info = &writer->sections->info;
    dwarf_end_length(info, writer->unit_start + OFFSET_SIZE);
    vector_each (reference, &writer->references) {
        const struct dwarf_label *label = table_find(&writer->labels, &reference->subject);
        store_little(info->bytes + reference->offset, OFFSET_SIZE, label->offset);
    }
    buffer_free(&writer->values);
    vector_free(&writer->references);
    table_free(&writer->labels);
    vector_free(&writer->wanted_types);
    free(writer->is_wanted);
}

static size_t entry_offset(const struct dwarf_writer *writer)
{
    return writer->sections->info.size - writer->unit_start;
}

size_t dwarf_begin_entry(struct dwarf_writer *writer, enum dwarf_tag tag)
{
    writer->shape = (struct dwarf_shape){.tag = (uint8_t)tag};
    writer->attribute_count = 0;
    writer->first_reference = writer->references.count;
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
    dwarf_add_unsigned(out, sections->shapes.count);
    dwarf_add_unsigned(out, shape->tag);
    buffer_add_byte(out, shape->has_children);
    for (size_t i = 0; i < attribute_count; i++) {
        dwarf_add_unsigned(out, shape->attributes[i].name);
        dwarf_add_unsigned(out, shape->attributes[i].form);
    }
    buffer_fill(out, 0, 2);
    return sections->shapes.count;
}

void dwarf_end_entry(struct dwarf_writer *writer)
{
    size_t code = abbreviation_code(writer->sections, &writer->shape, writer->attribute_count);
    struct buffer *info = &writer->sections->info;
    dwarf_add_unsigned(info, code);
    for (size_t i = writer->first_reference; i < writer->references.count; i++)
        writer->references.items[i].offset += info->size;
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

void dwarf_label_entry(struct dwarf_writer *writer, const void *subject)
{
    if (!table_find(&writer->labels, &subject))
        table_add(&writer->labels, (struct dwarf_label){subject, entry_offset(writer)});
}

/* Returns where the value goes. */
static struct buffer *begin_attribute(struct dwarf_writer *writer, enum dwarf_attribute name,
                                      enum dwarf_form form)
{
    writer->shape.attributes[writer->attribute_count].name = (uint8_t)name;
    writer->shape.attributes[writer->attribute_count++].form = (uint8_t)form;
    return &writer->values;
}

void dwarf_put_text(struct dwarf_writer *writer, enum dwarf_attribute name, const char *text)
{
    if (text)
        dwarf_add_string(begin_attribute(writer, name, DW_FORM_string), text);
}

void dwarf_put_flag(struct dwarf_writer *writer, enum dwarf_attribute name, bool is_set)
{
    if (is_set)
        begin_attribute(writer, name, DW_FORM_flag_present);
}

void dwarf_put_number(struct dwarf_writer *writer, enum dwarf_attribute name, uint64_t value)
{
    dwarf_put(writer, name, DW_FORM_udata, value);
}

void dwarf_put(struct dwarf_writer *writer, enum dwarf_attribute name, enum dwarf_form form,
               uint64_t value)
{
    struct buffer *out = begin_attribute(writer, name, form);
    if (form == DW_FORM_udata)
        dwarf_add_unsigned(out, value);
    else if (form == DW_FORM_sdata)
        dwarf_add_signed(out, (int64_t)value);
    else
        buffer_add_little(out, form == DW_FORM_addr ? DWARF_ADDRESS_SIZE : OFFSET_SIZE, value);
}

void dwarf_put_expression(struct dwarf_writer *writer, enum dwarf_attribute name,
                          const struct buffer *expression)
{
    struct buffer *out = begin_attribute(writer, name, DW_FORM_exprloc);
    dwarf_add_unsigned(out, expression->size);
    buffer_add(out, expression->bytes, expression->size);
}

void dwarf_put_reference(struct dwarf_writer *writer, enum dwarf_attribute name,
                         const void *subject)
{
    vector_push(&writer->references, (struct dwarf_reference){writer->values.size, subject});
    dwarf_put(writer, name, DW_FORM_ref4, 0);
}
