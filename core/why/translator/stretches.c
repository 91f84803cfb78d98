#include "why/translator/stretches.h"

#define LOG_END CPU_FIELD(machine.path_log.end)

/* RAX points at the stretch. */
#define STRETCH(member) x86_memory(RAX, (int32_t)offsetof(struct stretch, member))

_Static_assert(offsetof(struct stretch, ending) == offsetof(struct stretch, repeats) + 2 &&
                   sizeof(struct stretch) == offsetof(struct stretch, repeats) + 8,
               "one store of a word sets the repeats and the ending");

static void store_word(struct x86_code *code, struct x86_operand to, uint64_t word)
{
    if (word <= INT32_MAX) {
        x86_store_constant(code, to, (int32_t)word);
        return;
    }
    x86_move_constant(code, RCX, word);
    x86_binary(code, X86_STORE, RCX, to);
}

static void emit_stretch(struct x86_code *code, struct stretch stretch)
{
    if (!stretch.ran)
        return;
    x86_binary(code, X86_LOAD, RAX, LOG_END);
    store_word(code, STRETCH(address), stretch.address);
    store_word(code, STRETCH(ran), stretch.ran);
    store_word(code, STRETCH(repeats), stretch.repeats | (uint64_t)stretch.ending << 16);
    x86_binary(code, X86_LEA, RAX, x86_memory(RAX, sizeof stretch));
    x86_binary(code, X86_STORE, RAX, LOG_END);
}

static void close_latest(struct unlogged *unlogged, struct x86_code *code)
{
    struct stretch *earlier = &unlogged->earlier;
    struct stretch *latest = &unlogged->latest;
    if (!latest->ran)
        return;
    if (latest->address == earlier->address && latest->ran == earlier->ran && !latest->ending) {
        earlier->repeats++;
    } else {
        emit_stretch(code, *earlier);
        *earlier = *latest;
    }
    *latest = (struct stretch){0};
}

static void catch_up(struct unlogged *unlogged, const struct superblock *block,
                     struct x86_code *code, unsigned steps_run)
{
    struct stretch *latest = &unlogged->latest;
    for (; unlogged->steps_seen < steps_run; unlogged->steps_seen++) {
        uint64_t address = why_slot_address(block->page, block->steps[unlogged->steps_seen].slot);
        uint64_t bit = (address - latest->address) / WHY_WORD;
        if (latest->ran && bit < STRETCH_SPAN_LIMIT && !(latest->ran >> bit)) {
            latest->ran |= UINT64_C(1) << bit;
        } else {
            close_latest(unlogged, code);
            *latest = (struct stretch){address, .ran = 1, .repeats = 1};
        }
    }
}

static void flush(struct unlogged *unlogged, struct x86_code *code)
{
    close_latest(unlogged, code);
    emit_stretch(code, unlogged->earlier);
    unlogged->earlier = (struct stretch){0};
}

static bool is_followed(const struct translation *t)
{
    return t->cpu->machine.probes->paths.count;
}

void note_step(struct translation *t)
{
    if (is_followed(t))
        catch_up(&t->unlogged, &t->block, t->hot, t->position + 1);
}

void end_stretch(struct translation *t, enum stretch_ending ending)
{
    if (!is_followed(t))
        return;
    note_step(t);
    t->unlogged.latest.ending = (uint16_t)ending;
    flush(&t->unlogged, t->hot);
}

void log_steps(const struct translation *t, struct x86_code *code, unsigned steps_run)
{
    if (!is_followed(t))
        return;
    struct unlogged unlogged = t->unlogged;
    catch_up(&unlogged, &t->block, code, steps_run);
    flush(&unlogged, code);
}
