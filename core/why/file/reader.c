#include "why/file/reader.h"

#include "base/bytes.h"
#include "why/file/layout.h"
#include "why/file/records.h"

/* One of the tables at the end of a binary, and how far it has been read. */
struct table {
    const uint8_t *bytes; /* of the whole binary */
    uint64_t at;
    uint64_t end;
};

static uint64_t table_word(const struct table *table, size_t index)
{
    return load_little(table->bytes + table->at + index * WHY_WORD, WHY_WORD);
}

static void read_fields(struct why_object *object, const struct buffer *bytes,
                        const struct why_header *header)
{
    const char *at = buffer_text(bytes) + header->count * WHY_WORD;
    const char *end = buffer_text(bytes) + header->words[0];
    object->fields[WHY_FIELD_ORCID] = string_copy_n(at, WHY_ORCID_SIZE);
    at += WHY_ORCID_SIZE;
    for (size_t i = WHY_FIELD_NAME; i < WHY_FIELD_COUNT && at < end; i++) {
        object->fields[i] = string_copy_n(at, (size_t)(end - at));
        at += strlen(object->fields[i]) + 1;
    }
}

/* The file cannot say that a section was aligned on purpose, so a round address is kept round. */
static void read_section(struct why_section *section, const struct buffer *bytes,
                         const uint64_t *bounds)
{
    section->address = bounds[0];
    section->alignment =
        bounds[0] % WHY_TABLE_ALIGNMENT ? 0 : min_u64(bounds[0] & -bounds[0], WHY_ALIGNMENT_LIMIT);
    buffer_add(&section->bytes, bytes->bytes + bounds[0], bounds[1] - bounds[0]);
}

static const char *read_symbol(struct why_object *object, struct table *table, bool has_size)
{
    size_t name_index = has_size ? 3 : 2;
    uint64_t first = table_word(table, 0);
    uint64_t name_size = (first & 0xffff) * WHY_WORD;
    uint64_t name_address = table->at + name_index * WHY_WORD;
    if (name_address + name_size > table->end)
        return "an entry runs past the end of the section";
    const char *name = (const char *)table->bytes + name_address;
    size_t length = strnlen(name, name_size);
    if (!length || why_symbol_id(name, length) != first >> 32)
        return "a symbol's ID does not match its name";

    uint64_t type = first >> 16 & 0xffff;
    struct why_symbol symbol = {
        .section = type == WHY_TYPE_CODE   ? WHY_SECTION_CODE
                   : type == WHY_TYPE_DATA ? WHY_SECTION_DATA
                                           : WHY_SECTION_NONE,
        .offset = table_word(table, 1),
        .size = has_size ? table_word(table, 2) : 0,
    };
    if (type > WHY_TYPE_CODE)
        return "a symbol has an unknown type";
    if (symbol.section != WHY_SECTION_NONE &&
        symbol.offset > object->sections[symbol.section].bytes.size)
        return "a symbol lies outside its section";
    symbol.name = string_copy_n(name, length);
    vector_push(&object->symbols, symbol);
    table->at = name_address + name_size;
    return NULL;
}

/* Entries may have a size word or not. The first one tells: its ID fits its name in one form. */
static const char *read_symbols(struct why_object *object, struct table *table)
{
    if (table->at == table->end)
        return NULL;
    const char *problem = read_symbol(object, table, false);
    bool has_size = problem && !read_symbol(object, table, true);
    if (has_size)
        problem = NULL;
    while (!problem && table->at < table->end)
        problem = read_symbol(object, table, has_size);
    return problem;
}

static const char *read_debug_name(struct why_object *object, struct table *table)
{
    const uint8_t *entry = table->bytes + table->at;
    uint64_t length = load_little(entry + 1, 3);
    uint64_t size = round_up(4 + length, WHY_WORD);
    if (size > table->end - table->at)
        return "a name runs past the end of the section";
    why_add_name(object, entry[0], string_copy_n((const char *)entry + 4, length));
    table->at += size;
    return NULL;
}

static const char *read_record(struct why_records *records, struct table *table)
{
    const uint8_t *entry = table->bytes + table->at;
    if (WHY_LOCATION_SIZE > table->end - table->at)
        return "a line record runs past the end of the section";
    struct why_record record = {
        .entry_address = table->at,
        .position.file = (uint32_t)load_little(entry + 1, 3),
        .position.line = (uint32_t)load_little(entry + 4, 4),
        .position.column = (uint32_t)load_little(entry + 8, 3),
        .count = entry[11],
        .position.function = (uint32_t)load_little(entry + 12, 4),
        .address = table_word(table, 2),
    };
    vector_push(&records->all, record);
    table->at += WHY_LOCATION_SIZE;
    return NULL;
}

