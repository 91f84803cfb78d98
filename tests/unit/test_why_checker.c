/* Why's checker of memory, on code that is written as the compilers write it. */
#include "support/why_rig.h"
#include "why/checker/checker.h"
#include "why/checker/unset.h"

#define FUNCTION(name) \
    "\n%type " #name " function\n@" #name "; [ $rt; [ $fp; [ $m5; $sp -> $m5; $sp -> $fp;"
#define LOCAL(size, to) "$sp % 8 -> $m0; $sp - $m0 -> $sp; $sp - " #size " -> $sp; $sp -> " #to ";"
#define RETURN "$fp -> $sp; ] $m5; ] $fp; ] $rt; : $rt\n"
#define MAIN ":: body; <halt>" FUNCTION(body)

/* It takes each block from above the last, and gives none back. */
#define ALLOCATOR(malloc, free)                                                             \
    "\n%type " #malloc " function\n@" #malloc "; [next] -> $r0; $r0 + $a0 -> $m1;"          \
    "$m1 -> [next]; : $rt\n%type " #free " function\n@" #free "; : $rt\n%data; @next; %8b " \
    "0x200000; %code\n"
#define HEAP ALLOCATOR(malloc, free)

#define PAGE_ON "0x100000 -> $k0; %setpt $k0; %page on;"

enum {
    TABLES = 0x100000,
    OTHER_TABLES = 0x110000,
    TABLE_SIZE = 0x800,
    PAGE = 0x10000,
    ALL_RIGHTS = 15,
    READ_ONLY = 13,
    STACK_PAGE = WHY_RIG_MEMORY / PAGE - 1,
};

static void start_with(struct rig *rig, struct checker_options options)
{
    struct report report = {0};
    assert_non_null(checker_create(rig->machine, &options, &report));
    report_free(&report);
}

static struct rig *checked(const char *code)
{
    struct rig *rig = why_rig("why-2024", code);
    start_with(rig, (struct checker_options){0});
    return rig;
}

static void finish(struct rig *rig)
{
    checker_destroy(rig->probes.checker);
    rig_free(rig);
}

static const finding_list *run_to_end(struct rig *rig)
{
    assert_int_equal(rig_run(rig, 100000000), STOP_EXITED);
    return &rig->probes.checker->findings;
}

static void expect_none(struct rig *rig)
{
    assert_int_equal(run_to_end(rig)->count, 0);
    finish(rig);
}

/* The only finding must be at the label `here`. */
static struct finding expect(struct rig *rig, enum finding_kind kind)
{
    const finding_list *findings = run_to_end(rig);
    assert_int_equal(findings->count, 1);
    struct finding finding = findings->items[0];
    assert_int_equal(finding.kind, kind);
    assert_int_equal(finding.at.frames[0].place.address & ~UINT64_C(7), rig_value(rig, "here"));
    finish(rig);
    return finding;
}

static void map(struct rig *rig, uint64_t tables, uint64_t page, uint64_t entry)
{
    rig_poke(rig, tables + 5 * TABLE_SIZE + page * 8, entry);
}

/* Two address spaces, which map the whole memory onto itself. */
static struct rig *paged(const char *code)
{
    struct rig *rig = checked(code);
    for (uint64_t tables = TABLES; tables <= OTHER_TABLES; tables += PAGE) {
        for (uint64_t table = tables; table < tables + 5 * TABLE_SIZE; table += TABLE_SIZE)
            rig_poke(rig, table, (table + TABLE_SIZE) | 1);
        for (uint64_t page = 0; page <= STACK_PAGE; page++)
            map(rig, tables, page, page * PAGE | ALL_RIGHTS);
    }
    return rig;
}

/* Up to three bits, mostly near the ends and near each other, where they matter most. */
static struct partial random_partial(struct random *random)
{
    struct partial partial = {.value = random_next(random)};
    if (random_next(random) % 4)
        partial.value = (uint64_t)((int64_t)partial.value >> 60);
    for (uint64_t count = random_next(random) % 4; count; count--)
        partial.unset |= UINT64_C(1) << (random_next(random) % 8 - 2) % 64;
    return partial;
}

