#include "why/variables/trace.h"

#include "why/registers.h"

/* Far beyond what a compiler makes. They bound the memory and the work. */
enum {
    STATE_LIMIT = 1 << 24,
    SWEEP_LIMIT = 32,
};

/* A place is a register, or else the word so many words below $fp, counted from here. */
enum {
    FIRST_CELL = WHY_REGISTER_COUNT,
    NO_PLACE = WHY_ZERO,
};

/* Code that is entered only at its start. An empty block of the IR has an empty one. */
struct basic_block {
    struct address_range range;
    const struct why_matched_block *matched;
    bool is_first;   /* of the code of that block of the IR */
    bool is_pending; /* its state has changed since it was last followed */
    uint32_t *state; /* the term in each place at its start; NULL until it is reached */
};

struct tracer {
    const struct why_terms *terms;
    const struct why_function *function;
    const struct llvm_function *ir;
    struct why_trace trace;
    VECTOR(struct basic_block) blocks;
    struct why_instruction *code;
    size_t place_count;
    uint32_t *state;
    uint32_t *edge;       /* the state as it arrives at a successor */
    uint64_t *written;    /* by place: the clock at its latest write */
    uint64_t clock;       /* counts writes */
    uint32_t *phi_places; /* by the IR's instruction */
    uint64_t *held_since; /* by place; NULL until the states are final */
    uint32_t frame_pointer;
};

static uint32_t intern(struct tracer *tracer, struct why_term term)
{
    const struct why_term *known = table_find(&tracer->trace.terms, &term);
    if (!known)
        known = table_add(&tracer->trace.terms, term);
    return (uint32_t)(known - tracer->trace.terms.items);
}

static struct why_term term_at(const struct tracer *tracer, uint32_t number)
{
    return tracer->trace.terms.items[number];
}

static size_t index_of(const struct tracer *tracer, uint64_t address)
{
    return (address - tracer->function->range.start) / WHY_WORD;
}

static bool is_kept_by_calls(size_t place)
{
    return place >= FIRST_CELL || (place >= WHY_T0 && place < WHY_K0);
}

/* Of the other registers, only one that still has its argument is worth showing. */
static void end_holding(struct tracer *tracer, size_t place, uint64_t end)
{
    if (!tracer->held_since)
        return;
    struct why_holding holding = {
        {tracer->held_since[place], end}, tracer->state[place], LOCATION_MACHINE_REGISTER, place};
    if (place >= FIRST_CELL) {
        holding.kind = LOCATION_SPILLED;
        holding.value = (place - FIRST_CELL) * WHY_WORD;
    }
    if (holding.term != WHY_UNKNOWN_TERM && holding.range.start < end &&
        (is_kept_by_calls(place) ||
         (place >= WHY_A0 && holding.range.start == tracer->function->range.start)))
        vector_push(&tracer->trace.holdings, holding);
}

/* The old term is there until `end`, and the new one from `start`. */
static void replace(struct tracer *tracer, size_t place, uint32_t term, uint64_t end,
                    uint64_t start)
{
    if (tracer->state[place] == term)
        return;
    end_holding(tracer, place, end);
    tracer->state[place] = term;
    if (tracer->held_since)
        tracer->held_since[place] = start;
}

/*
 * gdb looks an interrupted frame up by the instruction before its pc, so a cell's old term ends
 * before the store.
 */
static void write_place(struct tracer *tracer, size_t place, uint32_t term, uint64_t address)
{
    if (place == NO_PLACE || place == WHY_SP)
        return;
    replace(tracer, place, term, place >= FIRST_CELL ? address : address + WHY_WORD,
            address + WHY_WORD);
    tracer->written[place] = ++tracer->clock;
    tracer->trace.results[index_of(tracer, address)] = term;
}

static void forget_scratch(struct tracer *tracer, uint64_t address)
{
    for (size_t place = WHY_RT; place < FIRST_CELL; place++) {
        if (!is_kept_by_calls(place))
            replace(tracer, place, WHY_UNKNOWN_TERM, address, address);
    }
}

