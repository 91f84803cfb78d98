#include "why/variables/optimized.h"

#include "machine/call_stack.h"
#include "why/variables/locations.h"
#include "why/variables/timing.h"

/* On blocks visited and locations made, for one function. Compilers stay far below it. */
enum {
    WORK_LIMIT = 1 << 26,
    LOCATION_COST = 64,
};

/* The number of a term at one width. */
struct key {
    uint64_t width;
    uint64_t number;
};

/* Where a value that some record names is held. */
struct homes {
    struct key key;
    VECTOR(struct why_holding) all; /* ascending, and never overlapping */
};

/* What a variable has as one of the IR's blocks begins and ends. A record of NULL is nothing. */
struct flow {
    bool is_reached;
    const struct llvm_instruction *entering;
    const struct llvm_instruction *last; /* of its own records */
    size_t first;                        /* the place of those among the variable's */
};

struct why_values {
    const struct why_comparison *comparison;
    struct why_terms terms;
    struct address_range *changes; /* NULL until the code has been followed */
    TABLE(struct homes, sizeof(struct key)) homes;
    size_t work;
};

static struct llvm_value operand_of(const struct llvm_instruction *record)
{
    return record->opcode == LLVM_DECLARE ? record->address : record->value;
}

static bool is_indirect(const struct llvm_instruction *record)
{
    return record->opcode == LLVM_DECLARE || record->expression->flags & LLVM_DEREFERENCES;
}

static bool is_usable(const struct llvm_instruction *record)
{
    unsigned refused = LLVM_IS_COMPLEX | (record->opcode == LLVM_DECLARE ? LLVM_DEREFERENCES : 0);
    return (record->opcode == LLVM_DECLARE || record->opcode == LLVM_DEBUG_VALUE) &&
           !(record->expression->flags & refused) && operand_of(record).kind > LLVM_UNDEFINED &&
           why_width_of(record->type) < WHY_WIDTH_COUNT;
}

static struct key key_of(const struct why_values *values, const struct llvm_instruction *record)
{
    enum why_width width = why_width_of(record->type);
    return (struct key){width, why_term_of(&values->terms, operand_of(record)).low[width]};
}

static int compare_holdings(const void *left, const void *right)
{
    const struct why_holding *a = left;
    const struct why_holding *b = right;
    return a->range.start != b->range.start ? compare_u64(a->range.start, b->range.start)
                                            : compare_u64(a->value, b->value);
}

static void find_homes(struct why_values *values, struct why_trace *trace)
{
    vector_each (ir, &values->comparison->ir->instructions) {
        if (!is_usable(ir))
            continue;
        struct homes homes = {.key = key_of(values, ir)};
        if (!table_find(&values->homes, &homes.key))
            table_add(&values->homes, homes);
    }
    vector_sort(&trace->holdings, compare_holdings);
    vector_each (holding, &trace->holdings) {
        for (enum why_width width = 0; width < WHY_WIDTH_COUNT; width++) {
            struct key key = {width, trace->terms.items[holding->term].low[width]};
            struct homes *homes = table_find(&values->homes, &key);
            struct why_holding rest = *holding;
            if (homes && homes->all.count)
                rest.range.start = max_u64(rest.range.start, vector_last(&homes->all)->range.end);
            if (homes && rest.range.start < rest.range.end)
                vector_push(&homes->all, rest);
        }
    }
}

static void follow_code(struct why_values *values)
{
    values->terms = why_find_terms(values->comparison);
    struct why_trace trace = why_trace_code(&values->terms);
    values->changes = why_time_records(&values->terms, &trace);
    find_homes(values, &trace);
    why_trace_free(&trace);
}

static bool continues(const struct location *last, const struct location *next)
{
    return last->range.end == next->range.start && last->kind == next->kind &&
           last->value == next->value && last->is_indirect == next->is_indirect;
}

static void add_location(struct why_values *values, struct variable *variable,
                         struct location location)
{
    if (location.range.start >= location.range.end)
        return;
    if (variable->locations.count && continues(vector_last(&variable->locations), &location)) {
        vector_last(&variable->locations)->range.end = location.range.end;
    } else {
        vector_push(&variable->locations, location);
        values->work += LOCATION_COST;
    }
}

/* From an epilogue on, an interrupt's handler may write over the cells. */
static uint64_t end_of_cell(const struct why_function *function, struct address_range range)
{
    size_t rank = vector_rank(&function->epilogues, range.start);
    const struct why_epilogue *epilogues = function->epilogues.items;
    if (rank && range.start < epilogues[rank - 1].range.end)
        return range.start;
    return rank < function->epilogues.count ? min_u64(range.end, epilogues[rank].range.start)
                                            : range.end;
}

static void add_homes(struct why_values *values, struct key key, struct location location,
                      struct variable *variable)
{
    const struct homes *homes = table_find(&values->homes, &key);
    struct address_range range = location.range;
    size_t rank = vector_rank(&homes->all, range.start);
    for (size_t i = rank ? rank - 1 : 0;
         i < homes->all.count && homes->all.items[i].range.start < range.end; i++) {
        const struct why_holding *home = &homes->all.items[i];
        location.range.start = max_u64(range.start, home->range.start);
        location.range.end = min_u64(range.end, home->range.end);
        location.kind = home->kind;
        location.value = home->value;
        if (home->kind == LOCATION_SPILLED)
            location.range.end = end_of_cell(values->comparison->function, location.range);
        add_location(values, variable, location);
    }
}

