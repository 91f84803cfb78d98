#include "support/fragments.h"

#include "why/system/interrupts.h"

int32_t fragments_address(struct generator *generator)
{
    if (ONE_IN(30))
        return ONE_IN(8) ? RANDOM_PROGRAM_MEMORY - 4 : UNMAPPED - BELOW(8);
    int32_t address = (int32_t)random_program_data(generator->random);
    return address > STACK - 0x1000 ? address - 0x800 : address; /* clear of return addresses */
}

static int32_t some_number(struct generator *generator)
{
    static const int32_t edges[] = {1, -1, 2, 8, 63, 64, INT32_MAX, INT32_MIN};
    return ONE_IN(2) ? edges[BELOW(COUNT_OF(edges))] : (int32_t)random_next(generator->random);
}

static uint8_t some_destination(struct generator *generator)
{
    static const uint8_t rare[] = {WHY_ZERO, WHY_ST, WHY_LO, WHY_HI, WHY_M0};
    return ONE_IN(12) ? rare[BELOW(COUNT_OF(rare))] : (uint8_t)(WHY_T0 + BELOW(6));
}

static uint8_t some_pointer(struct generator *generator)
{
    return (uint8_t)(POINTERS + BELOW(4));
}

static uint8_t some_source(struct generator *generator)
{
    return ONE_IN(20) ? WHY_SP : ONE_IN(8) ? some_pointer(generator) : some_destination(generator);
}

struct why_instruction fragments_instruction(struct generator *generator, enum why_op op)
{
    const char *syntax = why_opcodes[op].syntax;
    struct why_instruction instruction = {.op = op};
    instruction.rs = some_source(generator);
    instruction.rt = some_source(generator);
    instruction.rd = some_destination(generator);
    instruction.immediate = some_number(generator);
    if (strstr(syntax, "[{s}]") || (strstr(syntax, "/ {s}") && !ONE_IN(8)))
        instruction.rs = some_pointer(generator);
    if ((strstr(syntax, "/ {t}") || strstr(syntax, "% {t}")) && !ONE_IN(8))
        instruction.rt = some_pointer(generator);
    if (strstr(syntax, "[{p}]"))
        instruction.rd = some_pointer(generator);
    if (strstr(syntax, "[{a}]"))
        instruction.immediate = fragments_address(generator);
    if (strstr(syntax, "$fp"))
        instruction.immediate = 8 + BELOW(64);
    if (op == WHY_OP_sspush || op == WHY_OP_sspop)
        instruction.immediate = 1 << BELOW(4);
    if (why_has_operand(op, 'o') || (why_has_operand(op, 'c') && ONE_IN(2)))
        instruction.condition = (uint8_t)(WHY_IF_POSITIVE + BELOW(4));
    return instruction;
}

void fragments_land(struct generator *generator, bool all)
{
    for (size_t i = generator->jumps.count; i-- > 0;) {
        if (all || ONE_IN(3)) {
            generator->code.items[generator->jumps.items[i]].immediate = here(generator);
            vector_remove(&generator->jumps, i);
        }
    }
}

void fragments_emit_safely(struct generator *generator, struct why_instruction instruction)
{
    enum why_op op = instruction.op;
    const char *syntax = why_opcodes[op].syntax;
    if (strstr(syntax, "::")) {
        instruction.immediate = PICK(generator->functions);
        instruction.rd = SCRATCH;
        if (why_has_operand(op, 'p'))
            EMIT(set, .rd = SCRATCH, .immediate = instruction.immediate);
    } else if (op == WHY_OP_j || op == WHY_OP_jc) {
        vector_push(&generator->jumps, generator->code.count);
    } else if (op == WHY_OP_jr || op == WHY_OP_jrc) {
        vector_push(&generator->jumps, generator->code.count);
        EMIT(set, .rd = SCRATCH);
        instruction.rd = SCRATCH;
    } else if (!strpbrk(syntax, "[]/%") && instruction.rd != WHY_SP) {
        vector_push(&generator->harmless, generator->code.count);
    }
    emit(generator, instruction);
}

