/*
 * Speed changes nothing. Random programs run freely beside a twin that is single-stepped and has
 * all its caches emptied before each step, and the two must stop alike and be alike. Every test
 * runs under each kind of translation.
 */
#include "queries/callgrind.h"
#include "support/path_digest.h"
#include "support/random_program.h"
#include "why/system/interrupts.h"

enum {
    RUN_LENGTH = 4000
};

static struct translation_options at_first_sight = {MIB, 1};
static struct translation_options when_warm = {MIB, 3};
static struct translation_options with_tiny_cache = {8 * KIB, 1};
static struct translation_options never = {0, 1};

struct comparison {
    const struct translation_options *translation;
    uint64_t seed;
    struct random random;
    struct rig *free;
    struct rig *stepped;
    uint64_t stops[STOP_LIMIT + 1];
    uint64_t breakpoint_hits;
    uint64_t watchpoint_hits;
};

static struct rig *start(struct image *image, const struct translation_options *translation)
{
    struct rig *rig = rig_from_image(image, RANDOM_PROGRAM_MEMORY);
    rig->machine->translation = *translation;
    rig->io.pace = PACE_TIME; /* a random program never waits for its keys */
    random_program_equip(&rig->fake);
    return rig;
}

static enum stop_reason step(struct rig *rig, uint64_t count)
{
    enum stop_reason reason = STOP_NONE;
    while (count-- && reason == STOP_NONE) {
        rig->machine->type->restored(rig->machine);
        reason = rig_run(rig, 1);
    }
    return reason;
}

static bool buffers_differ(const struct buffer *a, const struct buffer *b)
{
    return a->size != b->size || memcmp(buffer_text(a), buffer_text(b), a->size) != 0;
}

static bool changes_differ(const struct register_change *a, const struct register_change *b)
{
    return a->before != b->before || a->after != b->after || a->cause != b->cause || a->pc != b->pc;
}

static bool hits_differ(const hit_list *a, const hit_list *b)
{
    for (size_t i = 0; a->count == b->count && i < a->count; i++) {
        const struct hit *x = &a->items[i];
        const struct hit *y = &b->items[i];
        if (!probe_equals(&x->probe, &y->probe) ||
            (x->probe.kind == PROBE_REGISTER && changes_differ(&x->change, &y->change)) ||
            ((x->probe.kind & PROBE_ACCESS) &&
             memcmp(&x->touched, &y->touched, sizeof x->touched) != 0))
            return true;
    }
    return a->count != b->count;
}

static const char *rigs_differ(const struct rig *a, const struct rig *b)
{
    const struct stop *x = &a->machine->stop;
    const struct stop *y = &b->machine->stop;
    if (x->reason != y->reason || x->code != y->code || hits_differ(&x->hits, &y->hits) ||
        strcmp(x->message, y->message) != 0)
        return "stop";
    if (buffers_differ(&a->fake.output, &b->fake.output))
        return "output";
    if (buffers_differ(&a->fake.disks[0].content, &b->fake.disks[0].content))
        return "disk";
    return machines_differ(a->machine, b->machine);
}

static void change_breakpoints(struct random random, struct rig *rig)
{
    struct probes *probes = &rig->probes;
    uint64_t address = random_program_data(&random);
    switch (random_below(&random, 8)) {
    case 0:
        if (random_below(&random, 2))
            rig_clear_points(probes);
        break;
    case 1:
    case 2:
        probes_add(probes, probe_at(PROBE_EXECUTE, random_program_code(&random, rig->image)));
        break;
    case 3:
    case 4: {
        uint64_t last = address + random_below(&random, 8);
        enum probe_kind access = (enum probe_kind)(1 + random_below(&random, 3));
        probes_add(probes, (struct probe){{address, last}, .kind = access});
        break;
    }
    default:
        break;
    }
}

/* A program that has faulted, or rests with nothing to wake it, is helped on. */
static void recover(struct rig *rig)
{
    enum stop_reason reason = rig->machine->stop.reason;
    if (reason == STOP_FAULT || reason == STOP_WAITING)
        rig->machine->pc = random_program_recovery(rig->machine);
}

