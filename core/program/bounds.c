#include "program/bounds.h"

static int compare_objects(const void *left, const void *right)
{
    const struct declared_object *a = left;
    const struct declared_object *b = right;
    return compare_u64(a->address, b->address);
}

static int compare_indexes(const void *left, const void *right)
{
    const struct index_check *a = left;
    const struct index_check *b = right;
    return compare_u64(a->address, b->address);
}

void bounds_finish(struct bounds *bounds)
{
    vector_sort(&bounds->objects, compare_objects);
    vector_sort(&bounds->indexes, compare_indexes);
}

void bounds_free(struct bounds *bounds)
{
    vector_each (object, &bounds->objects)
        free(object->name);
    vector_each (check, &bounds->indexes)
        free(check->array);
    vector_each (resized, &bounds->resized)
        free(resized->name);
    vector_free(&bounds->objects);
    vector_free(&bounds->indexes);
    vector_free(&bounds->resized);
}

const struct declared_object *bounds_object_at(const struct bounds *bounds, uint64_t address)
{
    size_t rank = vector_rank(&bounds->objects, address);
    const struct declared_object *nearest = rank ? &bounds->objects.items[rank - 1] : NULL;
    return nearest && nearest->address == address ? nearest : NULL;
}

const struct index_check *bounds_index_at(const struct bounds *bounds, uint64_t address)
{
    size_t rank = vector_rank(&bounds->indexes, address);
    const struct index_check *nearest = rank ? &bounds->indexes.items[rank - 1] : NULL;
    return nearest && nearest->address == address ? nearest : NULL;
}
