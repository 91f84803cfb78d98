/* One pass over the instructions, which follows what the registers and the spill cells hold. */
#include "why/variables/frame.h"

#include "base/table.h"
#include "why/registers.h"
#include "why/variables/functions.h"

enum content_kind {
    UNKNOWN,
    CONSTANT,
    LOW_BITS, /* a constant, of which `number` has as many bits as its type in the IR, up to 32 */
    ARGUMENT,
    STACK_ARGUMENT_ADDRESS,
    ALLOCA_ADDRESS,
    FIELD_ADDRESS, /* somewhere in an alloca */
    CELL_ADDRESS,  /* `number` bytes below $fp */
    MISALIGNMENT,  /* $sp modulo `number` */
};

struct content {
    enum content_kind kind;
    uint64_t number;
};

struct cell {
    uint64_t offset;
    struct content content;
};

enum phase {
    ALLOCATING,
    STORING_ARGUMENTS,
    IN_BODY,
};

struct reader {
    struct why_function *function;
    uint64_t address; /* of the instruction in hand */
    uint64_t next;
    enum phase phase;
    bool is_straight; /* there has been no jump and no jump's target */
    bool is_in_epilogue;
    uint64_t alignment; /* of the alloca that is being made, or 0 */
    uint64_t size;
    int64_t depth; /* $sp, from the frame's last step */
    struct content registers[WHY_REGISTER_COUNT];
    struct content allocated[WHY_REGISTER_COUNT]; /* the allocas' addresses, at any block's start */
    TABLE(struct cell, sizeof(uint64_t)) cells;
};

static uint64_t code_address(const struct why_function *function)
{
    return function->analysis->object->sections[WHY_SECTION_CODE].address;
}

struct why_instruction why_instruction_at(const struct why_function *function, uint64_t address)
{
    return why_code_instruction(function->analysis->object, address - code_address(function));
}

static bool is_move(const struct why_instruction *instruction)
{
    return instruction->op == WHY_OP_or && instruction->rt == WHY_ZERO;
}

static void add_operation(struct reader *reader, enum why_operation_kind kind, uint64_t operand,
                          struct content address)
{
    size_t alloca = address.kind == ALLOCA_ADDRESS ? address.number : WHY_NO_ALLOCA;
    vector_push(
        &reader->function->operations,
        (struct why_operation){reader->address, kind, .operand = operand, .alloca = alloca});
}

static bool is_constant(struct content content)
{
    return content.kind == CONSTANT || content.kind == LOW_BITS;
}

static void note_constant(struct reader *reader, struct content value)
{
    struct why_operation *operation = vector_last(&reader->function->operations);
    operation->has_constant = is_constant(value);
    operation->constant = (uint32_t)value.number;
}

static void add_use(struct reader *reader, enum why_operation_kind kind, struct content value)
{
    if (is_constant(value))
        add_operation(reader, kind, value.number, value);
}

static void add_call(struct reader *reader)
{
    for (unsigned i = 0; i < WHY_ARGUMENT_COUNT; i++) {
        struct content argument = reader->registers[WHY_A0 + i];
        if (is_constant(argument)) {
            add_operation(reader, WHY_PASSES, i, argument);
            note_constant(reader, argument);
        }
    }
    add_operation(reader, WHY_CALLS, 0, (struct content){UNKNOWN, 0});
    reader->registers[WHY_R0] = (struct content){UNKNOWN, 0};
}

static void add_constant_uses(struct reader *reader, const struct why_instruction *instruction)
{
    struct content immediate = {LOW_BITS, (uint64_t)instruction->immediate};
    enum why_op op = instruction->op;
    if (op == WHY_OP_jl || op == WHY_OP_jrl) {
        add_call(reader);
    } else if (op >= WHY_OP_sli && op <= WHY_OP_sgeui) {
        add_use(reader, WHY_COMPARES, immediate);
    } else if (op == WHY_OP_andi || op == WHY_OP_ori) {
        add_use(reader, op == WHY_OP_andi ? WHY_ANDS : WHY_ORS, immediate);
    } else if (op == WHY_OP_slli || op == WHY_OP_srli || op == WHY_OP_srai) {
        add_use(reader, WHY_SHIFTS, immediate);
    } else if (op == WHY_OP_sel) {
        add_use(reader, WHY_SELECTS, reader->registers[instruction->rs]);
        add_use(reader, WHY_SELECTS, reader->registers[instruction->rt]);
    } else if (op == WHY_OP_set && instruction->rd == WHY_R0) {
        add_use(reader, WHY_RETURNS, immediate);
    }
}

