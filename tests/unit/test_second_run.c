/*
 * Two targets wander through one program together, with edits and input on the way. Second runs are
 * made of the first. They must equal its twin, which has the whole history and seeks to the same
 * positions, and they must leave the first as it was.
 */
#include "base/checksum.h"
#include "history/second_run.h"
#include "support/random_program.h"
#include "target.h"

#define EXAMPLES TEST_PROGRAMS "/../../examples"

enum {
    MOVES = 12,
    STRIDE = 1500, /* the farthest that a move goes forward */
    OVERFLOWING_LIMIT = 64,
};

struct guest {
    const char *machine;
    const char *path; /* NULL for a random program */
    const char *text; /* NULL to read the file */
    uint64_t memory_size;
    uint64_t seeds;
};

static const struct guest guests[] = {
    {"why-2021", NULL, NULL, RANDOM_PROGRAM_MEMORY, 36},
    {"why-2021", TEST_PROGRAMS "/tasks/spaces.wasm", NULL, MIB, 6},
    {"why-2021", EXAMPLES "/kernel/kernel.wasm", NULL, MIB, 6},
    {"why-2021-12", TEST_PROGRAMS "/tasks/preempted.wasm", NULL, MIB, 6},
    {"why-2024", TEST_PROGRAMS "/tasks/coroutines.wasm", NULL, MIB, 6},
    {"why-2018", EXAMPLES "/why-2018/hanoi.wasm", NULL, MIB, 6},
    {"why-2017", EXAMPLES "/why-2017/product.wasm", NULL, MIB, 2},
    {"risc", EXAMPLES "/risc/sort.risc", NULL, 0, 6},
    {"wgc", "echo.wgc",
     "proc main\n @again: read_ch 0\n dup\n write_ch 1\n transfer @keep\n jmp @again\n end\n"
     "proc keep\n push 7\n return\n end\n",
     0, 1},
};

struct player {
    struct fake_host fake;
    struct target *target;
};

struct walk {
    const struct guest *guest;
    uint64_t seed;
    struct random random;
    struct player first;
    struct player twin;
};

/* How often the cases that matter came up. */
static struct {
    uint64_t in_past_of_first;
    uint64_t in_future_of_first;
    uint64_t before_history;
    uint64_t after_overflow;
    uint64_t of_replay;
    uint64_t with_disk_writes;
    uint64_t with_tasks;
    uint64_t to_exit;
} tally;

static enum stop_reason finish(struct run *run)
{
    enum stop_reason reason;
    while ((reason = run_advance(run)) == STOP_NONE)
        continue;
    return reason;
}

static struct resume_request seeking(uint64_t position)
{
    return (struct resume_request){.kind = RESUME_SEEK, .destination = position};
}

static enum stop_reason seek(struct target *target, uint64_t position)
{
    enum stop_reason reason;
    target_resume(target, seeking(position));
    while ((reason = target_advance(target)) == STOP_NONE)
        continue;
    return reason;
}

static uint64_t now(const struct run *run)
{
    return run->machine->instructions;
}

static uint64_t random_between(struct walk *walk, uint64_t first, uint64_t last)
{
    return first + random_below(&walk->random, last - first + 1);
}

static void edit_both(struct walk *walk, struct edit edit)
{
    struct buffer answer = {0};
    target_edit(walk->first.target, edit, &answer);
    target_edit(walk->twin.target, edit, &answer);
    buffer_free(&answer);
}

static void seek_both(struct walk *walk, uint64_t position)
{
    const struct run *first = &walk->first.target->run;
    enum stop_reason reason = seek(walk->first.target, position);
    seek(walk->twin.target, now(first));
    if (!walk->guest->path && (reason == STOP_FAULT || reason == STOP_WAITING))
        edit_both(walk, (struct edit){EDIT_PC, .value = random_program_recovery(first->machine)});
}

