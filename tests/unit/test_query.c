/* What all queries have in common, tried on one that counts the writes to a word. */
#include "queries/query.h"
#include "support/rig.h"
#include "target.h"

enum {
    WORD = 0x8000,
    WRITES = 100000,
    PROLOGUE = 2, /* instructions before the loop */
    LOOP = 4,
};

static const char program[] = "#text\n%code\n"
                              "0x8000 -> $t0; 100000 -> $t1\n"
                              "@again\n"
                              "$t1 -> [$t0]; $t1 - 1 -> $t1; $0 -> $t2; : again if $t1\n"
                              "<halt>\n";

struct count {
    struct query query;
    uint64_t writes;
    bool stops;
};

static bool on_write(void *owner, UNUSED struct machine *machine, UNUSED const struct hit *hit)
{
    struct count *count = owner;
    count->writes++;
    return count->stops;
}

static bool attach(struct query *query, UNUSED struct report *report)
{
    struct probe probe = probe_at(PROBE_WRITE, WORD);
    probe.on_hit = on_write;
    probe.owner = query;
    probes_add(&query->second.probes, probe);
    return true;
}

static void answer(struct query *query, struct buffer *out)
{
    buffer_printf(out, "%" PRIu64 " writes.\n", CONTAINER_OF(query, struct count, query)->writes);
}

static const struct query_type counting = {.attach = attach, .answer = answer};

struct scene {
    struct fake_host fake;
    struct target *target;
};

static void seek(struct scene *scene, uint64_t position)
{
    target_resume(scene->target,
                  (struct resume_request){.kind = RESUME_SEEK, .destination = position});
    while (target_advance(scene->target) == STOP_NONE)
        continue;
}

static void set_up(struct scene *scene, uint64_t history_size, uint64_t recording_limit)
{
    struct report report = {0};
    struct image *image = image_from_text("count.wasm", program, &report);
    struct target_options options = {.memory_size = MIB,
                                     .history_size = history_size,
                                     .instruction_limit = UINT64_MAX,
                                     .recording_limit = recording_limit};
    fake_host_init(&scene->fake);
    scene->target = target_create(image, &options, &scene->fake.host, &report);
    image_release(image);
    report_free(&report);
}

static void tear_down(struct scene *scene)
{
    target_destroy(scene->target);
    fake_host_free(&scene->fake);
}

static void expect_answer(struct scene *scene, bool stops, uint64_t slices, const char *expected)
{
    struct report report = {0};
    struct buffer out = {0};
    struct count *count = allocate(1, sizeof *count);
    count->query.type = &counting;
    count->stops = stops;
    assert_true(query_start(&count->query, &scene->target->run, &report));
    while (slices-- && query_advance(&count->query, &out))
        continue;
    query_answer(&count->query, &out);
    assert_string_equal(buffer_text(&out), expected);
    query_destroy(&count->query);
    buffer_free(&out);
}

TEST(it_covers_the_run_to_the_frontier_wherever_the_user_is)
{
    struct scene scene;
    set_up(&scene, MIB, 0);
    expect_answer(&scene, false, UINT64_MAX, "0 writes.\n");
    seek(&scene, PROLOGUE + 10 * LOOP);
    expect_answer(&scene, false, UINT64_MAX, "10 writes.\n");
    seek(&scene, UINT64_MAX);
    expect_answer(&scene, false, UINT64_MAX, "100000 writes.\n");
    seek(&scene, 7);
    expect_answer(&scene, true, UINT64_MAX, "100000 writes.\n");
    assert_int_equal(scene.target->run.machine->instructions, 7);
    assert_int_equal(scene.target->run.io.frontier, PROLOGUE + WRITES * LOOP + 1);
    tear_down(&scene);
}

TEST(it_says_when_it_was_interrupted)
{
    struct scene scene;
    set_up(&scene, MIB, 0);
    seek(&scene, PROLOGUE + 2 * LOOP);
    expect_answer(&scene, true, 1,
                  "1 writes.\nInterrupted. Examined 3 of 10 instructions (30%).\n");
    tear_down(&scene);
}

TEST(it_says_when_the_start_is_lost)
{
    struct scene scene;
    set_up(&scene, 0, 0);
    seek(&scene, 50);
    expect_answer(&scene, false, UINT64_MAX,
                  "0 writes.\nThe history begins at instruction 50, so nothing before that is "
                  "included. A larger --history keeps more.\n");
    tear_down(&scene);
}

TEST(the_recorder_reaches_the_start_with_no_history)
{
    struct scene scene;
    set_up(&scene, 0, MIB);
    seek(&scene, PROLOGUE + 10 * LOOP);
    expect_answer(&scene, false, UINT64_MAX, "10 writes.\n");
    tear_down(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_covers_the_run_to_the_frontier_wherever_the_user_is),
        cmocka_unit_test(it_says_when_it_was_interrupted),
        cmocka_unit_test(it_says_when_the_start_is_lost),
        cmocka_unit_test(the_recorder_reaches_the_start_with_no_history),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