static void enter_phase(struct reader *reader, enum phase phase)
{
    for (size_t i = 0; reader->phase == ALLOCATING && i < WHY_REGISTER_COUNT; i++) {
        if (reader->registers[i].kind == ALLOCA_ADDRESS)
            reader->allocated[i] = reader->registers[i];
    }
    if (phase > reader->phase)
        reader->phase = phase;
}

/* Sizes are whole words, so after one rounding only a wider alignment needs another. */
static void align_stack(struct reader *reader, uint64_t alignment)
{
    struct why_function *function = reader->function;
    if (!function->steps.count || alignment != WHY_WORD || reader->depth % WHY_WORD) {
        vector_push(&function->steps, (struct frame_step){reader->depth, alignment});
        reader->depth = 0;
    }
    reader->alignment = alignment;
    reader->size = 0;
}

static void move_stack(struct reader *reader, const struct why_instruction *instruction)
{
    struct content amount = {UNKNOWN, 0};
    if (instruction->op == WHY_OP_subi && instruction->immediate >= 0)
        amount = (struct content){CONSTANT, (uint64_t)instruction->immediate};
    else if (instruction->op == WHY_OP_sub)
        amount = reader->registers[instruction->rt];

    if (reader->phase != ALLOCATING || instruction->rs != WHY_SP ||
        (amount.kind != CONSTANT && amount.kind != MISALIGNMENT)) {
        enter_phase(reader, IN_BODY);
    } else if (amount.kind == MISALIGNMENT) {
        align_stack(reader, amount.number);
    } else {
        reader->depth -= (int64_t)amount.number;
        reader->size += amount.number;
        reader->function->prologue_end = reader->next;
    }
}

static struct content make_alloca(struct reader *reader)
{
    struct why_function *function = reader->function;
    if (reader->phase != ALLOCATING || !reader->alignment)
        return (struct content){UNKNOWN, 0};
    vector_push(&function->allocas,
                (struct why_alloca){reader->next, reader->alignment, reader->size,
                                    function->steps.count, reader->depth});
    reader->alignment = 0;
    function->prologue_end = reader->next;
    return (struct content){ALLOCA_ADDRESS, function->allocas.count - 1};
}

static struct content load(struct reader *reader, struct content address, unsigned width)
{
    struct why_function *function = reader->function;
    if (address.kind == CELL_ADDRESS) {
        const struct cell *cell = table_find(&reader->cells, &address.number);
        return cell ? cell->content : (struct content){UNKNOWN, 0};
    }
    if (address.kind != STACK_ARGUMENT_ADDRESS) {
        enter_phase(reader, IN_BODY);
        add_operation(reader, WHY_LOADS, width, address);
    } else if (function->is_variadic && function->argument_count < WHY_ARGUMENT_COUNT) {
        return (struct content){ARGUMENT, function->argument_count++};
    }
    return (struct content){UNKNOWN, 0};
}

static void store_argument(struct reader *reader, struct why_argument *argument,
                           struct content address, unsigned width)
{
    struct why_function *function = reader->function;
    function->prologue_end = reader->next;
    if (address.kind != ALLOCA_ADDRESS || argument->stored ||
        function->allocas.items[address.number].size != WHY_WORD)
        return;
    argument->alloca = address.number;
    argument->width = width;
    argument->stored = reader->next;
}

