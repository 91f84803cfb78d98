#include "why/variables/spans.h"

#include "why/registers.h"
#include "why/variables/locations.h"

/* The instructions of a block that have one line and column. */
struct position {
    uint32_t line;
    uint32_t column;
    size_t candidate; /* the first that the cursor has not passed, or else the last */
};

/* Goes through one block. Every index is among the IR's instructions. */
struct follower {
    const struct why_comparison *comparison;
    const struct why_matched_block *block;
    struct why_spans *spans;
    TABLE(struct position, 2 * sizeof(uint32_t)) positions;
    size_t *next_alike; /* by index: the next instruction with that position, or 0 */
    size_t cursor;      /* the first instruction that may have more code */
    size_t access;      /* the next load or store whose address is known, or the block's end */
    bool has_span;      /* in this block */
    bool is_after_call;
};

const struct llvm_node *why_outermost_location(const struct llvm_node *location)
{
    while (location->inlined_at)
        location = location->inlined_at;
    return location;
}

static const struct llvm_instruction *ir_at(const struct follower *follower, size_t index)
{
    return &follower->comparison->ir->instructions.items[index];
}

/* Returns NULL for an instruction that makes no code, or that the compiler gave no line. */
static const struct llvm_node *code_location(const struct llvm_instruction *ir)
{
    bool is_note = ir->opcode == LLVM_DECLARE || ir->opcode == LLVM_DEBUG_VALUE ||
                   ir->opcode == LLVM_DEBUG_LABEL;
    return !is_note && ir->location && ir->location->line ? ir->location : NULL;
}

static const struct llvm_node *present_location(const struct follower *follower)
{
    return follower->has_span ? vector_last(&follower->spans->all)->location : NULL;
}

/* A block's first span reaches back to its start, over the reloads that have no position. */
static void add_span(struct follower *follower, uint64_t address, const struct llvm_node *location)
{
    if (!location || location == present_location(follower))
        return;
    if (!follower->has_span && follower->block != follower->comparison->blocks.items)
        address = follower->block->range.start;
    if (!follower->spans->is_exact)
        location = why_outermost_location(location);
    vector_push(&follower->spans->all, (struct why_span){address, location});
    follower->has_span = true;
}

static void index_positions(struct follower *follower)
{
    for (size_t i = follower->block->ir->end; i-- > follower->block->ir->first;) {
        const struct llvm_node *location = code_location(ir_at(follower, i));
        if (!location)
            continue;
        struct position position = {location->line, location->column, i};
        struct position *later = table_find(&follower->positions, &position);
        follower->next_alike[i] = later ? later->candidate : 0;
        *(later ? later : table_add(&follower->positions, position)) = position;
    }
}

static void find_access(struct follower *follower, uint64_t address)
{
    while (follower->access < follower->block->ir->end &&
           follower->comparison->instructions[follower->access].address < address)
        follower->access++;
}

/*
 * An inlined call's arguments are stored with no location. If a block opens with that, the call's
 * span must not reach back over it, or a breakpoint there would show parameters that are not set.
 */
static const struct llvm_node *call_that_stores(const struct follower *follower, size_t store)
{
    if (follower->has_span || follower->block == follower->comparison->blocks.items)
        return NULL;
    for (size_t i = store + 1; i < follower->block->ir->end; i++) {
        const struct llvm_instruction *ir = ir_at(follower, i);
        if (ir->location)
            return ir->opcode == LLVM_DECLARE ? ir->location->inlined_at : NULL;
    }
    return NULL;
}

/* Code that widens a value may follow its load, but a store is the last of its instruction. */
static void pass_access(struct follower *follower, uint64_t address)
{
    const struct llvm_instruction *ir = ir_at(follower, follower->access);
    add_span(follower, address,
             ir->location ? code_location(ir) : call_that_stores(follower, follower->access));
    follower->cursor = follower->access + (ir->opcode == LLVM_STORE);
    follower->is_after_call = false;
}

static bool ends_call(const struct why_instruction *instruction)
{
    return instruction->op == WHY_OP_spop ||
           (instruction->op == WHY_OP_addi && instruction->rd == WHY_SP) ||
           (instruction->op == WHY_OP_or && instruction->rs == WHY_R0);
}

/* A call keeps the two sides in step as a store does, once its arguments are taken off. */
static void follow_calls(struct follower *follower, uint64_t offset)
{
    struct why_instruction instruction =
        why_code_instruction(follower->comparison->function->analysis->object, offset);
    if (follower->is_after_call && ends_call(&instruction))
        return;
    while (follower->is_after_call && follower->cursor < follower->access &&
           ir_at(follower, follower->cursor)->location == present_location(follower))
        follower->cursor++;
    follower->is_after_call = instruction.op == WHY_OP_jl || instruction.op == WHY_OP_jrl;
}