static void make_move(struct walk *walk)
{
    const struct run *first = &walk->first.target->run;
    struct buffer answer = {0};
    uint64_t value = random_next(&walk->random);
    switch (random_below(&walk->random, 8)) {
    case 0:
        edit_both(walk, (struct edit){EDIT_MEMORY, value % first->machine->memory.size,
                                      VIEW_PHYSICAL, "changed", 1 + value % 7});
        break;
    case 1:
        edit_both(walk, (struct edit){EDIT_REGISTER, first->image->type->roles.result, value % 1000,
                                      NULL, 0});
        break;
    case 2:
        target_add_input(walk->first.target, "77\n", 3, &answer);
        target_add_input(walk->twin.target, "77\n", 3, &answer);
        break;
    case 3:
    case 4:
        seek_both(walk, random_between(walk, history_start(&first->history), first->io.frontier));
        break;
    default:
        seek_both(walk, first->io.frontier + value % STRIDE);
        history_mark(&walk->first.target->run.history);
    }
    buffer_free(&answer);
}

static void add_sum(struct buffer *out, const void *bytes, size_t size)
{
    buffer_printf(out, " %" PRIx64, size ? checksum(bytes, size) : 0);
}

/* All that a second run might disturb, but for the machine's memory, which the twin vouches for. */
static char *describe(const struct player *player)
{
    const struct run *run = &player->target->run;
    struct buffer out = {0};
    add_sum(&out, player->target, sizeof *player->target);
    add_sum(&out, &player->fake, sizeof player->fake);
    add_sum(&out, run->machine, run->machine->type->instance_size);
    add_sum(&out, run->io.answers.entries.bytes, run->io.answers.entries.size);
    add_sum(&out, run->history.edits.entries.bytes, run->history.edits.entries.size);
    add_sum(&out, player->fake.disks[0].content.bytes, player->fake.disks[0].content.size);
    vector_each (snapshot, &run->history.snapshots.all) {
        add_sum(&out, snapshot, sizeof *snapshot);
        vector_each (page, &snapshot->pages)
            add_sum(&out, page->bytes, page->bytes ? MEMORY_PAGE_SIZE : 0);
    }
    return buffer_release(&out);
}

static void expect_as_twin(struct walk *walk, const struct run *run, uint64_t position)
{
    const struct run *twin = &walk->twin.target->run;
    seek(walk->twin.target, position);
    const char *difference = machines_differ(run->machine, twin->machine);
    if (difference)
        fail_msg("%s, seed %" PRIu64 ": the %s differs at %" PRIu64, run->image->path, walk->seed,
                 difference, position);
    assert_int_equal(run->io.printed, twin->io.printed);
}

static void count_case(const struct walk *walk, uint64_t position)
{
    const struct run *first = &walk->first.target->run;
    tally.in_past_of_first += position < now(first);
    tally.in_future_of_first += position > now(first);
    tally.before_history += position < history_start(&first->history);
    tally.after_overflow += first->history.recorder.has_overflowed && position < now(first);
    tally.of_replay += walk->first.target->replay != NULL;
    tally.with_disk_writes += walk->first.fake.disk_writes > 0;
    tally.with_tasks += first->machine->calls.state.newest_task > 1;
    tally.to_exit += first->exited_at != UINT64_MAX;
}

static void try_second_run(struct walk *walk)
{
    const struct run *first = &walk->first.target->run;
    uint64_t end = first->io.frontier;
    uint64_t start = random_between(walk, second_run_earliest(first), end);
    uint64_t history_size = random_below(&walk->random, 2) * TARGET_DEFAULT_HISTORY;
    char *before = describe(&walk->first);
    count_case(walk, start);

    struct report report = {0};
    struct second_run second = {0};
    assert_true(second_run_start(&second, first, start, history_size, &report));
    struct run *run = &second.run;
    assert_int_equal(finish(run), start == first->exited_at ? STOP_EXITED : STOP_STEPPED);
    expect_as_twin(walk, run, start);
    run_resume(run, seeking(UINT64_MAX));
    assert_int_equal(finish(run), end == first->exited_at ? STOP_EXITED : STOP_LIMIT);
    expect_as_twin(walk, run, end);
    if (history_size) {
        uint64_t earlier = random_between(walk, start, end);
        run_resume(run, seeking(earlier));
        finish(run);
        expect_as_twin(walk, run, earlier);
    }
    second_run_free(&second);

    char *after = describe(&walk->first);
    assert_string_equal(before, after);
    expect_as_twin(walk, first, now(first));
    free(before);
    free(after);
}