static const char *read_debug(struct why_object *object, struct table *table)
{
    struct why_records records = {0};
    const char *problem = NULL;
    while (!problem && table->at < table->end) {
        uint8_t type = table->bytes[table->at];
        bool is_name = type == WHY_NAME_FILE || type == WHY_NAME_FUNCTION;
        uint32_t name = is_name ? (uint32_t)object->names.count : WHY_NO_NAME;
        problem = is_name                      ? read_debug_name(object, table)
                  : type == WHY_LOCATION_ENTRY ? read_record(&records, table)
                                               : "an entry has an unknown type";
        if (!problem)
            vector_push(&records.name_of_entry, name);
    }
    const struct why_record *bad = why_resolve_records(object, &records);
    if (bad && !problem) {
        problem = "a line record names no source file, or no instruction";
        table->at = bad->entry_address;
    }
    vector_free(&records.all);
    vector_free(&records.name_of_entry);
    return problem;
}

static const char *read_relocations(struct why_object *object, struct table *table)
{
    for (; table->at < table->end; table->at += WHY_RELOCATION_SIZE) {
        if (WHY_RELOCATION_SIZE > table->end - table->at)
            return "an entry runs past the end of the section";
        uint64_t first = table_word(table, 0);
        struct why_relocation relocation = {
            .symbol = first >> 3,
            .part = (enum why_part)(first >> 1 & 3),
            .section = first & 1 ? WHY_SECTION_DATA : WHY_SECTION_CODE,
            .addend = table_word(table, 1),
            .offset = table_word(table, 2),
        };
        if (relocation.symbol >= object->symbols.count)
            return "an entry names no symbol";
        if (relocation.part != WHY_PART_WHOLE && relocation.part < WHY_PART_LOWER)
            return "an entry has an unknown width";
        if (saturating_add(relocation.offset, why_part_size(relocation.part)) >
            object->sections[relocation.section].bytes.size)
            return "an entry points outside its section";
        vector_push(&object->relocations, relocation);
    }
    return NULL;
}

static bool read_tables(struct why_object *object, const struct buffer *bytes,
                        const struct why_header *header, enum why_tolerance tolerance,
                        struct report *report)
{
    static const struct {
        enum why_header_word word;
        const char *name;
        const char *(*read)(struct why_object *object, struct table *table);
    } tables[] = {
        {WHY_HEADER_DEBUG, "debug", read_debug},
        {WHY_HEADER_SYMBOLS, "symbol", read_symbols},
        {WHY_HEADER_RELOCATIONS, "relocation", read_relocations},
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        enum why_header_word word = tables[i].word;
        struct table table = {bytes->bytes, header->words[word], header->words[word + 1]};
        const char *problem = tables[i].read(object, &table);
        if (!problem)
            continue;
        if (tolerance == WHY_REFUSE_DAMAGE && word != WHY_HEADER_DEBUG)
            return report_error(report, object->path,
                                "damaged %s section at byte 0x%" PRIx64 ": %s", tables[i].name,
                                table.at, problem);
        report_warning(report, object->path,
                       "damaged %s section at byte 0x%" PRIx64 ": %s; using what can be read",
                       tables[i].name, table.at, problem);
        if (word == WHY_HEADER_SYMBOLS)
            break; /* relocations mean nothing without the symbols */
    }
    return true;
}

bool why_read_object(struct why_object *object, const char *path, const struct buffer *bytes,
                     enum why_tolerance tolerance, struct report *report)
{
    struct why_header header;
    *object = (struct why_object){.path = path};
    if (!why_read_header(path, bytes, &header, report))
        return false;
    object->is_2018 = header.is_2018;
    read_fields(object, bytes, &header);
    size_t code = header.is_2018 ? WHY_2018_HEADER_CODE : WHY_HEADER_CODE;
    size_t data = header.is_2018 ? WHY_2018_HEADER_DATA : WHY_HEADER_DATA;
    read_section(&object->sections[WHY_SECTION_CODE], bytes, &header.words[code]);
    read_section(&object->sections[WHY_SECTION_DATA], bytes, &header.words[data]);
    return header.is_2018 || read_tables(object, bytes, &header, tolerance, report);
}
