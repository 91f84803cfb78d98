/*
 * A backward analysis of liveness over the whole code. It follows values through pushes and pops,
 * so saving a register is no use of it. Where it cannot follow, as into a call through a pointer,
 * it assumes that nothing is read: gdb takes more arguments than parameters, but never fewer.
 */
#include "why/file/parameters.h"

#include "why/file/analysis.h"
#include "why/registers.h"

/* A set of places has a bit for each argument register, and then for each push, latest first. */
enum {
    ARGUMENT_COUNT = 6, /* as many as gdb passes in registers */
    ARGUMENTS = (1 << ARGUMENT_COUNT) - 1,
    TOP_OF_STACK = 1 << ARGUMENT_COUNT,
};

/* What may become of the values in some places, from one instruction on. */
struct liveness {
    uint64_t read;
    uint64_t returned; /* in an argument register, where the caller may read it */
};

enum action {
    ACTION_PLAIN,
    ACTION_PUSH,
    ACTION_POP,
    ACTION_MOVE_STACK, /* after which nobody knows which pop matches which push */
    ACTION_CALL,
    ACTION_JUMP,
    ACTION_RETURN, /* or any other jump through a register */
};

/* An instruction. Nodes are numbered from 1, so that 0 means none. */
struct node {
    struct liveness before;
    uint32_t target;
    uint32_t first_source; /* of the jumps and calls to this node */
    uint32_t next_source;  /* of those to this node's target */
    uint8_t action;
    uint8_t reads; /* places */
    uint8_t writes;
    bool falls_through;
    bool is_conditional;
    bool is_queued;
};

struct graph {
    struct node *nodes;
    uint32_t count;
    uint64_t address; /* of the first */
    VECTOR(uint32_t) queue;
};

static uint8_t place_of(unsigned number)
{
    return (uint8_t)(number - WHY_A0 < ARGUMENT_COUNT ? 1 << (number - WHY_A0) : 0);
}

static uint32_t node_at(const struct graph *graph, uint64_t address)
{
    uint64_t offset = address - graph->address;
    return offset % WHY_WORD || offset / WHY_WORD >= graph->count
               ? 0
               : (uint32_t)(offset / WHY_WORD + 1);
}

static enum action action_of(const struct why_instruction *instruction)
{
    switch (instruction->op) {
    case WHY_OP_spush:
    case WHY_OP_spush_2018:
    case WHY_OP_sspush:
        return ACTION_PUSH;
    case WHY_OP_spop:
    case WHY_OP_spop_2018:
    case WHY_OP_sspop:
        return ACTION_POP;
    case WHY_OP_j:
    case WHY_OP_jc:
        return ACTION_JUMP;
    case WHY_OP_jr:
    case WHY_OP_jrc:
        return ACTION_RETURN;
    default:
        if (why_opcodes[instruction->op].format == WHY_FORMAT_J)
            return ACTION_CALL;
        return instruction->rd == WHY_SP && why_has_operand(instruction->op, 'd')
                   ? ACTION_MOVE_STACK
                   : ACTION_PLAIN;
    }
}

/* The place of a register, if the instruction has it as this operand. */
static uint8_t operand_place(enum why_op op, char operand, unsigned number)
{
    return place_of(number) && why_has_operand(op, operand) ? place_of(number) : 0;
}

static void describe(struct graph *graph, uint32_t index, const struct why_instruction *instruction)
{
    struct node *node = &graph->nodes[index];
    enum why_op op = instruction->op;
    node->action = (uint8_t)action_of(instruction);
    node->reads = operand_place(op, 's', instruction->rs) |
                  operand_place(op, 't', instruction->rt) | operand_place(op, 'p', instruction->rd);
    node->writes = operand_place(op, 'd', instruction->rd);
    node->falls_through = why_may_fall_through(instruction);
    node->is_conditional =
        instruction->condition >= WHY_IF_POSITIVE || op == WHY_OP_jlc || op == WHY_OP_jlc_2018;

    bool pops_to_use = node->action == ACTION_POP && !node->writes && instruction->rd != WHY_ZERO;
    bool peeks = (op == WHY_OP_l || op == WHY_OP_l_2018) && instruction->rs == WHY_SP;
    if (pops_to_use || peeks)
        node->reads |= TOP_OF_STACK;
    if (why_opcodes[op].format == WHY_FORMAT_J)
        node->target = node_at(graph, (uint32_t)instruction->immediate);
    if (node->target) {
        node->next_source = graph->nodes[node->target].first_source;
        graph->nodes[node->target].first_source = index;
    }
}

