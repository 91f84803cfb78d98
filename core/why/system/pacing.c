#include "why/system/pacing.h"

#include "base/checksum.h"
#include "why/cpu/decoder.h"
#include "why/system/interrupts.h"

#define MILLISECOND (UINT64_C(1000) * WHY_INSTRUCTIONS_PER_MICROSECOND)
#define SECOND (1000 * MILLISECOND)

/* A steady loop gets a key on trial after this long, and such keys come no faster. */
#define TRIAL_INTERVAL (100 * MILLISECOND)

/* A timer that is set for this long may be the time limit of a prompt. */
#define PROMPT_TIMEOUT SECOND

/* A guest that gives no sign of waiting gets keys on trial after one of these. */
#define PATIENCE (5 * SECOND)
#define LONG_PATIENCE (100 * SECOND)

enum {
    WATCH_LENGTH = 1024, /* instructions */
    BACKOFF_LIMIT = 511, /* polls */
};

#define HASH(...) checksum((uint64_t[]){__VA_ARGS__}, sizeof((uint64_t[]){__VA_ARGS__}))

static uint64_t now(const struct why *cpu)
{
    return cpu->machine.instructions + cpu->state.idle_time + 1;
}

/* Tells apart the calls of one function, such as one that both sleeps and waits for keys. */
static uint64_t frame_of(const struct why *cpu)
{
    const struct calls *calls = &cpu->machine.calls;
    uint64_t depth = calls->state.depth;
    return HASH(cpu->state.registers[WHY_SP],
                depth ? calls_at(calls, depth - 1)->return_address : 0);
}

static uint64_t place_of_rest(const struct why *cpu)
{
    return HASH(cpu->machine.pc, frame_of(cpu));
}

/* Deciding */

static bool waits_for_key(const struct why *cpu, uint64_t loop, bool needs_interrupt)
{
    return loop == cpu->state.pacing.key_loop || (needs_interrupt && !cpu->state.has_timer);
}

/* A sleep should not fill the guest's queue, so an unanswered key holds back the next. */
static bool is_trial_due(const struct why *cpu, uint64_t idle_until)
{
    const struct why_pacing *pacing = &cpu->state.pacing;
    bool has_ticked = !cpu->state.has_timer || pacing->tick_time > pacing->trial_time;
    return !pacing->trial_time || idle_until - pacing->trial_time >= PATIENCE ||
           (has_ticked && now(cpu) - pacing->trial_time >= TRIAL_INTERVAL);
}

/* For a guest that is idle until some time, and may be waiting for that time or for a key. */
static bool deserves_trial(const struct why *cpu, uint64_t idle_until)
{
    const struct why_state *state = &cpu->state;
    uint64_t patience = state->pacing.has_waited ? LONG_PATIENCE : PATIENCE;
    bool has_timeout = state->has_timer && state->timer_microseconds >=
                                               PROMPT_TIMEOUT / WHY_INSTRUCTIONS_PER_MICROSECOND;
    return (has_timeout || idle_until - state->pacing.held_since >= patience) &&
           is_trial_due(cpu, idle_until);
}

bool why_pacing_allows_key(const struct why *cpu)
{
    enum input_pace pace = cpu->machine.io->pace;
    return pace == PACE_TIME || (pace == PACE_IDLE && cpu->state.pacing.is_ready);
}

bool why_pacing_allows_key_at_rest(const struct why *cpu)
{
    uint64_t idle_until = now(cpu) + why_timer_left(cpu);
    return cpu->machine.io->pace != PACE_IDLE || cpu->state.pacing.is_ready ||
           waits_for_key(cpu, place_of_rest(cpu), true) || deserves_trial(cpu, idle_until);
}

static bool code_has_rest(const struct why *cpu)
{
    const struct image *image = cpu->machine.image;
    vector_each (section, &image->sections) {
        for (uint64_t at = 0; section->is_code && at + WHY_WORD <= section->size; at += WHY_WORD) {
            uint64_t word = why_word_at(cpu, image_bytes_at(image, section, section->address + at));
            if (why_decode(word, cpu->revision).op == WHY_OP_rest)
                return true;
        }
    }
    return false;
}

static bool has_rest(struct why *cpu)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    if (!pacing->has_scanned)
        pacing->has_rest = code_has_rest(cpu);
    pacing->has_scanned = true;
    return pacing->has_rest;
}

