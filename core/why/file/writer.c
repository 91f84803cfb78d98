#include "why/file/writer.h"

#include "base/bytes.h"
#include "why/file/layout.h"

enum {
    COUNT_LIMIT = UINT8_MAX,
    NAME_HEAD_SIZE = 4,
    SOURCE_ROOM = 512,
};

static void add_fields(const struct why_object *object, struct buffer *bytes)
{
    const char *orcid = object->fields[WHY_FIELD_ORCID] ? object->fields[WHY_FIELD_ORCID] : "";
    buffer_add_text(bytes, orcid);
    buffer_fill(bytes, '0', WHY_ORCID_SIZE - strlen(orcid));
    for (size_t i = WHY_FIELD_NAME; i < WHY_FIELD_COUNT; i++) {
        buffer_add_text(bytes, object->fields[i] ? object->fields[i] : "?");
        buffer_add_byte(bytes, 0);
    }
    buffer_fill(bytes, 0, object->is_2018);
    buffer_align(bytes, WHY_WORD);
}

/* Returns the section's address. */
static uint64_t add_section(struct why_section *section, struct buffer *bytes)
{
    buffer_align(bytes, max_u64(section->alignment, WHY_WORD));
    section->address = bytes->size;
    buffer_add(bytes, buffer_text(&section->bytes), section->bytes.size);
    buffer_align(bytes, WHY_WORD);
    return section->address;
}

/* Returns the address of the word that is to hold the value of `.end`, or 0. */
static uint64_t add_symbols(const struct why_object *object, struct buffer *bytes)
{
    static const uint64_t types[] = {WHY_TYPE_CODE, WHY_TYPE_DATA, WHY_TYPE_UNDEFINED};
    uint64_t end_value = 0;
    vector_each (symbol, &object->symbols) {
        size_t length = strlen(symbol->name);
        uint64_t id = why_symbol_id(symbol->name, length);
        uint64_t words = round_up(length, WHY_WORD) / WHY_WORD;
        buffer_add_little(bytes, WHY_WORD, id << 32 | types[symbol->section] << 16 | words);
        if (symbol->section == WHY_SECTION_NONE && !why_is_undefined(symbol))
            end_value = bytes->size;
        buffer_add_little(bytes, WHY_WORD, symbol->offset);
        buffer_add(bytes, symbol->name, length);
        buffer_align(bytes, WHY_WORD);
    }
    return end_value;
}

static void add_location(const struct why_location *location, uint64_t code_address,
                         struct buffer *bytes)
{
    for (uint64_t done = 0; done < location->count; done += COUNT_LIMIT) {
        buffer_add_byte(bytes, WHY_LOCATION_ENTRY);
        buffer_add_little(bytes, 3, location->position.file);
        buffer_add_little(bytes, 4, location->position.line);
        buffer_add_little(bytes, 3, location->position.column);
        buffer_add_little(bytes, 1, min_u64(location->count - done, COUNT_LIMIT));
        buffer_add_little(bytes, 4, location->position.function);
        buffer_add_little(bytes, WHY_WORD, code_address + location->offset + done * WHY_WORD);
    }
}

/*
 * An assembly source's path is followed by the function with no name, whose NULs fill the two
 * entries to a fixed size. Otherwise the size of the program, and with it $g and every address in
 * the heap, would depend on the folder that it was built in.
 */
static void add_names(const struct why_object *object, struct buffer *bytes)
{
    size_t previous = bytes->size;
    vector_each (name, &object->names) {
        size_t start = bytes->size;
        size_t length = strlen(name->text);
        size_t used = start - previous + NAME_HEAD_SIZE;
        bool is_filler = name->kind == WHY_NAME_FUNCTION && !length;
        size_t padding = is_filler ? round_up(used, SOURCE_ROOM) - used : 0;
        buffer_add_byte(bytes, (uint8_t)name->kind);
        buffer_add_little(bytes, 3, length + padding);
        buffer_add_text(bytes, name->text);
        buffer_fill(bytes, 0, padding);
        buffer_align(bytes, WHY_WORD);
        previous = start;
    }
}

/* The names go first, so that their indexes are those of their entries. */
static void add_debug(const struct why_object *object, struct buffer *bytes)
{
    add_names(object, bytes);
    vector_each (location, &object->locations)
        add_location(location, object->sections[WHY_SECTION_CODE].address, bytes);
}