static size_t cell_at(const struct tracer *tracer, uint64_t offset)
{
    return offset / WHY_WORD < tracer->place_count - FIRST_CELL ? FIRST_CELL + offset / WHY_WORD
                                                                : NO_PLACE;
}

static size_t cell_through(const struct tracer *tracer, unsigned number)
{
    return cell_at(tracer, term_at(tracer, tracer->frame_pointer).low[WHY_64_BITS] -
                               term_at(tracer, tracer->state[number]).low[WHY_64_BITS]);
}

static uint32_t load(struct tracer *tracer, size_t cell, enum why_width width, uint64_t address)
{
    if (cell != NO_PLACE)
        return width == WHY_64_BITS ? tracer->state[cell] : WHY_UNKNOWN_TERM;
    return intern(tracer, why_extend(why_leaf(WHY_FROM_CODE, address), width, false));
}

static uint32_t extend(struct tracer *tracer, uint32_t term, enum why_width from, bool is_signed)
{
    return term ? intern(tracer, why_extend(term_at(tracer, term), from, is_signed)) : term;
}

enum form {
    WITH_REGISTER = 1,
    WITH_IMMEDIATE,
    IMMEDIATE_FIRST,
};

#define BOTH_FORMS(op, immediate_op, opcode) \
    [WHY_OP_##op] = {opcode, WITH_REGISTER}, [WHY_OP_##immediate_op] = {opcode, WITH_IMMEDIATE}

static const struct {
    enum llvm_opcode opcode;
    enum form form;
} arithmetic[WHY_OP_COUNT] = {
    BOTH_FORMS(add, addi, LLVM_ADD),
    BOTH_FORMS(sub, subi, LLVM_SUB),
    BOTH_FORMS(mult, multi, LLVM_MUL),
    BOTH_FORMS(and, andi, LLVM_AND),
    BOTH_FORMS(or, ori, LLVM_OR),
    BOTH_FORMS(xor, xori, LLVM_XOR),
    BOTH_FORMS(sll, slli, LLVM_SHL),
    BOTH_FORMS(srl, srli, LLVM_LSHR),
    BOTH_FORMS(sra, srai, LLVM_ASHR),
    BOTH_FORMS(div, divi, LLVM_SDIV),
    BOTH_FORMS(divu, divui, LLVM_UDIV),
    BOTH_FORMS(mod, modi, LLVM_SREM),
    BOTH_FORMS(modu, modui, LLVM_UREM),
    BOTH_FORMS(seq, seqi, LLVM_EQ),
    BOTH_FORMS(sl, sli, LLVM_SLT),
    BOTH_FORMS(sle, slei, LLVM_SLE),
    BOTH_FORMS(slu, slui, LLVM_ULT),
    BOTH_FORMS(sleu, sleui, LLVM_ULE),
    [WHY_OP_sgi] = {LLVM_SGT, WITH_IMMEDIATE},
    [WHY_OP_sgei] = {LLVM_SGE, WITH_IMMEDIATE},
    [WHY_OP_sgui] = {LLVM_UGT, WITH_IMMEDIATE},
    [WHY_OP_sgeui] = {LLVM_UGE, WITH_IMMEDIATE},
    [WHY_OP_lnot] = {LLVM_EQ, WITH_IMMEDIATE}, /* which is 0 */
    [WHY_OP_sllii] = {LLVM_SHL, IMMEDIATE_FIRST},
    [WHY_OP_srlii] = {LLVM_LSHR, IMMEDIATE_FIRST},
    [WHY_OP_sraii] = {LLVM_ASHR, IMMEDIATE_FIRST},
    [WHY_OP_divii] = {LLVM_SDIV, IMMEDIATE_FIRST},
    [WHY_OP_divuii] = {LLVM_UDIV, IMMEDIATE_FIRST},
};

static uint32_t compute(struct tracer *tracer, const struct why_instruction *instruction)
{
    enum form form = arithmetic[instruction->op].form;
    uint32_t left = tracer->state[instruction->rs];
    uint32_t right = tracer->state[instruction->rt];
    if (instruction->op == WHY_OP_or && instruction->rt == WHY_ZERO)
        return left;
    if (!form || !left || (form == WITH_REGISTER && !right))
        return WHY_UNKNOWN_TERM;
    struct why_term one = term_at(tracer, left);
    struct why_term other = form == WITH_REGISTER ? term_at(tracer, right)
                                                  : why_constant((uint64_t)instruction->immediate);
    struct why_term result;
    return why_combine_in_code(tracer->terms, arithmetic[instruction->op].opcode,
                               form == IMMEDIATE_FIRST ? other : one,
                               form == IMMEDIATE_FIRST ? one : other, &result)
               ? intern(tracer, result)
               : WHY_UNKNOWN_TERM;
}

static uint32_t load_upper(struct tracer *tracer, uint32_t lower, uint64_t upper)
{
    struct why_term term = term_at(tracer, lower);
    if (why_is_constant(term))
        return intern(tracer, why_constant(upper << 32 | (uint32_t)term.low[WHY_64_BITS]));
    return upper ? WHY_UNKNOWN_TERM : extend(tracer, lower, WHY_32_BITS, false);
}

/* ll2w compares the condition with 0 just before. */
static uint32_t choose(struct tracer *tracer, const struct why_instruction *instruction)
{
    const struct why_instruction *before = instruction - 1;
    uint32_t condition = tracer->state[before->rs];
    uint32_t one = tracer->state[instruction->rs];
    uint32_t other = tracer->state[instruction->rt];
    if (before->op != WHY_OP_cmpi || before->immediate ||
        instruction->condition != WHY_IF_NONZERO || !condition || !one || !other)
        return WHY_UNKNOWN_TERM;
    return intern(tracer, why_select(term_at(tracer, condition), term_at(tracer, one),
                                     term_at(tracer, other)));
}

static uint32_t alloca_made_at(struct tracer *tracer, uint64_t address)
{
    size_t rank = vector_rank(&tracer->function->allocas, address + WHY_WORD);
    return rank && tracer->function->allocas.items[rank - 1].made == address + WHY_WORD
               ? intern(tracer, why_leaf(WHY_FROM_ALLOCA, rank - 1))
               : WHY_UNKNOWN_TERM;
}

static uint32_t result_of(struct tracer *tracer, const struct why_instruction *instruction,
                          uint64_t address)
{
    uint32_t source = tracer->state[instruction->rs];
    uint64_t immediate = (uint64_t)instruction->immediate;
    if (instruction->rd == WHY_FP)
        return address + WHY_WORD == tracer->function->setup_end ? tracer->frame_pointer
                                                                 : WHY_UNKNOWN_TERM;
    if (instruction->rs == WHY_SP && instruction->op == WHY_OP_or)
        return alloca_made_at(tracer, address);
    switch (instruction->op) {
    case WHY_OP_set:
        return intern(tracer, why_constant(immediate));
    case WHY_OP_lui:
        return load_upper(tracer, tracer->state[instruction->rd], immediate);
    case WHY_OP_sext32_2021:
    case WHY_OP_sext32:
        return extend(tracer, source, WHY_32_BITS, true);
    case WHY_OP_sext16:
        return extend(tracer, source, WHY_16_BITS, true);
    case WHY_OP_sext8:
        return extend(tracer, source, WHY_8_BITS, true);
    case WHY_OP_sel:
        return choose(tracer, instruction);
    case WHY_OP_l:
        return load(tracer, cell_through(tracer, instruction->rs), WHY_64_BITS, address);
    case WHY_OP_lh:
        return load(tracer, cell_through(tracer, instruction->rs), WHY_32_BITS, address);
    case WHY_OP_ls:
        return load(tracer, cell_through(tracer, instruction->rs), WHY_16_BITS, address);
    case WHY_OP_lb:
        return load(tracer, cell_through(tracer, instruction->rs), WHY_8_BITS, address);
    case WHY_OP_li:
        return load(tracer, NO_PLACE, WHY_64_BITS, address);
    case WHY_OP_lbi:
        return load(tracer, NO_PLACE, WHY_8_BITS, address);
    case WHY_OP_spl:
        return load(tracer, cell_at(tracer, immediate), WHY_64_BITS, address);
    default:
        return compute(tracer, instruction);
    }
}

static bool is_call(enum why_op op)
{
    return op == WHY_OP_jl || op == WHY_OP_jlc || op == WHY_OP_jrl || op == WHY_OP_jrlc;
}

static void follow_instruction(struct tracer *tracer, uint64_t address)
{
    const struct why_instruction *instruction = &tracer->code[index_of(tracer, address)];
    enum why_op op = instruction->op;
    if (is_call(op) || op > WHY_FIRST_SYSTEM_OP)
        forget_scratch(tracer, address);
    if (is_call(op)) {
        write_place(tracer, WHY_R0, intern(tracer, why_leaf(WHY_FROM_CODE, address)), address);
    } else if (why_has_operand(op, 'd')) {
        write_place(tracer, instruction->rd, result_of(tracer, instruction, address), address);
    } else if (op == WHY_OP_mult || op == WHY_OP_multi || op == WHY_OP_multu ||
               op == WHY_OP_multui) {
        write_place(tracer, WHY_LO, compute(tracer, instruction), address);
    } else if (op == WHY_OP_sps) {
        write_place(tracer, cell_at(tracer, (uint64_t)instruction->immediate),
                    tracer->state[instruction->rs], address);
    } else if (op >= WHY_OP_c && op <= WHY_OP_sb) {
        write_place(tracer, cell_through(tracer, instruction->rd),
                    op == WHY_OP_s ? tracer->state[instruction->rs] : WHY_UNKNOWN_TERM, address);
    }
}

/* Returns NULL if the phi has nothing from that block. */
static const struct llvm_value *incoming(const struct tracer *tracer,
                                         const struct llvm_instruction *phi,
                                         const struct llvm_block *from)
{
    for (size_t i = 0; i + 1 < phi->operands.count; i += 2) {
        struct llvm_value label = phi->operands.items[i + 1];
        if (label.kind == LLVM_BLOCK && &tracer->ir->blocks.items[label.number] == from)
            return &phi->operands.items[i];
    }
    return NULL;
}

/*
 * ll2w ends a block by moving each incoming value to its phi's place, in order. So the place is
 * taken to be the last one that got the value. Every other edge must then bear that out.
 */
static uint32_t find_phi_place(const struct tracer *tracer, enum why_width width, uint64_t number)
{
    uint32_t found = NO_PLACE;
    for (uint32_t place = 0; place < tracer->place_count; place++) {
        if (is_kept_by_calls(place) && tracer->edge[place] == tracer->state[place] &&
            term_at(tracer, tracer->state[place]).low[width] == number &&
            (found == NO_PLACE || tracer->written[place] > tracer->written[found]))
            found = place;
    }
    return found;
}

static void pass_phis(struct tracer *tracer, const struct llvm_block *from,
                      const struct basic_block *to)
{
    const struct llvm_instruction *ir = tracer->ir->instructions.items;
    size_t end = to->matched->ir->first;
    while (end < to->matched->ir->end && ir[end].opcode == LLVM_PHI)
        end++;
    for (size_t i = end; i-- > to->matched->ir->first;) {
        const struct llvm_value *value = incoming(tracer, &ir[i], from);
        enum why_width width = why_width_of(ir[i].type);
        if (!value || width == WHY_WIDTH_COUNT)
            continue;
        uint64_t number = why_term_of(tracer->terms, *value).low[width];
        uint32_t *place = &tracer->phi_places[i];
        if (!to->state)
            *place = find_phi_place(tracer, width, number);
        if (*place != NO_PLACE && (value->kind == LLVM_UNDEFINED ||
                                   term_at(tracer, tracer->state[*place]).low[width] == number))
            tracer->edge[*place] = intern(tracer, tracer->terms->results[i]);
    }
}

static void arrive(struct tracer *tracer, const struct basic_block *from, struct basic_block *to)
{
    size_t size = tracer->place_count * sizeof *tracer->state;
    memcpy(tracer->edge, tracer->state, size);
    if (to->is_first)
        pass_phis(tracer, from->matched->ir, to);
    if (!to->state) {
        to->state = memcpy(allocate(1, size), tracer->edge, size);
        to->is_pending = true;
    }
    for (size_t place = 0; place < tracer->place_count; place++) {
        if (to->state[place] != tracer->edge[place] && to->state[place] != WHY_UNKNOWN_TERM) {
            to->state[place] = WHY_UNKNOWN_TERM;
            to->is_pending = true;
        }
    }
}

static bool branches_to(const struct tracer *tracer, const struct llvm_block *from,
                        const struct llvm_block *to)
{
    if (from->first == from->end)
        return false;
    vector_each (operand, &tracer->ir->instructions.items[from->end - 1].operands) {
        if (operand->kind == LLVM_BLOCK && &tracer->ir->blocks.items[operand->number] == to)
            return true;
    }
    return false;
}

/* Empty blocks share their address with the next, and only the IR says which one is meant. */
static void jump(struct tracer *tracer, const struct basic_block *from, uint64_t target)
{
    size_t first = target ? vector_rank(&tracer->blocks, target - 1) : 0;
    size_t end = vector_rank(&tracer->blocks, target);
    bool has_arrived = false;
    for (size_t i = first; i < end; i++) {
        struct basic_block *to = &tracer->blocks.items[i];
        if ((i + 1 == end && !has_arrived) ||
            branches_to(tracer, from->matched->ir, to->matched->ir)) {
            arrive(tracer, from, to);
            has_arrived = true;
        }
    }
}

static bool is_plain_jump(enum why_op op)
{
    return op == WHY_OP_j || op == WHY_OP_jc;
}

static void follow_block(struct tracer *tracer, const struct basic_block *block)
{
    for (size_t place = 0; place < tracer->place_count; place++)
        replace(tracer, place, block->state ? block->state[place] : WHY_UNKNOWN_TERM,
                block->range.start, block->range.start);
    for (uint64_t at = block->range.start; block->state && at < block->range.end; at += WHY_WORD)
        follow_instruction(tracer, at);
}

static void leave_block(struct tracer *tracer, struct basic_block *block)
{
    const struct why_instruction *last = &tracer->code[index_of(tracer, block->range.end)];
    bool is_empty = block->range.start == block->range.end;
    if (!is_empty && is_plain_jump(last[-1].op))
        jump(tracer, block, (uint32_t)last[-1].immediate);
    if (block != vector_last(&tracer->blocks) && (is_empty || why_may_fall_through(last - 1)))
        arrive(tracer, block, block + 1);
}

/* Returns false if the states did not settle. */
static bool find_states(struct tracer *tracer)
{
    bool has_changed = true;
    for (int sweep = 0; has_changed && sweep < SWEEP_LIMIT; sweep++) {
        has_changed = false;
        vector_each (block, &tracer->blocks) {
            if (!block->is_pending)
                continue;
            block->is_pending = false;
            has_changed = true;
            follow_block(tracer, block);
            leave_block(tracer, block);
        }
    }
    return !has_changed;
}

static unsigned traits_at(const struct tracer *tracer, uint64_t address)
{
    const struct why_analysis *analysis = tracer->function->analysis;
    return why_traits_at(analysis, address - analysis->object->sections[WHY_SECTION_CODE].address);
}

static void split_block(struct tracer *tracer, const struct why_matched_block *matched)
{
    vector_push(&tracer->blocks, (struct basic_block){matched->range, matched, .is_first = true});
    for (uint64_t at = matched->range.start + WHY_WORD; at < matched->range.end; at += WHY_WORD) {
        const struct why_instruction *before = &tracer->code[index_of(tracer, at) - 1];
        if (is_plain_jump(before->op) || !why_may_fall_through(before) ||
            traits_at(tracer, at) & (WHY_IS_JUMPED_TO | WHY_IS_POINTED_TO)) {
            vector_last(&tracer->blocks)->range.end = at;
            vector_push(&tracer->blocks,
                        (struct basic_block){{at, matched->range.end}, .matched = matched});
        }
    }
}

/* Returns how many cells it uses, or 0 if they might overlap or move. */
static size_t decode(struct tracer *tracer)
{
    const struct why_function *function = tracer->function;
    bool are_safe = function->frame_lost == function->range.end;
    uint64_t deepest = 0;
    for (size_t i = 0; i < index_of(tracer, function->range.end); i++) {
        struct why_instruction *instruction = &tracer->code[i];
        *instruction = why_instruction_at(function, function->range.start + i * WHY_WORD);
        if (instruction->op == WHY_OP_sps ||
            (instruction->op == WHY_OP_subi && instruction->rs == WHY_FP)) {
            deepest = max_u64(deepest, (uint32_t)instruction->immediate);
            are_safe &= instruction->immediate % WHY_WORD == 0;
        }
    }
    return are_safe ? deepest / WHY_WORD + 1 : 0;
}

/* Code whose address is taken may be reached from anywhere. */
static void start_states(struct tracer *tracer)
{
    uint32_t zero = intern(tracer, why_constant(0));
    vector_each (block, &tracer->blocks) {
        if (block != tracer->blocks.items &&
            !(traits_at(tracer, block->range.start) & WHY_IS_POINTED_TO))
            continue;
        block->state = allocate(tracer->place_count, sizeof *block->state);
        block->state[WHY_ZERO] = zero;
        block->state[WHY_FP] = tracer->frame_pointer;
        block->is_pending = true;
        bool has_arguments = block == tracer->blocks.items && !tracer->function->is_variadic;
        for (size_t i = 0; has_arguments && i < WHY_ARGUMENT_COUNT; i++)
            block->state[WHY_A0 + i] = intern(tracer, why_leaf(WHY_FROM_PARAMETER, i));
    }
}

static void record_holdings(struct tracer *tracer)
{
    memset(tracer->state, 0, tracer->place_count * sizeof *tracer->state);
    tracer->held_since = allocate(tracer->place_count, sizeof *tracer->held_since);
    vector_each (block, &tracer->blocks) {
        if (block->range.start < block->range.end)
            follow_block(tracer, block);
    }
    for (size_t place = 0; place < tracer->place_count; place++)
        end_holding(tracer, place, tracer->function->range.end);
    free(tracer->held_since);
}

static void follow_function(struct tracer *tracer)
{
    tracer->state = allocate(tracer->place_count, sizeof *tracer->state);
    tracer->edge = allocate(tracer->place_count, sizeof *tracer->edge);
    tracer->written = allocate(tracer->place_count, sizeof *tracer->written);
    tracer->phi_places = allocate(tracer->ir->instructions.count, sizeof *tracer->phi_places);
    start_states(tracer);
    if (find_states(tracer))
        record_holdings(tracer);
    else
        memset(tracer->trace.results, 0,
               index_of(tracer, tracer->function->range.end) * sizeof *tracer->trace.results);
    free(tracer->phi_places);
    free(tracer->written);
    free(tracer->edge);
    free(tracer->state);
}

struct why_trace why_trace_code(const struct why_terms *terms)
{
    const struct why_comparison *comparison = terms->comparison;
    struct tracer tracer = {terms, comparison->function, .ir = comparison->ir};
    size_t count = index_of(&tracer, tracer.function->range.end);
    tracer.code = allocate(count, sizeof *tracer.code);
    tracer.trace.results = allocate(count, sizeof *tracer.trace.results);
    intern(&tracer, why_leaf(WHY_FROM_CODE, 0)); /* WHY_UNKNOWN_TERM */
    tracer.frame_pointer = intern(&tracer, why_leaf(WHY_FROM_FRAME_POINTER, 0));
    tracer.place_count = FIRST_CELL + decode(&tracer);
    vector_each (matched, &comparison->blocks)
        split_block(&tracer, matched);
    if (tracer.place_count <= STATE_LIMIT / (tracer.blocks.count + 4))
        follow_function(&tracer);
    vector_each (block, &tracer.blocks)
        free(block->state);
    vector_free(&tracer.blocks);
    free(tracer.code);
    return tracer.trace;
}

void why_trace_free(struct why_trace *trace)
{
    table_free(&trace->terms);
    vector_free(&trace->holdings);
    free(trace->results);
}
