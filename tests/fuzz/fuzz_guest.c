/*
 * Random code, written over that of one of the project's programs. It is run by a machine that has
 * a breakpoint and a watchpoint set and keeps a history, which then goes back and forward again. At
 * each point that machine must equal one that was only ever stepped forward. A fault skips its
 * instruction. The code may hold that of other programs, which both machines must recognise alike.
 * In some turns a third machine has its memory checked, and must end as the others do.
 * In some, both are followed and one is profiled, and their paths must be the same.
 */
#include "machine/checker.h"
#include "queries/callgrind.h"
#include "support.h"
#include "support/path_digest.h"

enum {
    HEADER_SIZE = 8,
    INSTRUCTION_LIMIT = 1500,
    FAULT_LIMIT = 40,
    COST_LIMIT = 1 << 20,
    COLD_STEPS = 12, /* they are slow, so only the last few before each comparison */
    TRIPS_BACK = 3,
};

struct plan {
    struct image *image;
    uint64_t history_size;
    struct translation_options translation;
    uint64_t middle; /* the position to go back to */
    uint64_t breakpoint;
    uint64_t watched;
    bool checks_memory;
    bool follows_path;
    struct fuzz_input code;
};

struct subject {
    struct fake_host fake;
    struct target *target;
    struct machine *machine;
    struct path_digest path;
};

static const struct section *code_of(const struct image *image)
{
    return image_section_at(image, image->entry);
}

static struct plan read_plan(struct fuzz_input input)
{
    struct plan plan = {.image = fuzz_program(input_number(&input, 1))};
    static const struct translation_options translations[] = {
        {MIB, 1}, {8 * KIB, 1}, {0, 1}, {MIB, 2}};
    uint64_t choices = input_number(&input, 1);
    plan.history_size = choices % 4 ? 64 * MIB : 32 * KIB;
    plan.translation = translations[choices / 4 % COUNT_OF(translations)];
    plan.checks_memory = choices / 16 % 2;
    plan.follows_path = choices / 32 % 2;
    plan.middle = input_number(&input, 2);
    plan.breakpoint =
        plan.image->entry + input_number(&input, 2) % 256 * plan.image->type->instruction_size;
    plan.watched = input_number(&input, 2);
    plan.code = input;
    return plan;
}

static void edit(struct subject *subject, struct edit change)
{
    struct buffer ignored = {0};
    target_edit(subject->target, change, &ignored);
    buffer_free(&ignored);
}

/* A machine that is not debugged keeps no history, and is only interpreted. */
static void start(struct subject *subject, const struct plan *plan, bool is_debugged)
{
    struct target_options options = {
        .history_size = is_debugged ? plan->history_size : 0,
        .instruction_limit = UINT64_MAX,
        .translation = is_debugged ? plan->translation : (struct translation_options){0, 1},
    };
    fuzz_equip(&subject->fake);
    subject->target = fuzz_target(plan->image, options, &subject->fake);
    subject->machine = subject->target->run.machine;
    edit(subject, (struct edit){EDIT_MEMORY, code_of(plan->image)->address, VIEW_PHYSICAL,
                                plan->code.bytes, plan->code.size});
}

static void finish(struct subject *subject)
{
    target_destroy(subject->target);
    fake_host_free(&subject->fake);
}

static void skip_instruction(struct subject *subject)
{
    const struct image *image = subject->machine->image;
    uint64_t next = round_up(subject->machine->pc + 1, image->type->instruction_size);
    bool is_in_code = image_section_at(image, next) == code_of(image);
    edit(subject, (struct edit){.kind = EDIT_PC, .value = is_in_code ? next : image->entry});
}

/* Steps through the program to learn how far it gets. Moves the middle off any fault. */
static uint64_t dry_run(struct subject *subject, struct plan *plan)
{
    struct machine *machine = subject->machine;
    bool has_faulted[INSTRUCTION_LIMIT + 1] = {0};
    uint64_t cost = 0;
    for (unsigned faults = 0; faults < FAULT_LIMIT && cost < COST_LIMIT;) {
        struct buffer text = {0};
        machine_disassemble(machine, VIEW_VIRTUAL, machine->pc, &text);
        buffer_free(&text);
        enum stop_reason reason = machine_run(machine, 1);
        cost += machine->slice_cost;
        if (reason == STOP_EXITED || reason == STOP_WAITING ||
            machine->instructions == INSTRUCTION_LIMIT)
            break;
        if (reason == STOP_FAULT) {
            has_faulted[machine->instructions] = true;
            skip_instruction(subject);
            faults++;
        }
    }
    uint64_t end = machine->instructions;
    for (plan->middle %= end + 1; plan->middle < end && has_faulted[plan->middle];)
        plan->middle++;
    return end;
}

