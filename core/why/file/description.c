/* The parts of a binary that an image leaves out, for `whydbg dump`. */
#include "why/toolchain.h"

#include "base/text.h"
#include "why/file/layout.h"
#include "why/file/reader.h"

static void describe_metadata(const struct why_object *object, struct buffer *out)
{
    buffer_add_text(out, "Metadata\n");
    for (size_t i = 0; i < WHY_FIELD_COUNT; i++) {
        const char *value = object->fields[i] ? object->fields[i] : "";
        buffer_printf(out, "  %-12s ", why_field_names[i]);
        text_add_printable(out, value, strlen(value));
        buffer_add_byte(out, '\n');
    }
}

static void describe_header(const struct why_header *header, struct buffer *out)
{
    buffer_add_text(out, "\nHeader\n");
    for (size_t i = 0; i < header->count; i++)
        buffer_printf(out, "  %-12s 0x%08" PRIx64 "\n", header->parts[i], header->words[i]);
}

static void describe_relocations(const struct why_object *object, struct buffer *out)
{
    static const char *const parts[] = {
        [WHY_PART_WHOLE] = "whole", [WHY_PART_LOWER] = "lower", [WHY_PART_UPPER] = "upper"};
    if (object->relocations.count)
        buffer_add_text(out, "\nRelocations\n");
    vector_each (relocation, &object->relocations) {
        const struct why_symbol *symbol = &object->symbols.items[relocation->symbol];
        buffer_printf(out, "  0x%08" PRIx64 "  %s  ",
                      object->sections[relocation->section].address + relocation->offset,
                      parts[relocation->part]);
        text_add_printable(out, symbol->name, strnlen(symbol->name, IMAGE_NAME_SHOWN));
        if (relocation->addend)
            buffer_printf(out, "%+" PRId64, (int64_t)relocation->addend);
        buffer_add_text(out, why_is_undefined(symbol) ? " (undefined)\n" : "\n");
    }
}

void why_describe_file(const struct image *image, struct buffer *out)
{
    struct report said_by_loader = {0};
    struct why_header header;
    struct why_object object;
    if (why_read_object(&object, image->path, &image->bytes, WHY_WARN_OF_DAMAGE, &said_by_loader) &&
        why_read_header(image->path, &image->bytes, &header, &said_by_loader)) {
        describe_metadata(&object, out);
        describe_header(&header, out);
        describe_relocations(&object, out);
    }
    why_object_free(&object);
    report_free(&said_by_loader);
}
