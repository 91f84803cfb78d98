#include "why/checker/initial_pointers.h"

#include "why/checker/objects.h"

static void search_symbol(struct checked_image *checked, const struct image *image,
                          const struct symbol *symbol)
{
    const struct section *section = image_section_at(image, symbol->address);
    if (!section)
        return;
    const uint8_t *bytes = image_bytes_at(image, section, symbol->address);
    uint64_t size = min_u64(symbol->size, section->size - (symbol->address - section->address));
    for (uint64_t offset = 0; offset + WHY_WORD <= size; offset += WHY_WORD) {
        uint64_t value = load_little(bytes + offset, WHY_WORD);
        const struct symbol *target = value ? image_symbol_at(image, value) : NULL;
        if (target && target->kind == SYMBOL_DATA)
            vector_push(&checked->pointers,
                        (struct initial_pointer){value, symbol->address + offset});
    }
}

static int compare_values(const void *a, const void *b)
{
    return compare_u64(((const struct initial_pointer *)a)->value,
                       ((const struct initial_pointer *)b)->value);
}

void find_initial_pointers(struct checked_image *checked, const struct image *image)
{
    uint64_t searched = 0;
    vector_each (symbol, &image->symbols) {
        if (symbol->kind != SYMBOL_DATA || symbol->address < searched)
            continue;
        search_symbol(checked, image, symbol);
        searched = saturating_add(symbol->address, symbol->size);
    }
    vector_sort(&checked->pointers, compare_values);
}

/* Equal pointers share an object, so that the distance between them is a plain number. */
void tag_initial_pointers(struct why_checker *checker)
{
    struct machine *machine = &checker->cpu->machine;
    struct place place = place_here(machine, machine->pc);
    if (!place.image)
        return;
    uint64_t latest = 0;
    uint32_t number = 0;
    vector_each (pointer, &checker->images[place.image->number].pointers) {
        uint64_t physical = checker_physical(checker, pointer->address + place.placement.data);
        machine_charge(machine, WHY_WORD);
        if (memory_reach(&machine->memory, physical, WHY_WORD) < WHY_WORD ||
            shadow_of_byte(&checker->memory, physical).tag)
            continue;
        if (pointer->value != latest)
            number = object_create(checker, OBJECT_NONE, 0, UINT64_MAX, 0);
        latest = pointer->value;
        shadow_store(&checker->memory, physical, WHY_WORD, (struct shadow){.tag = number});
    }
}
