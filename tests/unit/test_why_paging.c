/* Why's page tables: translation, permissions, the bits that it maintains, and edits. */
#include "base/bytes.h"
#include "support/why_rig.h"

enum {
    P = 1,
    W = 2,
    X = 4,
    U = 8,
    ACCESSED = 16,
    MODIFIED = 32,

    TABLES = 0x100000, /* P0 to P5, one after another */
    P5 = TABLES + 5 * 0x800,
    FRAME_A = 0x200000,
    FRAME_B = 0x300000,
};

#define PAGE_ON "0x100000 -> $k0; %setpt $k0; %page on\n"
#define ON_FAULTS VECTORS(0, 0, 0, pfault, inexec, bwrite, 0)
#define HANDLERS "; <halt>; @bwrite; $s0++; @inexec; $s0++; @pfault; $s0 += 4"

static uint64_t peek(const struct rig *rig, uint64_t physical)
{
    return load_little(rig->machine->memory.bytes + physical, 8);
}

/* The code's page and the tables' are mapped onto themselves, and pages 1 and 2 as given. */
static struct rig *paged(const char *type, uint64_t first, uint64_t second, const char *code)
{
    struct rig *rig = why_rig(type, code);
    for (uint64_t table = TABLES; table < P5; table += 0x800)
        rig_poke(rig, table, (table + 0x800) | P);
    rig_poke(rig, P5, P | W | X | U);
    rig_poke(rig, P5 + 8, first);
    rig_poke(rig, P5 + 16, second);
    rig_poke(rig, P5 + (TABLES >> 16) * 8, TABLES | P | W);
    rig_poke(rig, FRAME_A, 0xa);
    rig_poke(rig, FRAME_B, 0xb);
    return rig;
}

TEST(each_byte_of_an_address_indexes_its_own_level)
{
    struct rig *rig = paged("why-2021", 0, 0, PAGE_ON "$a1 -> [$a0]");
    for (uint64_t level = 0; level < 5; level++)
        rig_poke(rig, TABLES + level * 0x800 + (0xf1 + level) * 8,
                 peek(rig, TABLES + level * 0x800));
    rig_poke(rig, P5 + 0xf6 * 8, FRAME_B | P | W);
    rig_set(rig, "$a0", 0xf1f2f3f4f5f61230);
    rig_set(rig, "$a1", 42);
    why_rig_finish(rig);
    assert_int_equal(peek(rig, FRAME_B + 0x1230), 42);
    rig_free(rig);
}

TEST(each_page_of_a_straddling_access_is_translated)
{
    struct rig *rig = paged("why-2021", FRAME_B | P | W, FRAME_A | P | W,
                            PAGE_ON "$a0 -> [0x1fffd]; [0x1fffd] -> $r0");
    rig_set(rig, "$a0", 0x1122334455667788);
    why_rig_finish(rig);
    assert_same(rig, "$r0", "$a0");
    assert_int_equal(peek(rig, FRAME_B + 0xfffd), 0x667788);
    assert_int_equal(peek(rig, FRAME_A), 0x1122334455);
    rig_free(rig);
}

