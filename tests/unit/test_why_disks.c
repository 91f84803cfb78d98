/* Why's <io> external. */
#include <errno.h>

#include "support/why_rig.h"

enum {
    BUFFER = 0x10000,
    UNCHANGED = 777,
};

enum operation {
    DEVCOUNT,
    SEEKABS,
    SEEKREL,
    READ,
    WRITE,
    GETSIZE,
    GETCURSOR,
    GETNAME,
};

static int start(void **state)
{
    struct rig *rig = why_rig("why-2021", "@here; <io>; : here");
    fake_host_add_disk(&rig->fake, "empty.img", "", 0);
    fake_host_add_disk(&rig->fake, "letters.img", "abcdefghij", 10);
    rig_set(rig, "$a1", 1);
    *state = rig;
    return 0;
}

static int finish(void **state)
{
    rig_free(*state);
    return 0;
}

static enum stop_reason ask(struct rig *rig, int64_t operation, int64_t a2, int64_t a3)
{
    rig_set(rig, "$r0", UNCHANGED);
    rig_set(rig, "$a0", (uint64_t)operation);
    rig_set(rig, "$a2", (uint64_t)a2);
    rig_set(rig, "$a3", (uint64_t)a3);
    return rig_run(rig, 2);
}

#define assert_answer(operation, a2, a3, status, result)             \
    do {                                                             \
        assert_int_equal(ask(*state, operation, a2, a3), STOP_NONE); \
        assert_value(*state, "$e0", status);                         \
        assert_value(*state, "$r0", result);                         \
    } while (0)

static const char *buffer_of(const struct rig *rig)
{
    return (const char *)rig->machine->memory.bytes + BUFFER;
}

TEST(unknown_disks_and_operations_have_their_statuses)
{
    assert_answer(8, 0, 0, 666, UNCHANGED);
    rig_set(*state, "$a1", 2);
    assert_answer(DEVCOUNT, 0, 0, 0, 2);
    for (int operation = SEEKABS; operation <= GETNAME; operation++)
        assert_answer(operation, 0, 0, 1, UNCHANGED);
}

TEST(each_disk_has_a_cursor_that_cannot_go_below_0)
{
    assert_answer(SEEKABS, 4, 0, 0, UNCHANGED);
    assert_answer(SEEKREL, -1, 0, 0, 3);
    assert_answer(SEEKREL, -4, 0, 2, UNCHANGED);
    assert_answer(SEEKREL, INT64_MAX, 0, 2, UNCHANGED);
    assert_answer(SEEKABS, -1, 0, 2, UNCHANGED);
    assert_answer(GETCURSOR, 0, 0, 0, 3);
    rig_set(*state, "$a1", 0);
    assert_answer(GETCURSOR, 0, 0, 0, 0);
}

TEST(a_read_of_any_length_ends_with_the_disk)
{
    assert_answer(READ, BUFFER, 3, 0, 3);
    assert_string_equal(buffer_of(*state), "abc");
    assert_answer(READ, BUFFER, INT64_C(1) << 60, 0, 7);
    assert_string_equal(buffer_of(*state), "defghij");
    assert_answer(READ, BUFFER, 3, 0, 0);
}

TEST(a_write_can_grow_the_disk)
{
    struct rig *rig = *state;
    assert_answer(READ, BUFFER, 8, 0, 8);
    assert_answer(WRITE, BUFFER, 4, 0, 4);
    assert_answer(GETSIZE, 0, 0, 0, 12);
    assert_answer(GETCURSOR, 0, 0, 0, 12);
    assert_string_equal(buffer_text(&rig->fake.disks[1].content), "abcdefghabcd");
}

TEST(a_name_is_cut_to_fit_with_its_nul)
{
    assert_answer(GETNAME, BUFFER, 100, 0, 11);
    assert_string_equal(buffer_of(*state), "letters.img");
    assert_answer(GETNAME, BUFFER, 4, 0, 3);
    assert_string_equal(buffer_of(*state), "let");
}

TEST(host_errors_are_added_to_each_operations_base)
{
    struct rig *rig = *state;
    rig->fake.disks[1].error = EIO;
    assert_answer(READ, BUFFER, 1, EIO + 3, UNCHANGED);
    assert_answer(WRITE, BUFFER, 1, EIO + 2, UNCHANGED);
    assert_answer(GETSIZE, 0, 0, EIO + 1, UNCHANGED);
}

TEST(a_buffer_outside_memory_faults_and_moves_nothing)
{
    struct rig *rig = *state;
    assert_int_equal(ask(rig, WRITE, BUFFER, INT64_C(1) << 60), STOP_FAULT);
    assert_int_equal(ask(rig, READ, WHY_RIG_MEMORY - 4, 8), STOP_FAULT);
    assert_int_equal(rig->fake.disk_writes, 0);
    assert_answer(GETCURSOR, 0, 0, 0, 0);
}

TEST(an_unmapped_buffer_raises_pfault_so_that_the_call_can_be_retried)
{
    struct rig *rig =
        why_rig("why-2021",
                VECTORS(0, 0, 0, handler, 0, 0,
                        0) "0x100000 -> $t0\n"
                           "%setpt $t0; 0x100800 -> $t1; 5 -> $t2\n"
                           "@level; $t1 + 1 -> $t3; $t3 -> [$t0]; $t1 -> $t0; $t1 += 0x800; $t2--\n"
                           "+: level; 5 -> $t3; $t3 -> [$t0]; %page on\n"
                           "0x10000 -> $a2; 4 -> $a3; <io read>; <halt>\n"
                           "@handler; $e2 -> $s0; %page off; : $e0");
    fake_host_add_disk(&rig->fake, "letters.img", "abcdefghij", 10);
    why_rig_finish(rig);
    assert_value(rig, "$s0", BUFFER);
    assert_string_equal(buffer_of(rig), "abcd");
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(unknown_disks_and_operations_have_their_statuses, start,
                                        finish),
        cmocka_unit_test_setup_teardown(each_disk_has_a_cursor_that_cannot_go_below_0, start,
                                        finish),
        cmocka_unit_test_setup_teardown(a_read_of_any_length_ends_with_the_disk, start, finish),
        cmocka_unit_test_setup_teardown(a_write_can_grow_the_disk, start, finish),
        cmocka_unit_test_setup_teardown(a_name_is_cut_to_fit_with_its_nul, start, finish),
        cmocka_unit_test_setup_teardown(host_errors_are_added_to_each_operations_base, start,
                                        finish),
        cmocka_unit_test_setup_teardown(a_buffer_outside_memory_faults_and_moves_nothing, start,
                                        finish),
        cmocka_unit_test_setup_teardown(
            an_unmapped_buffer_raises_pfault_so_that_the_call_can_be_retried, start, finish),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
