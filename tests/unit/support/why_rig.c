#include "support/why_rig.h"

enum {
    PATIENCE = 100 * 1000 * 1000
};

struct rig *why_rig(const char *type, const char *code)
{
    char *text = string_format("#text\n%s\n%%code\n<halt>\n", code);
    struct rig *rig = rig_from_text("test.wasm", text, type, WHY_RIG_MEMORY);
    free(text);
    return rig;
}

void why_rig_finish(struct rig *rig)
{
    enum stop_reason reason = rig_run(rig, PATIENCE);
    if (reason != STOP_EXITED)
        fail_msg("stop %d at 0x%" PRIx64 ": %s", reason, rig->machine->pc,
                 rig->machine->stop.message);
}

struct rig *why_rig_halted(const char *type, const char *code)
{
    struct rig *rig = why_rig(type, code);
    why_rig_finish(rig);
    return rig;
}

static void add_state(const struct machine *machine, struct buffer *out)
{
    buffer_add_little(out, sizeof(uint64_t), machine->instructions);
    buffer_add(out, (const char *)machine + machine->type->state_offset, machine->type->state_size);
    buffer_add(out, machine->memory.bytes, machine->memory.size);
}

void why_rig_expect_fault(struct rig *rig, int signal, const char *message)
{
    struct buffer before = {0};
    struct buffer after = {0};
    uint64_t here = rig_value(rig, "here");
    probes_add(&rig->probes, probe_at(PROBE_EXECUTE, here));
    assert_int_equal(rig_run_to_hit(rig, PATIENCE), PROBE_EXECUTE);
    rig_clear_points(&rig->probes);
    add_state(rig->machine, &before);

    assert_int_equal(rig_run(rig, PATIENCE), STOP_FAULT);
    assert_int_equal(rig->machine->stop.code, signal);
    assert_contains(rig->machine->stop.message, message);
    assert_int_equal(rig->machine->pc, here);
    add_state(rig->machine, &after);
    assert_true(memcmp(before.bytes, after.bytes, before.size) == 0);
    buffer_free(&before);
    buffer_free(&after);
    rig_free(rig);
}
