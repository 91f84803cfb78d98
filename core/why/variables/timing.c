#include "why/variables/timing.h"

enum {
    SEARCH_LIMIT = 64 * WHY_WORD /* more than the code of one instruction, with its spills */
};

struct timer {
    const struct why_terms *terms;
    const struct why_trace *trace;
    const struct why_comparison *comparison;
    const struct why_position **positions; /* by the code's instruction; NULL where it has none */
    struct address_range *changes;
    uint64_t cursor;  /* the code before it is that of the IR that has been passed */
    bool is_behind;   /* and some of the code after it may be, too */
    size_t unsettled; /* the first instruction whose range may still have to end */
};

static size_t index_of(const struct timer *timer, uint64_t address)
{
    return (address - timer->comparison->function->range.start) / WHY_WORD;
}

static bool is_at(const struct why_position *position, const struct llvm_node *location)
{
    return position && position->line == location->line && position->column == location->column;
}

/* The code of every instruction before this one ends by the address. */
static void settle(struct timer *timer, size_t index, uint64_t address)
{
    for (; timer->unsettled < index; timer->unsettled++) {
        struct address_range *change = &timer->changes[timer->unsettled];
        if (!change->end)
            *change = (struct address_range){min_u64(change->start, address), address};
    }
    timer->cursor = address;
    timer->is_behind = false;
}

static uint64_t find_position(const struct timer *timer, const struct llvm_node *location,
                              uint64_t end)
{
    for (uint64_t at = timer->cursor; at < end; at += WHY_WORD) {
        if (is_at(timer->positions[index_of(timer, at)], location))
            return at;
    }
    return 0;
}

static uint64_t find_result(const struct timer *timer, size_t index, uint64_t end)
{
    const struct llvm_instruction *ir = &timer->comparison->ir->instructions.items[index];
    enum why_width width = ir->opcode == LLVM_GETELEMENTPTR ? WHY_64_BITS
                           : ir->opcode >= LLVM_EQ          ? WHY_8_BITS
                           : ir->opcode == LLVM_SELECT      ? WHY_8_BITS
                                                            : why_width_of(ir->type);
    for (uint64_t at = timer->cursor; width < WHY_WIDTH_COUNT && at < end; at += WHY_WORD) {
        const struct why_position *position = timer->positions[index_of(timer, at)];
        struct why_term term =
            timer->trace->terms.items[timer->trace->results[index_of(timer, at)]];
        if (term.low[width] == timer->terms->results[index].low[width] &&
            (!position || !ir->location || is_at(position, ir->location)))
            return at;
    }
    return 0;
}

static bool has_code(const struct llvm_function *function, const struct llvm_instruction *ir)
{
    const char *callee = ir->opcode == LLVM_CALL ? llvm_symbol_of(function, ir->address) : NULL;
    return !ir->variable && ir->opcode != LLVM_PHI && ir->opcode != LLVM_ALLOCA &&
           !(callee && strncmp(callee, "llvm.lifetime.", strlen("llvm.lifetime.")) == 0);
}

static uint64_t anchor_of(const struct timer *timer, const struct why_matched_block *block,
                          size_t index)
{
    const struct why_matched_instruction *code = &timer->comparison->instructions[index];
    return block->has_exact_accesses && code->address ? code->address : code->call;
}

static bool is_elsewhere(const struct llvm_node *location, const struct llvm_node *previous)
{
    return location &&
           (!previous || previous->line != location->line || previous->column != location->column);
}

static void time_block(struct timer *timer, const struct why_matched_block *block)
{
    const struct llvm_function *function = timer->comparison->ir;
    const struct llvm_node *previous = NULL;
    size_t next = timer->unsettled = block->ir->first; /* that has an anchor */
    settle(timer, next, block->range.start);
    for (size_t i = block->ir->first; i < block->ir->end; i++) {
        const struct llvm_instruction *ir = &function->instructions.items[i];
        if (!has_code(function, ir)) {
            timer->changes[i] = timer->is_behind
                                    ? (struct address_range){timer->cursor + WHY_WORD, 0}
                                    : (struct address_range){timer->cursor, timer->cursor};
            continue;
        }
        while (next < block->ir->end && (next < i || !anchor_of(timer, block, next)))
            next++;
        uint64_t end =
            next < block->ir->end ? anchor_of(timer, block, next) + WHY_WORD : block->range.end;
        end = min_u64(end, timer->cursor + SEARCH_LIMIT);
        uint64_t start =
            is_elsewhere(ir->location, previous) ? find_position(timer, ir->location, end) : 0;
        if (start)
            settle(timer, i, start);
        uint64_t last = next == i ? anchor_of(timer, block, i) : find_result(timer, i, end);
        if (last) {
            settle(timer, i, last);
            timer->cursor += WHY_WORD;
        }
        timer->is_behind = !last;
        previous = ir->location;
    }
    settle(timer, block->ir->end, block->range.end);
}

struct address_range *why_time_records(const struct why_terms *terms, const struct why_trace *trace)
{
    const struct why_function *function = terms->comparison->function;
    struct timer timer = {terms, trace, .comparison = terms->comparison};
    size_t count = index_of(&timer, function->range.end);
    timer.positions = allocate(count, sizeof(struct why_position *));
    timer.changes = allocate(terms->comparison->ir->instructions.count, sizeof *timer.changes);
    struct why_locations all = why_locations_from(function, function->range.start);
    for (const struct why_location *at = all.first; at != all.end; at++) {
        size_t first = index_of(&timer, all.code_address + at->offset);
        for (size_t i = first; i < count && i - first < at->count; i++)
            timer.positions[i] =
                why_is_source_position(function, &at->position) ? &at->position : NULL;
    }
    vector_each (block, &terms->comparison->blocks)
        time_block(&timer, block);
    free(timer.positions);
    return timer.changes;
}