static void store(struct reader *reader, struct content address, struct content value,
                  unsigned width)
{
    if (address.kind == CELL_ADDRESS) {
        struct cell *cell = table_find(&reader->cells, &address.number);
        if (!cell)
            cell = table_add(&reader->cells, (struct cell){.offset = address.number});
        cell->content = value;
        return;
    }
    bool is_in_frame = address.kind == ALLOCA_ADDRESS || address.kind == FIELD_ADDRESS;
    enter_phase(reader, is_in_frame ? STORING_ARGUMENTS : IN_BODY);
    add_operation(reader, WHY_STORES, width, address);
    note_constant(reader, value);
    if (reader->phase == STORING_ARGUMENTS && value.kind == ARGUMENT)
        store_argument(reader, &reader->function->arguments[value.number], address, width);
}

/* The last letter of its syntax says how wide a load, a store or a copy is. */
static unsigned width_of(enum why_op op)
{
    const char *syntax = why_opcodes[op].syntax;
    int last = *syntax ? syntax[strlen(syntax) - 1] : 0;
    return last == 'b' ? 1 : last == 's' ? 2 : last == 'h' ? 4 : WHY_WORD;
}

/* Returns what the instruction leaves in rd, if it writes that. */
static struct content access_memory(struct reader *reader,
                                    const struct why_instruction *instruction)
{
    const struct content unknown = {UNKNOWN, 0};
    struct content source = reader->registers[instruction->rs];
    struct content target = reader->registers[instruction->rd];
    struct content cell = {CELL_ADDRESS, (uint64_t)instruction->immediate};
    unsigned width = width_of(instruction->op);
    switch (instruction->op) {
    case WHY_OP_l:
    case WHY_OP_lh:
    case WHY_OP_ls:
    case WHY_OP_lb:
        return load(reader, source, width);
    case WHY_OP_li:
    case WHY_OP_lbi:
        return load(reader, unknown, width);
    case WHY_OP_spl:
        return load(reader, cell, width);
    case WHY_OP_s:
    case WHY_OP_sh:
    case WHY_OP_ss:
    case WHY_OP_sb:
        store(reader, target, source, width);
        return unknown;
    case WHY_OP_si:
    case WHY_OP_sbi:
        store(reader, unknown, source, width);
        return unknown;
    case WHY_OP_sps:
        store(reader, cell, source, width);
        return unknown;
    case WHY_OP_spush:
    case WHY_OP_spop:
    case WHY_OP_sspush:
    case WHY_OP_sspop:
        enter_phase(reader, IN_BODY);
        return unknown;
    default:
        if (instruction->op >= WHY_OP_ms)
            enter_phase(reader, IN_BODY);
        return unknown;
    }
}

static struct content evaluate(struct reader *reader, const struct why_instruction *instruction)
{
    const struct content unknown = {UNKNOWN, 0};
    struct content source = reader->registers[instruction->rs];
    uint64_t immediate = (uint64_t)instruction->immediate;
    bool reads_stack_pointer = instruction->rs == WHY_SP && reader->phase == ALLOCATING;
    if (is_move(instruction))
        return reads_stack_pointer ? make_alloca(reader) : source;
    switch (instruction->op) {
    case WHY_OP_set:
        return (struct content){instruction->immediate >= 0 ? CONSTANT : LOW_BITS, immediate};
    case WHY_OP_lui:
        source = reader->registers[instruction->rd];
        return is_constant(source) ? (struct content){LOW_BITS, source.number} : unknown;
    case WHY_OP_sext32_2021:
    case WHY_OP_sext32:
    case WHY_OP_sext16:
    case WHY_OP_sext8:
        return is_constant(source) ? (struct content){LOW_BITS, source.number} : unknown;
    case WHY_OP_modi:
    case WHY_OP_modui:
        return reads_stack_pointer && instruction->immediate > 0 && !(immediate & (immediate - 1))
                   ? (struct content){MISALIGNMENT, immediate}
                   : unknown;
    case WHY_OP_subi:
        return instruction->rs == WHY_FP ? (struct content){CELL_ADDRESS, immediate} : unknown;
    case WHY_OP_andi: /* which widens a bool */
        return immediate == 1 && source.kind == ARGUMENT ? source : unknown;
    case WHY_OP_addi:
        add_operation(reader, WHY_ADDS, immediate, unknown);
        if (reads_stack_pointer)
            return (struct content){STACK_ARGUMENT_ADDRESS, 0};
        return source.kind == ALLOCA_ADDRESS || source.kind == FIELD_ADDRESS
                   ? (struct content){FIELD_ADDRESS, 0}
                   : unknown;
    case WHY_OP_multi:
        add_operation(reader, WHY_MULTIPLIES, immediate, unknown);
        return unknown;
    default:
        return access_memory(reader, instruction);
    }
}

