/*
 * Which indexes of a function must be below the length of an array, and where its code holds them.
 * Only an index on the way to a load or a store counts, since a program may form `&a[N]`.
 *
 * LLVM lets an index pass the end of its array, and folds casts and pointer arithmetic into such
 * indexes: `((char *)&s)[i]` becomes an index into the first member of `s`. So in optimized code
 * and in constants, an index counts only where no correct source could have led to it.
 */
#include "why/registers.h"
#include "why/variables/description.h"
#include "why/variables/trace.h"

enum {
    PATH_LIMIT = 16, /* steps from a pointer to the element that is accessed */
    REACH = 32,      /* instructions from the scaling of an index to the access */
};

/* One index of a `getelementptr`. */
struct step {
    const struct llvm_type *whole; /* the struct or array that it indexes; NULL for a pointer */
    struct llvm_value index;
    bool may_be_folded;
};

/* The steps to an accessed element, from the innermost outward. */
struct path {
    struct step steps[PATH_LIMIT];
    size_t count;
};

struct search {
    struct why_description *description;
    const struct why_comparison *comparison;
    bool is_optimized;
    TABLE(uint64_t, sizeof(uint64_t)) entered; /* roots that some variable points into */
    TABLE(uint64_t, sizeof(uint64_t)) checked; /* addresses of instructions */
    struct why_terms terms;                    /* these two are found when they are first needed */
    struct why_trace trace;
};

/* The instruction or the constant expression that makes the value, or NULL. */
static const struct llvm_instruction *maker_of(const struct search *search, struct llvm_value value)
{
    const struct llvm_function *ir = search->comparison->ir;
    return value.kind == LLVM_RESULT    ? &ir->instructions.items[value.number]
           : value.kind == LLVM_ELEMENT ? &ir->elements.items[value.number]
                                        : NULL;
}

static uint64_t key_of(struct llvm_value value)
{
    return value.number << 8 | value.kind;
}

/* The key of the pointer that a value is derived from by casts and indexes. */
static uint64_t root_of(const struct search *search, struct llvm_value value)
{
    for (size_t i = 0; i < PATH_LIMIT; i++) {
        const struct llvm_instruction *ir = maker_of(search, value);
        if (!ir || (ir->opcode != LLVM_GETELEMENTPTR && ir->opcode != LLVM_BITCAST))
            break;
        value = ir->opcode == LLVM_BITCAST ? ir->value : ir->address;
    }
    return key_of(value);
}

static void note_pointer_variables(struct search *search)
{
    vector_each (ir, &search->comparison->ir->instructions) {
        if (ir->opcode != LLVM_DEBUG_VALUE)
            continue;
        search->is_optimized = true;
        uint64_t root = root_of(search, ir->value);
        bool is_inside = root != key_of(ir->value) ||
                         (ir->expression && ir->expression->flags & LLVM_IS_COMPLEX);
        if (is_inside && !table_find(&search->entered, &root))
            (void)table_add(&search->entered, root);
    }
}

static bool is_same_type(const struct llvm_type *a, const struct llvm_type *b)
{
    if (a->kind != b->kind || a->kind == LLVM_STRUCT)
        return a == b;
    return a->bits == b->bits && a->count == b->count &&
           (!a->element || is_same_type(a->element, b->element));
}

static bool is_zero(struct llvm_value value)
{
    return value.kind == LLVM_CONSTANT && !value.number;
}

/* Adds nothing, and returns false, unless its indexes lead to the type. A cast may hide between. */
static bool add_steps(struct path *path, const struct llvm_instruction *ir,
                      const struct llvm_type *wanted, bool may_be_folded)
{
    size_t count = ir->operands.count;
    if (!count || count > PATH_LIMIT - path->count)
        return false;
    const struct llvm_type *type = ir->type;
    for (size_t i = 0; i < count; i++) {
        struct llvm_value index = ir->operands.items[i];
        path->steps[path->count + count - 1 - i] =
            (struct step){i ? type : NULL, index, may_be_folded || count > 2};
        if (i && type->kind == LLVM_ARRAY)
            type = type->element;
        else if (i && index.kind == LLVM_CONSTANT && index.number < type->fields.count)
            type = type->fields.items[index.number];
        else if (i)
            return false;
    }
    if (!is_same_type(type, wanted))
        return false;
    path->count += count;
    return true;
}

/* The path ends at pointer arithmetic, which may come back from past the end of an array. */
static struct path path_to(const struct search *search, const struct llvm_instruction *access)
{
    struct path path = {.count = 0};
    for (const struct llvm_instruction *user = access;;) {
        const struct llvm_instruction *ir = maker_of(search, user->address);
        bool may_be_folded = search->is_optimized || user->address.kind == LLVM_ELEMENT;
        if (!ir || ir->opcode != LLVM_GETELEMENTPTR ||
            !add_steps(&path, ir, user->type, may_be_folded) || ir->operands.count == 1 ||
            !is_zero(ir->operands.items[0]))
            return path;
        path.count--; /* a first index of 0 is no step */
        user = ir;
    }
}