/* A guest that has waited for a key, or that has a <rest>, can be expected to wait in the end. */
static bool is_busy_too_long(struct why *cpu)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    uint64_t held = now(cpu) - pacing->held_since;
    if (held < PATIENCE)
        return false;
    return held >= LONG_PATIENCE || !(pacing->has_waited || has_rest(cpu));
}

/* Watching */

static void begin_watch(struct why *cpu, bool has_trial_key)
{
    cpu->state.pacing.watch = (struct why_watch){
        .left = WATCH_LENGTH,
        .pc = cpu->slow_path.next_pc,
        .frame = frame_of(cpu),
        .lap.has_trial_key = has_trial_key,
    };
}

static void end_watch(struct why_pacing *pacing)
{
    pacing->watch.left = 0;
    pacing->polls_to_skip = pacing->backoff;
    pacing->backoff = (unsigned)min_u64(2 * pacing->backoff + 1, BACKOFF_LIMIT);
}

static void note_key_loop(struct why *cpu, uint64_t loop)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    pacing->key_loop = loop;
    pacing->key_path = loop == pacing->idle_loop ? pacing->idle_path : pacing->key_path;
    pacing->has_waited = true;
    pacing->held_since = now(cpu);
    pacing->trial_time = 0;
}

/* Whether the loop has tested the same values for a while, although the timer has expired. */
static bool ignores_timer(struct why *cpu, const struct why_lap *lap)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    if (pacing->steady_tests != lap->tests) {
        pacing->steady_tests = lap->tests;
        pacing->steady_since = now(cpu);
    }
    return pacing->tick_time > pacing->steady_since &&
           now(cpu) - pacing->steady_since >= TRIAL_INTERVAL;
}

/* A program that can rest, and spins until its timer expires, is in a delay, as while it boots. */
static bool is_delay(struct why *cpu, const struct why_lap *lap)
{
    return !lap->rest && !lap->has_slept && cpu->state.has_timer && has_rest(cpu);
}

/* Such as the function that reads a key, when another prompt has called it. */
static bool is_like_key_loop(const struct why *cpu, const struct why_lap *lap)
{
    const struct why_pacing *pacing = &cpu->state.pacing;
    return lap->path == pacing->key_path && now(cpu) - pacing->held_since >= TRIAL_INTERVAL;
}

/* The guest has taken one path twice. */
static void judge_loop(struct why *cpu, const struct why_lap *lap, bool is_steady)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    uint64_t loop = lap->rest ? lap->rest : lap->path;
    bool is_idle = is_steady || lap->rest || lap->has_slept;
    pacing->idle_loop = loop;
    pacing->idle_path = lap->path;
    if (waits_for_key(cpu, loop, is_steady)) {
        note_key_loop(cpu, loop);
        pacing->is_ready = true;
    } else if (is_like_key_loop(cpu, lap)) {
        pacing->is_ready = is_trial_due(cpu, now(cpu));
    } else {
        bool may_wait = (is_steady && ignores_timer(cpu, lap) && is_trial_due(cpu, now(cpu))) ||
                        (is_idle && deserves_trial(cpu, now(cpu)));
        pacing->is_ready = may_wait && !is_delay(cpu, lap);
    }
    end_watch(pacing);
}

static void end_lap(struct why *cpu)
{
    struct why_watch *watch = &cpu->state.pacing.watch;
    struct why_lap lap = watch->lap;
    struct why_lap last = watch->last_lap;
    watch->last_lap = lap;
    watch->lap = (struct why_lap){0};
    watch->lap_count++;
    if (lap.path != last.path && last.has_trial_key)
        note_key_loop(cpu, cpu->state.pacing.trial_loop);
    /* The first lap may have tested a result from before the watch, so a third decides. */
    if (lap.path == last.path && (lap.tests == last.tests || watch->lap_count > 2))
        judge_loop(cpu, &lap, lap.tests == last.tests);
}

/*
 * Sums and copies test nothing, so a loop may count its laps and still be steady. If it looks at
 * the count, some other instruction shows that. Whatever <io> answers may differ in the next lap.
 */