static void wander(struct walk *walk)
{
    for (int i = 0; i < MOVES; i++) {
        make_move(walk);
        if (i % 3 == 2)
            try_second_run(walk);
    }
}

static struct image *load(const struct guest *guest, struct random *random)
{
    if (!guest->path)
        return random_program(random);
    struct rig *rig = guest->text ? rig_from_text(guest->path, guest->text, guest->machine, 0)
                                  : rig_from_file(guest->path, guest->machine, 0);
    struct image *image = image_retain(rig->image);
    rig_free(rig);
    return image;
}

static void start_player(struct player *player, struct image *image,
                         const struct target_options *options)
{
    struct report report = {0};
    fake_host_init(&player->fake);
    for (int i = 0; i < 100; i++)
        fake_host_type(&player->fake, i % 3 ? "31\n4\n" : "15\n");
    random_program_equip(&player->fake);
    player->target = target_create(image, options, &player->fake.host, &report);
    assert_non_null(player->target);
}

static void start_replay(struct player *player, const struct recording *recording)
{
    struct report report = {0};
    struct target_options options = player->target->options;
    target_destroy(player->target);
    player->target = target_create_replay(recording, &options, &player->fake.host, &report);
    assert_non_null(player->target);
    seek(player->target, recording->end.position / 2);
}

static void stop_player(struct player *player)
{
    assert_false(player->target->replay && player->target->replay->has_departed);
    target_destroy(player->target);
    fake_host_free(&player->fake);
}

static void try_guest(const struct guest *guest, uint64_t seed)
{
    const uint64_t history_sizes[] = {TARGET_DEFAULT_HISTORY, 24 * KIB, 0};
    struct walk walk = {.guest = guest, .seed = seed, .random = {seed}};
    struct image *image = load(guest, &walk.random);
    struct target_options options = {
        .memory_size = guest->memory_size,
        .history_size = TARGET_DEFAULT_HISTORY,
        .instruction_limit = UINT64_MAX,
        .translation = {MIB, seed % 5 ? 1 : 64},
        .input_pace = PACE_TIME,
        .recording_limit = TARGET_DEFAULT_RECORDING_LIMIT,
    };
    start_player(&walk.twin, image, &options);
    options.history_size = history_sizes[seed % 3];
    if (seed % 2)
        options.recording_limit = OVERFLOWING_LIMIT;
    start_player(&walk.first, image, &options);
    wander(&walk);

    struct recording *recording = capture_run(&walk.twin.target->capture);
    start_replay(&walk.first, recording);
    start_replay(&walk.twin, recording);
    wander(&walk);

    stop_player(&walk.first);
    stop_player(&walk.twin);
    recording_destroy(recording);
    image_release(image);
}

TEST(a_second_run_is_as_the_first_was_on_every_machine)
{
    for (const struct machine_type *const *type = machine_types; *type; type++) {
        bool has_guest = false;
        for (const struct guest *guest = guests; guest < guests + COUNT_OF(guests); guest++) {
            if (strcmp(guest->machine, (*type)->name) != 0)
                continue;
            has_guest = true;
            for (uint64_t seed = 0; seed < seed_count(guest->seeds); seed++)
                try_guest(guest, seed);
        }
        assert_true(has_guest);
    }
    assert_true(tally.in_past_of_first > 20);
    assert_true(tally.in_future_of_first > 20);
    assert_true(tally.before_history > 20);
    assert_true(tally.after_overflow > 2);
    assert_true(tally.of_replay > 20);
    assert_true(tally.with_disk_writes > 20);
    assert_true(tally.with_tasks > 20);
    assert_true(tally.to_exit > 2);
}

/* It stores 5 and then 6 in a page of its own, clears that page, and halts. */
static void start_storing(struct player *player, uint64_t history_size)
{
    struct report report = {0};
    struct image *image = image_from_text("store.wasm",
                                          "#text\n%code\n"
                                          "0x8000 -> $t0; 5 -> $t1; $t1 -> [$t0]\n"
                                          "6 -> $t1; $t1 -> [$t0]\n"
                                          "8 -> $t2; memset $t2 x $0 -> $t0; <halt>\n",
                                          &report);
    struct target_options options = {
        .memory_size = MIB, .history_size = history_size, .instruction_limit = UINT64_MAX};
    start_player(player, image, &options);
    image_release(image);
    report_free(&report);
}