static void note_read(struct reader *reader, enum why_op op, char operand, unsigned number)
{
    struct why_function *function = reader->function;
    unsigned index = number - WHY_A0;
    if (index < WHY_ARGUMENT_COUNT && op != WHY_OP_spush && why_has_operand(op, operand) &&
        !function->arguments[index].overwritten)
        function->argument_count = max_u64(function->argument_count, index + 1);
}

/* Compilers copy every argument at once, so what is read later is no argument. */
static void count_arguments(struct reader *reader, const struct why_instruction *instruction)
{
    note_read(reader, instruction->op, 's', instruction->rs);
    note_read(reader, instruction->op, 't', instruction->rt);
    note_read(reader, instruction->op, 'p', instruction->rd);
    unsigned index = instruction->rd - WHY_A0;
    struct why_argument *arguments = reader->function->arguments;
    if (index < WHY_ARGUMENT_COUNT && why_has_operand(instruction->op, 'd') &&
        !arguments[index].overwritten)
        arguments[index].overwritten = reader->next;
}

static void end_straight_code(struct reader *reader)
{
    enter_phase(reader, IN_BODY);
    for (size_t i = 0; reader->is_straight && i < WHY_ARGUMENT_COUNT; i++) {
        if (!reader->function->arguments[i].overwritten)
            reader->function->arguments[i].overwritten = reader->address;
    }
    reader->is_straight = false;
}

static bool pops(const struct reader *reader, uint64_t address, unsigned number)
{
    struct why_instruction instruction = why_instruction_at(reader->function, address);
    return instruction.op == WHY_OP_spop && instruction.rd == number;
}

static void follow_epilogue(struct reader *reader, const struct why_instruction *instruction)
{
    struct why_epilogue *epilogue = vector_last(&reader->function->epilogues);
    uint64_t before = reader->address - WHY_WORD;
    epilogue->range.end = reader->next;
    reader->is_in_epilogue = why_may_fall_through(instruction);
    if (!reader->is_in_epilogue && pops(reader, before, WHY_RT) &&
        pops(reader, before - WHY_WORD, WHY_FP))
        epilogue->frame_pointer_popped = before;
}

/* From `$fp -> $sp` on, an interrupt's handler may write over the allocas. */
static void follow_frame_pointer(struct reader *reader, const struct why_instruction *instruction,
                                 bool writes)
{
    struct why_function *function = reader->function;
    uint64_t target = (uint32_t)instruction->immediate;
    if (reader->is_in_epilogue) {
        follow_epilogue(reader, instruction);
    } else if (is_move(instruction) && instruction->rs == WHY_FP && instruction->rd == WHY_SP) {
        vector_push(&function->epilogues, (struct why_epilogue){{reader->next, reader->next}, 0});
        reader->is_in_epilogue = true;
    } else if (writes && instruction->rd == WHY_FP) {
        function->frame_lost = min_u64(function->frame_lost, reader->next);
    } else if ((instruction->op == WHY_OP_j || instruction->op == WHY_OP_jc) &&
               reader->address >= function->frame_lost && target >= function->range.start) {
        function->frame_lost = min_u64(function->frame_lost, target);
    }
}