/* The bits that differ among the machine's results, over all values of the unset bits. */
static uint64_t varying_bits(struct rig *rig, struct partial a, struct partial b)
{
    uint64_t ones = 0, zeros = 0, x = 0, y = 0;
    do {
        do {
            rig->machine->pc = rig->image->entry;
            rig_set(rig, "$a0", (a.value & ~a.unset) | x);
            rig_set(rig, "$a1", (b.value & ~b.unset) | y);
            rig_run(rig, 1);
            uint64_t result = rig->machine->type->get_register(rig->machine, WHY_LO);
            ones |= result;
            zeros |= ~result;
        } while ((y = (y - b.unset) & b.unset));
    } while ((x = (x - a.unset) & a.unset));
    return ones & zeros;
}

TEST(a_result_is_unset_where_the_unset_bits_change_it)
{
    static const struct {
        const char *code;
        enum why_op op;
        bool is_exact;
    } cases[] = {
        {"$a0 + $a1 -> $lo", WHY_OP_add, true},      {"$a0 - $a1 -> $lo", WHY_OP_sub, true},
        {"$a0 & $a1 -> $lo", WHY_OP_and, true},      {"$a0 | $a1 -> $lo", WHY_OP_or, true},
        {"$a0 x $a1 -> $lo", WHY_OP_xor, true},      {"$a0 && $a1 -> $lo", WHY_OP_land, true},
        {"$a0 || $a1 -> $lo", WHY_OP_lor, true},     {"!$a0 -> $lo", WHY_OP_lnot, true},
        {"$a0 == $a1 -> $lo", WHY_OP_seq, true},     {"$a0 < $a1 -> $lo", WHY_OP_sl, true},
        {"$a0 <= $a1 -> $lo", WHY_OP_sle, true},     {"$a0 < $a1 -> $lo /u", WHY_OP_slu, true},
        {"$a0 <= $a1 -> $lo /u", WHY_OP_sleu, true}, {"sext8 $a0 -> $lo", WHY_OP_sext8, true},
        {"$a0 << $a1 -> $lo", WHY_OP_sll, false},    {"$a0 >> $a1 -> $lo", WHY_OP_sra, false},
        {"$a0 >>> $a1 -> $lo", WHY_OP_srl, false},   {"$a0 * $a1", WHY_OP_mult, false},
    };
    struct random random = {1};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct rig *rig = why_rig("why-2024", cases[i].code);
        for (unsigned round = 0; round < 200; round++) {
            struct partial a = random_partial(&random);
            struct partial b = random_partial(&random);
            uint64_t unset = unset_result(cases[i].op, a, b);
            uint64_t varying = varying_bits(rig, a, b);
            assert_int_equal(cases[i].is_exact ? unset : unset & varying, varying);
        }
        rig_free(rig);
    }
}

TEST(a_checked_run_is_the_plain_one_however_it_is_sliced)
{
    static const char *const paths[] = {
        TEST_PROGRAMS "/memory/wrong/stale_message.wasm",
        TEST_PROGRAMS "/memory/wrong/grown_unset.wasm",
        TEST_PROGRAMS "/memory/wrong/next_member.wasm",
        TEST_PROGRAMS "/memory/wrong/lost_ring.wasm",
    };
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        struct rig *plain = rig_from_file(paths[i], NULL, WHY_RIG_MEMORY);
        struct rig *whole = rig_from_image(plain->image, WHY_RIG_MEMORY);
        struct rig *stepped = rig_from_image(plain->image, WHY_RIG_MEMORY);
        start_with(whole, (struct checker_options){0});
        start_with(stepped, (struct checker_options){0});
        why_rig_finish(plain);
        const finding_list *findings = run_to_end(whole);
        do
            stepped->machine->type->restored(stepped->machine); /* so it takes the slow path */
        while (machine_run(stepped->machine, 1) == STOP_NONE);
        assert_null(machines_differ(plain->machine, whole->machine));
        assert_null(machines_differ(plain->machine, stepped->machine));
        assert_true(findings->count > 0);
        assert_int_equal(stepped->probes.checker->findings.count, findings->count);
        assert_int_equal(stepped->probes.checker->findings.items[0].at.position,
                         findings->items[0].at.position);
        rig_free(plain);
        finish(whole);
        finish(stepped);
    }
}