/* Returns WHY_ARGUMENT_COUNT if it is none. */
static size_t argument_of(const struct why_values *values, struct key key)
{
    size_t argument = values->comparison->function->is_variadic ? WHY_ARGUMENT_COUNT : 0;
    while (argument < WHY_ARGUMENT_COUNT &&
           why_leaf(WHY_FROM_PARAMETER, argument).low[key.width] != key.number)
        argument++;
    return argument;
}

static bool has_whole_value(const struct llvm_instruction *record, const struct variable *variable)
{
    const struct type *type = type_underlying(variable->type);
    enum why_width width = why_width_of(record->type);
    return is_indirect(record) ? width == WHY_64_BITS
                               : type && type->size && type->size <= 1U << width;
}

static void add_range(struct why_values *values, const struct llvm_instruction *record,
                      struct address_range range, struct variable *variable)
{
    if (!record || range.start >= range.end || !is_usable(record) ||
        !has_whole_value(record, variable))
        return;
    struct location location = {range, LOCATION_CONSTANT, .is_indirect = is_indirect(record)};
    size_t alloca = why_alloca_of(values->comparison, operand_of(record));
    struct key key = key_of(values, record);
    size_t argument = argument_of(values, key);
    if (location.is_indirect && alloca != WHY_NO_ALLOCA) {
        size_t count = variable->locations.count;
        why_locate_in_alloca_over(values->comparison->function, alloca, range, variable);
        values->work += (variable->locations.count - count) * LOCATION_COST;
    } else if (why_is_constant(why_term_of(&values->terms, operand_of(record)))) {
        location.value = key.number;
        add_location(values, variable, location);
    } else if (argument < CALL_ARGUMENT_COUNT) {
        location.kind = LOCATION_CALL;
        location.value = argument;
        add_location(values, variable, location);
    } else {
        add_homes(values, key, location, variable);
    }
}

static bool says_the_same(const struct why_values *values, const struct llvm_instruction *a,
                          const struct llvm_instruction *b)
{
    return a == b || (a && b && is_usable(a) && is_usable(b) && is_indirect(a) == is_indirect(b) &&
                      key_of(values, a).width == key_of(values, b).width &&
                      key_of(values, a).number == key_of(values, b).number);
}

/* A block begins with a record only if every path to it does. */
static void propagate(struct why_values *values, struct flow *flows)
{
    const struct llvm_function *function = values->comparison->ir;
    VECTOR(size_t) pending = {0};
    flows->is_reached = true;
    vector_push(&pending, 0);
    while (pending.count) {
        size_t from = pending.items[--pending.count];
        const struct llvm_block *block = &function->blocks.items[from];
        const struct llvm_instruction *record =
            flows[from].last ? flows[from].last : flows[from].entering;
        if (block->first == block->end)
            continue;
        vector_each (target, &function->instructions.items[block->end - 1].operands) {
            struct flow *to = target->kind == LLVM_BLOCK ? &flows[target->number] : NULL;
            values->work++;
            if (!to ||
                (to->is_reached && (!to->entering || says_the_same(values, to->entering, record))))
                continue;
            to->entering = to->is_reached ? NULL : record;
            to->is_reached = true;
            vector_push(&pending, target->number);
        }
    }
    vector_free(&pending);
}

static struct flow *find_flows(struct why_values *values,
                               const struct llvm_instruction *const *records, size_t count)
{
    const struct llvm_function *function = values->comparison->ir;
    struct flow *flows = allocate(function->blocks.count, sizeof *flows);
    size_t next = 0;
    for (size_t i = 0; i < function->blocks.count; i++) {
        flows[i].first = next;
        while (next < count &&
               records[next] < function->instructions.items + function->blocks.items[i].end)
            flows[i].last = records[next++];
    }
    values->work += function->blocks.count;
    propagate(values, flows);
    return flows;
}

/* A parameter has its argument from the first instruction on, though a cast may come before. */
static bool is_argument_of(const struct why_values *values, const struct llvm_instruction *record,
                           const struct variable *variable)
{
    return variable->is_parameter && is_usable(record) &&
           !(record->location && record->location->inlined_at) &&
           record < values->comparison->ir->instructions.items +
                        values->comparison->ir->blocks.items->end &&
           argument_of(values, key_of(values, record)) < WHY_ARGUMENT_COUNT;
}

void why_locate_optimized(struct why_values *values, const struct llvm_instruction *const *records,
                          size_t count, struct variable *variable)
{
    const struct llvm_function *function = values->comparison->ir;
    if (!count || values->work > WORK_LIMIT)
        return;
    if (!values->changes)
        follow_code(values);
    struct flow *flows = find_flows(values, records, count);
    if (is_argument_of(values, *records, variable))
        flows->entering = *records;
    vector_each (block, &values->comparison->blocks) {
        const struct flow *flow = &flows[block->ir - function->blocks.items];
        const struct llvm_instruction *record = flow->entering;
        uint64_t start = block->range.start;
        for (size_t i = flow->first; flow->last && i < count && records[i] <= flow->last; i++) {
            struct address_range change =
                values->changes[records[i] - function->instructions.items];
            if (!says_the_same(values, record, records[i])) {
                add_range(values, record, (struct address_range){start, change.start}, variable);
                start = max_u64(start, change.end);
            }
            record = records[i];
        }
        add_range(values, record, (struct address_range){start, block->range.end}, variable);
    }
    free(flows);
}

struct why_values *why_values_create(const struct why_comparison *comparison)
{
    struct why_values *values = allocate(1, sizeof *values);
    values->comparison = comparison;
    return values;
}

void why_values_destroy(struct why_values *values)
{
    vector_each (homes, &values->homes)
        vector_free(&homes->all);
    table_free(&values->homes);
    why_terms_free(&values->terms);
    free(values->changes);
    free(values);
}