static void read_instruction(struct reader *reader)
{
    struct why_function *function = reader->function;
    struct why_instruction instruction = why_instruction_at(function, reader->address);
    unsigned traits = why_traits_at(function->analysis, reader->address - code_address(function));
    if (traits & (WHY_IS_JUMPED_TO | WHY_IS_POINTED_TO)) {
        end_straight_code(reader);
        memcpy(reader->registers, reader->allocated, sizeof reader->registers);
    }
    if (reader->is_straight && !function->is_variadic)
        count_arguments(reader, &instruction);
    if (traits & WHY_IS_JUMP)
        end_straight_code(reader);

    bool writes = why_has_operand(instruction.op, 'd');
    follow_frame_pointer(reader, &instruction, writes);
    reader->registers[WHY_FP] = (struct content){CELL_ADDRESS, 0};
    add_constant_uses(reader, &instruction);
    struct content result = evaluate(reader, &instruction);
    if (writes && instruction.rd == WHY_SP)
        move_stack(reader, &instruction);
    else if (writes)
        reader->registers[instruction.rd] = result;
}

static void read_code(struct why_function *function, uint64_t from)
{
    struct reader reader = {
        .function = function,
        .phase = function->setup_end ? ALLOCATING : IN_BODY,
        .is_straight = true,
    };
    for (unsigned i = 0; i < WHY_ARGUMENT_COUNT; i++) {
        function->arguments[i].alloca = WHY_NO_ALLOCA;
        if (!function->is_variadic)
            reader.registers[WHY_A0 + i] = (struct content){ARGUMENT, i};
    }
    for (reader.address = from; reader.address + WHY_WORD <= function->range.end;
         reader.address = reader.next) {
        reader.next = reader.address + WHY_WORD;
        read_instruction(&reader);
    }
    end_straight_code(&reader);
    table_free(&reader.cells);
}

struct why_function *why_function_read(const struct image *image,
                                       const struct why_analysis *analysis,
                                       const struct symbol *symbol)
{
    struct why_function *function = allocate(1, sizeof *function);
    function->image = image;
    function->analysis = analysis;
    uint64_t base = code_address(function);
    uint64_t code_end = base + analysis->object->sections[WHY_SECTION_CODE].bytes.size;
    uint64_t end = min_u64(saturating_add(symbol->address, symbol->size), code_end);
    function->range = (struct address_range){symbol->address, end};
    if (symbol->address < base || symbol->address >= end || (symbol->address - base) % WHY_WORD)
        return function;

    end -= (end - base) % WHY_WORD;
    function->range.end = end;
    struct why_frame_setup setup = why_read_frame_setup(analysis->object, symbol->address - base);
    function->is_compiled = setup.links_frame && base + setup.end <= end;
    if (!function->is_compiled)
        return function;
    function->is_variadic = setup.is_variadic;
    function->setup_end = setup.is_whole ? base + setup.end : 0;
    size_t moves = 2U + setup.is_variadic; /* the rest of the setup pushes */
    function->pushed_size =
        setup.is_whole ? base + setup.end - symbol->address - moves * WHY_WORD : 0;
    function->prologue_end = function->setup_end;
    function->frame_lost = end;
    read_code(function, base + setup.end);
    return function;
}

void why_function_free(struct why_function *function)
{
    if (!function)
        return;
    vector_free(&function->steps);
    vector_free(&function->allocas);
    vector_free(&function->operations);
    vector_free(&function->epilogues);
    free(function);
}

struct why_operations why_operations_in(const struct why_function *function,
                                        struct address_range range)
{
    const struct why_operation *all = function->operations.items;
    if (!all || range.start >= range.end)
        return (struct why_operations){0};
    return (struct why_operations){all + vector_rank(&function->operations, range.start - 1),
                                   all + vector_rank(&function->operations, range.end - 1)};
}

struct why_locations why_locations_from(const struct why_function *function, uint64_t address)
{
    const struct why_object *object = function->analysis->object;
    uint64_t base = code_address(function);
    if (!object->locations.count || address >= function->range.end)
        return (struct why_locations){0};
    size_t first = address > base ? vector_rank(&object->locations, address - base - 1) : 0;
    size_t end = vector_rank(&object->locations, function->range.end - base - 1);
    return (struct why_locations){object->locations.items + first, object->locations.items + end,
                                  base};
}

bool why_is_source_position(const struct why_function *function,
                            const struct why_position *position)
{
    return position->line && *function->analysis->object->names.items[position->function].text;
}