TEST(a_refused_access_raises_its_interrupt_or_stops_the_machine)
{
    static const struct {
        uint64_t entry;
        const char *setup;
        const char *access;
        uint64_t interrupt;
        uint64_t e2;
        const char *message;
    } cases[] = {
        {FRAME_A | W, "", "[0x20008] -> $t0", 4, 0x20008, "0x20008, which is not mapped (PFAULT"},
        {0, "", "$sp -> [0x1fffc]", 4, 0x20000, "write to 0x20000"},
        {FRAME_A | P, "%ring 3", "[0x20008] -> $t0", 4, 0x20008, "not a user page (PFAULT"},
        {FRAME_A | P, "[0x20008] -> $t0; %ring 3", "[0x20008] -> $t0", 4, 0x20008, "not a user"},
        {FRAME_A | P, "", "$sp -> [0x20008]", 6, FRAME_A + 8, "read-only (BWRITE"},
        {FRAME_A | P, "0x20008 -> $t0", "[0x10000] -> [$t0]", 6, FRAME_A + 8, "read-only"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *code = string_format("%s%s%s; @here; %s%s", ON_FAULTS, PAGE_ON, cases[i].setup,
                                   cases[i].access, HANDLERS);
        struct rig *rig = paged("why-2021", FRAME_B | P | W, cases[i].entry, code);
        why_rig_finish(rig);
        assert_value(rig, "$s0", cases[i].interrupt);
        assert_same(rig, "$e0", "here");
        assert_value(rig, "$e2", cases[i].e2);
        assert_int_equal(peek(rig, FRAME_B + 0xfff8), 0);
        rig_free(rig);

        rig = paged("why-2021", FRAME_B | P | W, cases[i].entry, code + strlen(ON_FAULTS));
        why_rig_expect_fault(rig, SIGSEGV, cases[i].message);
        free(code);
    }
}

TEST(a_jump_to_a_page_that_is_not_executable_raises_inexec)
{
    struct rig *rig = paged("why-2021", FRAME_A | P, 0, ON_FAULTS PAGE_ON ": 0x10008" HANDLERS);
    why_rig_finish(rig);
    assert_value(rig, "$s0", 5);
    assert_value(rig, "$e0", 0x10008);
    rig_free(rig);

    rig = paged("why-2021", FRAME_A | P, 0, PAGE_ON ": 0x10008");
    assert_int_equal(rig_run(rig, 100), STOP_FAULT);
    assert_int_equal(rig->machine->stop.code, SIGSEGV);
    assert_contains(rig->machine->stop.message, "INEXEC");
    rig_free(rig);
}

TEST(tables_and_frames_outside_memory_stop_the_machine)
{
    why_rig_expect_fault(paged("why-2021", 0x7000000 | P, 0, PAGE_ON "@here; [0x10000] -> $t0"),
                         SIGSEGV, "outside memory");
    why_rig_expect_fault(why_rig("why-2021", "-8 -> $t0; %setpt $t0; %page on; @here"), SIGSEGV,
                         "P0 entry at 0xfffffffffffffff8 is outside memory");
}

TEST(a_huge_memset_through_endless_mappings_is_refused)
{
    struct rig *rig = paged("why-2021", 0, 0,
                            PAGE_ON "0x110000 -> $t1; lui: 0x10000000 -> $t0\n"
                                    "@here; memset $t0 x $t0 -> $t1");
    for (uint64_t page = 0x11; page < 0x100; page++)
        rig_poke(rig, P5 + page * 8, FRAME_A | P | W);
    why_rig_expect_fault(rig, SIGSEGV, "more than there is memory");
}

TEST(accessed_and_modified_are_set_again_after_being_cleared)
{
    struct rig *rig = paged("why-2021", FRAME_A | P | W, FRAME_B | P | W,
                            PAGE_ON "[0x10000] -> $t0; $t0 -> [0x20000]; [0x102810] -> $r0\n"
                                    "$a0 -> [0x102810]; [0x102810] -> $r1; $t0 -> [0x20000]");
    rig_set(rig, "$a0", FRAME_B | P | W);
    why_rig_finish(rig);
    assert_int_equal(peek(rig, P5), P | W | X | U | ACCESSED);
    assert_int_equal(peek(rig, P5 + 8), FRAME_A | P | W | ACCESSED);
    assert_value(rig, "$r0", FRAME_B | P | W | ACCESSED | MODIFIED);
    assert_same(rig, "$r1", "$a0");
    assert_int_equal(peek(rig, P5 + 16), FRAME_B | P | W | ACCESSED | MODIFIED);
    rig_free(rig);
}

TEST(the_debugger_sees_virtual_addresses_and_sets_no_bits)
{
    struct rig *rig = paged("why-2021", FRAME_A | P, 0, PAGE_ON);
    why_rig_finish(rig);
    const struct machine_type *type = rig->machine->type;
    uint8_t bytes[8];
    assert_int_equal(type->write(rig->machine, VIEW_VIRTUAL, 0x10001, "\x07", 1), 1);
    assert_int_equal(rig_word(rig, 0x10000), 0x70a);
    assert_int_equal(type->read(rig->machine, VIEW_VIRTUAL, 0x1fffd, bytes, sizeof bytes), 3);
    assert_int_equal(peek(rig, P5 + 8), FRAME_A | P);
    rig_free(rig);
}

TEST(a_table_edit_needs_no_flush)
{
    /* Entry 0x20 lies past all those in use, and is stored to before it is first used. */
    struct rig *rig = paged("why-2021", 0, 0,
                            PAGE_ON "[0x100000] -> $t0; $a0 -> [0x102900]; $a0 -> [0x102900]\n"
                                    "[0x200000] -> $r0; $a1 -> [0x102900]; [0x200000] -> $r1");
    rig_set(rig, "$a0", FRAME_A | P | ACCESSED);
    rig_set(rig, "$a1", FRAME_B | P | ACCESSED);
    why_rig_finish(rig);
    assert_value(rig, "$r0", 0xa);
    assert_value(rig, "$r1", 0xb);
    rig_free(rig);
}

TEST(rit_keeps_the_physical_address)
{
    struct rig *rig = paged("why-2021", FRAME_A | P, 0, PAGE_ON "%rit 0x10100");
    why_rig_finish(rig);
    assert_value(rig, "$interrupt_table", FRAME_A + 0x100);
    rig_free(rig);
}

TEST(translate_gives_the_physical_address_or_raises_pfault)
{
    struct rig *rig = paged("why-2024", FRAME_A | P, 0,
                            ON_FAULTS PAGE_ON "0x10123 -> $t0; translate $t0 -> $r0\n"
                                              "0x20123 -> $t0; translate $t0 -> $r0" HANDLERS);
    why_rig_finish(rig);
    assert_value(rig, "$r0", FRAME_A + 0x123);
    assert_value(rig, "$e2", 0x20123);
    rig_free(rig);
}

static uint64_t load_through_table_pointer(const char *type)
{
    struct rig *rig = paged(type, FRAME_A | P, 0, PAGE_ON "[0x10000] -> $r0");
    rig_poke(rig, P5 - 0x800, (P5 + 0x100) | P);
    rig_poke(rig, P5 + 0x100, P | X);
    rig_poke(rig, P5 + 0x108, FRAME_B | P);
    why_rig_finish(rig);
    uint64_t value = rig_value(rig, "$r0");
    rig_free(rig);
    return value;
}

TEST(table_pointers_have_three_more_bits_in_2024)
{
    assert_int_equal(load_through_table_pointer("why-2021"), 0xa);
    assert_int_equal(load_through_table_pointer("why-2024"), 0xb);
}

TEST(in_2024_an_interrupt_pushes_paging_and_turns_it_off)
{
    const char *code = VECTORS(handler, 0, 0, 0, 0, 0, 0) PAGE_ON
        "%int 1; <halt>; @handler; %page -> $r0; %setpt $0; $e0 += 8; : ] %page $e0";
    struct rig *rig = paged("why-2024", 0, 0, code);
    why_rig_finish(rig);
    assert_value(rig, "$r0", 0);
    assert_value(rig, "$paging", 1);
    assert_value(rig, "$page_table", TABLES);
    rig_free(rig);

    rig = paged("why-2021", 0, 0, VECTORS(handler, 0, 0, 0, 0, 0, 0) PAGE_ON "%int 1; @handler");
    why_rig_finish(rig);
    assert_value(rig, "$paging", 1);
    rig_free(rig);
}

TEST(the_paging_stack_drops_its_oldest_and_may_be_popped_empty)
{
    struct rig *rig =
        why_rig_halted("why-2024", "@push; $t0++; %setpt $t0; [ %page; $t0 ~ 20; -: push\n"
                                   "@pop; ] %page; $t0--; +: pop");
    assert_value(rig, "$page_table", 20 - 16 + 1);
    rig_free(rig);
}

TEST(setpt_can_jump)
{
    struct rig *rig =
        why_rig_halted("why-2024", "7 -> $t0; &there -> $t1; : %setpt $t0 $t1; <halt>; @there");
    assert_same(rig, "$pc", "there");
    assert_value(rig, "$page_table", 7);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_byte_of_an_address_indexes_its_own_level),
        cmocka_unit_test(each_page_of_a_straddling_access_is_translated),
        cmocka_unit_test(a_refused_access_raises_its_interrupt_or_stops_the_machine),
        cmocka_unit_test(a_jump_to_a_page_that_is_not_executable_raises_inexec),
        cmocka_unit_test(tables_and_frames_outside_memory_stop_the_machine),
        cmocka_unit_test(a_huge_memset_through_endless_mappings_is_refused),
        cmocka_unit_test(accessed_and_modified_are_set_again_after_being_cleared),
        cmocka_unit_test(the_debugger_sees_virtual_addresses_and_sets_no_bits),
        cmocka_unit_test(a_table_edit_needs_no_flush),
        cmocka_unit_test(rit_keeps_the_physical_address),
        cmocka_unit_test(translate_gives_the_physical_address_or_raises_pfault),
        cmocka_unit_test(table_pointers_have_three_more_bits_in_2024),
        cmocka_unit_test(in_2024_an_interrupt_pushes_paging_and_turns_it_off),
        cmocka_unit_test(the_paging_stack_drops_its_oldest_and_may_be_popped_empty),
        cmocka_unit_test(setpt_can_jump),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