TEST(a_finding_is_just_before_its_instruction)
{
    static const char code[] = MAIN LOCAL(16, $t0) "$t0 + 12 -> $t1; @here; $0 -> [$t1];" RETURN;
    struct finding finding = expect(checked(code), FINDING_STACK_OUT_OF_BOUNDS);
    struct rig *rig = why_rig("why-2024", code);
    rig_run(rig, finding.at.position);
    assert_same(rig, "$pc", "here");
    assert_value(rig, "$t1", finding.address);
    assert_value(rig, "$t0", finding.object.address);
    assert_int_equal(finding.object.size, 16);
    rig_free(rig);
}

TEST(each_place_is_reported_once)
{
    struct rig *rig = checked(MAIN LOCAL(8, $t0) "@again; $t0 += 8\n@here; $0 -> [$t0]\n"
                                                 "[$t0] -> $t1\n$t2++; $t2 < 2 -> $t3;"
                                                 ": again if $t3;" RETURN);
    const finding_list *findings = run_to_end(rig);
    assert_int_equal(findings->count, 2);
    assert_int_equal(findings->items[0].at.frames[0].place.address, rig_value(rig, "here"));
    assert_int_equal(findings->items[1].at.frames[0].place.address, rig_value(rig, "here+8"));
    finish(rig);
}

TEST(memset_is_an_access_and_sets_its_bytes)
{
    expect(checked(MAIN LOCAL(16, $t0) "17 -> $t1; @here; memset $t1 x $0 -> $t0;"
                                       "[$t0] -> $t1; <prd $t1>;" RETURN),
           FINDING_STACK_OUT_OF_BOUNDS);
}

TEST(an_unset_comparison_is_reported_where_its_selection_is_used)
{
    expect(checked(MAIN LOCAL(8, $t0) "[$t0] -> $t1; 1 -> $t2; $t1 ~ 0; [$t2 = $t2] -> $t3\n"
                                      "<prd $t3>\n$t1 ~ 0; [$t2 = $0] -> $t3\n"
                                      "@here; <prd $t3>;" RETURN),
           FINDING_UNINITIALIZED);
}

TEST(a_disk_sets_what_it_is_read_into_and_not_what_is_written_to_it)
{
    struct rig *rig = checked(
        MAIN LOCAL(16, $t0) "0 -> $a1; $t0 -> $a2; 8 -> $a3; <io read>; 16 -> $a3; <io write>\n"
                            "[$t0] -> $t1; <prd $t1>\n"
                            "$t0 += 8; [$t0] -> $t1; @here; <prd $t1>;" RETURN);
    fake_host_add_disk(&rig->fake, "disk", (char[32]){0}, 32);
    expect(rig, FINDING_UNINITIALIZED);
}

TEST(the_debuggers_edits_set_bytes_and_registers_and_make_no_leak)
{
    struct rig *rig = checked(
        MAIN LOCAL(8, $t0) "[$t0] -> $t1; 8 -> $a0; :: malloc; @pause; <prd $t1>; [$t0] -> $t1;"
                           "<prd $t1>; $r0 += 8; $0 -> [$r0];" RETURN HEAP);
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, rig_value(rig, "pause")));
    rig_run_to_hit(rig, 1000);
    rig_set(rig, "$t1", 1);
    rig_set(rig, "$r0", 0x300000);
    rig_poke(rig, rig_value(rig, "$t0"), 2);
    expect_none(rig);
}

TEST(other_names_can_be_the_allocators)
{
    static const char code[] = MAIN "8 -> $a0; :: take; $r0 -> $t0; $t0 -> $a0; :: give\n"
                                    "$t0 -> $a0; @here; :: give;" RETURN ALLOCATOR(take, give);
    struct allocator_name names[] = {{ALLOCATOR_MALLOC, "take"}, {ALLOCATOR_FREE, "give"}};
    expect_none(checked(code));
    struct rig *rig = why_rig("why-2024", code);
    start_with(rig, (struct checker_options){names, COUNT_OF(names)});
    expect(rig, FINDING_DOUBLE_FREE);
}

