#include "support/random_program.h"

#include <stdio.h>

#include "base/bytes.h"
#include "why/fusion.h"
#include "why/interrupts.h"
#include "why/paging.h"
#include "why/why.h"

/* Memory, which starts out mapped onto itself. */
enum {
    VECTORS = 0x100,
    NEAR_CODE = 0xe80, /* data that shares a page with code */
    CODE = 0xf00,
    TABLES = 0x10000, /* two chains of six */
    TABLE_SIZE = WHY_TABLE_ENTRIES * WHY_WORD,
    CHAIN_SIZE = WHY_TABLE_LEVELS * TABLE_SIZE,
    DATA = 0x20000, /* two pages, which are moved among four frames */
    STACK = 0x70180,
    ALIAS = 0x80000, /* a second view of the code */
    UNMAPPED = 0x90000,
    ALL_RIGHTS = WHY_PAGE_PRESENT | WHY_PAGE_WRITABLE | WHY_PAGE_EXECUTABLE | WHY_PAGE_USER,
    FUNCTIONS = 5,
};

/* Random instructions write only to $t0 to $t5, so these keep their purposes. */
enum {
    POINTERS = WHY_S0, /* four */
    SCRATCH = WHY_S0 + 4,
    COUNTERS = WHY_S0 + 8, /* one for each function */
};

struct generator {
    struct random *random;
    struct image *image;
    enum why_revision revision;
    VECTOR(struct why_instruction) code;
    VECTOR(size_t) jumps;    /* forward, and with no target yet */
    VECTOR(size_t) harmless; /* instructions that may be overwritten by each other */
    VECTOR(size_t) patchers;
    VECTOR(int32_t) functions;
    unsigned run_length; /* of `pushes` and `pops` */
};

#define EMIT(name, ...) emit(generator, (struct why_instruction){.op = WHY_OP_##name, __VA_ARGS__})
#define BELOW(limit) ((int32_t)random_below(generator->random, limit))
#define ONE_IN(count) (BELOW(count) == 0)
#define PICK(vector) ((vector).items[BELOW((vector).count)])

static int32_t address_of(size_t index)
{
    return (int32_t)(CODE + index * WHY_WORD);
}

static int32_t here(const struct generator *generator)
{
    return address_of(generator->code.count);
}

static size_t emit(struct generator *generator, struct why_instruction instruction)
{
    vector_push(&generator->code, instruction);
    return generator->code.count - 1;
}

uint64_t random_program_data(struct random *random)
{
    static const uint64_t places[] = {
        NEAR_CODE, DATA + 64, DATA + MEMORY_PAGE_SIZE, DATA + WHY_PAGE_SIZE, STACK - 0x200,
    };
    uint64_t offset =
        random_below(random, 3) ? 8 * random_below(random, 8) : random_below(random, 64);
    return places[random_below(random, COUNT_OF(places))] - 32 + offset;
}

static int32_t some_address(struct generator *generator)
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

/* Random operands, except where the syntax shows that an operand is an address or a divisor. */
static struct why_instruction some_instruction(struct generator *generator, enum why_op op)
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
        instruction.immediate = some_address(generator);
    if (strstr(syntax, "$fp"))
        instruction.immediate = 8 + BELOW(64);
    if (op == WHY_OP_sspush || op == WHY_OP_sspop)
        instruction.immediate = 1 << BELOW(4);
    if (why_has_operand(op, 'o') || (why_has_operand(op, 'c') && ONE_IN(2)))
        instruction.condition = (uint8_t)(WHY_IF_POSITIVE + BELOW(4));
    return instruction;
}

/* Lets forward jumps land here: some of them, or all. */
static void land(struct generator *generator, bool all)
{
    for (size_t i = generator->jumps.count; i-- > 0;) {
        if (all || ONE_IN(3)) {
            generator->code.items[generator->jumps.items[i]].immediate = here(generator);
            vector_remove(&generator->jumps, i);
        }
    }
}