/* Where the values were that are in these places once the instruction has run. */
static uint64_t trace_back(const struct node *node, uint64_t places)
{
    uint64_t registers = places & ARGUMENTS & ~(uint64_t)node->writes;
    uint64_t stack = places & ~(uint64_t)ARGUMENTS;
    switch (node->action) {
    case ACTION_PUSH:
        return registers | (stack & TOP_OF_STACK ? node->reads : 0) |
               (stack & ~(uint64_t)TOP_OF_STACK) >> 1;
    case ACTION_POP:
        return registers | stack << 1 | (places & node->writes ? TOP_OF_STACK : 0);
    case ACTION_MOVE_STACK:
        return registers;
    default:
        return registers | stack;
    }
}

static struct liveness liveness_before(const struct graph *graph, const struct node *node)
{
    struct liveness after = node->falls_through ? node[1].before : (struct liveness){0};
    struct liveness target = graph->nodes[node->target].before;
    if (node->action == ACTION_CALL && node->target) {
        uint64_t preserved = target.returned | ~(uint64_t)ARGUMENTS;
        if (node->is_conditional)
            preserved = UINT64_MAX;
        after.read = (after.read & preserved) | target.read;
        after.returned &= preserved;
    } else if (node->action == ACTION_JUMP) {
        after.read |= target.read;
        after.returned |= target.returned;
    } else if (node->action == ACTION_RETURN) {
        after.returned |= ARGUMENTS;
    }
    return (struct liveness){
        trace_back(node, after.read) | (node->action == ACTION_PUSH ? 0 : node->reads),
        trace_back(node, after.returned),
    };
}

static void enqueue(struct graph *graph, uint32_t index)
{
    if (!index || graph->nodes[index].is_queued)
        return;
    graph->nodes[index].is_queued = true;
    vector_push(&graph->queue, index);
}

/* The sets only grow, and so each node changes at most once for each of their bits. */
static void solve(struct graph *graph)
{
    while (graph->queue.count) {
        uint32_t index = graph->queue.items[--graph->queue.count];
        struct node *node = &graph->nodes[index];
        struct liveness before = liveness_before(graph, node);
        node->is_queued = false;
        if (before.read == node->before.read && before.returned == node->before.returned)
            continue;
        node->before = before;
        enqueue(graph, index - 1);
        for (uint32_t from = node->first_source; from; from = graph->nodes[from].next_source)
            enqueue(graph, from);
    }
}

static bool has_compiled_frame(const struct why_object *object, const struct symbol *function)
{
    static const uint8_t pushed[] = {WHY_RT, WHY_FP, WHY_FRAME_CHAIN};
    uint64_t offset = function->address - object->sections[WHY_SECTION_CODE].address;
    for (size_t i = 0; i < COUNT_OF(pushed); i++) {
        if (offset + (i + 1) * WHY_WORD > object->sections[WHY_SECTION_CODE].bytes.size)
            return false;
        struct why_instruction instruction = why_code_instruction(object, offset + i * WHY_WORD);
        if (instruction.op != WHY_OP_spush || instruction.rs != pushed[i])
            return false;
    }
    return true;
}

void why_count_parameters(struct image *image, const struct why_object *object)
{
    const struct why_section *code = &object->sections[WHY_SECTION_CODE];
    struct graph graph = {.count = (uint32_t)(code->bytes.size / WHY_WORD),
                          .address = code->address};
    graph.nodes = allocate(graph.count + 2, sizeof *graph.nodes); /* an empty one at each end */
    for (uint32_t index = 1; index <= graph.count; index++) {
        struct why_instruction instruction =
            why_code_instruction(object, (uint64_t)(index - 1) * WHY_WORD);
        describe(&graph, index, &instruction);
        enqueue(&graph, index);
    }
    solve(&graph);

    vector_each (symbol, &image->symbols) {
        if (symbol->kind != SYMBOL_FUNCTION || !has_compiled_frame(object, symbol))
            continue;
        uint64_t read = graph.nodes[node_at(&graph, symbol->address)].before.read & ARGUMENTS;
        while (read >> symbol->parameter_count)
            symbol->parameter_count++;
    }
    vector_free(&graph.queue);
    free(graph.nodes);
}