static void add_relocations(const struct why_object *object, struct buffer *bytes)
{
    vector_each (relocation, &object->relocations) {
        bool is_in_data = relocation->section == WHY_SECTION_DATA;
        buffer_add_little(bytes, WHY_WORD,
                          relocation->symbol << 3 | (uint64_t)relocation->part << 1 | is_in_data);
        buffer_add_little(bytes, WHY_WORD, relocation->addend);
        buffer_add_little(bytes, WHY_WORD, relocation->offset);
    }
}

/* An instruction that refers to a symbol has a linker flag, which says whether it is known yet. */
static void update_flag(uint8_t *word, bool is_undefined)
{
    struct why_instruction instruction = why_decode(load_little(word, WHY_WORD), WHY_2024);
    if (!instruction.linker_flag)
        return;
    uint64_t before = why_encode(instruction);
    instruction.linker_flag = is_undefined ? WHY_FLAG_UNKNOWN_SYMBOL : WHY_FLAG_KNOWN_SYMBOL;
    store_little(word, WHY_WORD, load_little(word, WHY_WORD) ^ before ^ why_encode(instruction));
}

static void relocate(const struct why_object *object, const struct why_relocation *relocation,
                     struct buffer *bytes)
{
    const struct why_symbol *symbol = &object->symbols.items[relocation->symbol];
    uint64_t value = bytes->size + relocation->addend;
    if (symbol->section != WHY_SECTION_NONE)
        value = object->sections[symbol->section].address + symbol->offset + relocation->addend;
    else if (why_is_undefined(symbol))
        value = 0;
    if (relocation->part == WHY_PART_UPPER)
        value >>= 32;

    uint8_t *field = bytes->bytes + object->sections[relocation->section].address;
    field += relocation->offset;
    store_ordered(field, why_part_size(relocation->part), object->is_2018, value);
    if (!object->is_2018 && relocation->section == WHY_SECTION_CODE &&
        relocation->part != WHY_PART_WHOLE && relocation->offset % WHY_WORD == 0)
        update_flag(field, why_is_undefined(symbol));
}

static void write_2018(struct why_object *object, struct buffer *bytes)
{
    uint64_t header[WHY_2018_HEADER_WORDS];
    buffer_fill(bytes, 0, sizeof header);
    add_fields(object, bytes);
    header[WHY_2018_HEADER_HANDLERS] = bytes->size;
    buffer_fill(bytes, 0, WHY_WORD);
    header[WHY_2018_HEADER_DATA] = add_section(&object->sections[WHY_SECTION_DATA], bytes);
    header[WHY_2018_HEADER_CODE] = add_section(&object->sections[WHY_SECTION_CODE], bytes);
    header[WHY_2018_HEADER_SIZE] = bytes->size;
    for (size_t i = 0; i < COUNT_OF(header); i++)
        store_big(bytes->bytes + i * WHY_WORD, WHY_WORD, header[i]);
}

static void write_2021(struct why_object *object, struct buffer *bytes)
{
    uint64_t header[WHY_HEADER_WORDS];
    buffer_fill(bytes, 0, sizeof header);
    add_fields(object, bytes);
    header[WHY_HEADER_CODE] = add_section(&object->sections[WHY_SECTION_CODE], bytes);
    header[WHY_HEADER_DATA] = add_section(&object->sections[WHY_SECTION_DATA], bytes);
    header[WHY_HEADER_SYMBOLS] = bytes->size;
    uint64_t end_value = add_symbols(object, bytes);
    header[WHY_HEADER_DEBUG] = bytes->size;
    add_debug(object, bytes);
    header[WHY_HEADER_RELOCATIONS] = bytes->size;
    add_relocations(object, bytes);
    header[WHY_HEADER_SIZE] = bytes->size;
    for (size_t i = 0; i < COUNT_OF(header); i++)
        store_little(bytes->bytes + i * WHY_WORD, WHY_WORD, header[i]);
    if (end_value)
        store_little(bytes->bytes + end_value, WHY_WORD, bytes->size);
}

void why_write_object(struct why_object *object, struct buffer *bytes)
{
    (object->is_2018 ? write_2018 : write_2021)(object, bytes);
    vector_each (relocation, &object->relocations)
        relocate(object, relocation, bytes);
    for (size_t i = 0; i < WHY_SECTION_COUNT; i++) {
        struct why_section *section = &object->sections[i];
        if (section->bytes.size)
            memcpy(section->bytes.bytes, bytes->bytes + section->address, section->bytes.size);
    }
}