static void arrive_at(struct second_run *second, const struct run *first, uint64_t position)
{
    struct report report = {0};
    assert_true(second_run_start(second, first, position, 0, &report));
    assert_int_equal(finish(&second->run), STOP_STEPPED);
}

static uint8_t stored_at_next_stop(struct run *run, enum stop_reason reason)
{
    run_resume(run, (struct resume_request){.kind = RESUME_CONTINUE});
    assert_int_equal(finish(run), reason);
    return run->machine->memory.bytes[0x8000];
}

TEST(it_has_probes_of_its_own_and_outlasts_the_first)
{
    struct player first;
    start_storing(&first, MIB);
    seek(first.target, UINT64_MAX);
    probes_add(&first.target->probes, probe_at(PROBE_EXIT, 0));
    struct second_run second = {0};
    arrive_at(&second, &first.target->run, 0);
    probes_add(&second.probes, probe_at(PROBE_WRITE, 0x8000));
    assert_false(probes_contain(&first.target->probes, probe_at(PROBE_WRITE, 0x8000)));
    stop_player(&first);

    assert_int_equal(stored_at_next_stop(&second.run, STOP_HIT), 5);
    assert_int_equal(stored_at_next_stop(&second.run, STOP_HIT), 6);
    assert_int_equal(stored_at_next_stop(&second.run, STOP_HIT), 0);
    assert_int_equal(stored_at_next_stop(&second.run, STOP_EXITED), 0);
    second_run_free(&second);
}

/* Why skips the clearing of a page that it has never seen written. */
TEST(a_page_that_was_only_copied_can_be_cleared)
{
    struct player first;
    start_storing(&first, MIB);
    seek(first.target, UINT64_MAX);
    seek(first.target, 6);
    struct second_run second = {0};
    arrive_at(&second, &first.target->run, 6);
    assert_int_equal(second.run.machine->memory.bytes[0x8000], 6);
    assert_int_equal(stored_at_next_stop(&second.run, STOP_EXITED), 0);
    second_run_free(&second);
    stop_player(&first);
}

TEST(a_page_of_the_program_that_was_cleared_stays_so)
{
    static const uint8_t zeros[MEMORY_PAGE_SIZE];
    struct player first;
    struct buffer answer = {0};
    start_storing(&first, MIB);
    seek(first.target, 1);
    assert_true(target_edit(
        first.target, (struct edit){EDIT_MEMORY, 0, VIEW_PHYSICAL, zeros, sizeof zeros}, &answer));
    struct second_run second = {0};
    arrive_at(&second, &first.target->run, 1);
    assert_memory_equal(second.run.machine->memory.bytes, zeros, sizeof zeros);
    second_run_free(&second);
    stop_player(&first);
}

TEST(a_position_out_of_reach_is_refused)
{
    struct player first;
    start_storing(&first, 0);
    seek(first.target, 3);
    const struct run *run = &first.target->run;
    struct report report = {0};
    assert_int_equal(second_run_earliest(run), 3);
    struct second_run second = {0};
    assert_false(second_run_start(&second, run, 2, 0, &report));
    second_run_free(&second);
    assert_false(second_run_start(&second, run, 4, 0, &report));
    second_run_free(&second);
    assert_contains(buffer_text(&report.text), "the history does not reach instruction 2");
    assert_contains(buffer_text(&report.text), "the history does not reach instruction 4");
    report_free(&report);
    stop_player(&first);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_second_run_is_as_the_first_was_on_every_machine),
        cmocka_unit_test(it_has_probes_of_its_own_and_outlasts_the_first),
        cmocka_unit_test(a_page_that_was_only_copied_can_be_cleared),
        cmocka_unit_test(a_page_of_the_program_that_was_cleared_stays_so),
        cmocka_unit_test(a_position_out_of_reach_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
