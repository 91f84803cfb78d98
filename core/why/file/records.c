#include "why/file/records.h"

/* Which record each instruction belongs to: its index plus one, or 0. */
struct owners {
    uint32_t *of;
    uint64_t count;
    uint64_t code_address;
};

static uint64_t instruction_at(const struct owners *owners, uint64_t address)
{
    return (address - owners->code_address) / WHY_WORD;
}

static uint32_t find_name(const struct why_object *object, const struct why_records *records,
                          uint32_t entry, enum why_name_kind kind)
{
    if (entry >= records->name_of_entry.count)
        return WHY_NO_NAME;
    uint32_t name = records->name_of_entry.items[entry];
    return name != WHY_NO_NAME && object->names.items[name].kind == kind ? name : WHY_NO_NAME;
}

/* Gives every sound record the instruction at its address, and the others a count of 0. */
static const struct why_record *claim_addresses(struct why_object *object,
                                                struct why_records *records, struct owners *owners)
{
    const struct why_record *bad = NULL;
    uint32_t unnamed = WHY_NO_NAME;
    vector_each (record, &records->all) {
        struct why_position *position = &record->position;
        position->file = find_name(object, records, position->file, WHY_NAME_FILE);
        position->function = find_name(object, records, position->function, WHY_NAME_FUNCTION);
        uint64_t instruction = instruction_at(owners, record->address);
        if (position->file == WHY_NO_NAME || record->address % WHY_WORD ||
            instruction >= owners->count) {
            record->count = 0;
            bad = bad ? bad : record;
            continue;
        }
        if (position->function == WHY_NO_NAME) {
            if (unnamed == WHY_NO_NAME)
                unnamed = why_add_name(object, WHY_NAME_FUNCTION, string_copy("?"));
            position->function = unnamed;
        }
        owners->of[instruction] = (uint32_t)(record - records->all.items) + 1;
    }
    return bad;
}

static bool has_honest_counts(const struct why_records *records, const struct owners *owners)
{
    vector_each (record, &records->all) {
        uint64_t first = instruction_at(owners, record->address);
        for (uint64_t i = first + 1; i - first < record->count; i++) {
            if (i >= owners->count || owners->of[i])
                return false;
        }
    }
    return true;
}

static void claim_counts(const struct why_records *records, struct owners *owners)
{
    uint64_t error = has_honest_counts(records, owners) ? 0 : owners->code_address;
    vector_each (record, &records->all) {
        uint64_t first = instruction_at(owners, record->address + error);
        for (uint64_t i = first + 1; i - first < record->count && i < owners->count; i++) {
            if (!owners->of[i])
                owners->of[i] = (uint32_t)(record - records->all.items) + 1;
        }
    }
}

const struct why_record *why_resolve_records(struct why_object *object, struct why_records *records)
{
    if (!records->all.count)
        return NULL;
    const struct why_section *code = &object->sections[WHY_SECTION_CODE];
    struct owners owners = {.count = code->bytes.size / WHY_WORD, .code_address = code->address};
    owners.of = allocate(owners.count, sizeof *owners.of);
    const struct why_record *bad = claim_addresses(object, records, &owners);
    claim_counts(records, &owners);
    for (uint64_t i = 0; i < owners.count; i++) {
        if (!owners.of[i])
            continue;
        struct why_position position = records->all.items[owners.of[i] - 1].position;
        why_add_location(object, (struct why_location){i * WHY_WORD, 1, position});
    }
    free(owners.of);
    return bad;
}