static bool is_member(const struct step *step)
{
    return step->whole && step->whole->kind == LLVM_STRUCT;
}

/* A struct's last member may be a flexible one, whatever its length. Padding may follow it. */
static bool is_last_member(const struct search *search, const struct step *step)
{
    size_t next = step->index.number + 1;
    size_t count = step->whole->fields.count;
    if (next + 1 != count)
        return next == count;
    const struct llvm_type *last = step->whole->fields.items[next];
    bool is_bytes = (last->element ? last->element : last)->bits == 8;
    return is_bytes && !why_field_name(search->description->types, step->whole, next);
}

/* The outermost step has no `outer`. If that indexes a whole variable, the variable's size holds.
 */
static bool is_bounded(const struct search *search, const struct llvm_instruction *access,
                       const struct step *step, const struct step *outer)
{
    if (!step->whole || step->whole->kind != LLVM_ARRAY || step->whole->count < 2 ||
        (is_member(outer) && is_last_member(search, outer)))
        return false;
    if (!step->may_be_folded)
        return true;
    uint64_t root = root_of(search, access->address);
    return is_member(outer) && !table_find(&search->entered, &root) &&
           why_offset_of(search->comparison->layout, outer->whole, outer->index.number);
}

static bool runs_straight_on(const struct why_function *function, uint64_t address)
{
    const struct why_analysis *analysis = function->analysis;
    uint64_t offset = address - analysis->object->sections[WHY_SECTION_CODE].address;
    return !(why_traits_at(analysis, offset) & WHY_IS_JUMP) &&
           !(why_traits_at(analysis, offset + WHY_WORD) & (WHY_IS_JUMPED_TO | WHY_IS_POINTED_TO));
}

/* ll2w multiplies every index by the size of an element, even by 1. */
static bool find_index(struct search *search, const struct step *step, struct index_check *check)
{
    const struct why_function *function = search->comparison->function;
    uint64_t size = why_size_of(search->comparison->layout, step->whole->element);
    if (!size || why_width_of(step->index.type) != WHY_64_BITS)
        return false;
    if (!search->terms.comparison) {
        search->terms = why_find_terms(search->comparison);
        search->trace = why_trace_code(&search->terms);
    }
    uint64_t product = why_term_of(&search->terms, step->index).low[WHY_64_BITS] * size;
    size_t end = (check->access - function->range.start) / WHY_WORD;
    for (size_t i = end; i-- > 0 && end - i <= REACH;) {
        check->address = function->range.start + i * WHY_WORD;
        if (!runs_straight_on(function, check->address))
            return false;
        struct why_instruction instruction = why_instruction_at(function, check->address);
        check->index_register = instruction.rs;
        if (instruction.op == WHY_OP_multi && (uint64_t)instruction.immediate == size &&
            search->trace.terms.items[search->trace.results[i]].low[WHY_64_BITS] == product)
            return true;
    }
    return false;
}

/* The name of the array that the path's step with this number indexes, or NULL. */
static char *array_name(const struct search *search, const struct path *path, size_t number)
{
    size_t member = number + 1;
    while (member < path->count && !is_member(&path->steps[member]))
        member++;
    if (member == path->count)
        return NULL;
    const struct step *step = &path->steps[member];
    char *name =
        why_copy_name(why_field_name(search->description->types, step->whole, step->index.number));
    for (size_t rows = member - number - 1; name && rows; rows--) {
        char *row = string_format("%s[]", name);
        free(name);
        name = row;
    }
    return name;
}

static void check_access(struct search *search, const struct llvm_instruction *access,
                         uint64_t address)
{
    struct path path = path_to(search, access);
    for (size_t i = 0; i + 1 < path.count; i++) {
        const struct step *step = &path.steps[i];
        if (!is_bounded(search, access, step, step + 1))
            continue;
        struct index_check check = {address, address, step->whole->count,
                                    .index_register = WHY_ZERO};
        bool is_constant = step->index.kind == LLVM_CONSTANT;
        bool is_needed =
            is_constant ? step->index.number >= check.length : find_index(search, step, &check);
        if (!is_needed || table_find(&search->checked, &check.address))
            continue;
        check.addend = is_constant ? (int64_t)step->index.number : 0;
        check.array = array_name(search, &path, i);
        (void)table_add(&search->checked, check.address);
        vector_push(&search->description->program->image->bounds.indexes, check);
    }
}

void why_add_index_checks(struct why_description *description,
                          const struct why_comparison *comparison)
{
    const struct llvm_function *ir = comparison->ir;
    struct search search = {description, comparison,
                            .is_optimized = ir->subprogram->flags & LLVM_IS_OPTIMIZED};
    note_pointer_variables(&search);
    vector_each (block, &comparison->blocks) {
        for (size_t i = block->ir->first; block->has_exact_accesses && i < block->ir->end; i++) {
            if (comparison->instructions[i].address)
                check_access(&search, &ir->instructions.items[i],
                             comparison->instructions[i].address);
        }
    }
    why_trace_free(&search.trace);
    why_terms_free(&search.terms);
    table_free(&search.checked);
    table_free(&search.entered);
}