TEST(objects_are_reclaimed_but_not_while_a_tag_leads_to_them)
{
    struct rig *rig = checked(
        MAIN ":: lend; $r0 -> [kept]; 100000 -> $s0; @again; :: lend; 8 -> $a0; :: malloc;"
             "$r0 -> $a0; :: free; $s0--; : again if $s0; [kept] -> $t0; @here; $0 -> [$t0];" RETURN
                 FUNCTION(lend) LOCAL(8, $r0) RETURN HEAP "%data; @kept; %8b 0; %code");
    run_to_end(rig);
    assert_in_range(why_checker_of(why_of(rig->machine))->objects.count, 1, 50000);
    struct finding finding = rig->probes.checker->findings.items[0];
    assert_int_equal(finding.kind, FINDING_USE_AFTER_RETURN);
    assert_in_range(finding.object.made.position, 1, 20);
    finish(rig);
}

TEST(a_block_that_is_hardly_touched_takes_few_shadows)
{
    struct rig *rig = checked(MAIN "0x180000 -> $a0; :: malloc; $r0 + 0x100000 -> $k0;"
                                   "[$k0] -> $t0; @here; <prd $t0>;" RETURN HEAP);
    run_to_end(rig);
    assert_in_range(why_checker_of(why_of(rig->machine))->memory.page_count, 0, 4);
    assert_int_equal(rig->probes.checker->findings.items[0].kind, FINDING_UNINITIALIZED);
    finish(rig);
}

TEST(an_alias_of_an_object_is_within_it_and_has_its_shadows)
{
    struct rig *rig =
        paged(MAIN PAGE_ON LOCAL(16, $t0) "$t0 + 0x10000 -> $t1; $0 -> [$t1]; [$t0] -> $t2\n"
                                          "<prd $t2>\n$t1 += 16; @here; [$t1] -> $t2;" RETURN);
    map(rig, TABLES, STACK_PAGE + 1, STACK_PAGE * PAGE | ALL_RIGHTS);
    expect(rig, FINDING_STACK_OUT_OF_BOUNDS);
}

TEST(a_block_may_lie_in_pages_that_are_not_neighbours)
{
    struct rig *rig =
        paged(MAIN PAGE_ON "0x20000 -> $a0; :: malloc; $r0 -> $k1; $k1 + 0xfffc -> $t0;"
                           "$0 -> [$t0]; [$t0] -> $t1; <prd $t1>\n"
                           "$k1 + 0x100000 -> $t0; [$t0] -> $t1 /b; <prd $t1>\n"
                           "$t0 += 4; [$t0] -> $t1; @here; <prd $t1>;" RETURN HEAP);
    map(rig, TABLES, 0x21, 0x300000 | ALL_RIGHTS);
    expect(rig, FINDING_UNINITIALIZED);
}

TEST(an_access_that_traps_changes_no_shadow)
{
    struct rig *rig =
        paged(VECTORS(0, 0, 0, 0, 0, skip, 0) MAIN PAGE_ON
              "8 -> $a0; :: malloc; $r0 -> $k1; $0 -> [$k1]; [$k1] -> $t0; @here; <prd $t0>;" RETURN
              "@skip; $e0 += 8; : ] %page $e0" HEAP);
    map(rig, TABLES, 0x20, 0x200000 | READ_ONLY);
    expect(rig, FINDING_UNINITIALIZED);
}

