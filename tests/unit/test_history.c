/*
 * Time travel is exact. A target wanders back and forth through a random program, and is edited on
 * the way. After every move it must equal a machine with no history that ran straight there.
 */
#include "support/random_program.h"
#include "target.h"
#include "why/registers.h"

enum {
    MOVES = 30,
    SLACK = 8 * KIB, /* the snapshots just taken are paid for when the machine next pauses */
};

struct scripted_edit {
    uint64_t position;
    struct edit edit;
    char data[8];
    uint64_t pc; /* before it */
};

struct walk {
    uint64_t seed;
    struct random random;
    uint64_t stride; /* the farthest that a move goes forward */
    struct fake_host fake;
    struct target *target;
    VECTOR(struct scripted_edit) script; /* the edits of the present timeline */

    struct rig *straight;
    size_t edits_made; /* to the straight machine */
    uint64_t last_hit; /* the latest position at which a breakpoint would stop a reverse run */
};

/* How often the cases that matter came up. */
struct tally {
    uint64_t hits;
    uint64_t new_futures;
    uint64_t lost_pasts;
};

static uint64_t now(const struct walk *walk)
{
    return walk->target->run.machine->instructions;
}

static void restart_straight(struct walk *walk)
{
    if (walk->straight)
        rig_free(walk->straight);
    walk->straight = rig_from_image(walk->target->run.image, RANDOM_PROGRAM_MEMORY);
    walk->straight->machine->translation.cache_size = 0;
    walk->straight->io.pace = walk->target->run.io.pace;
    random_program_equip(&walk->straight->fake);
    walk->edits_made = 0;
    walk->last_hit = UINT64_MAX;
}

/* Makes the edits that are due, and returns when the next is. */
static uint64_t follow_script(struct walk *walk)
{
    struct machine *machine = walk->straight->machine;
    for (; walk->edits_made < walk->script.count; walk->edits_made++) {
        struct scripted_edit *next = &walk->script.items[walk->edits_made];
        if (next->position > machine->instructions)
            return next->position;
        struct buffer answer = {0};
        next->edit.data = next->data;
        assert_true(edit_apply(&next->edit, machine, &answer));
        buffer_free(&answer);
    }
    return UINT64_MAX;
}

static void run_straight_to(struct walk *walk, uint64_t position)
{
    if (walk->straight->machine->instructions > position)
        restart_straight(walk);
    const struct machine *machine = walk->straight->machine;
    for (uint64_t due = follow_script(walk); machine->instructions < position;
         due = follow_script(walk)) {
        enum stop_reason reason =
            rig_run(walk->straight, min_u64(due, position) - machine->instructions);
        assert_true(reason == STOP_NONE || reason == STOP_HIT);
        if (reason)
            walk->last_hit = machine->instructions - (stop_kinds(&machine->stop) == PROBE_WRITE);
    }
}

static void make_edit(struct walk *walk, struct scripted_edit scripted, struct tally *tally)
{
    struct buffer answer = {0};
    bool is_past = now(walk) < walk->target->run.io.frontier;
    scripted.position = now(walk);
    scripted.pc = walk->target->run.machine->pc;
    scripted.edit.data = scripted.data;
    if (!edit_is_needless(&scripted.edit, walk->target->run.machine) &&
        target_edit(walk->target, scripted.edit, &answer)) {
        walk->script.count = vector_rank(&walk->script, scripted.position);
        vector_push(&walk->script, scripted);
        tally->new_futures += is_past;
    }
    buffer_free(&answer);
}

static struct scripted_edit some_edit(struct random *random)
{
    enum {
        RAISE = 1 /* among Why's monitor commands */
    };
    uint64_t value = random_next(random);
    switch (random_below(random, 4)) {
    case 0:
        return (struct scripted_edit){.edit = {EDIT_REGISTER, WHY_T0 + value % 6, value, NULL, 0}};
    case 1:
        return (struct scripted_edit){.edit = {EDIT_RETURN, 0, value % 3, NULL, 0}};
    case 2:
        return (struct scripted_edit){.edit = {EDIT_COMMAND, RAISE, 0, NULL, 7}, .data = "SYSTEM"};
    default: {
        uint64_t address = random_program_data(random);
        return (struct scripted_edit){
            .edit = {EDIT_MEMORY, address, VIEW_VIRTUAL, NULL, 1 + value % 7}, .data = "changed"};
    }
    }
}

