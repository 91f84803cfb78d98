#include "why/file/object.h"

#include <ctype.h>

#include "base/bytes.h"

const char *const why_field_names[] = {"orcid", "name", "version", "author"};

void why_object_free(struct why_object *object)
{
    for (size_t i = 0; i < WHY_FIELD_COUNT; i++)
        free(object->fields[i]);
    for (size_t i = 0; i < WHY_SECTION_COUNT; i++)
        buffer_free(&object->sections[i].bytes);
    vector_each (symbol, &object->symbols)
        free(symbol->name);
    vector_each (name, &object->names)
        free(name->text);
    vector_free(&object->symbols);
    vector_free(&object->names);
    vector_free(&object->locations);
    vector_free(&object->relocations);
    *object = (struct why_object){0};
}

uint32_t why_add_name(struct why_object *object, enum why_name_kind kind, char *text)
{
    struct why_name name = {.kind = kind};
    name.text = text;
    vector_push(&object->names, name);
    return (uint32_t)object->names.count - 1;
}

static bool continues(const struct why_location *last, const struct why_location *next)
{
    return last->offset + last->count * WHY_WORD == next->offset &&
           memcmp(&last->position, &next->position, sizeof next->position) == 0;
}

void why_add_location(struct why_object *object, struct why_location location)
{
    if (object->locations.count && continues(vector_last(&object->locations), &location))
        vector_last(&object->locations)->count += location.count;
    else
        vector_push(&object->locations, location);
}

uint64_t why_code_word(const struct why_object *object, uint64_t offset)
{
    const uint8_t *bytes = object->sections[WHY_SECTION_CODE].bytes.bytes + offset;
    return load_ordered(bytes, WHY_WORD, object->is_2018);
}

struct why_instruction why_code_instruction(const struct why_object *object, uint64_t offset)
{
    return why_decode(why_code_word(object, offset), object->is_2018 ? WHY_2018 : WHY_2024);
}

uint64_t why_content_size(const struct why_object *object)
{
    return object->sections[WHY_SECTION_CODE].bytes.size +
           object->sections[WHY_SECTION_DATA].bytes.size;
}

bool why_is_undefined(const struct why_symbol *symbol)
{
    return symbol->section == WHY_SECTION_NONE && strcmp(symbol->name, WHY_END_SYMBOL) != 0;
}

bool *why_find_needed_symbols(const struct why_object *object)
{
    bool *is_needed = allocate(object->symbols.count, sizeof *is_needed);
    vector_each (relocation, &object->relocations)
        is_needed[relocation->symbol] =
            why_is_undefined(&object->symbols.items[relocation->symbol]);
    return is_needed;
}

bool why_is_block_label(const char *name)
{
    static const char suffix[] = "_label";
    if (name[0] == '.')
        return strchr(name + 1, '.') != NULL;
    const char *last = strrchr(name, '_');
    if (strncmp(name, "__", 2) != 0 || strncmp(last, suffix, strlen(suffix)) != 0)
        return false;
    return isdigit((unsigned char)last[strlen(suffix)]);
}