static void drive(struct subject *subject, uint64_t position, uint64_t stride)
{
    struct machine *machine = subject->machine;
    while (machine->instructions < position) {
        enum stop_reason reason = history_run(&subject->target->run.history,
                                              min_u64(stride, position - machine->instructions));
        REQUIRE(reason != STOP_WAITING);
        REQUIRE(reason != STOP_EXITED || machine->instructions == position);
        if (stop_kinds(&machine->stop) & PROBE_EXECUTE)
            machine_ignore_here(machine, PROBE_EXECUTE);
        if (reason == STOP_FAULT)
            skip_instruction(subject);
        if (reason == STOP_NONE)
            history_mark(&subject->target->run.history);
    }
}

/* A machine that is told that its state was replaced can take none of its short cuts. */
static void step_to(struct subject *subject, uint64_t position)
{
    struct machine *machine = subject->machine;
    while (machine->instructions < position) {
        if (position - machine->instructions <= COLD_STEPS)
            machine->type->restored(machine);
        drive(subject, machine->instructions + 1, 1);
    }
}

static void move(struct subject *subject, enum resume_kind kind, uint64_t destination)
{
    target_resume(subject->target,
                  (struct resume_request){.kind = kind, .destination = destination});
    enum stop_reason reason;
    do
        reason = target_advance(subject->target);
    while (reason == STOP_NONE);
    REQUIRE(reason != STOP_FAULT && reason != STOP_WAITING);
    REQUIRE(kind != RESUME_SEEK || subject->machine->instructions == destination);
}

/* Whole memories would take too long, so only the pages that `marks` has dirty are compared. */
static void compare_pages(const struct memory *a, const struct memory *b,
                          const struct memory *marks)
{
    size_t count = round_up(marks->size, MEMORY_PAGE_SIZE) / MEMORY_PAGE_SIZE;
    for (size_t page = 0; page < count; page++) {
        const uint8_t *mark = memchr(marks->dirty + page, true, count - page);
        if (!mark)
            return;
        page = (size_t)(mark - marks->dirty);
        size_t offset = page * MEMORY_PAGE_SIZE;
        REQUIRE(memcmp(a->bytes + offset, b->bytes + offset, MEMORY_PAGE_SIZE) == 0);
    }
}

static void compare(const struct machine *a, const struct machine *b, const struct machine *scout)
{
    const struct machine_type *type = a->type;
    REQUIRE(a->pc == b->pc && a->instructions == b->instructions);
    REQUIRE(memcmp((const char *)a + type->state_offset, (const char *)b + type->state_offset,
                   type->state_size) == 0);
    REQUIRE(a->calls.state.depth == b->calls.state.depth);
    REQUIRE(memcmp(calls_at(&a->calls, 0), calls_at(&b->calls, 0),
                   a->calls.state.depth * sizeof(struct call)) == 0);
    struct place places[] = {place_here(a, a->pc), place_here(b, b->pc)};
    REQUIRE(memcmp(&places[0], &places[1], sizeof *places) == 0);
    compare_pages(&a->memory, &b->memory, &scout->memory);
    compare_pages(&a->memory, &b->memory, &a->memory);
    compare_pages(&a->hidden, &b->hidden, &scout->hidden);
}

static void set_breakpoints(struct subject *subject, const struct plan *plan)
{
    const struct machine_type *type = subject->machine->type;
    uint64_t stack = type->get_register(subject->machine, type->roles.stack_pointer);
    uint64_t first = plan->watched % 2 ? stack + 128 - plan->watched % 256 : plan->watched;
    probes_add(&subject->target->probes, probe_at(PROBE_EXECUTE, plan->breakpoint));
    vector_each (other, &plan->image->others)
        probes_add(&subject->target->probes,
                   probe_in_image(PROBE_EXECUTE, (*other)->number,
                                  (*other)->entry + plan->breakpoint % code_of(*other)->size));
    if (plan->watched)
        probes_add(&subject->target->probes,
                   (struct probe){{first, saturating_add(first, 7)}, .kind = PROBE_ACCESS});
}