static void add_instruction(struct generator *generator)
{
    enum why_op op;
    do
        op = (enum why_op)(WHY_OP_nop + BELOW(WHY_FIRST_SYSTEM_OP - WHY_OP_nop));
    while (!(why_opcodes[op].revisions & generator->revision));
    fragments_emit_safely(generator, fragments_instruction(generator, op));
}

static void add_run(struct generator *generator, enum why_op op, int length)
{
    while (length--)
        fragments_emit_safely(generator, fragments_instruction(generator, op));
}

/* A call of a function that saves registers, makes room for a variable and takes it all back. */
static void add_frame(struct generator *generator)
{
    int length = 1 + BELOW(9);
    EMIT(jl, .immediate = here(generator) + 2 * WHY_WORD);
    size_t bypass = EMIT(j);
    add_run(generator, WHY_OP_spush, length);
    EMIT(or, .rs = WHY_SP, .rd = WHY_FRAME_CHAIN);
    EMIT(subi, .rs = WHY_SP, .rd = WHY_SP, .immediate = BELOW(20));
    EMIT(modi, .rs = WHY_SP, .rd = WHY_M0, .immediate = WHY_WORD);
    EMIT(sub, .rs = WHY_SP, .rt = WHY_M0, .rd = WHY_SP);
    EMIT(or, .rs = WHY_FRAME_CHAIN, .rd = WHY_SP);
    add_run(generator, WHY_OP_spop, length);
    EMIT(jr, .rd = WHY_RT);
    generator->code.items[bypass].immediate = here(generator);
}

static void add_stack_run(struct generator *generator)
{
    add_run(generator, ONE_IN(2) ? WHY_OP_spush : WHY_OP_spop, 2 + BELOW(9));
}

static void add_comparison(struct generator *generator)
{
    static const enum why_op ops[] = {WHY_OP_seq, WHY_OP_sl, WHY_OP_sleu, WHY_OP_sli, WHY_OP_sgui};
    struct why_instruction comparison = fragments_instruction(generator, ops[BELOW(COUNT_OF(ops))]);
    fragments_emit_safely(generator, comparison);
    fragments_emit_safely(generator, (struct why_instruction){WHY_OP_jc, .rs = comparison.rd});
}

/* Several accesses through one address, which is a pointer plus a constant. */
static void add_field_accesses(struct generator *generator)
{
    uint8_t pointer = some_pointer(generator);
    EMIT(addi, .rs = pointer, .rd = SCRATCH, .immediate = BELOW(3) * WHY_WORD);
    for (int count = 1 + BELOW(4); count > 0; count--) {
        uint8_t value = some_destination(generator);
        if (ONE_IN(2))
            EMIT(l, .rs = SCRATCH, .rd = value);
        else
            EMIT(s, .rs = value, .rd = SCRATCH);
    }
}

static void add_repointing(struct generator *generator)
{
    uint8_t pointer = some_pointer(generator);
    EMIT(set, .rd = pointer, .immediate = fragments_address(generator));
}

/* fragments_aim_patchers() completes these. */
static void add_patcher(struct generator *generator)
{
    vector_push(&generator->patchers, generator->code.count);
    EMIT(set, .rd = SCRATCH);
    EMIT(lni, .rd = SCRATCH);
}

void fragments_aim_patchers(struct generator *generator)
{
    vector_each (index, &generator->patchers) {
        size_t following =
            min_u64(vector_rank(&generator->harmless, *index), generator->harmless.count - 1);
        size_t victim =
            ONE_IN(2) ? generator->harmless.items[following] : PICK(generator->harmless);
        struct why_instruction *patcher = &generator->code.items[*index];
        patcher[0].immediate = address_of(victim) + (ONE_IN(4) ? ALIAS : 0);
        patcher[1].immediate = address_of(PICK(generator->harmless));
        if (why_opcodes[generator->code.items[victim].op].format == WHY_FORMAT_I && ONE_IN(2))
            patcher[1] = (struct why_instruction){WHY_OP_sb, .rs = COUNTERS, .rd = SCRATCH};
    }
}

