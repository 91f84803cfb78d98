#include "machine/place.h"

#include "machine/machine.h"

struct place place_in_main(const struct machine *machine, uint64_t space, uint64_t address,
                           uint64_t physical)
{
    if (!image_section_at(machine->image, physical))
        return (struct place){.address = address, .space = space};
    return (struct place){machine->image, physical, space, {.code = address - physical}};
}

__attribute__((noinline)) static struct place find_in_main(const struct machine *machine,
                                                           uint64_t space, uint64_t address)
{
    uint64_t physical = address;
    if (machine->type->translate && !machine->type->translate(machine, space, address, &physical))
        return (struct place){.address = address, .space = space};
    return place_in_main(machine, space, address, physical);
}

/* Every breakpoint's hit and every jump table comes here, so the usual case takes no call. */
ALWAYS_INLINE struct place place_in(const struct machine *machine, uint64_t space, uint64_t address)
{
    const struct section *code = machine->unchanged_code;
    if (!space && code && address - code->address < code->size)
        return (struct place){.image = machine->image, .address = address};
    if (machine->type->find_code) /* which changes only caches */
        return machine->type->find_code((struct machine *)machine, space, address);
    return find_in_main(machine, space, address);
}

struct place place_at(const struct machine *machine, uint64_t space, uint64_t address)
{
    return place_in(machine, space, address);
}

struct place place_here(const struct machine *machine, uint64_t address)
{
    return place_in(machine, machine_space(machine), address);
}

struct place place_for_calls(const struct machine *machine, uint64_t address)
{
    if (!machine->image->has_first_rules)
        return place_here(machine, address);
    uint64_t space = machine_space(machine);
    uint64_t physical;
    bool is_alias = machine->type->translate && !image_section_at(machine->image, address) &&
                    machine->type->translate(machine, space, address, &physical);
    return place_in_main(machine, space, address, is_alias ? physical : address);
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