/* The child has a copy of the stack's last bytes, and of a block. It returns and frees first. */
TEST(a_forked_childs_objects_are_not_its_parents)
{
    struct rig *rig = paged(
        MAIN PAGE_ON
        "8 -> $a0; :: malloc; $r0 -> $s0; :: fork; $s0 -> $a0; :: free;"
        ": child if $k2;" RETURN "@child; 0 -> $k2; $k3 -> $sp; $k4 -> $fp;"
        "$k5 -> $t0; %setpt $k0; : resume" FUNCTION(fork) LOCAL(
            8, $t0) "0x3fff00 -> $t1; @copy; $t1 - 0x100000 -> $t2; [$t1] -> [$t2]; $t1 += 8;"
                    "$t1 < 0x400000 -> $t2; : copy if $t2; $sp -> $k3; $fp -> $k4; $t0 -> $k5; 1 "
                    "-> $k2;"
                    "0x110000 -> $t1; %setpt $t1; @resume; $0 -> [$t0]; $0 -> [$s0];" RETURN HEAP);
    map(rig, OTHER_TABLES, STACK_PAGE, 0x2f0000 | ALL_RIGHTS);
    map(rig, OTHER_TABLES, 0x20, 0x210000 | ALL_RIGHTS);
    expect_none(rig);
}

TEST(a_null_pointer_is_reported_before_it_faults)
{
    struct rig *rig = paged(PAGE_ON "&moved -> $t1; $t1 += 0x10000; :: $t1" FUNCTION(
        moved) "$0 -> [0x102800]; 8 -> $t0; [$t0] -> $t1;" RETURN);
    map(rig, TABLES, 1, ALL_RIGHTS);
    assert_int_equal(rig_run(rig, 1000), STOP_FAULT);
    assert_int_equal(rig->probes.checker->findings.count, 1);
    assert_int_equal(rig->probes.checker->findings.items[0].kind, FINDING_NULL);
    finish(rig);
}

TEST(a_handler_may_interrupt_the_allocator_and_use_it)
{
    expect(checked(VECTORS(handler, 0, 0, 0, 0, 0, 0) MAIN
                   "8 -> $a0; :: malloc; $r0 -> $s0; 0 -> $a0; :: free\n"
                   "@here; $0 -> [$s0];" RETURN
                   "@handler; [ $e0; [ $rt; $s0 -> $a0; :: free; ] $rt; ] $e0; $e0 += 8; : $e0\n"
                   "%type malloc function\n@malloc; 0x200000 -> $r0; : $rt\n"
                   "%type free function\n@free; : done if $a0; %int 1; @done; : $rt"),
           FINDING_USE_AFTER_FREE);
}

TEST(a_call_of_the_allocator_that_never_returned_is_forgotten)
{
    expect_none(checked(MAIN
                        "8 -> $a0; @again; :: malloc; $r0 -> $k0; $r0 += 8; $0 -> [$r0];" RETURN
                        "%type malloc function\n@malloc; $a0 == 8 -> $m0; : fail if $m0;"
                        "0x200000 -> $r0; : $rt; @fail; 16 -> $a0; &again -> $m0; : $m0"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_result_is_unset_where_the_unset_bits_change_it),
        cmocka_unit_test(a_checked_run_is_the_plain_one_however_it_is_sliced),
        cmocka_unit_test(a_finding_is_just_before_its_instruction),
        cmocka_unit_test(each_place_is_reported_once),
        cmocka_unit_test(memset_is_an_access_and_sets_its_bytes),
        cmocka_unit_test(an_unset_comparison_is_reported_where_its_selection_is_used),
        cmocka_unit_test(a_disk_sets_what_it_is_read_into_and_not_what_is_written_to_it),
        cmocka_unit_test(the_debuggers_edits_set_bytes_and_registers_and_make_no_leak),
        cmocka_unit_test(other_names_can_be_the_allocators),
        cmocka_unit_test(objects_are_reclaimed_but_not_while_a_tag_leads_to_them),
        cmocka_unit_test(a_block_that_is_hardly_touched_takes_few_shadows),
        cmocka_unit_test(an_alias_of_an_object_is_within_it_and_has_its_shadows),
        cmocka_unit_test(a_block_may_lie_in_pages_that_are_not_neighbours),
        cmocka_unit_test(an_access_that_traps_changes_no_shadow),
        cmocka_unit_test(a_forked_childs_objects_are_not_its_parents),
        cmocka_unit_test(a_null_pointer_is_reported_before_it_faults),
        cmocka_unit_test(a_handler_may_interrupt_the_allocator_and_use_it),
        cmocka_unit_test(a_call_of_the_allocator_that_never_returned_is_forgotten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
