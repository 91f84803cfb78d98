#include "support/random_program.h"

#include <stdio.h>

#include "base/bytes.h"
#include "support/fragments.h"
#include "why/system/interrupts.h"
#include "why/why.h"

uint64_t random_program_data(struct random *random)
{
    static const uint64_t places[] = {
        NEAR_CODE, DATA + 64, DATA + MEMORY_PAGE_SIZE, DATA + WHY_PAGE_SIZE, STACK - 0x200,
    };
    uint64_t offset =
        random_below(random, 3) ? 8 * random_below(random, 8) : random_below(random, 64);
    return places[random_below(random, COUNT_OF(places))] - 32 + offset;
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
        fragments_add(generator);
    fragments_land(generator, true);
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
        EMIT(set, .rd = (uint8_t)(POINTERS + i), .immediate = fragments_address(generator));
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
    fragments_emit_safely(generator, fragments_instruction(generator, WHY_OP_addi));
    EMIT(jr, .rd = WHY_RT);
    while (generator->functions.count < FUNCTIONS)
        add_function(generator);
    for (enum why_interrupt interrupt = WHY_SYSTEM; interrupt <= WHY_KEYBRD; interrupt++)
        add_handler(generator, interrupt);
    add_main(generator);
    fragments_aim_patchers(generator);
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