static void compare_runs(struct comparison *comparison, bool has_breakpoints)
{
    struct machine *machine = comparison->free->machine;
    while (machine->instructions < RUN_LENGTH) {
        if (has_breakpoints) {
            struct random choice = {random_next(&comparison->random)};
            change_breakpoints(choice, comparison->free);
            change_breakpoints(choice, comparison->stepped);
        }
        uint64_t budget = 1 + random_below(&comparison->random, 800);
        comparison->stops[rig_run(comparison->free, budget)]++;
        comparison->breakpoint_hits += (stop_kinds(&machine->stop) & PROBE_EXECUTE) != 0;
        comparison->watchpoint_hits += (stop_kinds(&machine->stop) & PROBE_ACCESS) != 0;
        step(comparison->stepped, budget);
        const char *difference = rigs_differ(comparison->free, comparison->stepped);
        if (difference)
            fail_msg("seed %" PRIu64 ": the %s differs after %" PRIu64 " instructions",
                     comparison->seed, difference, machine->instructions);
        recover(comparison->free);
        recover(comparison->stepped);
    }
}

static void try_seeds(struct comparison *comparison, bool has_breakpoints)
{
    for (comparison->seed = 0; comparison->seed < seed_count(100); comparison->seed++) {
        comparison->random = (struct random){2 * comparison->seed + has_breakpoints};
        struct image *image = random_program(&comparison->random);
        comparison->free = start(image, comparison->translation);
        comparison->stepped = start(image, &never);
        compare_runs(comparison, has_breakpoints);
        rig_free(comparison->free);
        rig_free(comparison->stepped);
        image_release(image);
    }
}

TEST(free_runs_equal_single_steps)
{
    struct comparison comparison = {.translation = *state};
    try_seeds(&comparison, false);
    assert_true(comparison.stops[STOP_FAULT] > 50);
}

TEST(probes_and_watchpoints_stop_where_single_steps_do)
{
    struct comparison comparison = {.translation = *state};
    try_seeds(&comparison, true);
    assert_true(comparison.breakpoint_hits > 500);
    assert_true(comparison.watchpoint_hits > 200);
}

/* Half of the watches wait for a value that the register has now, so that it may come again. */
static void change_register_watches(struct random random, struct machine *machine)
{
    static const unsigned special[] = {WHY_ST, WHY_SP, WHY_RT, WHY_LO, WHY_RING, WHY_INSTRUCTIONS};
    probes_remove_owned(machine->probes, NULL, PROBE_REGISTER);
    while (machine->probes->registers.count < 8) {
        unsigned number = random_below(&random, 16)
                              ? (unsigned)random_below(&random, WHY_REGISTER_COUNT)
                              : special[random_below(&random, COUNT_OF(special))];
        uint64_t value = machine->type->get_register(machine, number);
        struct span span = random_below(&random, 2) ? (struct span){value, value} : WHOLE_SPAN;
        probes_add(machine->probes,
                   (struct probe){span, PROBE_REGISTER, .register_number = number});
    }
}

TEST(register_watches_stop_where_single_steps_do)
{
    uint64_t changes = 0;
    for (uint64_t seed = 0; seed < seed_count(100); seed++) {
        struct random random = {seed};
        struct image *image = random_program(&random);
        struct rig *fast = start(image, *state);
        struct rig *plain = start(image, &never);
        struct machine_type plain_type = *plain->machine->type;
        plain_type.run_watched = NULL;
        plain->machine->type = &plain_type;
        while (fast->machine->instructions < RUN_LENGTH) {
            struct random choice = {random_next(&random)};
            uint64_t budget = 1 + random_below(&random, 800);
            struct rig *rigs[] = {fast, plain};
            for (size_t i = 0; i < COUNT_OF(rigs); i++) {
                change_breakpoints(choice, rigs[i]);
                change_register_watches(choice, rigs[i]->machine);
                rig_run(rigs[i], budget);
                recover(rigs[i]);
            }
            const char *difference = rigs_differ(fast, plain);
            if (difference)
                fail_msg("seed %" PRIu64 ": the %s differs", seed, difference);
            vector_each (hit, &fast->machine->stop.hits)
                changes += hit->probe.kind == PROBE_REGISTER;
        }
        rig_free(fast);
        rig_free(plain);
        image_release(image);
    }
    assert_true(changes > 2000);
}

/* Returns a bit for each interrupt that the debugger caught on the way. */
static uint64_t run_to(struct rig *rig, uint64_t end, struct random *meddling)
{
    uint64_t caught = 0;
    while (rig->machine->instructions < end) {
        if (meddling)
            change_breakpoints((struct random){random_next(meddling)}, rig);
        rig_run(rig, end - rig->machine->instructions);
        vector_each (hit, &rig->machine->stop.hits)
            caught |= hit->probe.kind == PROBE_INTERRUPT ? 1U << hit->number : 0;
        recover(rig);
    }
    return caught;
}

