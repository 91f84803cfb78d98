#include "base/bytes.h"
#include "disguise/call_table.h"
#include "history/run.h"
#include "memory_view.h"
#include "support/rig.h"

TEST(the_windows_ascend_and_do_not_overlap)
{
    uint64_t lowest = UINT64_C(1) << 48; /* guests live below this */
    for (const struct window *window = memory_windows; window->read; window++) {
        assert_true(window->start >= lowest);
        assert_true(window->end > window->start);
        lowest = window->end;
    }
    assert_int_equal(lowest, WINDOW_FRAMES_END);
}

TEST(every_task_has_its_calls_inside_their_window)
{
    struct rig *rig = rig_from_text("a.wasm", "#text\n:: f\n@back\n<halt>\n@f\n<halt>\n", NULL, 0);
    rig_run(rig, 1);
    struct libraries libraries = {0};
    struct run run = {.image = rig->image, .machine = rig->machine};
    libraries_reset(&libraries, &run);
    struct call_table_reader reader = {.libraries = &libraries};
    struct calls_state *calls = &rig->machine->calls.state;
    for (uint64_t id = 1; id <= UINT32_MAX; id += 1 + id / 4096) {
        calls->task = calls->newest_task = (uint32_t)id;
        uint64_t cursor = call_table_cursor(rig->machine);
        uint8_t word[8];
        assert_in_range(cursor, WINDOW_CALLS, WINDOW_CALLS_END - 1);
        assert_int_equal(call_table_read(rig->machine, reader, cursor, word, 8), 8);
        assert_int_equal(load_little(word, 8), rig_value(rig, "back"));
    }
    libraries_free(&libraries);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_windows_ascend_and_do_not_overlap),
        cmocka_unit_test(every_task_has_its_calls_inside_their_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
