/*
 * A recording's content, which is packed here so that the fuzzer need not guess checksums. Input
 * that begins as a whole file does is taken as it is.
 */
#include "support.h"

#include "recording/sources.h"

#define PATH "fuzzed"

enum {
    INSTRUCTION_LIMIT = 6000, /* past the first digest */
    NEW_FUTURE = 300,
};

static const struct target_options debugger_options = {
    .history_size = 64 * KIB,
    .instruction_limit = INSTRUCTION_LIMIT,
    .recording_limit = RECORDER_LOG_LIMIT,
};

/* Returns NULL if it is refused. */
static struct recording *read_file(const struct buffer *file)
{
    struct report report = {0};
    struct recording *recording = recording_read(PATH, file, &report);
    REQUIRE(!recording == (report.errors > 0));
    REQUIRE(fuzz_is_safe_to_show(&report.text));
    report_free(&report);
    return recording;
}

static struct recording *write_and_read(const struct recording *recording)
{
    struct report report = {0};
    struct buffer file = {0};
    REQUIRE(recording_write(recording, WITH_SOURCES, PATH, &file, &report));
    struct recording *copy = read_file(&file);
    REQUIRE(copy);
    buffer_free(&file);
    report_free(&report);
    return copy;
}

static void confine_sources(struct image *image)
{
    struct report report = {0};
    sources_supply(image, NULL, &report);
    vector_each (other, &image->others)
        sources_supply(*other, NULL, &report);
    vector_each (name, &image->files)
        REQUIRE(**name && !strchr("/.~$", **name) && !strstr(*name, "/."));
    report_free(&report);
}

/* Returns NULL if the machine cannot start. */
static struct target *create_replay(const struct recording *recording,
                                    const struct target_options *options, struct fake_host *fake)
{
    struct report report = {0};
    struct target *target = target_create_replay(recording, options, &fake->host, &report);
    REQUIRE(target || report.errors);
    report_free(&report);
    return target;
}

static void resume(struct target *target, enum resume_kind kind, uint64_t destination)
{
    target_resume(target, (struct resume_request){.kind = kind, .destination = destination});
    while (target_advance(target) == STOP_NONE)
        continue;
}

static void open_recording(struct target *target)
{
    replay_begin_opening(target->replay);
    while (replay_open_further(target->replay))
        continue;
    struct buffer text = {0};
    replay_describe(target->replay, &text);
    REQUIRE(fuzz_is_safe_to_show(&text));
    buffer_free(&text);
}

/* As `whydbg run` does. */
static void replay(const struct recording *recording, struct fake_host *fake)
{
    struct target_options options = {.instruction_limit = INSTRUCTION_LIMIT,
                                     .ends_with_recording = true};
    struct target *target = create_replay(recording, &options, fake);
    target_resume(target, (struct resume_request){.kind = RESUME_CONTINUE});
    while (replay_conclude(target->replay, target_advance(target)) == STOP_NONE)
        continue;
    target_destroy(target);
}

/* Goes back halfway, and makes a new future from there. Returns a recording of that. */
static struct recording *change_the_past(struct target *target)
{
    struct buffer ignored = {0};
    resume(target, RESUME_REVERSE_STEP, 0);
    resume(target, RESUME_SEEK, target->run.machine->instructions / 2);
    target_edit(target, (struct edit){EDIT_REGISTER, .place = 7, .value = 3}, &ignored);
    target_add_input(target, "1\n", 2, &ignored);
    resume(target, RESUME_SEEK, target->run.machine->instructions + NEW_FUTURE);
    buffer_free(&ignored);

    struct recording *recording = capture_run(&target->capture);
    struct recording *copy = write_and_read(recording);
    recording_destroy(recording);
    return copy;
}

static void debug(struct target *target, struct fake_host *fake)
{
    open_recording(target);
    struct recording *changed = change_the_past(target);
    struct target *again = create_replay(changed, &debugger_options, fake);
    open_recording(again);
    REQUIRE(!again->replay->has_departed);
    target_destroy(again);
    recording_destroy(changed);
}

static void use_recording(struct recording *recording)
{
    struct image *image = recording->image;
    recording_destroy(write_and_read(recording));
    confine_sources(image);
    fuzz_show(image);

    /* One instruction can fill all of it. */
    uint64_t *memory_size = &recording->memory_size;
    *memory_size = min_u64(*memory_size, image->type->default_memory);
    struct fake_host fake;
    fuzz_equip(&fake);
    struct target *target = create_replay(recording, &debugger_options, &fake);
    if (target) {
        debug(target, &fake);
        replay(recording, &fake);
    }
    target_destroy(target);
    fake_host_free(&fake);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct buffer input = {0};
    struct buffer packed = {0};
    buffer_add(&input, data, size);
    bool is_whole = recording_is_meant(PATH, &input);
    REQUIRE(is_whole || recording_pack(&input, &packed));
    struct recording *recording = read_file(is_whole ? &input : &packed);
    if (recording)
        use_recording(recording);
    recording_destroy(recording);
    buffer_free(&input);
    buffer_free(&packed);
    return 0;
}