TEST(probes_do_not_change_what_a_program_does)
{
    uint64_t caught = 0;
    for (uint64_t seed = 0; seed < seed_count(100); seed++) {
        struct random random = {~seed};
        struct image *image = random_program(&random);
        struct rig *alone = start(image, &never);
        struct rig *watched = start(image, *state);
        probes_add(&watched->probes, (struct probe){WHOLE_SPAN, .kind = PROBE_INTERRUPT});
        run_to(alone, 5 * RUN_LENGTH, NULL);
        caught |= run_to(watched, 5 * RUN_LENGTH, &random);
        const char *difference = machines_differ(alone->machine, watched->machine);
        if (difference)
            fail_msg("seed %" PRIu64 ": the %s differs", seed, difference);
        rig_free(alone);
        rig_free(watched);
        image_release(image);
    }
    /* The programs are as lively as they should be: they meet all seven interrupts. */
    assert_int_equal(caught, (2U << WHY_KEYBRD) - 2);
}

/* Steps a machine that has no PROBE_PATH, and adds what such a probe should have been told. */
static void step_and_note(struct rig *rig, uint64_t end, struct path_digest *digest)
{
    struct machine *machine = rig->machine;
    while (machine->instructions < end) {
        struct path_digest before = *digest;
        uint64_t position = machine->instructions;
        path_digest_add(digest, machine->pc, machine->calls.state.depth);
        rig_run(rig, 1);
        if (machine->instructions == position)
            *digest = before;
        recover(rig);
    }
}

/* Functions are numbered in the order in which they first ran, so equal profiles have equal text.
 */
static char *conclude(struct profile *profile)
{
    struct buffer text = {0};
    profile_end_run(profile);
    callgrind_format(profile, &text);
    profile_free(profile);
    return buffer_release(&text);
}

TEST(the_path_is_that_of_single_steps)
{
    uint64_t logged = 0;
    for (uint64_t seed = 0; seed < seed_count(50); seed++) {
        struct random random = {seed + 1000};
        struct image *image = random_program(&random);
        struct rig *stepped = start(image, &never);
        struct rig *followed = start(image, *state);
        struct path_digest expected = {0};
        struct path_digest told = {0};
        path_digest_attach(&told, &followed->probes);
        step_and_note(stepped, 2 * RUN_LENGTH, &expected);
        run_to(followed, 2 * RUN_LENGTH, seed % 2 ? &random : NULL);
        const char *difference = told.hash != expected.hash
                                     ? "path"
                                     : machines_differ(stepped->machine, followed->machine);
        if (difference)
            fail_msg("seed %" PRIu64 ": the %s differs", seed, difference);
        logged += told.logged;
        rig_free(stepped);
        rig_free(followed);
        image_release(image);
    }
    assert_true(logged > 50 * RUN_LENGTH / 2);
}

TEST(a_profile_is_the_same_from_logs_as_from_steps)
{
    for (uint64_t seed = 0; seed < seed_count(25); seed++) {
        struct image *image = random_program(&(struct random){seed + 2000});
        struct rig *rigs[] = {start(image, *state), start(image, &never)};
        struct machine_type unlogged = *image->type;
        unlogged.run_logged = NULL;
        rigs[1]->machine->type = &unlogged;
        char *texts[COUNT_OF(rigs)];
        for (size_t i = 0; i < COUNT_OF(rigs); i++) {
            struct profile profile;
            profile_init(&profile, image);
            profile_attach(&profile, &rigs[i]->probes);
            run_to(rigs[i], RUN_LENGTH, NULL);
            assert_int_equal(profile.now, RUN_LENGTH);
            texts[i] = conclude(&profile);
            rig_free(rigs[i]);
        }
        assert_string_equal(texts[0], texts[1]);
        free(texts[0]);
        free(texts[1]);
        image_release(image);
    }
}

#define UNDER(test, translation)                               \
    {                                                          \
#test "_" #translation, test, NULL, NULL, &translation \
    }
#define UNDER_EACH(test)                                                               \
    UNDER(test, at_first_sight), UNDER(test, when_warm), UNDER(test, with_tiny_cache), \
        UNDER(test, never)

int main(void)
{
    const struct CMUnitTest tests[] = {
        UNDER_EACH(free_runs_equal_single_steps),
        UNDER_EACH(probes_and_watchpoints_stop_where_single_steps_do),
        UNDER_EACH(register_watches_stop_where_single_steps_do),
        UNDER_EACH(probes_do_not_change_what_a_program_does),
        UNDER_EACH(the_path_is_that_of_single_steps),
        UNDER_EACH(a_profile_is_the_same_from_logs_as_from_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