static bool are_equal(const struct buffer *a, const struct buffer *b)
{
    return a->size == b->size && memcmp(buffer_text(a), buffer_text(b), a->size) == 0;
}

/* The checker refuses some programs, and that run is then a plain one. */
static void check_memory(const struct plan *plan, const struct machine *expected,
                         const struct machine *scout)
{
    struct subject subject;
    struct report report = {0};
    start(&subject, plan, false);
    struct checker *checker =
        checker_create(subject.machine, &(struct checker_options){0}, &report);
    set_breakpoints(&subject, plan);
    drive(&subject, expected->instructions, expected->instructions / 3 + 1);
    compare(subject.machine, expected, scout);
    checker_destroy(checker);
    report_free(&report);
    finish(&subject);
}

static void follow_paths(struct subject *stepped, struct subject *debugged, struct profile *profile)
{
    stepped->path = debugged->path = (struct path_digest){0};
    path_digest_attach(&stepped->path, &stepped->target->probes);
    path_digest_attach(&debugged->path, &debugged->target->probes);
    profile_init(profile, debugged->target->run.image);
    profile_attach(profile, &debugged->target->probes);
}

/* Going back and forward again must have counted nothing twice. */
static void compare_paths(const struct subject *stepped, const struct subject *debugged,
                          struct profile *profile)
{
    REQUIRE(debugged->path.hash == stepped->path.hash);
    uint64_t total = 0;
    vector_each (function, &profile->counts.functions)
        total += counts_total_in(function);
    REQUIRE(total == stepped->machine->instructions);
    struct buffer text = {0};
    profile_end_run(profile);
    callgrind_format(profile, &text);
    buffer_free(&text);
    profile_free(profile);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct plan plan = read_plan((struct fuzz_input){data, size});
    struct subject scout, stepped, debugged;
    start(&scout, &plan, false);
    start(&stepped, &plan, false);
    start(&debugged, &plan, true);
    uint64_t end = dry_run(&scout, &plan);

    struct profile profile;
    if (plan.follows_path)
        follow_paths(&stepped, &debugged, &profile);
    set_breakpoints(&debugged, &plan);
    drive(&debugged, end, end / 3 + 1);
    if (plan.history_size > MIB) {
        move(&debugged, RESUME_SEEK, plan.middle);
        step_to(&stepped, plan.middle);
        compare(debugged.machine, stepped.machine, scout.machine);
    }
    for (unsigned trip = 0; trip < TRIPS_BACK; trip++)
        move(&debugged, trip % 2 ? RESUME_REVERSE_STEP : RESUME_REVERSE_CONTINUE, 0);
    move(&debugged, RESUME_SEEK, end);
    step_to(&stepped, end);
    compare(debugged.machine, stepped.machine, scout.machine);
    REQUIRE(are_equal(&debugged.fake.output, &stepped.fake.output));
    REQUIRE(are_equal(&debugged.fake.disks[0].content, &stepped.fake.disks[0].content));
    if (plan.follows_path)
        compare_paths(&stepped, &debugged, &profile);
    if (plan.checks_memory)
        check_memory(&plan, stepped.machine, scout.machine);

    finish(&scout);
    finish(&stepped);
    finish(&debugged);
    return 0;
}

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed);

/* Random bytes are seldom instructions, so this also copies in runs of real ones, or a program. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed)
{
    if (size < HEADER_SIZE || rand_r(&seed) % 3)
        return LLVMFuzzerMutate(data, size, capacity);
    const struct image *first = fuzz_program(data[0]);
    unsigned number = rand_r(&seed) % 4 ? 0 : (unsigned)rand_r(&seed) % image_count(first);
    const struct image *image = image_numbered(first, number);
    const struct section *code = code_of(image);
    size_t unit = image->type->instruction_size;
    size_t to = HEADER_SIZE + (size_t)rand_r(&seed) % ((size - HEADER_SIZE) / unit + 1) * unit;
    size_t from = rand_r(&seed) % 2 ? to - HEADER_SIZE : (size_t)rand_r(&seed);
    from = number ? 0 : from % code->size / unit * unit;
    size_t wanted = number ? code->size : unit << rand_r(&seed) % 6;
    size_t length = min_u64(wanted, min_u64(code->size - from, capacity - to));
    memcpy(data + to, image->bytes.bytes + code->offset + from, length);
    return max_u64(size, to + length);
}