static enum stop_reason move(struct walk *walk, struct resume_request request)
{
    enum stop_reason reason;
    target_resume(walk->target, request);
    do
        reason = target_advance(walk->target);
    while (reason == STOP_NONE);
    return reason;
}

/* A program that faults, or rests with nothing to wake it, is helped on by an edit. */
static void seek(struct walk *walk, uint64_t position, struct tally *tally)
{
    struct resume_request request = {.kind = RESUME_SEEK, .destination = position};
    enum stop_reason reason;
    while ((reason = move(walk, request)) == STOP_FAULT || reason == STOP_WAITING) {
        assert_int_equal(now(walk), walk->target->run.io.frontier);
        uint64_t pc = random_program_recovery(walk->target->run.machine);
        make_edit(walk, (struct scripted_edit){.edit = {.kind = EDIT_PC, .value = pc}}, tally);
    }
    assert_int_equal(now(walk), reason == STOP_HISTORY_START
                                    ? history_start(&walk->target->run.history)
                                    : position);
}

/* A reverse run would stop between an instruction and such an edit, where no straight run can. */
static bool is_edited(const struct walk *walk, uint64_t address)
{
    vector_each (scripted, &walk->script) {
        const struct edit *edit = &scripted->edit;
        if (edit->kind == EDIT_MEMORY && edit->place < address + 8 &&
            address < edit->place + edit->size)
            return true;
    }
    return false;
}

/* It would also stop at a breakpoint from which an edit has taken the pc away. */
static bool is_left_by_edit(const struct walk *walk, uint64_t pc)
{
    vector_each (scripted, &walk->script) {
        if (scripted->edit.kind == EDIT_PC && scripted->pc == pc)
            return true;
    }
    return false;
}

static void set_breakpoints(struct random random, const struct walk *walk, struct probes *probes)
{
    const struct image *image = walk->target->run.image;
    uint64_t address = random_program_data(&random);
    if (random_below(&random, 2) && !is_edited(walk, address))
        probes_add(probes, (struct probe){{address, address + 7}, .kind = PROBE_WRITE});
    address = random_below(&random, 2) ? random_program_code(&random, image) : 0;
    if (address && !is_left_by_edit(walk, address))
        probes_add(probes, probe_at(PROBE_EXECUTE, address));
}

static void reverse_continue(struct walk *walk, struct tally *tally)
{
    struct target *target = walk->target;
    struct random choice = {random_next(&walk->random)};
    restart_straight(walk);
    set_breakpoints(choice, walk, &walk->straight->probes);
    run_straight_to(walk, now(walk));
    rig_clear_points(&walk->straight->probes);

    set_breakpoints(choice, walk, &target->probes);
    enum stop_reason reason = move(walk, (struct resume_request){.kind = RESUME_REVERSE_CONTINUE});
    rig_clear_points(&target->probes);
    uint64_t start = history_start(&target->run.history);
    bool has_hit = walk->last_hit != UINT64_MAX && walk->last_hit >= start;
    uint64_t expected = has_hit ? walk->last_hit : start;
    if (now(walk) != expected)
        fail_msg("seed %" PRIu64 ": going back ends at %" PRIu64 ", and not at %" PRIu64,
                 walk->seed, now(walk), expected);
    assert_int_equal(reason != STOP_HISTORY_START, has_hit);
    tally->hits += has_hit;
}

static void make_move(struct walk *walk, struct tally *tally)
{
    struct random *random = &walk->random;
    uint64_t origin = now(walk);
    switch (random_below(random, 8)) {
    case 0:
        reverse_continue(walk, tally);
        break;
    case 1:
        if (move(walk, (struct resume_request){.kind = RESUME_REVERSE_STEP,
                                               .enters_handlers = true}) == STOP_STEPPED)
            assert_int_equal(now(walk), origin - 1);
        break;
    case 2:
        seek(walk, origin - random_below(random, min_u64(origin, walk->stride) + 1), tally);
        break;
    case 3:
        make_edit(walk, some_edit(random), tally);
        break;
    case 4:
        seek(walk, walk->target->run.io.frontier + random_below(random, walk->stride), tally);
        break;
    default:
        seek(walk, origin + random_below(random, walk->stride), tally);
        history_mark(&walk->target->run.history);
    }
}