uint64_t why_pacing_tested_by(const struct why *cpu, const struct why_slot *slot)
{
    const uint64_t *registers = cpu->state.registers;
    switch (slot->op) {
    case WHY_OP_add:
    case WHY_OP_addi:
    case WHY_OP_sub:
    case WHY_OP_subi:
    case WHY_OP_sext32:
    case WHY_OP_sext32_2021:
    case WHY_OP_spush:
    case WHY_OP_sspush:
    case WHY_OP_si:
    case WHY_OP_sbi:
    case WHY_OP_sps:
        return 0;
    case WHY_OP_or:
        return slot->rt == WHY_ZERO ? 0 : HASH(registers[slot->rs], registers[slot->rt]);
    case WHY_OP_s:
    case WHY_OP_sh:
    case WHY_OP_ss:
    case WHY_OP_sb:
        return registers[slot->rd];
    case WHY_OP_io:
        return cpu->machine.instructions;
    default:
        return HASH(registers[slot->rs], registers[slot->rt],
                    why_has_operand(slot->op, 'p') ? registers[slot->rd] : 0,
                    slot->condition == WHY_IF_ALWAYS ? 0 : cpu->state.pacing.watch.result);
    }
}

static bool prints(enum why_op op)
{
    return op == WHY_OP_prc || op == WHY_OP_prd || op == WHY_OP_prx || op == WHY_OP_prb;
}

/* The guest answers a key on trial by printing before the next tick, or by leaving its loop. */
void why_pacing_watch(struct why *cpu, enum why_op op, uint64_t tested)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    struct why_watch *watch = &pacing->watch;
    struct why_lap *lap = &watch->lap;
    if (lap->has_trial_key && prints(op) && pacing->tick_time < pacing->trial_time)
        note_key_loop(cpu, pacing->trial_loop);
    if (cpu->state.off_for_handler || cpu->slow_path.left_handler)
        return;

    lap->path += HASH(cpu->machine.pc);
    lap->tests += HASH(cpu->machine.pc, tested);
    lap->rest = op == WHY_OP_rest ? place_of_rest(cpu) : lap->rest;
    lap->has_slept |= op == WHY_OP_sleep;
    watch->result = cpu->slow_path.has_result ? cpu->slow_path.result : watch->result;
    if (cpu->slow_path.next_pc == watch->pc && frame_of(cpu) == watch->frame)
        end_lap(cpu);
    if (!watch->left || --watch->left)
        return;
    if (lap->has_trial_key || watch->last_lap.has_trial_key)
        note_key_loop(cpu, pacing->trial_loop);
    end_watch(pacing);
}

/* Events */

static void note_key(struct why *cpu)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    bool is_resting = cpu->slow_path.is_woken_by_key;
    uint64_t loop = is_resting ? place_of_rest(cpu) : pacing->idle_loop;
    bool is_trial = !loop || !waits_for_key(cpu, loop, is_resting);
    if (is_trial) {
        pacing->trial_loop = loop;
        pacing->trial_time = now(cpu);
    } else {
        note_key_loop(cpu, loop);
    }
    pacing->is_ready = false;
    pacing->polls_to_skip = pacing->backoff = 0;
    begin_watch(cpu, is_trial && loop);
}

void why_pacing_note_poll(struct why *cpu)
{
    struct why_pacing *pacing = &cpu->state.pacing;
    bool had_typeahead = pacing->has_typeahead;
    if (cpu->machine.io->pace != PACE_IDLE)
        return;
    pacing->has_typeahead =
        why_handler_of(cpu, WHY_KEYBRD) && io_has_typeahead(cpu->machine.io, had_typeahead);
    if (!had_typeahead) {
        pacing->held_since = now(cpu);
        pacing->polls_to_skip = pacing->backoff = 0;
    }
    if (cpu->slow_path.has_key && (had_typeahead || pacing->has_typeahead)) {
        note_key(cpu);
    } else if (!pacing->has_typeahead) {
        pacing->is_ready = false;
    } else if (is_busy_too_long(cpu) && is_trial_due(cpu, now(cpu))) {
        pacing->is_ready = true;
        pacing->idle_loop = 0;
    } else if (pacing->polls_to_skip) {
        pacing->polls_to_skip--;
    } else if (!pacing->watch.left) {
        begin_watch(cpu, false);
    }
}

void why_pacing_note_tick(struct why *cpu)
{
    cpu->state.pacing.tick_time = now(cpu);
}

void why_pacing_note_move(struct why *cpu)
{
    cpu->state.pacing.is_ready = false;
    cpu->state.pacing.watch.left = 0;
}
