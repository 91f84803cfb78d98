#include "why/checker/declared.h"

#include "why/registers.h"

_Static_assert(WHY_REGISTER_COUNT > INT8_MAX, "an index check from a recording names a register");

static struct why_declared declared_at(const struct image *image, uint64_t address)
{
    const struct declared_object *object = bounds_object_at(&image->bounds, address);
    return object ? (struct why_declared){object->name, object->size} : (struct why_declared){0};
}

struct why_declared why_declared_local(const struct image *image, uint64_t address)
{
    return declared_at(image, address);
}

struct why_declared why_declared_global(const struct image *image, const struct symbol *symbol)
{
    return declared_at(image, symbol->address);
}

const struct index_check *why_index_check_at(const struct image *image, uint64_t address)
{
    return bounds_index_at(&image->bounds, address);
}