static void add_table_edit(struct generator *generator)
{
    static const int32_t pages[] = {0, DATA, DATA, DATA + WHY_PAGE_SIZE, STACK & ~0xffff, ALIAS};
    int32_t page = pages[BELOW(COUNT_OF(pages))];
    int32_t entry = page | ALL_RIGHTS; /* which clears Accessed and Modified */
    if (page == ALIAS)
        entry = ALL_RIGHTS & ~(1 << BELOW(8));
    else if (page == DATA || page == DATA + WHY_PAGE_SIZE)
        entry = (DATA + BELOW(4) * WHY_PAGE_SIZE) | (ALL_RIGHTS & ~(1 << BELOW(8)));
    EMIT(set, .rd = SCRATCH, .immediate = entry);
    EMIT(si, .rs = SCRATCH, .immediate = entry_address(BELOW(2), page));
}

static void add_paging_change(struct generator *generator)
{
    switch (BELOW(6)) {
    case 0:
        EMIT(pgoff);
        break;
    case 1:
        EMIT(set, .rd = SCRATCH, .immediate = TABLES + BELOW(2) * CHAIN_SIZE);
        EMIT(setpt, .rs = SCRATCH);
        break;
    case 2:
        EMIT(set, .rd = SCRATCH, .immediate = ALIAS + PICK(generator->functions));
        EMIT(svpg, .rd = WHY_T0);
        EMIT(jrlc, .rs = WHY_T0, .rd = SCRATCH);
        break;
    default:
        EMIT(pgon);
    }
}

static void add_disk_call(struct generator *generator)
{
    int32_t operation = ONE_IN(2) ? 3 + BELOW(2) : BELOW(9);
    bool seeks = operation == 1 || operation == 2;
    EMIT(set, .rd = WHY_A0, .immediate = operation);
    EMIT(set, .rd = WHY_A0 + 2,
         .immediate = seeks ? BELOW(300) - 40 : fragments_address(generator));
    EMIT(set, .rd = WHY_A0 + 3, .immediate = BELOW(40));
    EMIT(io);
}

static void add_system_call(struct generator *generator)
{
    switch (BELOW(8)) {
    case 0:
        EMIT(ringi, .immediate = 1 + BELOW(3));
        break;
    case 1:
        EMIT(int, .immediate = WHY_SYSTEM);
        break;
    case 2:
        EMIT(di);
        break;
    case 3:
        EMIT(ei);
        EMIT(rest);
        break;
    case 4:
        EMIT(set, .rd = SCRATCH, .immediate = BELOW(100));
        EMIT(sleep, .rs = SCRATCH);
        break;
    case 5:
        EMIT(set, .rd = SCRATCH, .immediate = BELOW(40));
        EMIT(ms, .rs = SCRATCH, .rt = WHY_T0, .rd = some_pointer(generator));
        break;
    default:
        EMIT(prx, .rs = some_source(generator));
    }
}

void fragments_add(struct generator *generator)
{
    static void (*const rare[])(struct generator *) = {
        add_repointing,    add_patcher,   add_table_edit,
        add_paging_change, add_disk_call, add_system_call,
    };
    static void (*const idioms[])(struct generator *) = {add_frame, add_stack_run, add_comparison,
                                                         add_field_accesses};
    fragments_land(generator, false);
    if (ONE_IN(4))
        rare[BELOW(COUNT_OF(rare))](generator);
    else if (ONE_IN(3))
        idioms[BELOW(COUNT_OF(idioms))](generator);
    else
        add_instruction(generator);
}
