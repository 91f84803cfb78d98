/*
 * Host code is a second statement of each instruction's meaning, so here it is compared with the
 * first. A short program runs once as host code and once on the slow path alone.
 */
#include "base/bytes.h"
#include "support/rig.h"
#include "why/cpu/cpu.h"
#include "why/why.h"

enum {
    MEMORY_SIZE = 4 * MEMORY_PAGE_SIZE,
    CODE = 0x100,
    DATA = 2 * MEMORY_PAGE_SIZE, /* the border between two pages */
    PATIENCE = 4 * WHY_LONGEST_BLOCK,
    A = WHY_T0,
    B,
    C,
    POINTER = WHY_K0,
};

static const uint64_t edges[] = {
    0,
    1,
    2,
    8,
    63,
    64,
    0x80,
    0xffff,
    INT32_MAX,
    0x80000000,
    UINT32_MAX,
    0x100000000,
    INT64_MAX,
    0x8000000000000000,
    0x89abcdef01234567,
    (uint64_t)INT32_MIN,
    (uint64_t)-8,
    (uint64_t)-1,
    /* and as addresses */
    DATA - 4,
    DATA,
    MEMORY_SIZE - WHY_WORD,
    MEMORY_SIZE - 1,
};

/* Each gives other flags: none, Z, N, C, Z and C, N and C, N and O. */
static const uint64_t statuses[] = {0, 1, 2, 4, 5, 6, 10};

struct twins {
    struct rig *translated;
    struct rig *plain;
    VECTOR(struct why_instruction) code;
    uint64_t registers[WHY_REGISTER_COUNT];
    struct call caller;
    struct random random;
};

