/*
 * Which instructions fire a watchpoint that is bound to an address space. Random programs run
 * freely beside a model that has no bound probe. It is single-stepped under the trace's probes,
 * walks the page tables by itself, and compares the watched bytes with the accessed ones, one by
 * one.
 */
#include "base/bytes.h"
#include "support/fragments.h"
#include "why/why.h"

enum {
    RUN_LENGTH = 4000,
    WATCH_COUNT = 4,
};

#define NOWHERE UINT64_MAX

static struct translation_options at_first_sight = {MIB, 1};
static struct translation_options never = {0, 1};

struct model {
    struct rig *ahead;  /* it has run the instruction in question */
    struct rig *behind; /* it has not */
    struct probe watches[WATCH_COUNT];
    uint64_t by_other_address; /* how often each kind of case has come up */
    uint64_t by_remapping;
    uint64_t in_other_space;
};

static uint64_t look_up(const struct machine *machine, uint64_t space, uint64_t address)
{
    if (!space)
        return address;
    uint64_t table_mask = machine->type == &why_2024 ? 0xff : 0x7ff;
    uint64_t next = space - 1;
    for (unsigned shift = 56; shift >= 16; shift -= 8) {
        if (next >= RANDOM_PROGRAM_MEMORY)
            return NOWHERE;
        uint64_t entry =
            load_little(machine->memory.bytes + next + 8 * (address >> shift & 255), 8);
        if (!(entry & 1))
            return NOWHERE;
        next = entry & ~(shift == 16 ? 0xffff : table_mask);
    }
    return next < RANDOM_PROGRAM_MEMORY ? next + (address & 0xffff) : NOWHERE;
}

static bool must_fire(struct model *model, const struct probe *watch)
{
    const struct machine *before = model->behind->machine;
    const struct machine *after = model->ahead->machine;
    bool fires = false;
    for (uint64_t address = watch->span.first; address <= watch->span.last; address++) {
        uint64_t byte = look_up(before, watch->binding.space, address);
        if ((watch->kind & PROBE_WRITE) && byte != look_up(after, watch->binding.space, address)) {
            model->by_remapping++;
            fires = true;
        }
        vector_each (access, &after->stop.hits) {
            for (uint64_t at = access->touched.first;
                 (access->probe.kind & watch->kind) && at <= access->touched.last; at++) {
                bool is_same =
                    byte != NOWHERE && look_up(before, machine_space(before), at) == byte;
                model->by_other_address += is_same && at != address;
                model->in_other_space += !is_same && at == address;
                fires |= is_same;
            }
        }
    }
    return fires;
}

static bool is_stuck(const struct rig *rig)
{
    return rig->machine->stop.reason == STOP_FAULT || rig->machine->stop.reason == STOP_WAITING;
}

static void recover(struct rig *rig)
{
    if (is_stuck(rig))
        rig->machine->pc = random_program_recovery(rig->machine);
}

/* Returns a bit for each watch that fires at the first instruction where any does. */
static unsigned run_model(struct model *model, uint64_t budget)
{
    unsigned fired = 0;
    do {
        rig_run(model->ahead, 1);
        for (unsigned i = 0; i < WATCH_COUNT; i++)
            fired |= (unsigned)must_fire(model, &model->watches[i]) << i;
        rig_run(model->behind, 1);
    } while (--budget && !fired && !is_stuck(model->ahead));
    return fired;
}

static unsigned fired_in(const struct rig *rig, const struct model *model)
{
    unsigned fired = 0;
    vector_each (hit, &rig->machine->stop.hits) {
        for (unsigned i = 0; i < WATCH_COUNT; i++)
            fired |= (unsigned)probe_equals(&hit->probe, &model->watches[i]) << i;
    }
    return fired;
}

static struct probe random_watch(struct random *random)
{
    uint64_t first = random_program_data(random);
    if (!random_below(random, 2)) /* the other frames of the data, and the code's second view */
        first += first < DATA ? ALIAS : first < STACK - WHY_PAGE_SIZE ? 2 * WHY_PAGE_SIZE : 0;
    uint64_t chain = random_below(random, 3);
    struct probe_binding physical = {.home = first + 1};
    struct probe_binding paged = {.space = TABLES + chain * CHAIN_SIZE + 1};
    return (struct probe){{first, first + random_below(random, 16)},
                          (enum probe_kind)(1 + random_below(random, 3)),
                          .binding = chain == 2 ? physical : paged};
}

static struct rig *start(struct image *image, const struct translation_options *translation)
{
    struct rig *rig = rig_from_image(image, RANDOM_PROGRAM_MEMORY);
    rig->machine->translation = *translation;
    rig->io.pace = PACE_TIME;
    random_program_equip(&rig->fake);
    return rig;
}

static void compare(struct model *model, struct rig *rig, struct random *random, uint64_t seed)
{
    while (rig->machine->instructions < RUN_LENGTH) {
        if (!rig->probes.memory.count || !random_below(random, 8)) {
            rig_clear_points(&rig->probes);
            for (unsigned i = 0; i < WATCH_COUNT; i++)
                probes_add(&rig->probes, model->watches[i] = random_watch(random));
        }
        uint64_t budget = 1 + random_below(random, 800);
        unsigned expected = run_model(model, budget);
        rig_run(rig, budget);
        uint64_t position = model->ahead->machine->instructions;
        if (rig->machine->instructions != position || fired_in(rig, model) != expected)
            fail_msg("seed %" PRIu64 ": %#x fired at %" PRIu64 ", and not %#x at %" PRIu64, seed,
                     fired_in(rig, model), rig->machine->instructions, expected, position);
        recover(rig);
        recover(model->ahead);
        recover(model->behind);
    }
}

TEST(bound_watchpoints_fire_where_a_model_says)
{
    struct model model = {0};
    for (uint64_t seed = 0; seed < seed_count(100); seed++) {
        struct random random = {seed};
        struct image *image = random_program(&random);
        struct rig *rig = start(image, *state);
        model.ahead = start(image, &never);
        model.behind = start(image, &never);
        probes_add(&model.ahead->probes, (struct probe){WHOLE_SPAN, .kind = PROBE_READ});
        probes_add(&model.ahead->probes, (struct probe){WHOLE_SPAN, .kind = PROBE_WRITE});
        compare(&model, rig, &random, seed);
        rig_free(rig);
        rig_free(model.ahead);
        rig_free(model.behind);
        image_release(image);
    }
    assert_true(model.by_other_address > 50);
    assert_true(model.by_remapping > 50);
    assert_true(model.in_other_space > 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        {"translated", bound_watchpoints_fire_where_a_model_says, NULL, NULL, &at_first_sight},
        {"interpreted", bound_watchpoints_fire_where_a_model_says, NULL, NULL, &never},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
