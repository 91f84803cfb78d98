#include "why/variables/layout.h"

/* No guest has this much memory, and sums of such sizes do not overflow, even in bits. */
#define SIZE_LIMIT (UINT64_C(1) << 48)

struct why_shape {
    uint64_t size;
    uint64_t alignment; /* 0 until the shape is known */
    uint64_t *offsets;
    bool is_doubted;
};

static const struct why_shape *shape_of(struct why_layout *layout, const struct llvm_type *type);

static uint64_t power_of_two_above(uint64_t size)
{
    uint64_t power = 1;
    while (power < size)
        power *= 2;
    return power;
}

/*
 * Outside a packed struct, ll2w does not count a field of no size. Each later field gets the place
 * of the one after it, and the last gets the struct's end.
 */
static void place_fields(struct why_layout *layout, const struct llvm_type *type,
                         struct why_shape *shape)
{
    bool is_c = layout->rule == WHY_LAYOUT_C;
    bool is_packed = type->is_packed && layout->rule != WHY_LAYOUT_WIDEST;
    size_t placed = 0;
    uint64_t end = 0;
    vector_each (field, &type->fields) {
        const struct why_shape *inner = shape_of(layout, *field);
        if (!inner->size && !is_c && !is_packed)
            continue;
        shape->offsets[placed] = is_packed ? end : round_up(end, inner->alignment);
        end = min_u64(shape->offsets[placed++] + inner->size, SIZE_LIMIT);
    }
    while (placed < type->fields.count)
        shape->offsets[placed++] = end;
    shape->size = end;
}

static struct why_shape shape_of_struct(struct why_layout *layout, const struct llvm_type *type)
{
    struct why_shape shape = {0, 1, .offsets = allocate(type->fields.count, sizeof *shape.offsets)};
    place_fields(layout, type, &shape);
    uint64_t unpacked_end = 0;
    uint64_t widest = 1;
    vector_each (field, &type->fields) {
        const struct why_shape *inner = shape_of(layout, *field);
        unpacked_end = min_u64(round_up(unpacked_end, inner->alignment) + inner->size, SIZE_LIMIT);
        widest = max_u64(widest, inner->size);
        shape.alignment = max_u64(shape.alignment, inner->alignment);
    }
    if (layout->rule == WHY_LAYOUT_C) {
        shape.alignment = type->is_packed ? 1 : shape.alignment;
        shape.size = round_up(shape.size, shape.alignment);
    } else if (layout->rule != WHY_LAYOUT_TIGHT) {
        shape.size = round_up(unpacked_end, widest);
    }
    if (layout->rule == WHY_LAYOUT_ODD && type->name)
        shape.alignment = max_u64(8 * shape.size, 1); /* its size in bits, taken for bytes */
    return shape;
}

static struct why_shape work_out(struct why_layout *layout, const struct llvm_type *type)
{
    if (type->kind == LLVM_STRUCT)
        return shape_of_struct(layout, type);
    if (type->element) {
        const struct why_shape *element = shape_of(layout, type->element);
        bool fits = !element->size || type->count <= SIZE_LIMIT / element->size;
        return (struct why_shape){fits ? type->count * element->size : SIZE_LIMIT,
                                  .alignment = element->alignment};
    }
    if (type->kind == LLVM_FLOAT && layout->rule != WHY_LAYOUT_C)
        return (struct why_shape){1, .alignment = 1}; /* its size in bytes, taken for bits */
    uint64_t size = round_up(type->bits, 8) / 8;
    uint64_t alignment = power_of_two_above(size);
    return (struct why_shape){layout->rule == WHY_LAYOUT_C && size ? alignment : size,
                              .alignment = alignment};
}

static const struct why_shape *shape_of(struct why_layout *layout, const struct llvm_type *type)
{
    struct why_shape *shape = &layout->shapes[type->number];
    if (!shape->alignment) {
        *shape = work_out(layout, type);
        shape->size = min_u64(shape->size, SIZE_LIMIT);
    }
    return shape;
}

struct why_layout why_lay_out(const struct llvm_module *module, enum why_layout_rule rule)
{
    size_t count = module->types.count;
    struct why_layout layout = {rule, allocate(count, sizeof *layout.shapes), count};
    vector_each (type, &module->types)
        shape_of(&layout, *type);
    return layout;
}

void why_layout_free(struct why_layout *layout)
{
    for (size_t i = 0; i < layout->count; i++)
        free(layout->shapes[i].offsets);
    free(layout->shapes);
    *layout = (struct why_layout){0};
}

void why_doubt_shape(struct why_layout *layout, const struct llvm_type *type)
{
    layout->shapes[type->number].is_doubted = true;
}

bool why_is_shape_doubted(const struct why_layout *layout, const struct llvm_type *type)
{
    return layout->shapes[type->number].is_doubted;
}

uint64_t why_size_of(const struct why_layout *layout, const struct llvm_type *type)
{
    return layout->shapes[type->number].size;
}

uint64_t why_offset_of(const struct why_layout *layout, const struct llvm_type *type, size_t field)
{
    return field < type->fields.count ? layout->shapes[type->number].offsets[field] : 0;
}
