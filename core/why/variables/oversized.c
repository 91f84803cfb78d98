#include "why/variables/oversized.h"

#include "base/text.h"

enum {
    NAME_LIMIT = 12,
    OPERAND_LIMIT = 4, /* no allocator has more, and no copy has its pointers later */
};

struct search {
    const struct why_module_check *check;
    struct why_layout assumed; /* by clang */
    bool *is_misused;          /* by the type's number */
    const struct llvm_function *function;
};

/* Returns NULL unless the value is the result of such an instruction. */
static const struct llvm_instruction *made_by(const struct search *search, struct llvm_value value,
                                              enum llvm_opcode opcode)
{
    const struct llvm_instruction *all = search->function->instructions.items;
    return value.kind == LLVM_RESULT && all[value.number].opcode == opcode ? &all[value.number]
                                                                           : NULL;
}

/* A constant of which the value is a multiple, or 0. */
static uint64_t factor_of(const struct search *search, struct llvm_value value)
{
    const struct llvm_instruction *product = made_by(search, value, LLVM_MUL);
    const struct llvm_instruction *shift = made_by(search, value, LLVM_SHL);
    if (shift && shift->operands.items[1].kind == LLVM_CONSTANT)
        return UINT64_C(1) << (shift->operands.items[1].number % 64);
    if (product)
        value = product->operands.items[product->operands.items[0].kind != LLVM_CONSTANT];
    return value.kind == LLVM_CONSTANT ? value.number : 0;
}

/* The pointer is a `void *` to the call, and this is what it points to for the caller. */
static void note_size(struct search *search, const struct llvm_instruction *call,
                      const struct llvm_type *type, size_t first_operand, bool may_be_many)
{
    if (!type)
        return;
    uint64_t whole = why_size_of(&search->assumed, type);
    while (type->kind == LLVM_ARRAY)
        type = type->element;
    uint64_t size = why_size_of(&search->assumed, type);
    for (size_t i = first_operand; type->name && whole && size && i < call->operands.count; i++) {
        uint64_t factor = factor_of(search, call->operands.items[i]);
        search->is_misused[type->number] |=
            factor == whole || factor == size || (may_be_many && factor && factor % size == 0);
    }
}

static bool is_named(const struct search *search, const struct llvm_instruction *call,
                     const char *part)
{
    const char *name = llvm_symbol_of(search->function, call->address);
    return name && strstr(name, part);
}

/* Any function that gets a struct as bytes, and then its size, is taken to copy it. */
static void note_copy(struct search *search, const struct llvm_instruction *call)
{
    bool may_be_many = is_named(search, call, "memcpy") || is_named(search, call, "memmove") ||
                       is_named(search, call, "memset");
    for (size_t i = 0; i < call->operands.count && i < OPERAND_LIMIT; i++) {
        struct llvm_value pointer = call->operands.items[i];
        const struct llvm_instruction *cast = made_by(search, pointer, LLVM_BITCAST);
        if (cast && !cast->type->target)
            note_size(search, call, cast->value.type->target, i + 1, may_be_many);
        else if (pointer.kind == LLVM_GLOBAL)
            note_size(search, call, pointer.type->target, i + 1, may_be_many);
        else if (pointer.kind == LLVM_ELEMENT && may_be_many)
            note_size(search, call, search->function->elements.items[pointer.number].type, i + 1,
                      true);
    }
}

/* The mangled names of `operator new` and `operator new[]` start with _Znw and _Zna. */
static void note_allocation(struct search *search, const struct llvm_instruction *cast)
{
    const struct llvm_instruction *call = made_by(search, cast->value, LLVM_CALL);
    if (call && call->operands.count <= OPERAND_LIMIT &&
        (is_named(search, call, "alloc") || is_named(search, call, "_Znw") ||
         is_named(search, call, "_Zna")))
        note_size(search, call, cast->type->target, 0, true);
}

/* Returns 0 unless it is too large under every layout that fits the code. */
static uint64_t oversize_of(const struct search *search, const struct llvm_type *type)
{
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < search->check->best_count; i++)
        least = min_u64(least, why_size_of(&search->check->layouts[i], type));
    return least > why_size_of(&search->assumed, type) ? least : 0;
}

/* Takes "std::pair" from "struct.std::pair.12". */
static char *source_name(const char *name)
{
    const char *dot = strchr(name, '.');
    name = dot ? dot + 1 : name;
    return text_printable(name, min_u64(strcspn(name, ".<"), IMAGE_NAME_SHOWN));
}

static void note_all(const struct search *search, const struct why_side_file *file,
                     struct bounds *bounds, struct report *report)
{
    struct buffer list = {0};
    size_t count = 0;
    vector_each (type, &file->module.types) {
        uint64_t size = search->is_misused[(*type)->number] ? oversize_of(search, *type) : 0;
        if (!size)
            continue;
        struct resized resized = {source_name((*type)->name), why_size_of(&search->assumed, *type),
                                  size};
        vector_push(&bounds->resized, resized);
        if (++count <= NAME_LIMIT)
            buffer_printf(&list, "%s'%s' (%" PRIu64 " bytes, not %" PRIu64 ")",
                          list.size ? ", " : "", resized.name, size, resized.assumed_size);
    }
    if (count > NAME_LIMIT)
        buffer_printf(&list, " and %zu more", count - NAME_LIMIT);
    if (count)
        report_warning(report, file->path,
                       "the program allocates or copies structs by a sizeof that is less than ll2w "
                       "gave them, so it may corrupt its memory: %s",
                       buffer_text(&list));
    buffer_free(&list);
}

void why_note_oversized(const struct why_module_check *check, const struct why_side_file *file,
                        struct bounds *bounds, struct report *report)
{
    const struct llvm_module *module = &file->module;
    struct search search = {check, why_lay_out(module, WHY_LAYOUT_C),
                            .is_misused = allocate(module->types.count, sizeof(bool))};
    vector_each (function, &check->functions) {
        search.function = function->ir;
        vector_each (ir, &function->ir->instructions) {
            if (ir->opcode == LLVM_CALL)
                note_copy(&search, ir);
            else if (ir->opcode == LLVM_BITCAST)
                note_allocation(&search, ir);
        }
    }
    note_all(&search, file, bounds, report);
    free(search.is_misused);
    why_layout_free(&search.assumed);
}