static void follow_position(struct follower *follower, uint64_t address,
                            const struct why_position *at)
{
    struct position *position =
        table_find(&follower->positions, (&(struct position){at->line, at->column, 0}));
    if (!position)
        return; /* such as that of a phi, whose moves lie in the blocks before it */
    while (position->candidate < follower->cursor && follower->next_alike[position->candidate])
        position->candidate = follower->next_alike[position->candidate];
    const struct llvm_node *present = present_location(follower);
    if (position->candidate >= follower->cursor && position->candidate <= follower->access)
        follower->cursor = position->candidate;
    else if (present && present->line == at->line && present->column == at->column)
        return;
    add_span(follower, address, ir_at(follower, position->candidate)->location);
}

static const struct llvm_node *first_location(const struct follower *follower)
{
    const struct llvm_node *location = NULL;
    for (size_t i = follower->block->ir->first; !location && i < follower->block->ir->end; i++)
        location = code_location(ir_at(follower, i));
    return location;
}

static void follow_block(struct follower *follower)
{
    const struct why_function *function = follower->comparison->function;
    struct address_range range = follower->block->range;
    bool is_entry = follower->block == follower->comparison->blocks.items;
    struct why_locations all = why_locations_from(function, range.start);
    if (!follower->spans->is_exact && !is_entry && range.start < range.end)
        add_span(follower, range.start, first_location(follower));
    for (uint64_t address = max_u64(range.start, function->prologue_end); address < range.end;
         address += WHY_WORD) {
        uint64_t offset = address - all.code_address;
        while (all.first != all.end && all.first->offset + all.first->count * WHY_WORD <= offset)
            all.first++;
        find_access(follower, address);
        if (follower->access < follower->block->ir->end &&
            follower->comparison->instructions[follower->access].address == address) {
            pass_access(follower, address);
        } else if (all.first != all.end && all.first->offset <= offset &&
                   why_is_source_position(function, &all.first->position)) {
            follow_calls(follower, offset);
            follow_position(follower, address, &all.first->position);
        }
    }
    if (!follower->has_span && !is_entry && range.start < range.end)
        add_span(follower, range.start, first_location(follower));
}

static bool has_positions(const struct why_function *function)
{
    struct why_locations all = why_locations_from(function, function->range.start);
    for (const struct why_location *at = all.first; at != all.end; at++) {
        if (why_is_source_position(function, &at->position))
            return true;
    }
    return false;
}

struct why_spans why_find_spans(const struct why_comparison *comparison)
{
    struct why_spans spans = {.is_exact = has_positions(comparison->function)};
    size_t *next_alike = allocate(comparison->ir->instructions.count, sizeof *next_alike);
    vector_each (block, &comparison->blocks) {
        struct follower follower = {comparison,
                                    block,
                                    &spans,
                                    .next_alike = next_alike,
                                    .cursor = block->ir->first,
                                    .access = block->ir->first};
        index_positions(&follower);
        follow_block(&follower);
        table_free(&follower.positions);
    }
    free(next_alike);
    return spans;
}

static struct line *add_line(struct why_sources *sources, uint64_t address,
                             const struct llvm_node *node)
{
    struct source_line line = why_source_line(sources, node);
    vector_push(&sources->lines, (struct line){address, line.file, .number = line.number});
    return vector_last(&sources->lines);
}

/* As in clang's own tables, the prologue has the line of the function's opening brace. */
void why_add_span_lines(const struct why_spans *spans, const struct why_comparison *comparison,
                        uint64_t ready, struct why_sources *sources)
{
    const struct why_function *function = comparison->function;
    const struct llvm_node *subprogram = comparison->ir->subprogram;
    if (!spans->is_exact || !spans->all.count)
        return;
    const struct why_span *span = spans->all.items;
    uint64_t body = why_place_breakpoint(function, max_u64(ready, span->address));
    if (body <= function->range.start)
        return;
    table_add(&sources->functions, function->range.start);
    struct line *opening = add_line(sources, function->range.start, subprogram);
    if (opening->number && subprogram->body_line)
        opening->number = subprogram->body_line;

    const struct why_span *end = span + spans->all.count;
    while (span + 1 < end && span[1].address <= body)
        span++;
    const struct llvm_node *previous =
        span->address <= body ? span->location : why_outermost_location(span->location);
    /*
     * A constructor's initializers may come before its brace. gdb's skip_prologue_using_sal() takes
     * such a row for more of the prologue, so the prologue's last instruction gets one to take.
     */
    if (previous->line < subprogram->body_line && body - WHY_WORD > function->range.start &&
        !previous->inlined_at)
        add_line(sources, body - WHY_WORD, previous);
    add_line(sources, body, previous)->ends_prologue = true;
    for (span += span->address <= body; span < end; previous = span++->location)
        add_line(sources, span->address, span->location)->is_boundary =
            span->location->inlined_at != previous->inlined_at;
}