static void compare(struct walk *walk, uint64_t old_frontier)
{
    run_straight_to(walk, min_u64(now(walk), old_frontier));
    struct fake_host *straight = &walk->straight->fake;
    buffer_truncate(&straight->output, 0);
    run_straight_to(walk, now(walk));
    const char *difference = machines_differ(walk->target->run.machine, walk->straight->machine);
    if (difference)
        fail_msg("seed %" PRIu64 ": the %s differs at %" PRIu64, walk->seed, difference, now(walk));

    /* Only what had never run before has printed, and the disk is that of the frontier. */
    assert_string_equal(buffer_text(&walk->fake.output), buffer_text(&straight->output));
    buffer_truncate(&walk->fake.output, 0);
    const struct buffer *disk = &walk->fake.disks[0].content;
    if (now(walk) == walk->target->run.io.frontier) {
        assert_int_equal(disk->size, straight->disks[0].content.size);
        assert_memory_equal(disk->bytes, straight->disks[0].content.bytes, disk->size);
    }
}

static void wander(uint64_t seed, uint64_t stride, uint64_t budget, struct tally *tally)
{
    const struct translation_options translations[] = {
        {MIB, 1}, DEFAULT_TRANSLATION, {8 * KIB, 1}, {0, 1}};
    struct walk walk = {.seed = seed, .random = {seed}, .stride = stride};
    struct target_options options = {
        .memory_size = RANDOM_PROGRAM_MEMORY,
        .history_size = budget,
        .instruction_limit = UINT64_MAX,
        .translation = translations[seed % COUNT_OF(translations)],
    };
    struct report report = {0};
    struct image *image = random_program(&walk.random);
    fake_host_init(&walk.fake);
    random_program_equip(&walk.fake);
    options.input_pace = PACE_TIME; /* a random program never waits for its keys */
    walk.target = target_create(image, &options, &walk.fake.host, &report);
    restart_straight(&walk);

    for (int i = 0; i < MOVES; i++) {
        uint64_t frontier = walk.target->run.io.frontier;
        make_move(&walk, tally);
        compare(&walk, frontier);
        assert_true(history_cost(&walk.target->run.history) <= budget + SLACK);
    }
    tally->lost_pasts += history_start(&walk.target->run.history) > 0;

    rig_free(walk.straight);
    vector_free(&walk.script);
    target_destroy(walk.target);
    fake_host_free(&walk.fake);
    image_release(image);
}

TEST(every_moment_is_as_it_was)
{
    struct tally tally = {0};
    for (uint64_t seed = 0; seed < seed_count(40); seed++)
        wander(seed, 3000, TARGET_DEFAULT_HISTORY, &tally);
    assert_true(tally.hits > 20);
    assert_true(tally.new_futures > 20);
    assert_int_equal(tally.lost_pasts, 0);
}

TEST(so_it_is_over_many_periodic_snapshots)
{
    struct tally tally = {0};
    for (uint64_t seed = 0; seed < seed_count(40) / 20; seed++)
        wander(1000000 + seed, 200000, TARGET_DEFAULT_HISTORY, &tally);
    assert_int_equal(tally.lost_pasts, 0);
}

TEST(a_small_budget_loses_the_oldest_history_and_nothing_else)
{
    struct tally tally = {0};
    for (uint64_t seed = 0; seed < seed_count(40); seed++)
        wander(2000000 + seed, 3000, 8 * KIB << seed % 6, &tally);
    assert_true(tally.hits > 5);
    assert_true(tally.lost_pasts > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_moment_is_as_it_was),
        cmocka_unit_test(so_it_is_over_many_periodic_snapshots),
        cmocka_unit_test(a_small_budget_loses_the_oldest_history_and_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