#define EMIT(name, ...) \
    vector_push(&twins->code, (struct why_instruction){WHY_OP_##name, __VA_ARGS__})
#define BELOW(limit) random_below(&twins->random, limit)
#define ANY_OF(array) (array)[BELOW(COUNT_OF(array))]

static const struct machine_type *const types[] = {&why_2018, &why_2021, &why_2024};
static const enum why_addressing addressings[] = {WHY_ADDRESSING_FLAT, WHY_ADDRESSING_PHYSICAL,
                                                  WHY_ADDRESSING_PAGED};

/* Seeds take turns at the kinds of addressing, which stay as they are set while paging is off. */
static struct twins *make_twins(const struct machine_type *type, uint64_t seed)
{
    struct twins *twins = allocate(1, sizeof *twins);
    twins->random.state = seed;
    struct image *image = image_create(type, "test.why");
    buffer_fill(&image->bytes, 0xff, MEMORY_PAGE_SIZE);
    while (image->bytes.size < MEMORY_SIZE)
        buffer_add_little(&image->bytes, WHY_WORD, random_next(&twins->random));
    image_finish(image);
    twins->translated = rig_from_image(image, MEMORY_SIZE);
    twins->translated->machine->translation.threshold = 1;
    why_of(twins->translated->machine)->translator.addressing =
        addressings[seed % COUNT_OF(addressings)];
    twins->plain = rig_from_image(image, MEMORY_SIZE);
    image_release(image);
    return twins;
}

static void free_twins(struct twins *twins)
{
    rig_free(twins->translated);
    rig_free(twins->plain);
    vector_free(&twins->code);
    free(twins);
}

/* The word after the code is no instruction, which ends the run. */
static void load_code(const struct twins *twins, struct rig *rig)
{
    for (size_t i = 0; i <= twins->code.count; i++)
        rig_poke(rig, CODE + i * WHY_WORD,
                 i < twins->code.count ? why_encode(twins->code.items[i]) : UINT64_MAX);
}

static void rewind_rig(const struct twins *twins, struct rig *rig)
{
    rig->machine->pc = CODE;
    memcpy(why_of(rig->machine)->state.registers, twins->registers, sizeof twins->registers);
    calls_unwind(&rig->machine->calls, 0);
    calls_push(&rig->machine->calls, twins->caller);
}

static void rewind_twins(const struct twins *twins)
{
    rewind_rig(twins, twins->translated);
    rewind_rig(twins, twins->plain);
}

static void run_on_slow_path(struct machine *machine, uint64_t end)
{
    machine->stop.reason = STOP_NONE;
    while (!machine->stop.reason && machine->instructions < end)
        why_run_slow_path(why_of(machine));
}

static void fail_with_listing(const struct twins *twins, const char *difference)
{
    struct buffer text = {0};
    for (size_t i = 0; i < twins->code.count; i++) {
        machine_disassemble(twins->plain->machine, VIEW_PHYSICAL, CODE + i * WHY_WORD, &text);
        buffer_add_byte(&text, '\n');
    }
    fail_msg("the %s differs, from $t0 = %#" PRIx64 " and $t1 = %#" PRIx64 ", after\n%s",
             difference, twins->registers[A], twins->registers[B], buffer_text(&text));
}

static void catch_up(const struct twins *twins, uint64_t end)
{
    run_on_slow_path(twins->plain->machine, end);
    const char *difference = machines_differ(twins->translated->machine, twins->plain->machine);
    if (difference)
        fail_with_listing(twins, difference);
}

/* Keeps the interpreter from all but the first instruction. Returns how many ran. */
static uint64_t run_host_code_alone(const struct twins *twins)
{
    struct why *cpu = why_of(twins->translated->machine);
    struct why_page *page = why_code_cached(&cpu->code, CODE);
    for (size_t i = 0; page && i < WHY_SLOTS_PER_PAGE; i++) {
        if (i != why_slot_index(CODE))
            page->slots[i].handler = WHY_HANDLER_LEAVE;
    }
    uint64_t start = cpu->machine.instructions;
    cpu->machine.slice_cost = 0;
    why_run_fast_path(cpu, PATIENCE);
    return cpu->machine.instructions - start;
}

/*
 * The first turn decodes the code and fills the TLB, and the second translates it from its start.
 * Returns how far host code then gets by itself.
 */
static uint64_t compare_twins(struct twins *twins)
{
    const struct machine *translated = twins->translated->machine;
    load_code(twins, twins->translated);
    load_code(twins, twins->plain);
    for (int turn = 0; turn < 2; turn++) {
        uint64_t end = translated->instructions + PATIENCE;
        rewind_twins(twins);
        rig_run(twins->translated, PATIENCE);
        catch_up(twins, end);
    }
    rewind_twins(twins);
    uint64_t count = run_host_code_alone(twins);
    catch_up(twins, translated->instructions);
    twins->code.count = 0;
    return count;
}

/* Host code differs by whether an operand is in a register, a constant, or one plus the other. */
static void give_operand(struct twins *twins, uint8_t number, uint64_t value)
{
    int32_t offset = (int32_t)ANY_OF(edges);
    twins->registers[number] = value;
    if (value == (uint64_t)(int32_t)value && BELOW(3) == 0) {
        EMIT(set, .rd = number, .immediate = (int32_t)value);
    } else if (BELOW(3) == 0) {
        twins->registers[number] -= (uint64_t)offset;
        EMIT(addi, .rs = number, .rd = number, .immediate = offset);
    }
}

/* Returns how many instructions come before the one that is tested. */
static size_t add_case(struct twins *twins, enum why_op op, uint64_t a, uint64_t b)
{
    static const uint8_t destinations[] = {C, C, A, B, WHY_ZERO, WHY_LO};
    static const uint8_t conditions[] = {WHY_IF_ALWAYS, WHY_IF_POSITIVE, WHY_IF_NEGATIVE,
                                         WHY_IF_ZERO, WHY_IF_NONZERO};
    struct why_instruction instruction = {op, .rs = A, .rt = B, .rd = B, .immediate = (int32_t)b};
    if (why_has_operand(op, 'd'))
        instruction.rd = ANY_OF(destinations);
    if (why_has_operand(op, 'c') || why_has_operand(op, 'o'))
        instruction.condition = ANY_OF(conditions);
    if (op == WHY_OP_sspush || op == WHY_OP_sspop)
        instruction.immediate = 1 << BELOW(4);

    twins->registers[WHY_ST] = ANY_OF(statuses);
    twins->registers[WHY_SP] = b;
    twins->registers[WHY_FP] = (uint64_t)instruction.immediate + ANY_OF(edges);
    twins->caller = (struct call){
        .return_address = BELOW(4) ? b : a,
        .stack_pointer = BELOW(4) ? b : a,
        .origin = BELOW(4) ? 0 : call_origin(CALL_INTERRUPT, 1),
    };
    EMIT(nop, .rd = 0);
    give_operand(twins, A, a);
    give_operand(twins, B, b);
    size_t place = twins->code.count;
    vector_push(&twins->code, instruction);
    if (BELOW(2))
        EMIT(jc, .rs = instruction.rd, .immediate = CODE - WHY_WORD);
    return place;
}

static void try_edges(enum why_op op, uint64_t seed)
{
    size_t newest = COUNT_OF(types) - 1;
    while (newest && !(why_opcodes[op].revisions & why_revision_of(types[newest])))
        newest--;
    struct twins *twins = make_twins(types[newest], seed);
    size_t translated_count = 0;
    for (size_t a = 0; a < COUNT_OF(edges); a++) {
        for (size_t b = 0; b < COUNT_OF(edges); b++) {
            size_t place = add_case(twins, op, edges[a], edges[b]);
            translated_count += compare_twins(twins) > place;
        }
    }
    if (HOST_IS_X86_64 && translated_count < COUNT_OF(edges))
        fail_msg("host code ran %s only %zu times", why_opcodes[op].name, translated_count);
    free_twins(twins);
}

TEST(every_opcode_means_the_same_on_edge_values)
{
    for (uint64_t round = 0; round < seed_count(3); round++) {
        for (enum why_op op = WHY_OP_nop; op < WHY_FIRST_SYSTEM_OP; op++)
            try_edges(op, op * COUNT_OF(addressings) + round);
    }
}

static void add_random_instruction(struct twins *twins, enum why_revision revision,
                                   uint64_t register_count)
{
    enum why_op op;
    do
        op = (enum why_op)(WHY_OP_nop + BELOW(WHY_FIRST_SYSTEM_OP - WHY_OP_nop));
    while (!(why_opcodes[op].revisions & revision) || strstr(why_opcodes[op].syntax, ": {p}"));
    const char *syntax = why_opcodes[op].syntax;
    struct why_instruction instruction = {op, .immediate = (int32_t)ANY_OF(edges)};
    uint8_t *fields[] = {&instruction.rs, &instruction.rt, &instruction.rd};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        *fields[i] = (uint8_t)(WHY_LO + BELOW(register_count));
    if (why_has_operand(op, 'c') || why_has_operand(op, 'o'))
        instruction.condition = (uint8_t)(WHY_IF_POSITIVE + BELOW(4));

    if (why_opcodes[op].format == WHY_FORMAT_J)
        instruction.immediate = (int32_t)(CODE + (twins->code.count + 1 + BELOW(3)) * WHY_WORD);
    if (strstr(syntax, "[{s}]") || strstr(syntax, "/ {s}"))
        instruction.rs = (uint8_t)(POINTER + BELOW(3));
    if (strstr(syntax, "/ {t}") || strstr(syntax, "% {t}"))
        instruction.rt = POINTER;
    if (strstr(syntax, "[{p}]"))
        instruction.rd = (uint8_t)(POINTER + BELOW(3));
    if (strstr(syntax, "[{a}]"))
        instruction.immediate = (int32_t)(DATA - 16 + BELOW(32));
    if (strstr(syntax, "$fp") || strstr(syntax, "[:") || strstr(syntax, "]:"))
        instruction.immediate = 1 << BELOW(4);
    if (!instruction.immediate && strpbrk(syntax, "/%"))
        instruction.immediate = 7;
    for (uint64_t repeats = BELOW(4) ? 1 : 1 + BELOW(4); repeats > 0; repeats--)
        vector_push(&twins->code, instruction);
}

TEST(long_blocks_keep_more_registers_than_the_host_has)
{
    uint64_t longest = 0;
    for (uint64_t seed = 0; seed < seed_count(600); seed++) {
        const struct machine_type *type = types[seed / COUNT_OF(addressings) % COUNT_OF(types)];
        struct twins *twins = make_twins(type, seed);
        uint64_t register_count = 3 + BELOW(30);
        for (uint64_t i = 0; i < register_count; i++)
            twins->registers[WHY_LO + i] = BELOW(2) ? ANY_OF(edges) : random_next(&twins->random);
        for (unsigned i = 0; i < 3; i++)
            twins->registers[POINTER + i] = DATA - 12 + BELOW(24);
        twins->registers[WHY_SP] = twins->registers[WHY_FP] = DATA + BELOW(8) * WHY_WORD;
        while (twins->code.count < 2 * WHY_LONGEST_BLOCK) {
            add_random_instruction(twins, why_revision_of(type), register_count);
            if (BELOW(16) == 0)
                EMIT(addi, .rs = POINTER, .rd = POINTER + 1, .immediate = (int32_t)BELOW(16));
        }
        longest = max_u64(longest, compare_twins(twins));
        free_twins(twins);
    }
    assert_true(!HOST_IS_X86_64 || longest >= WHY_LONGEST_BLOCK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_opcode_means_the_same_on_edge_values),
        cmocka_unit_test(long_blocks_keep_more_registers_than_the_host_has),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