/* Gives a jump a target that keeps the program on its feet. */
static void emit_safely(struct generator *generator, struct why_instruction instruction)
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
        op = (enum why_op)(WHY_OP_nop + BELOW(WHY_OP_ms - WHY_OP_nop));
    while (!(why_opcodes[op].revisions & generator->revision));
    emit_safely(generator, some_instruction(generator, op));
}

static const struct part {
    const char *name;
    enum why_op op;
    int rs, rt, rd, immediate;
} parts[] = {
#define OP(name, ...) {#name, WHY_OP_##name, ANY, ANY, ANY, ANY},
#define FORM(name, op, ...) {#name, WHY_OP_##op, __VA_ARGS__},
    {"pushes", WHY_OP_spush, ANY, ANY, ANY, ANY},
    {"pops", WHY_OP_spop, ANY, ANY, ANY, ANY},
    WHY_ORDINARY_OPCODES(OP) WHY_FORMS(FORM)};

static uint8_t fit_register(const struct generator *generator, int wanted, uint8_t otherwise)
{
    return wanted == ANY  ? otherwise
           : wanted == IT ? vector_last(&generator->code)->rd
                          : (uint8_t)wanted;
}

static void add_form(struct generator *generator, const struct part *part)
{
    struct why_instruction *before = vector_last(&generator->code);
    struct why_instruction instruction = some_instruction(generator, part->op);
    instruction.rs = fit_register(generator, part->rs, instruction.rs);
    instruction.rt = fit_register(generator, part->rt, instruction.rt);
    instruction.rd = fit_register(generator, part->rd, instruction.rd);
    instruction.immediate = part->immediate < 0 ? instruction.immediate : part->immediate;
    if (part->op == WHY_OP_l && part->rs == IT) { /* so that the sum before is often an address */
        *(before->op == WHY_OP_add ? &before->rt : &before->rs) = some_pointer(generator);
        before->immediate = WHY_WORD;
    }
    if (part->op == WHY_OP_jr)
        EMIT(jr, .rd = WHY_RT);
    else if (part->immediate == AFTER_NEXT)
        EMIT(jc, .rs = instruction.rs, .immediate = here(generator) + 2 * WHY_WORD);
    else
        emit_safely(generator, instruction);
}

static void add_part(struct generator *generator, const char *name)
{
    const struct part *part = parts;
    while (strcmp(part->name, name) != 0)
        part++;
    for (unsigned count = part < parts + 2 ? generator->run_length : 1; count > 0; count--)
        add_form(generator, part);
}

/* One of the sequences that are fused. One that ends in a return is given a call to return from. */
static void add_sequence(struct generator *generator)
{
#define SEQUENCE(...) #__VA_ARGS__,
    static const char *const sequences[] = {WHY_SEQUENCES(SEQUENCE)};
    char *names = string_copy(sequences[BELOW(COUNT_OF(sequences))]);
    bool returns = strstr(names, "ret");
    generator->run_length = 2 + (unsigned)BELOW(9);
    size_t bypass = generator->code.count + 1;
    if (returns) {
        EMIT(jl, .immediate = here(generator) + 2 * WHY_WORD);
        EMIT(j);
        add_part(generator, "pushes");
    }
    char *rest = NULL;
    for (char *name = strtok_r(names, ", ", &rest); name; name = strtok_r(NULL, ", ", &rest)) {
        add_part(generator, name);
        if (!returns && ONE_IN(3))
            land(generator, false);
    }
    if (returns)
        generator->code.items[bypass].immediate = here(generator);
    free(names);
}

static void add_repointing(struct generator *generator)
{
    uint8_t pointer = some_pointer(generator);
    EMIT(set, .rd = pointer, .immediate = some_address(generator));
}

/* aim_patchers() completes these. */
static void add_patcher(struct generator *generator)
{
    vector_push(&generator->patchers, generator->code.count);
    EMIT(set, .rd = SCRATCH);
    EMIT(lni, .rd = SCRATCH);
}

static void aim_patchers(struct generator *generator)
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

