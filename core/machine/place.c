#include "machine/place.h"

#include "machine/machine.h"

static bool is_relocated(const struct image *image, uint64_t address, bool *is_data)
{
    size_t rank = vector_rank(&image->relocations, address);
    if (!rank || address - image->relocations.items[rank - 1].address >= sizeof(uint32_t))
        return false;
    *is_data = image->relocations.items[rank - 1].target == RELOCATION_TO_DATA &&
               !image->relocations.items[rank - 1].is_upper;
    return true;
}

static bool matches(const struct machine *machine, const struct section *code, struct place *place)
{
    const struct image *image = place->image;
    place->placement.data = place->placement.code;
    for (uint64_t at = code->address; at < code->address + code->size; at += sizeof(uint32_t)) {
        uint64_t physical;
        int32_t linked, mapped;
        bool is_data = false;
        if (!machine->type->translate(machine, place->space, at + place->placement.code,
                                      &physical) ||
            memory_reach(&machine->memory, physical, sizeof mapped) < sizeof mapped)
            return false;
        memcpy(&linked, image_bytes_at(image, code, at), sizeof linked);
        memcpy(&mapped, machine->memory.bytes + physical, sizeof mapped);
        if (linked != mapped && !is_relocated(image, at, &is_data))
            return false;
        if (is_relocated(image, at, &is_data) && is_data)
            place->placement.data = (uint64_t)((int64_t)mapped - linked);
    }
    return true;
}

static bool recognize(const struct machine *machine, const struct image *image, struct place *place)
{
    const struct section *code = image_section_at(image, image->entry);
    for (uint64_t at = 0; code && at < code->size; at += machine->type->instruction_size) {
        uint64_t address = code->address + at;
        struct place guess = {image, address, place->space, {.code = place->address - address}};
        if (matches(machine, code, &guess)) {
            *place = guess;
            return true;
        }
    }
    return false;
}

struct place place_at(const struct machine *machine, uint64_t space, uint64_t address)
{
    const struct image *first = machine->image;
    struct place place = {.address = address, .space = space};
    uint64_t physical = address;
    if (machine->type->translate && !machine->type->translate(machine, space, address, &physical))
        return place;
    vector_each (other, &first->others) {
        if (recognize(machine, *other, &place))
            return place;
    }
    if (image_section_at(first, physical))
        return (struct place){first, physical, space, {.code = address - physical}};
    if (space)
        recognize(machine, first, &place);
    return place;
}

struct place place_here(const struct machine *machine, uint64_t address)
{
    return place_at(machine, machine_space(machine), address);
}

const struct symbol *place_function(struct place place)
{
    return place.image ? image_function_at(place.image, place.address) : NULL;
}

const struct symbol *place_function_starting(struct place place)
{
    return place.image ? image_function_starting_at(place.image, place.address) : NULL;
}

const struct line *place_line(struct place place)
{
    return place.image ? image_line_at(place.image, place.address) : NULL;
}

void place_describe(struct place place, struct buffer *out)
{
    buffer_printf(out, "0x%" PRIx64, place_true_address(place));
    if (place.image)
        image_add_place(place.image, place.address, out);
}