static int32_t entry_address(int32_t chain, int32_t address)
{
    return TABLES + (chain + 1) * CHAIN_SIZE - TABLE_SIZE + (address >> WHY_PAGE_BITS) * WHY_WORD;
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
    EMIT(set, .rd = WHY_A0 + 2, .immediate = seeks ? BELOW(300) - 40 : some_address(generator));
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

static void add_fragment(struct generator *generator)
{
    static void (*const rare[])(struct generator *) = {
        add_repointing,    add_patcher,   add_table_edit,
        add_paging_change, add_disk_call, add_system_call,
    };
    land(generator, false);
    if (ONE_IN(4))
        rare[BELOW(COUNT_OF(rare))](generator);
    else if (ONE_IN(2))
        add_sequence(generator);
    else
        add_instruction(generator);
}

static int32_t name_function(struct generator *generator, const char *kind)
{
    char name[32];
    snprintf(name, sizeof name, "%s_%zu", kind, generator->code.count);
    image_add_symbol(generator->image, name, SYMBOL_FUNCTION, (uint64_t)here(generator), 0);
    return here(generator);
}

/* It loops over a random body, and then returns or makes a tail jump. */
static void add_function(struct generator *generator)
{
    int32_t start = name_function(generator, "function");
    uint8_t counter = (uint8_t)(COUNTERS + FUNCTIONS - generator->functions.count);
    EMIT(spush, .rs = WHY_RT);
    EMIT(spush, .rs = WHY_FP);
    EMIT(or, .rs = WHY_SP, .rd = WHY_FP);
    EMIT(set, .rd = counter, .immediate = 1 + BELOW(3));
    int32_t loop = here(generator);
    EMIT(subi, .rs = WHY_FP, .rd = WHY_SP, .immediate = 256);
    for (int count = 4 + BELOW(16); count > 0; count--)
        add_fragment(generator);
    land(generator, true);
    EMIT(subi, .rs = counter, .rd = counter, .immediate = 1);
    EMIT(j, .condition = WHY_IF_POSITIVE, .immediate = loop);
    EMIT(or, .rs = WHY_FP, .rd = WHY_SP);
    EMIT(spop, .rd = WHY_FP);
    EMIT(spop, .rd = WHY_RT);
    if (ONE_IN(4))
        EMIT(j, .immediate = PICK(generator->functions));
    else
        EMIT(jr, .rd = WHY_RT);
    vector_push(&generator->functions, start);
}

static void add_main(struct generator *generator)
{
    generator->image->entry = (uint64_t)name_function(generator, "main");
    EMIT(int, .immediate = WHY_SYSTEM); /* back to ring 0, if this is a restart */
    EMIT(rit, .immediate = VECTORS);
    EMIT(set, .rd = SCRATCH, .immediate = TABLES);
    EMIT(setpt, .rs = SCRATCH);
    EMIT(timei, .immediate = 1 + BELOW(5));
    if (ONE_IN(2))
        EMIT(pgon);
    int32_t loop = here(generator);
    EMIT(set, .rd = WHY_SP, .immediate = STACK);
    for (int i = 0; i < 4; i++)
        EMIT(set, .rd = (uint8_t)(POINTERS + i), .immediate = some_address(generator));
    EMIT(addi, .rs = COUNTERS, .rd = COUNTERS, .immediate = 1);
    vector_each (function, &generator->functions)
        EMIT(jl, .immediate = *function);
    EMIT(j, .immediate = loop);
}

static void put_word(struct generator *generator, int32_t address, uint64_t word)
{
    store_little(generator->image->bytes.bytes + address, WHY_WORD, word);
}

static void add_handler(struct generator *generator, enum why_interrupt interrupt)
{
    put_word(generator, VECTORS + (int32_t)interrupt * WHY_WORD,
             (uint64_t)name_function(generator, "handler"));
    if (interrupt == WHY_TIMER) {
        EMIT(timei, .immediate = 1 + BELOW(5));
    } else if (interrupt == WHY_KEYBRD) {
        EMIT(xor, .rs = WHY_T0, .rt = WHY_E0 + 2, .rd = WHY_T0);
    } else {
        EMIT(di);
        EMIT(addi, .rs = WHY_E0, .rd = WHY_E0, .immediate = WHY_WORD);
    }
    if (interrupt == WHY_PFAULT || interrupt == WHY_INEXEC) {
        /* Code that cannot be fetched through the alias goes on at its own address. */
        EMIT(subi, .rs = WHY_E0, .rd = WHY_K0, .immediate = WHY_WORD);
        EMIT(cmp, .rs = WHY_K0, .rt = WHY_E0 + 2);
        EMIT(j, .condition = WHY_IF_NONZERO, .immediate = here(generator) + 2 * WHY_WORD);
        EMIT(andi, .rs = WHY_K0, .rd = WHY_E0, .immediate = WHY_PAGE_SIZE - 1);
    }
    if (generator->revision == WHY_2024)
        EMIT(ppop);
    if (interrupt == WHY_TIMER)
        EMIT(ring, .rs = WHY_E0 + 1);
    EMIT(jr, .rd = WHY_E0);
}

static void put_tables(struct generator *generator, int32_t chain)
{
    for (int32_t level = 0; level < WHY_TABLE_LEVELS - 1; level++) {
        int32_t table = TABLES + chain * CHAIN_SIZE + level * TABLE_SIZE;
        put_word(generator, table, (uint64_t)(table + TABLE_SIZE) | WHY_PAGE_PRESENT);
    }
    for (int32_t page = 0; page < UNMAPPED; page += WHY_PAGE_SIZE)
        put_word(generator, entry_address(chain, page), (uint64_t)(page % ALIAS) | ALL_RIGHTS);
    if (ONE_IN(4))
        put_word(generator, entry_address(chain, ALIAS), ALL_RIGHTS & ~WHY_PAGE_EXECUTABLE);
}

static void put_code(struct generator *generator)
{
    for (size_t i = 0; i < generator->code.count; i++)
        put_word(generator, address_of(i), why_encode(generator->code.items[i]));
    put_word(generator, here(generator), UINT64_MAX);
    vector_push(&generator->image->sections,
                (struct section){CODE, generator->code.count * WHY_WORD, CODE, ".text", true});
}

struct image *random_program(struct random *random)
{
    const struct machine_type *type = random_below(random, 2) ? &why_2021 : &why_2024;
    struct generator *generator = &(struct generator){
        .random = random,
        .image = image_create(type, "random.why"),
        .revision = why_revision_of(type),
    };
    /* With paging off, a jump to the alias finds nothing that runs. */
    buffer_fill(&generator->image->bytes, 0, ALIAS);
    buffer_fill(&generator->image->bytes, 0xff, WHY_PAGE_SIZE);
    put_tables(generator, 0);
    put_tables(generator, 1);

    vector_push(&generator->functions, name_function(generator, "leaf"));
    emit_safely(generator, some_instruction(generator, WHY_OP_addi));
    EMIT(jr, .rd = WHY_RT);
    while (generator->functions.count < FUNCTIONS)
        add_function(generator);
    for (enum why_interrupt interrupt = WHY_SYSTEM; interrupt <= WHY_KEYBRD; interrupt++)
        add_handler(generator, interrupt);
    add_main(generator);
    aim_patchers(generator);
    put_code(generator);
    image_finish(generator->image);

    vector_free(&generator->code);
    vector_free(&generator->jumps);
    vector_free(&generator->harmless);
    vector_free(&generator->patchers);
    vector_free(&generator->functions);
    return generator->image;
}

void random_program_equip(struct fake_host *fake)
{
    uint8_t content[200];
    for (size_t i = 0; i < sizeof content; i++)
        content[i] = (uint8_t)(i * 7);
    fake_host_add_disk(fake, "random.img", content, sizeof content);
    for (int i = 0; i < 8; i++)
        fake_host_type(fake, "some keys\r\025\033x\xc3\xa9");
}

uint64_t random_program_code(struct random *random, const struct image *image)
{
    return CODE + WHY_WORD * random_below(random, image->sections.items[0].size / WHY_WORD);
}

uint64_t random_program_recovery(const struct machine *machine)
{
    bool is_lost = machine->pc % WHY_WORD || !image_section_at(machine->image, machine->pc);
    return is_lost ? machine->image->entry : machine->pc + WHY_WORD;
}
